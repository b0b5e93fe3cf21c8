package dev.checkgrid.sheet;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import dev.checkgrid.rows.RowTree;
import dev.checkgrid.rows.TreeEdits;
import java.util.List;

/** The edits of rows and columns that also touch the scheme, the locks or the values. */
public final class FrameEdits {
    private FrameEdits() {}

    public static Sheet addRows(Sheet sheet, List<Row> rows, Place place) {
        Sheet grown = sheet.with(TreeEdits.add(sheet.rows(), rows, place));
        return grown == sheet ? sheet : StartingValues.apply(grown, rows);
    }

    public static Sheet removeRows(Sheet sheet, List<String> ids) {
        RowTree rows = TreeEdits.remove(sheet.rows(), ids);
        if (rows == sheet.rows()) {
            return sheet;
        }
        Bits gone = sheet.rows().leaves().minus(rows.leaves());
        sheet.scheme().rules().requireUnnamed(gone, sheet.rows());
        Values.Draft draft = sheet.values().draft();
        for (int column = 0; column < sheet.columns().size(); column++) {
            draft.set(gone, column, State.OFF);
        }
        return new Sheet(sheet.scheme(), rows, sheet.locks().without(gone), sheet.values()).finish(draft);
    }

    public static Sheet renameColumn(Sheet sheet, String id, String label) {
        Scheme scheme = sheet.scheme();
        int index = scheme.columns().index(id);
        if (scheme.columns().get(index).label().equals(label)) {
            return sheet;
        }
        Scheme renamed =
                new Scheme(scheme.title(), scheme.headers(), scheme.columns().renamed(index, label), scheme.rules());
        return new Sheet(renamed, sheet.rows(), sheet.locks(), sheet.values());
    }
}
