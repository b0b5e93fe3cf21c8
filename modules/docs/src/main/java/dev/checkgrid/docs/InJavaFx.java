package dev.checkgrid.docs;

import dev.checkgrid.javafx.CheckGridPane;
import dev.checkgrid.javafx.FxBindings;
import dev.checkgrid.store.GridStore;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.BorderPane;

/** A grid, a bound box and an undo button in JavaFX. */
public final class InJavaFx {
    private InJavaFx() {}

    public static void fill(BorderPane root, GridStore store) {
        root.setCenter(new CheckGridPane(store));

        CheckBox box = new CheckBox("May deploy");
        FxBindings.bind(box, store, "deploy", "write");
        Button undo = new Button("Undo");
        FxBindings.bindUndo(undo, store);
        root.setTop(box);
        root.setBottom(undo);
    }
}
