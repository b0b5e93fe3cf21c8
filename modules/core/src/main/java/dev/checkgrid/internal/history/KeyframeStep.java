package dev.checkgrid.internal.history;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.internal.grid.GridState;
import org.jspecify.annotations.Nullable;

/** A step that keeps both of its grids: a large edit, a checkpoint, or the bottom of an undo stack. */
public final class KeyframeStep extends Step {
    private final @Nullable Event event;
    private final GridState before;
    private final GridState after;

    KeyframeStep(
            @Nullable Version previous,
            UndoLedger ledger,
            int depth,
            @Nullable Event event,
            GridState before,
            GridState after) {
        super(previous, ledger, depth);
        this.event = event;
        this.before = before;
        this.after = after;
    }

    @Override
    public Event event() {
        return requireNonNull(event);
    }

    @Override
    public GridState before(GridState after) {
        return before;
    }

    @Override
    public GridState after(GridState before) {
        return after;
    }

    @Override
    public GridState result() {
        return after;
    }
}
