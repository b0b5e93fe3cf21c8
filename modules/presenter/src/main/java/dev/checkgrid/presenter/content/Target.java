package dev.checkgrid.presenter.content;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A box, by its ids. With no row it is a column's header, with no column a row's, and with neither the corner.
 *
 * @param band whether it is the header of the band over that column
 */
public record Target(@Nullable String row, @Nullable String column, boolean band) {
    public static final Target CORNER = new Target(null, null);

    public Target(@Nullable String row, @Nullable String column) {
        this(row, column, false);
    }

    public static Target of(Cell cell) {
        return new Target(cell.row(), cell.column());
    }

    /** Returns the ids that it names, whatever is on show. */
    public Area area() {
        return new Area(row == null ? null : List.of(row), column == null ? null : List.of(column));
    }
}
