package dev.checkgrid.internal.history;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.internal.action.ActionApplier;
import dev.checkgrid.internal.grid.GridAlignment;
import dev.checkgrid.internal.grid.GridChange;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.text.Refusal;
import java.util.Iterator;
import java.util.stream.Stream;

/** A grid with the history that led to it: what the reducer takes from one event to the next. Immutable. */
public record VersionedGrid(GridState grid, Version head) {
    /** Returns the first version, given a definition and its starting values. */
    public static VersionedGrid start(Grid definition, GridState start) {
        start.breaches().stream().findFirst().ifPresent(breach -> {
            throw breach.reason().toException();
        });
        return new VersionedGrid(
                start, new KeyframeStep(null, UndoLedger.startingWith(definition), 0, null, start, start));
    }

    /** Returns version 0 of a draft, which has the grid of this log and remembers that. */
    public VersionedGrid draft(Grid definition) {
        return new VersionedGrid(
                grid,
                new KeyframeStep(null, UndoLedger.startingWith(definition).basedOn(this, 0), 0, null, grid, grid));
    }

    /** Returns the next version of a draft, in which it has the latest grid of its log. No undo reaches back past that. */
    public VersionedGrid startingOverFrom(VersionedGrid log, Event event) {
        return new VersionedGrid(
                log.grid, new KeyframeStep(head, head.ledger.basedOn(log, head.number + 1), 0, event, grid, log.grid));
    }

    /** The reducer. It returns the next version, also for an event that changes nothing, or throws a {@link Refusal}. */
    public VersionedGrid next(Event event) {
        Action action = event.action();
        if (action instanceof Action.Undo || action instanceof Action.Redo) {
            Version move = action instanceof Action.Undo
                    ? UndoRedoVersion.undo(head, event)
                    : UndoRedoVersion.redo(head, event);
            return new VersionedGrid(move.after(grid), move);
        }
        if (action instanceof Action.Forget) {
            return new VersionedGrid(grid, UndoRedoVersion.nowhere(head, event));
        }
        GridState next = action instanceof Action.Revert revert
                ? revert(revert.to())
                : ActionApplier.apply(grid, action).keepingCounts(grid);
        return new VersionedGrid(
                next, next == grid ? UndoRedoVersion.nowhere(head, event) : Step.of(head, event, grid, next));
    }

    private GridState revert(long version) {
        GridState restored = at(version).grid;
        int floor = head.ledger.floor();
        if (version < floor) {
            throw new Refusal("Version " + version + " lies before the grid was redefined. Revert to version " + floor
                    + " or later.");
        }
        return GridAlignment.same(grid, restored) ? grid : restored;
    }

    /** Whether the last event changed the grid. */
    public boolean isApplied() {
        return head.moved() != null;
    }

    public VersionedGrid at(long version) {
        Version earlier = head.find(version);
        return new VersionedGrid(head.gridOf(earlier, grid), earlier);
    }

    /** Returns each version after one, oldest first. That is much faster than asking for each. */
    public Stream<VersionedGrid> after(long version) {
        Iterator<Version> later = head.since(version).iterator();
        return Stream.iterate(at(version), earlier -> {
                    Version next = later.next();
                    return new VersionedGrid(next.after(earlier.grid), next);
                })
                .skip(1)
                .limit(head.number - version);
    }

    /** Returns what the last event changed. */
    public GridChange lastChange() {
        return GridChange.of(head.before(grid), grid);
    }

    /** Returns what the event of this or an earlier version did, in plain words. */
    public String describe(Version version) {
        return EventDescription.of(version, head.gridOf(version, grid));
    }
}
