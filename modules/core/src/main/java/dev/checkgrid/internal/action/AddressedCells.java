package dev.checkgrid.internal.action;

import dev.checkgrid.Action;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.model.Area;
import java.util.List;

/** Finds the cells that an action names, whether or not it changes them. */
public final class AddressedCells {
    private AddressedCells() {}

    public static CellSet of(Action action, GridState grid) {
        if (action instanceof Action.Toggle toggle) {
            return CellSet.of(grid, toggle.area());
        } else if (action instanceof Action.Set set) {
            return CellSet.of(grid, set.area());
        } else if (action instanceof Action.SetAbsent set) {
            return CellSet.of(grid, set.area());
        } else if (action instanceof Action.SetOverride set) {
            return CellSet.of(grid, set.area());
        } else if (action instanceof Action.SetParents set) {
            return CellSet.of(grid, Area.column(set.column()));
        } else if (action instanceof Action.Paste paste) {
            return wished(paste, grid);
        }
        return parts(action).stream()
                .filter(part -> part != action)
                .map(part -> of(part, grid))
                .reduce(CellSet.none(grid), CellSet::or);
    }

    /** Returns what a batch holds, or any other action alone. */
    public static List<Action> parts(Action action) {
        return action instanceof Action.Batch batch ? batch.actions() : List.of(action);
    }

    private static CellSet wished(Action.Paste paste, GridState grid) {
        CellSet.Builder cells = new CellSet.Builder(grid);
        int[] columns = paste.columns().stream().mapToInt(grid.columns()::find).toArray();
        for (int r = 0; r < paste.rows().size(); r++) {
            int slot = grid.rows().findLeaf(paste.rows().get(r));
            for (int c = 0; slot >= 0 && c < columns.length; c++) {
                if (columns[c] >= 0 && paste.values().get(r).get(c).isPresent()) {
                    cells.add(slot, columns[c]);
                }
            }
        }
        return cells.build();
    }
}
