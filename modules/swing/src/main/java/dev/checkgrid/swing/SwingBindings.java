package dev.checkgrid.swing;

import dev.checkgrid.model.Area;
import dev.checkgrid.presenter.SaveBinding;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.view.GridView;
import io.reactivex.rxjava3.disposables.Disposable;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.event.ActionListener;
import java.awt.event.HierarchyEvent;
import java.awt.event.HierarchyListener;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.Icon;
import javax.swing.JCheckBox;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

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
     * Binds a checkbox to a cell or to the header of an area. A click sends an event, and the box shows the snapshot and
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

    /**
     * Binds a draft's Save and Cancel buttons. Save is enabled while there is something to save and nothing clashes. The
     * component that shows the draft tells the user what became of a save, and after a conflict shows what clashes. Cancel
     * {@linkplain Draft#discard discards} the edits; add a listener of your own to close a dialog. It lets go of the draft
     * when the Save button leaves its window.
     *
     * @param saving what Save does, such as {@code () -> draft.save("Edit roles")}
     * @return undoes the binding
     */
    public static Disposable bindDraft(
            Draft draft,
            GridView view,
            AbstractButton save,
            AbstractButton cancel,
            Supplier<CompletableFuture<Outcome>> saving) {
        SaveBinding binding = new SaveBinding(draft, view, SwingUtilities::invokeLater, saving, save::setEnabled);
        ActionListener onSave = click -> binding.save();
        ActionListener onCancel = click -> binding.cancel();
        HierarchyListener inWindow = change -> {
            if ((change.getChangeFlags() & HierarchyEvent.DISPLAYABILITY_CHANGED) != 0) {
                binding.connection().setFollowing(save.isDisplayable());
            }
        };
        save.addActionListener(onSave);
        cancel.addActionListener(onCancel);
        save.addHierarchyListener(inWindow);
        binding.connection().setFollowing(true);
        return Disposable.fromRunnable(() -> {
            save.removeActionListener(onSave);
            cancel.removeActionListener(onCancel);
            save.removeHierarchyListener(inWindow);
            binding.connection().setFollowing(false);
        });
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
