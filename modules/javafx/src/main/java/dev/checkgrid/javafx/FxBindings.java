package dev.checkgrid.javafx;

import dev.checkgrid.model.Area;
import dev.checkgrid.presenter.Binding;
import dev.checkgrid.presenter.SaveBinding;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.view.GridView;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;

/** Ties JavaFX's own controls to a store, for forms that are laid out by hand. Call it on the application thread. */
public final class FxBindings {
    private FxBindings() {}

    /** Binds a checkbox to a cell. See {@link #bind(CheckBox, GridStore, Area)}. */
    public static Disposable bind(CheckBox box, GridStore store, String row, String column) {
        return bind(box, store, Area.cell(row, column));
    }

    /**
     * Binds a checkbox to a cell or to the header of an area. A click sends an event, and the box shows the snapshot and
     * nothing else: {@code setSelected} has no effect. It is enabled only if the application and the grid both allow it, and
     * its tooltip gives the lock, or why the last click was rejected. It lets go of the store when it leaves its window.
     *
     * <p>JavaFX reports no {@code setDisable(true)} on a box that is already disabled. To disable one while it is fixed
     * and keep it so afterwards, bind its {@code disable} property, or disable its parent.
     *
     * @return undoes the binding
     * @throws IllegalArgumentException if the grid has no such area
     */
    public static Disposable bind(CheckBox box, GridStore store, Area area) {
        return Disposable.fromRunnable(new BoundBox(box, store, area)::unbind);
    }

    /** Makes a button undo. Its tooltip names the step. It lets go of the store when it leaves its window. */
    public static Disposable bindUndo(Button button, GridStore store) {
        return bindStep(button, store, true);
    }

    /** As {@link #bindUndo(Button, GridStore)}, for redo. */
    public static Disposable bindRedo(Button button, GridStore store) {
        return bindStep(button, store, false);
    }

    /**
     * Makes a menu item undo, with the platform's shortcut. Its text names the step, or says why it was rejected. It
     * follows the store until that closes or the result is disposed.
     */
    public static Disposable bindUndo(MenuItem item, GridStore store) {
        item.setAccelerator(KeyCombination.keyCombination("Shortcut+Z"));
        return bindStep(item, store, true);
    }

    /** As {@link #bindUndo(MenuItem, GridStore)}, for redo. */
    public static Disposable bindRedo(MenuItem item, GridStore store) {
        item.setAccelerator(KeyCombination.keyCombination("Shortcut+Shift+Z"));
        return bindStep(item, store, false);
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
            Draft draft, GridView view, Button save, Button cancel, Supplier<CompletableFuture<Outcome>> saving) {
        Enabling enabling = Enabling.of(save);
        SaveBinding binding = new SaveBinding(draft, view, Platform::runLater, saving, enabling::allow);
        EventHandler<ActionEvent> onSave = click -> binding.save();
        EventHandler<ActionEvent> onCancel = click -> binding.cancel();
        save.addEventHandler(ActionEvent.ACTION, onSave);
        cancel.addEventHandler(ActionEvent.ACTION, onCancel);
        Runnable unwatch = Showing.watch(save, binding.connection()::setFollowing);
        binding.connection().setFollowing(true);
        return Disposable.fromRunnable(() -> {
            unwatch.run();
            save.removeEventHandler(ActionEvent.ACTION, onSave);
            cancel.removeEventHandler(ActionEvent.ACTION, onCancel);
            binding.connection().setFollowing(false);
            enabling.release();
        });
    }

    private static Disposable bindStep(Button button, GridStore store, boolean undo) {
        Tooltip tooltip = new Tooltip();
        Enabling enabling = Enabling.of(button);
        Binding binding = Binding.ofStep(store, Platform::runLater, undo, look -> {
            enabling.allow(look.enabled());
            tooltip.setText(look.hint());
        });
        button.setTooltip(tooltip);
        button.setOnAction(click -> binding.click(tooltip::setText));
        Runnable unwatch = Showing.watch(button, binding.connection()::setFollowing);
        binding.connection().setFollowing(true);
        return Disposable.fromRunnable(() -> {
            unwatch.run();
            binding.connection().close();
            enabling.release();
            button.setOnAction(null);
        });
    }

    private static Disposable bindStep(MenuItem item, GridStore store, boolean undo) {
        Enabling enabling = new Enabling(item.disableProperty(), disabled -> {});
        Binding binding = Binding.ofStep(store, Platform::runLater, undo, look -> {
            enabling.allow(look.enabled());
            item.setText(look.hint());
        });
        item.setMnemonicParsing(false);
        item.setOnAction(click -> binding.click(item::setText));
        binding.connection().setFollowing(true);
        return Disposable.fromRunnable(() -> {
            binding.connection().close();
            enabling.release();
            item.setOnAction(null);
        });
    }
}
