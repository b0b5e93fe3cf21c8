package dev.checkgrid.javafx;

import dev.checkgrid.internal.text.Words;
import dev.checkgrid.presenter.Choice;
import dev.checkgrid.presenter.Display;
import dev.checkgrid.presenter.Input;
import dev.checkgrid.presenter.Mode;
import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.presenter.Suggestions;
import dev.checkgrid.presenter.content.ShownRows;
import dev.checkgrid.presenter.content.Wording;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.ViewState;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The search box, with its count, its suggestions and the filter, and the buttons that ask "Why?" and open the menu. */
final class SearchBar extends HBox {
    private static final List<ViewState.Filter> FILTERS = List.of(ViewState.Filter.values());

    private final Presenter presenter;

    private final TextField field = new TextField();
    private final Label count = new Label();
    private final ChoiceBox<String> filter = new ChoiceBox<>();
    /** The suggestions hang below the field, over the grid. Unlike a popup, they take none of its keys. */
    private final VBox list = new VBox();

    private final ToggleButton why = new ToggleButton(Choice.ASK.label());
    private final Button menu = new Button("…");
    private final List<Control> parts;
    private Suggestions shown = Suggestions.NONE;

    SearchBar(Presenter presenter, Viewport viewport) {
        this.presenter = presenter;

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
        parts = List.of(label, field, count, filter, why, menu);
        parts.forEach(part -> part.managedProperty().bind(part.visibleProperty()));
        getChildren().addAll(parts);
        getChildren().add(list);
        why.getStyleClass().add("why");
        why.setOnAction(click -> {
            viewport.requestFocus();
            presenter.choose(Choice.ASK);
        });
        menu.getStyleClass().add("more");
        menu.setAccessibleText(Words.of("menu"));
        menu.setOnAction(click -> viewport.openMenu());
        for (ButtonBase button : List.of(why, menu)) {
            // F1 and the menu key do the same, so the buttons add no stop for Tab.
            button.setFocusTraversable(false);
            button.setMinWidth(USE_PREF_SIZE);
        }
        filter.getItems().add(Wording.filter(ViewState.Filter.ALL));
        filter.getSelectionModel().selectFirst();
        filter.getStyleClass().add("filter");
        filter.setAccessibleText(Words.of("filter"));
        filter.getSelectionModel()
                .selectedIndexProperty()
                .addListener((index, was, is) -> presenter.accept(new Input.Filtered(FILTERS.get(is.intValue()))));
        managedProperty().bind(visibleProperty());
        field.textProperty().addListener((text, was, is) -> presenter.accept(new Input.Typed(is)));
        field.focusedProperty().addListener((focused, was, is) -> {
            // This does the work that would otherwise hold up the first key.
            presenter.display().content().rows().index().texts();
            presenter.accept(new Input.SearchLeft());
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (presenter.accept(new Input.SearchKey(key.getCode().name()))) {
                key.consume();
            }
        });
        // The grid's context menu would be about a row that nobody pointed at.
        addEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, ContextMenuEvent::consume);
    }

    void focus() {
        field.requestFocus();
    }

    void render(Display display) {
        ShownRows rows = display.content().rows();
        Mode mode = display.mode();
        setVisible(mode.has(Feature.SEARCH) || mode.has(Feature.MENU));
        parts.forEach(part -> part.setVisible(mode.has(part instanceof ButtonBase ? Feature.MENU : Feature.SEARCH)));
        why.setSelected(mode.is(Mode.Flag.ASKING));
        count.setText(display.content().count());
        List<String> offered =
                display.content().filters().stream().map(Wording::filter).toList();
        filter.getItems().addAll(offered.subList(Math.min(filter.getItems().size(), offered.size()), offered.size()));
        filter.getSelectionModel().select(FILTERS.indexOf(rows.state().filter()));
        filter.getItems().remove(offered.size(), filter.getItems().size());
        if (!field.getText().equals(rows.state().search())) {
            field.setText(rows.state().search());
            field.end();
        }
        if (!shown.equals(display.suggestions())) {
            shown = display.suggestions();
            suggest();
        }
    }

    private void suggest() {
        list.getChildren().clear();
        for (String label : shown.labels()) {
            Label item = new Label(Wording.oneLine(label));
            item.getStyleClass().add("suggestion");
            item.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("selected"), list.getChildren().size() == shown.chosen());
            item.setOnMouseClicked(click -> presenter.accept(new Input.Picked(label)));
            list.getChildren().add(item);
        }
        list.setVisible(!shown.labels().isEmpty());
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
