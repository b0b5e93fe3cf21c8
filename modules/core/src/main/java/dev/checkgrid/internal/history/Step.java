package dev.checkgrid.internal.history;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.internal.grid.GridState;
import org.jspecify.annotations.Nullable;

/** A version whose event changed the grid by itself. The steps under it form the undo stack. */
public abstract sealed class Step extends Version permits KeyframeStep, DeltaStep {
    /** A step that flips more bits than this is cheaper to keep as two grids, which share what it left alone. */
    private static final int MOST_FLIPS = 64;

    /** Steps between checkpoints: the price of reaching an old version, against the memory kept per click. */
    private static final int CHECKPOINT = 4_096;

    /** How many steps can be undone from here. */
    public final int depth;

    Step(@Nullable Version previous, UndoLedger ledger, int depth) {
        super(previous, ledger);
        this.depth = depth;
    }

    /** Picks the cheapest form that can take an edit back. */
    static Step of(Version previous, Event event, GridState before, GridState after) {
        if (event.action() instanceof Action.Redefine redefine) {
            return new KeyframeStep(
                    previous, previous.ledger.redefined(redefine.grid(), previous.number + 1), 0, event, before, after);
        }
        int depth = previous.top().depth + 1;
        UndoLedger ledger = previous.ledger.afterStep(previous, event);
        long[] flips = depth % CHECKPOINT != 0 && before.sharesStructureWith(after)
                ? before.values().flipsTo(after.values(), MOST_FLIPS)
                : null;
        return flips == null
                ? new KeyframeStep(previous, ledger, depth, event, before, after)
                : DeltaStep.of(previous, ledger, event, after, flips);
    }

    /** Returns the grid that this step left. */
    public abstract GridState result();

    @Override
    public final Step moved() {
        return this;
    }

    final Step below() {
        return previous().top();
    }

    @Override
    public final Step top() {
        return this;
    }

    @Override
    public final io.vavr.collection.List<Step> redoStack() {
        return io.vavr.collection.List.empty();
    }
}
