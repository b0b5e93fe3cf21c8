package dev.checkgrid.plain;

import dev.checkgrid.Action;
import dev.checkgrid.Grid;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Every version of a plain grid, with two stacks for undo and redo. */
final class PlainLog {
    final List<PlainGrid> versions = new ArrayList<>();
    final Deque<PlainGrid> undo = new ArrayDeque<>();
    final Deque<PlainGrid> redo = new ArrayDeque<>();
    private int floor;

    PlainLog(Grid grid) {
        versions.add(
                new PlainGrid(grid.headers(), grid.columns(), grid.rows(), grid.rules(), grid.counts(), grid.absent())
                        .inheriting(grid.inherits()));
    }

    PlainGrid now() {
        return versions.get(versions.size() - 1);
    }

    /** Returns false for a rejection. */
    boolean fold(Action action) {
        try {
            versions.add(
                    action instanceof Action.Undo
                            ? move(undo, redo)
                            : action instanceof Action.Redo ? move(redo, undo) : step(action));
            return true;
        } catch (IllegalArgumentException rejected) {
            return false;
        }
    }

    private PlainGrid move(Deque<PlainGrid> from, Deque<PlainGrid> to) {
        if (from.isEmpty()) {
            return now();
        }
        to.push(now());
        return from.pop();
    }

    private PlainGrid step(Action action) {
        PlainGrid next =
                action instanceof Action.Revert revert ? version(revert.to()) : PlainEdits.apply(now(), action);
        PlainGrid.require(next.meetsCounts());
        if (!next.sameAs(now())) {
            redo.clear();
            undo.push(now());
            if (action instanceof Action.Redefine) {
                undo.clear();
                floor = versions.size();
            }
        }
        return next;
    }

    private PlainGrid version(long number) {
        PlainGrid.require(number >= floor && number < versions.size());
        return versions.get((int) number);
    }
}
