package dev.checkgrid.javafx;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.Binding;
import dev.checkgrid.store.GridStore;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;

/** A checkbox under a binding. */
final class BoundBox {
    private final CheckBox box;
    private final @Nullable Tooltip ownTooltip;
    private final Binding binding;
    private final Enabling enabling;
    private final EventHandler<ActionEvent> onClick;
    /** A checkbox selects itself when clicked, and code may too. This puts it back, and sends nothing. */
    private final ChangeListener<Boolean> onStray = (property, was, is) -> restore();

    private final Runnable unwatch;
    private State state = State.OFF;

    BoundBox(CheckBox box, GridStore store, Area area) {
        this.box = box;
        ownTooltip = box.getTooltip();
        enabling = Enabling.of(box);
        Binding made = Binding.ofBox(store, Platform::runLater, area, this::show);
        binding = made;
        onClick = click -> made.click(this::explain);
        box.addEventHandler(ActionEvent.ACTION, onClick);
        box.selectedProperty().addListener(onStray);
        box.indeterminateProperty().addListener(onStray);
        unwatch = Showing.watch(box, made.connection()::setFollowing);
        made.connection().setFollowing(true);
    }

    private void show(Binding.Look look) {
        state = look.state();
        restore();
        enabling.allow(look.enabled());
        explain(look.hint());
    }

    private void restore() {
        box.setSelected(state == State.ON);
        box.setIndeterminate(state == State.MIXED);
    }

    private void explain(String text) {
        box.setTooltip(text.isEmpty() ? ownTooltip : new Tooltip(text));
    }

    void unbind() {
        unwatch.run();
        binding.connection().close();
        box.removeEventHandler(ActionEvent.ACTION, onClick);
        box.selectedProperty().removeListener(onStray);
        box.indeterminateProperty().removeListener(onStray);
        explain("");
        enabling.release();
    }
}
