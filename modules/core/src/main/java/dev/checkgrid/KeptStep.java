package dev.checkgrid;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** A step that keeps both of its sheets: a large edit, a checkpoint, or the bottom of an undo stack. */
final class KeptStep extends Step {
    private final @Nullable Event event;
    private final Sheet before;
    private final Sheet after;

    KeptStep(@Nullable Version previous, Era era, int depth, @Nullable Event event, Sheet before, Sheet after) {
        super(previous, era, depth);
        this.event = event;
        this.before = before;
        this.after = after;
    }

    static KeptStep origin(Grid grid) {
        return new KeptStep(null, Era.first(grid), 0, null, grid.start(), grid.start());
    }

    @Override
    Event event() {
        return requireNonNull(event);
    }

    @Override
    Sheet before(Sheet after) {
        return before;
    }

    @Override
    Sheet after(Sheet before) {
        return after;
    }

    @Override
    Sheet result() {
        return after;
    }
}
