package dev.checkgrid.sheet;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import dev.checkgrid.rows.RowTree;
import dev.checkgrid.rows.TreeEdits;
import java.util.List;

/** The edits of rows that also touch the locks or the values. */
public final class RowEdits {
    private RowEdits() {}

    public static Sheet addRows(Sheet sheet, List<Row> rows, Place place) {
        Sheet grown = sheet.with(TreeEdits.add(sheet.rows(), rows, place));
        return grown == sheet ? sheet : StartingValues.apply(grown, rows, false);
    }

    public static Sheet removeRows(Sheet sheet, List<String> ids) {
        RowTree rows = TreeEdits.remove(sheet.rows(), ids);
        if (rows == sheet.rows()) {
            return sheet;
        }
        Bits gone = sheet.rows().leaves().minus(rows.leaves());
        sheet.scheme().rules().requireUnnamed(gone, sheet.rows());
        CountBook.requireUnnamed(sheet.scheme().counts(), rows, sheet.columns());
        Values.Edit edit = sheet.edit();
        for (int column = 0; column < sheet.columns().size(); column++) {
            edit.set(gone, column, State.OFF);
        }
        return new Sheet(sheet.scheme(), rows, sheet.locks().without(gone), sheet.values()).finish(edit);
    }
}
