package dev.checkgrid.swing;

import dev.checkgrid.presenter.RecentInput;
import java.awt.AWTEvent;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.HierarchyEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import javax.swing.JComponent;

/** Hears the keys and clicks of all the application's windows, before any component does. */
final class InputWatch {
    private InputWatch() {}

    /** Returns what it hears while a component is in a window. */
    static RecentInput of(JComponent grid) {
        RecentInput recent = new RecentInput();
        AWTEventListener listener = event -> note(event, grid, recent);
        grid.addHierarchyListener(change -> {
            if ((change.getChangeFlags() & HierarchyEvent.DISPLAYABILITY_CHANGED) != 0) {
                Toolkit toolkit = Toolkit.getDefaultToolkit();
                toolkit.removeAWTEventListener(listener);
                if (grid.isDisplayable()) {
                    toolkit.addAWTEventListener(listener, AWTEvent.KEY_EVENT_MASK | AWTEvent.MOUSE_EVENT_MASK);
                }
            }
        });
        return recent;
    }

    private static void note(AWTEvent event, JComponent grid, RecentInput recent) {
        if (event instanceof KeyEvent key) {
            if (key.getID() == KeyEvent.KEY_PRESSED) {
                recent.keyPressed(Viewport.nameOf(key), key.getWhen());
            } else if (key.getID() == KeyEvent.KEY_RELEASED) {
                recent.keyReleased(Viewport.nameOf(key));
            }
        } else if (event instanceof MouseEvent mouse && mouse.getButton() == MouseEvent.BUTTON1) {
            if (mouse.getID() == MouseEvent.MOUSE_PRESSED) {
                recent.buttonPressed(
                        mouse.getXOnScreen(), mouse.getYOnScreen(), mouse.getWhen(), grid.equals(mouse.getSource()));
            } else if (mouse.getID() == MouseEvent.MOUSE_RELEASED) {
                recent.buttonReleased(mouse.getWhen());
            }
        }
    }
}
