package dev.checkgrid.javafx;

import java.util.List;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.collections.WeakListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.stage.Window;

/** Tells the press that closed a menu, which JavaFX passes on to whatever lies under it. */
final class MenuDismissal {
    private boolean closing;

    private final ListChangeListener<Window> listener = change -> {
        while (change.next()) {
            if (change.getRemoved().stream().anyMatch(ContextMenu.class::isInstance)) {
                closing = true;
                Platform.runLater(() -> closing = false);
            }
        }
    };

    /** A component may be built on any thread, and the list of windows belongs to one. */
    MenuDismissal(Node component) {
        WeakListChangeListener<Window> weak = new WeakListChangeListener<>(listener);
        component.hoverProperty().addListener(hover -> {
            Window.getWindows().removeListener(weak);
            Window.getWindows().addListener(weak);
        });
    }

    /** For a press: returns whether it closes a menu. JavaFX leaves a menu open at a press on the node that it was shown for. */
    boolean dismiss() {
        List<Window> open = List.copyOf(Window.getWindows().filtered(ContextMenu.class::isInstance));
        open.forEach(Window::hide);
        return closing || !open.isEmpty();
    }
}
