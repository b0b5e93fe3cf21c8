package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.rows.Columns;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.internal.text.Labels;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;

/** The labels of a grid and, for the rows and columns that it has lost, those of an earlier one. */
public record GridLabels(GridState earlier, GridState grid) implements Labels {
    public static GridLabels of(GridState grid) {
        return new GridLabels(grid, grid);
    }

    @Override
    public String row(String id) {
        RowTree rows = (grid.rows().find(id) >= 0 ? grid : earlier).rows();
        return rows.find(id) < 0 ? id : rows.nameOf(id, label -> label);
    }

    @Override
    public String column(String id) {
        Columns columns = (grid.columns().find(id) >= 0 ? grid : earlier).columns();
        String label = columns.find(id) < 0 ? "" : columns.get(columns.find(id)).label();
        for (Column other : columns.list()) {
            if (other.label().equals(label) && !other.id().equals(id) && !label.isBlank()) {
                return label + " (" + id + ")";
            }
        }
        return label.isBlank() ? id : label;
    }

    @Override
    public String cell(String row, String column) {
        return Text.printable(grid.schema().nameOfCells(row(row), column(column)));
    }

    public String cell(Cell cell) {
        return cell(cell.row(), cell.column());
    }
}
