package dev.checkgrid;

import dev.checkgrid.model.State;
import dev.checkgrid.reason.Reason;
import dev.checkgrid.rows.TreeEdits;
import dev.checkgrid.sheet.Absences;
import dev.checkgrid.sheet.CellEdits;
import dev.checkgrid.sheet.CellSet;
import dev.checkgrid.sheet.ColumnEdits;
import dev.checkgrid.sheet.Overlay;
import dev.checkgrid.sheet.Redefinition;
import dev.checkgrid.sheet.RowEdits;
import dev.checkgrid.sheet.Sheet;
import dev.checkgrid.text.Refusal;
import java.util.List;
import java.util.stream.Stream;

/** What each action does to a sheet, and which cells it addresses. Counts and history are the reducer's business. */
final class Actions {
    private Actions() {}

    /** Returns the same sheet if nothing changes. */
    static Sheet apply(Sheet sheet, Action action) {
        if (action instanceof Action.Toggle toggle) {
            return CellEdits.toggle(sheet, toggle.area());
        } else if (action instanceof Action.Set set) {
            return CellEdits.set(sheet, set.area(), set.value());
        } else if (action instanceof Action.Paste paste) {
            return CellEdits.paste(sheet, paste.rows(), paste.columns(), paste.values());
        } else if (action instanceof Action.SetAbsent set) {
            return Absences.set(sheet, set.area(), set.absent());
        } else if (action instanceof Action.AddRows add) {
            return RowEdits.addRows(sheet, add.rows(), add.place());
        } else if (action instanceof Action.RemoveRows remove) {
            return RowEdits.removeRows(sheet, remove.rows());
        } else if (action instanceof Action.MoveRows move) {
            return sheet.with(TreeEdits.move(sheet.rows(), move.rows(), move.place()));
        } else if (action instanceof Action.RenameRow rename) {
            return sheet.with(TreeEdits.rename(sheet.rows(), rename.row(), rename.label()));
        } else if (action instanceof Action.SetNote note) {
            return sheet.with(TreeEdits.note(sheet.rows(), note.row(), note.note()));
        } else if (action instanceof Action.AddColumns add) {
            return ColumnEdits.add(sheet, add.columns(), add.before());
        } else if (action instanceof Action.RemoveColumns remove) {
            return ColumnEdits.remove(sheet, remove.columns());
        } else if (action instanceof Action.MoveColumns move) {
            return ColumnEdits.move(sheet, move.columns(), move.before());
        } else if (action instanceof Action.RenameColumn rename) {
            return ColumnEdits.rename(sheet, rename.column(), rename.label());
        } else if (action instanceof Action.Redefine redefine) {
            Grid grid = redefine.grid();
            return Redefinition.apply(sheet, grid.listsRows() ? grid.start() : grid.startOver(sheet), redefine.drop());
        } else if (action instanceof Action.Batch batch) {
            return applyAll(sheet, batch.actions());
        }
        throw new Refusal(
                "An undo or redo of one's own step is a request to a store, and cannot stand in a log. Send it to a store, or leave out \"own\".");
    }

    private static Sheet applyAll(Sheet start, List<Action> actions) {
        Sheet sheet = start;
        for (int i = 0; i < actions.size(); i++) {
            try {
                sheet = apply(sheet, actions.get(i));
            } catch (Refusal refusal) {
                Reason reason = Reason.of(refusal);
                throw reason.saying("In event " + (i + 1) + " of the batch: " + reason.message())
                        .toException();
            }
        }
        return sheet == start || Overlay.same(start, sheet) ? start : sheet;
    }

    /** Returns the cells of a sheet that an action names, whether or not it changes them. */
    static CellSet addressed(Action action, Sheet sheet) {
        if (action instanceof Action.Toggle toggle) {
            return CellSet.of(sheet, toggle.area());
        } else if (action instanceof Action.Set set) {
            return CellSet.of(sheet, set.area());
        } else if (action instanceof Action.SetAbsent set) {
            return CellSet.of(sheet, set.area());
        } else if (action instanceof Action.Paste paste) {
            return wished(paste, sheet);
        }
        return parts(action).stream()
                .filter(part -> part != action)
                .map(part -> addressed(part, sheet))
                .reduce(CellSet.none(sheet), CellSet::or);
    }

    /** Returns what a batch holds, or any other action alone. */
    static List<Action> parts(Action action) {
        return action instanceof Action.Batch batch ? batch.actions() : List.of(action);
    }

    private static CellSet wished(Action.Paste paste, Sheet sheet) {
        CellSet.Builder cells = new CellSet.Builder(sheet);
        int[] columns = paste.columns().stream().mapToInt(sheet.columns()::find).toArray();
        for (int r = 0; r < paste.rows().size(); r++) {
            int slot = sheet.rows().findLeaf(paste.rows().get(r));
            for (int c = 0; slot >= 0 && c < columns.length; c++) {
                if (columns[c] >= 0 && paste.values().get(r).get(c).isPresent()) {
                    cells.add(slot, columns[c]);
                }
            }
        }
        return cells.build();
    }

    /** Returns actions that give some cells the values that they have in a sheet. No rule moves them on the way. */
    static List<Action> setting(CellSet cells, Sheet source) {
        return Stream.of(State.values())
                .<Action>flatMap(value -> cells.and(CellSet.with(source, value)).toAreas().stream()
                        .map(area -> new Action.Set(area, value)))
                .toList();
    }
}
