package dev.checkgrid.swing;

import java.awt.EventQueue;
import java.awt.event.HierarchyEvent;
import java.awt.event.MouseEvent;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import javax.swing.event.ChangeListener;

/** Tells the press that closed a menu, which most looks and feels pass on to whatever lies under it. */
final class MenuDismissal {
    /** The client property of a popup that nobody asked for, such as suggestions. A press outside it means what it points at. */
    static final String PASSES_PRESS_ON = "checkgrid.passesPressOn";

    private final MenuSelectionManager menus = MenuSelectionManager.defaultManager();
    private long pressedAt = -1;
    private boolean passesOn;

    /** Listens while a component is in a window, and repaints it when a menu closes. */
    MenuDismissal(JComponent component) {
        ChangeListener listener = change -> {
            MenuElement[] path = menus.getSelectedPath();
            if (path.length > 0) {
                passesOn = path[0] instanceof JPopupMenu popup && popup.getClientProperty(PASSES_PRESS_ON) != null;
            } else {
                pressedAt = !passesOn
                                && EventQueue.getCurrentEvent() instanceof MouseEvent mouse
                                && mouse.getID() == MouseEvent.MOUSE_PRESSED
                        ? mouse.getWhen()
                        : -1;
                component.repaint();
            }
        };
        component.addHierarchyListener(change -> {
            if ((change.getChangeFlags() & HierarchyEvent.DISPLAYABILITY_CHANGED) != 0) {
                menus.removeChangeListener(listener);
                if (component.isDisplayable()) {
                    menus.addChangeListener(listener);
                }
            }
        });
    }

    boolean wasClosedBy(MouseEvent press) {
        return press.getWhen() == pressedAt;
    }
}
