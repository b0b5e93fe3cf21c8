package dev.checkgrid;

import dev.checkgrid.rows.TreeEdits;
import dev.checkgrid.sheet.CellEdits;
import dev.checkgrid.sheet.FrameEdits;
import dev.checkgrid.sheet.Overlay;
import dev.checkgrid.sheet.Redefinition;
import dev.checkgrid.sheet.Sheet;
import dev.checkgrid.text.Refusal;
import io.vavr.control.Either;

/**
 * Folds events into snapshots. It is pure, so it is safe from any thread and fits a plain
 * {@code events.scan(Reducer.start(grid), Reducer::reduce)}.
 */
public final class Reducer {
    private Reducer() {}

    /**
     * Returns version 0 of a grid.
     *
     * @throws IllegalArgumentException if the definition leaves out rows that its rules name
     */
    public static Snapshot start(Grid grid) {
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

    private static Snapshot next(Snapshot now, Event event) {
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
        Sheet sheet = now.sheet;
        if (action instanceof Action.Toggle toggle) {
            return CellEdits.toggle(sheet, toggle.area());
        } else if (action instanceof Action.Set set) {
            return CellEdits.set(sheet, set.area(), set.value());
        } else if (action instanceof Action.Paste paste) {
            return CellEdits.paste(sheet, paste.rows(), paste.columns(), paste.values());
        } else if (action instanceof Action.AddRows add) {
            return FrameEdits.addRows(sheet, add.rows(), add.place());
        } else if (action instanceof Action.RemoveRows remove) {
            return FrameEdits.removeRows(sheet, remove.rows());
        } else if (action instanceof Action.MoveRows move) {
            return sheet.with(TreeEdits.move(sheet.rows(), move.rows(), move.place()));
        } else if (action instanceof Action.RenameRow rename) {
            return sheet.with(TreeEdits.rename(sheet.rows(), rename.row(), rename.label()));
        } else if (action instanceof Action.RenameColumn rename) {
            return FrameEdits.renameColumn(sheet, rename.column(), rename.label());
        } else if (action instanceof Action.SetNote note) {
            return sheet.with(TreeEdits.note(sheet.rows(), note.row(), note.note()));
        } else if (action instanceof Action.Redefine redefine) {
            return redefine(sheet, redefine.grid(), redefine.drop());
        }
        return revert(now, ((Action.Revert) action).to());
    }

    private static Sheet redefine(Sheet sheet, Grid grid, boolean drop) {
        Sheet start = grid.listsRows() ? grid.start() : grid.startWith(Redefinition.keptRows(sheet, grid.columns()));
        return Redefinition.apply(sheet, start, drop);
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
