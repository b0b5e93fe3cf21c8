package dev.checkgrid.internal.action;

import dev.checkgrid.Action;
import dev.checkgrid.Grid;
import dev.checkgrid.internal.Bridge;
import dev.checkgrid.internal.grid.AbsenceEdits;
import dev.checkgrid.internal.grid.CellEdits;
import dev.checkgrid.internal.grid.ColumnEdits;
import dev.checkgrid.internal.grid.GridAlignment;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.HeirEdits;
import dev.checkgrid.internal.grid.Redefinition;
import dev.checkgrid.internal.grid.RowEdits;
import dev.checkgrid.internal.grid.rows.TreeEdits;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Column;
import java.util.List;
import java.util.stream.Stream;

/** What each action does to a grid. Counts are checked, and history is kept, by whoever calls this. */
public final class ActionApplier {
    private ActionApplier() {}

    /** Returns the same grid if nothing changes. */
    public static GridState apply(GridState grid, Action action) {
        if (action instanceof Action.Toggle toggle) {
            return HeirEdits.afterEdit(grid, CellEdits.toggle(grid, toggle.area()), toggle.area());
        } else if (action instanceof Action.Set set) {
            return HeirEdits.afterEdit(grid, CellEdits.set(grid, set.area(), set.value()), set.area());
        } else if (action instanceof Action.Paste paste) {
            GridState pasted = CellEdits.paste(grid, paste.rows(), paste.columns(), paste.values());
            return HeirEdits.afterEdit(grid, pasted, () -> AddressedCells.of(paste, grid));
        } else if (action instanceof Action.SetAbsent set) {
            return HeirEdits.afterAbsence(grid, AbsenceEdits.set(grid, set.area(), set.absent()));
        } else if (action instanceof Action.SetParents set) {
            return HeirEdits.setParents(grid, set.column(), set.parents());
        } else if (action instanceof Action.SetOverride set) {
            return HeirEdits.setOverride(grid, set.area(), set.override());
        } else if (action instanceof Action.AddRows add) {
            return HeirEdits.afterAdding(grid, RowEdits.addRows(grid, add.rows(), add.place()));
        } else if (action instanceof Action.RemoveRows remove) {
            return RowEdits.removeRows(grid, remove.rows());
        } else if (action instanceof Action.MoveRows move) {
            return grid.with(TreeEdits.move(grid.rows(), move.rows(), move.place()));
        } else if (action instanceof Action.RenameRow rename) {
            return grid.with(TreeEdits.rename(grid.rows(), rename.row(), rename.label()));
        } else if (action instanceof Action.SetNote note) {
            return grid.with(TreeEdits.note(grid.rows(), note.row(), note.note()));
        } else if (action instanceof Action.AddColumns add) {
            return ColumnEdits.add(grid, add.columns(), add.before());
        } else if (action instanceof Action.RemoveColumns remove) {
            return ColumnEdits.remove(grid, remove.columns());
        } else if (action instanceof Action.MoveColumns move) {
            return ColumnEdits.move(grid, move.columns(), move.before());
        } else if (action instanceof Action.RenameColumn rename) {
            return ColumnEdits.rename(grid, rename.column(), rename.label());
        } else if (action instanceof Action.Redefine redefine) {
            return Redefinition.apply(grid, startOver(grid, redefine.grid()), redefine.drop());
        } else if (action instanceof Action.Batch batch) {
            return applyAll(grid, batch.actions());
        }
        throw new Refusal(
                "An undo or redo of one's own step is a request to a store, and cannot stand in a log. Send it to a store, or leave out \"own\".");
    }

    private static GridState applyAll(GridState start, List<Action> actions) {
        GridState grid = start;
        for (int i = 0; i < actions.size(); i++) {
            try {
                grid = apply(grid, actions.get(i));
            } catch (Refusal refusal) {
                Reason reason = Reason.of(refusal);
                throw reason.saying("In event " + (i + 1) + " of the batch: " + reason.message())
                        .toException();
            }
        }
        return grid == start || GridAlignment.same(start, grid) ? start : grid;
    }

    /** A definition that leaves out its rows starts with the present ones, and their absences. */
    private static GridState startOver(GridState present, Grid definition) {
        if (definition.listsRows()) {
            return Bridge.get().listedBy(definition);
        }
        List<Column> columns = definition.columns();
        return GridState.of(
                definition.title(),
                definition.headers(),
                columns,
                Redefinition.keptRows(present, columns),
                definition.rules(),
                definition.counts(),
                Stream.concat(definition.absent().stream(), Redefinition.keptAbsences(present, columns).stream())
                        .toList(),
                definition.inherits(),
                true);
    }
}
