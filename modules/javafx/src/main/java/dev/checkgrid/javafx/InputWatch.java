package dev.checkgrid.javafx;

import dev.checkgrid.presenter.RecentInput;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;

/** Hears the keys and clicks of all the application's windows, before any node does. */
final class InputWatch {
    private InputWatch() {}

    /** Returns what it hears while a node is in a showing window. */
    static RecentInput of(Node grid) {
        RecentInput recent = new RecentInput();
        EventHandler<InputEvent> filter = event -> note(event, grid, recent);
        ListChangeListener<Window> listener = change -> {
            while (change.next()) {
                watch(change.getRemoved(), filter, false);
                watch(change.getAddedSubList(), filter, true);
            }
        };
        Showing.watch(grid, showing -> {
            watch(Window.getWindows(), filter, showing);
            Window.getWindows().removeListener(listener);
            if (showing) {
                Window.getWindows().addListener(listener);
            }
        });
        return recent;
    }

    private static void watch(List<? extends Window> windows, EventHandler<InputEvent> filter, boolean on) {
        for (Window window : windows) {
            window.removeEventFilter(InputEvent.ANY, filter);
            if (on) {
                window.addEventFilter(InputEvent.ANY, filter);
            }
        }
    }

    private static void note(InputEvent event, Node grid, RecentInput recent) {
        long now = TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
        if (event instanceof KeyEvent key && !isPassingThrough(key)) {
            if (key.getEventType() == KeyEvent.KEY_PRESSED) {
                recent.keyPressed(key.getCode().name(), now);
            } else if (key.getEventType() == KeyEvent.KEY_RELEASED) {
                recent.keyReleased(key.getCode().name());
            }
        } else if (event instanceof MouseEvent mouse && mouse.getButton() == MouseButton.PRIMARY) {
            if (mouse.getEventType() == MouseEvent.MOUSE_PRESSED) {
                boolean onGrid = mouse.getTarget() instanceof Node target
                        && Stream.iterate(target, Objects::nonNull, Node::getParent)
                                .anyMatch(grid::equals);
                recent.buttonPressed(mouse.getScreenX(), mouse.getScreenY(), now, onGrid);
            } else if (mouse.getEventType() == MouseEvent.MOUSE_RELEASED) {
                recent.buttonReleased(now);
            }
        }
    }

    /** A popup such as a tooltip is offered each key before its owner gets the same one. */
    private static boolean isPassingThrough(KeyEvent key) {
        return key.getSource() instanceof PopupWindow && !(key.getSource() instanceof ContextMenu);
    }
}
