package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.internal.grid.rows.TreeEdits;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import java.util.List;

/** The edits of rows that also touch the locks or the values. */
public final class RowEdits {
    private RowEdits() {}

    public static GridState addRows(GridState grid, List<Row> rows, Place place) {
        GridState grown = grid.with(TreeEdits.add(grid.rows(), rows, place));
        return grown == grid
                ? grid
                : StartingValues.apply(
                        grown, rows, grown.rows().leaves().minus(grid.rows().leaves()), false);
    }

    public static GridState removeRows(GridState grid, List<String> ids) {
        RowTree rows = TreeEdits.remove(grid.rows(), ids);
        if (rows == grid.rows()) {
            return grid;
        }
        Bits gone = grid.rows().leaves().minus(rows.leaves());
        grid.schema().rules().requireUnnamed(gone, grid.rows());
        CountIndex.requireUnnamed(grid.schema().counts(), rows, grid.columns());
        CellValues.Edit edit = grid.edit();
        for (int column = 0; column < grid.columns().size(); column++) {
            edit.set(gone, column, State.OFF);
        }
        for (int heir : grid.schema().parents().heirs()) {
            edit.replace(
                    heir, edit.now().on(heir), grid.values().overrides(heir).minus(gone));
        }
        return new GridState(grid.schema(), rows, grid.locks().without(gone), grid.values()).finish(edit);
    }
}
