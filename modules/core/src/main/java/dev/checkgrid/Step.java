package dev.checkgrid;

import dev.checkgrid.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** A version whose event changed the grid by itself. The steps under it form the undo stack. */
abstract sealed class Step extends Version permits KeptStep, SmallStep {
    /** A step that flips more bits than this is cheaper to keep as two sheets, which share what it left alone. */
    private static final int MOST_FLIPS = 64;

    /** Steps between checkpoints: the price of reaching an old version, against the memory kept per click. */
    private static final int CHECKPOINT = 4_096;

    /** How many steps can be undone from here. */
    final int depth;

    Step(@Nullable Version previous, Era era, int depth) {
        super(previous, era);
        this.depth = depth;
    }

    /** Picks the cheapest form that can take an edit back. */
    static Step of(Version previous, Event event, Sheet before, Sheet after) {
        if (event.action() instanceof Action.Redefine redefine) {
            return new KeptStep(
                    previous, previous.era.redefined(redefine.grid(), previous.number + 1), 0, event, before, after);
        }
        int depth = previous.top().depth + 1;
        Era era = previous.era.afterStep(previous, event);
        long[] flips = depth % CHECKPOINT != 0 && before.sharesFrameWith(after)
                ? before.values().flipsTo(after.values(), MOST_FLIPS)
                : null;
        return flips == null
                ? new KeptStep(previous, era, depth, event, before, after)
                : SmallStep.of(previous, era, event, after, flips);
    }

    /** Returns the sheet that this step left. */
    abstract Sheet result();

    /** Returns its event's author. */
    @Nullable
    String author() {
        return event().author();
    }

    @Override
    final Step moved() {
        return this;
    }

    final Step below() {
        return previous().top();
    }

    @Override
    final Step top() {
        return this;
    }

    @Override
    final io.vavr.collection.List<Step> redoStack() {
        return io.vavr.collection.List.empty();
    }
}
