package dev.checkgrid.swing;

import dev.checkgrid.model.Area;
import dev.checkgrid.store.GridStore;
import io.reactivex.rxjava3.disposables.Disposable;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.Icon;
import javax.swing.JCheckBox;
import javax.swing.KeyStroke;

/** Ties Swing's own controls to a store, for forms that are laid out by hand. Call it on the event dispatch thread. */
public final class SwingBindings {
    /** The property that an undo or redo action fires, with the reason, when it is rejected. */
    public static final String REJECTION_PROPERTY = "rejection";

    private SwingBindings() {}

    /** Binds a checkbox to a cell. See {@link #bind(JCheckBox, GridStore, Area)}. */
    public static Disposable bind(JCheckBox box, GridStore store, String row, String column) {
        return bind(box, store, Area.cell(row, column));
    }

    /**
     * Binds a checkbox to a cell or to the header of an area. A click sends a toggle, and the box shows the snapshot and
     * nothing else: {@code setSelected} has no effect. It is enabled only if the application and the grid both allow it, and
     * its tooltip gives the lock, or why the last click was rejected. It lets go of the store when it leaves its window.
     *
     * @return undoes the binding, and gives the box its own model back
     * @throws IllegalArgumentException if the grid has no such area
     */
    public static Disposable bind(JCheckBox box, GridStore store, Area area) {
        return Disposable.fromRunnable(new BoundBox(box, store, area)::unbind);
    }

    /**
     * Returns an action for a menu, named after its step and with the platform's shortcut. If the store has an author, it
     * undoes that author's own step. It follows the store until that closes or nothing uses the action any more.
     */
    public static Action undoAction(GridStore store) {
        return new StepAction(store, true, KeyStroke.getKeyStroke(KeyEvent.VK_Z, shortcutMask()));
    }

    /** As {@link #undoAction}, for redo. */
    public static Action redoAction(GridStore store) {
        return new StepAction(
                store, false, KeyStroke.getKeyStroke(KeyEvent.VK_Z, shortcutMask() | InputEvent.SHIFT_DOWN_MASK));
    }

    /** Makes a button undo. It keeps its text, icon and width, and its tooltip names the step. */
    public static Disposable bindUndo(AbstractButton button, GridStore store) {
        return bindStep(button, undoAction(store));
    }

    /** As {@link #bindUndo}, for redo. */
    public static Disposable bindRedo(AbstractButton button, GridStore store) {
        return bindStep(button, redoAction(store));
    }

    private static Disposable bindStep(AbstractButton button, Action action) {
        action.setEnabled(button.isEnabled());
        keepingLooks(button, () -> {
            button.setHideActionText(true);
            button.setAction(action);
        });
        return Disposable.fromRunnable(() -> keepingLooks(button, () -> button.setAction(null)));
    }

    private static void keepingLooks(AbstractButton button, Runnable change) {
        String text = button.getText();
        Icon icon = button.getIcon();
        int mnemonic = button.getMnemonic();
        change.run();
        button.setText(text);
        button.setIcon(icon);
        button.setMnemonic(mnemonic);
    }

    static int shortcutMask() {
        return GraphicsEnvironment.isHeadless()
                ? InputEvent.CTRL_DOWN_MASK
                : Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
    }
}
