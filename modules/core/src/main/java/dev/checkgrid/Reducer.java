package dev.checkgrid;

import dev.checkgrid.sheet.Overlay;
import dev.checkgrid.sheet.Sheet;
import dev.checkgrid.text.Refusal;
import io.vavr.control.Either;

/**
 * Folds events into snapshots. It is pure, so it is safe from any thread and fits a plain
 * {@code events.scan(Reducer.start(grid), Reducer::reduce)}. It rejects {@link Events#undoOwn} and
 * {@link Events#redoOwn}, which only a store can work out.
 */
public final class Reducer {
    private Reducer() {}

    /**
     * Returns version 0 of a grid.
     *
     * @throws IllegalArgumentException if the definition leaves out rows that it names, or its starting values break a count
     */
    public static Snapshot start(Grid grid) {
        grid.start().breaches().stream().findFirst().ifPresent(breach -> {
            throw breach.reason().toException();
        });
        return new Snapshot(grid.start(), KeptStep.origin(grid));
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
            return Either.right(next(snapshot, event));
        } catch (Refusal refusal) {
            return Either.left(refusal.getMessage());
        }
    }

    static Snapshot next(Snapshot now, Event event) {
        Action action = event.action();
        if (action instanceof Action.Undo || action instanceof Action.Redo) {
            Version move = action instanceof Action.Undo ? Move.undo(now.head, event) : Move.redo(now.head, event);
            return new Snapshot(move.after(now.sheet), move);
        }
        Sheet next = edit(now, action);
        return new Snapshot(
                next, next == now.sheet ? Move.nowhere(now.head, event) : Step.of(now.head, event, now.sheet, next));
    }

    private static Sheet edit(Snapshot now, Action action) {
        return action instanceof Action.Revert revert
                ? revert(now, revert.to())
                : Actions.apply(now.sheet, action).keepingCounts(now.sheet);
    }

    private static Sheet revert(Snapshot now, long version) {
        Sheet restored = now.at(version).sheet;
        int floor = now.head.era.floor();
        if (version < floor) {
            throw new Refusal("Version " + version + " lies before the grid was redefined. Revert to version " + floor
                    + " or later.");
        }
        return Overlay.same(now.sheet, restored) ? now.sheet : restored;
    }
}
