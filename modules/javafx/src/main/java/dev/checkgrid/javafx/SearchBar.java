package dev.checkgrid.javafx;

import dev.checkgrid.presenter.Completion;
import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.text.Words;
import dev.checkgrid.view.Feature;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The search box, with its count and its suggestions. */
final class SearchBar extends HBox {
    private final Presenter presenter;
    private final Completion completion;
    private final TextField field = new TextField();
    private final Label count = new Label();
    /** The suggestions hang below the field, over the grid. Unlike a popup, they take none of its keys. */
    private final VBox list = new VBox();

    SearchBar(Presenter presenter, Viewport viewport) {
        this.presenter = presenter;
        completion = new Completion(presenter, viewport::requestFocus);
        Label label = new Label(Words.of("search"));
        label.setLabelFor(field);
        label.setMinWidth(USE_PREF_SIZE);
        count.setMinWidth(USE_PREF_SIZE);
        getStyleClass().add("search-bar");
        count.getStyleClass().add("count");
        list.getStyleClass().add("suggestions");
        list.setManaged(false);
        list.setVisible(false);
        setViewOrder(-1);
        setPickOnBounds(false);
        setHgrow(field, Priority.ALWAYS);
        getChildren().addAll(label, field, count, list);
        managedProperty().bind(visibleProperty());
        field.textProperty().addListener((text, was, is) -> {
            completion.type(is);
            suggest();
        });
        field.focusedProperty().addListener((focused, was, is) -> {
            presenter.reading().prepareSearch();
            completion.dismiss();
            suggest();
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (completion.press(key.getCode().name())) {
                key.consume();
                suggest();
            }
        });
    }

    void focus() {
        field.requestFocus();
    }

    void render() {
        setVisible(presenter.has(Feature.SEARCH));
        count.setText(presenter.reading().count());
        if (!field.getText().equals(presenter.state().search())) {
            field.setText(presenter.state().search());
            field.end();
        }
    }

    private void suggest() {
        List<String> suggestions = completion.suggestions();
        list.getChildren().clear();
        for (int i = 0; i < suggestions.size(); i++) {
            int index = i;
            Label item = new Label(suggestions.get(i));
            item.getStyleClass().add("suggestion");
            item.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), i == completion.chosen());
            item.setOnMouseClicked(click -> {
                completion.pick(index);
                suggest();
            });
            list.getChildren().add(item);
        }
        list.setVisible(!suggestions.isEmpty());
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        list.resizeRelocate(
                field.getLayoutX(),
                field.getLayoutY() + field.getHeight(),
                Math.min(field.getWidth(), list.prefWidth(-1)),
                list.prefHeight(-1));
    }
}
