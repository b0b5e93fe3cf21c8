package dev.checkgrid.javafx;

import dev.checkgrid.presenter.Choice;
import dev.checkgrid.presenter.Display;
import dev.checkgrid.presenter.Presenter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** Says what became of a gesture, with the buttons that answer it. */
final class MessageBar extends Label {
    private final HBox offers = new HBox(4);
    private final Map<Choice, Button> buttons = new EnumMap<>(Choice.class);

    MessageBar(Presenter presenter) {
        getStyleClass().add("message");
        setWrapText(true);
        setMaxWidth(Double.MAX_VALUE);
        setPrefWidth(0);
        setContentDisplay(ContentDisplay.RIGHT);
        visibleProperty().bind(textProperty().isNotEmpty());
        managedProperty().bind(visibleProperty());
        for (Choice choice : Choice.BESIDE_MESSAGE) {
            Button button = new Button(choice.label());
            button.getStyleClass().add(choice.buttonName());
            // Undo has its key, and the others must be reached by Tab.
            button.setFocusTraversable(choice != Choice.UNDO);
            button.setOnAction(click -> presenter.choose(choice));
            buttons.put(choice, button);
        }
    }

    void render(Display display) {
        setText(display.message());
        List<Button> offered = Choice.BESIDE_MESSAGE.stream()
                .filter(display::offers)
                .map(buttons::get)
                .toList();
        if (!offers.getChildren().equals(offered)) {
            offers.getChildren().setAll(offered);
        }
        setGraphic(offered.isEmpty() ? null : offers);
    }
}
