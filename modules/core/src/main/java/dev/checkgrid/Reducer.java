package dev.checkgrid;

import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.text.Refusal;
import io.vavr.control.Either;

/**
 * Folds events into snapshots. It is pure, so it is safe from any thread and fits a plain
 * {@code events.scan(Reducer.start(definition), Reducer::reduce)}. It rejects {@link Events#undoOwn} and
 * {@link Events#redoOwn}, which only a store can work out.
 */
public final class Reducer {
    private Reducer() {}

    /**
     * Returns the first version of a grid, which is version 0 unless its log has been forgotten up to a later one.
     *
     * @throws IllegalArgumentException if the definition leaves out rows that it names, or its starting values break a count
     */
    public static Snapshot start(Grid grid) {
        return new Snapshot(VersionedGrid.start(grid, grid.start()));
    }

    /** Returns the next version or, if the event is rejected, the same snapshot. */
    public static Snapshot reduce(Snapshot snapshot, Event event) {
        return attempt(snapshot, event).getOrElse(snapshot);
    }

    /**
     * Returns the next version, or the reason why the event is rejected. An event that changes nothing still makes a
     * version, as it does in a log, but no undo step.
     */
    public static Either<String, Snapshot> attempt(Snapshot snapshot, Event event) {
        try {
            return Either.right(new Snapshot(snapshot.now.next(event)));
        } catch (Refusal refusal) {
            return Either.left(refusal.getMessage());
        }
    }
}
