package dev.checkgrid.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows by columns: what an event addresses, and what a header sums up. An empty list makes an empty area, and a
 * repeated id counts once.
 *
 * @param rows the ids of rows or groups, or null for all
 * @param columns the ids of columns, or null for all
 */
public record Area(@Nullable List<String> rows, @Nullable List<String> columns) {
    /** Copies the lists. */
    public Area {
        rows = rows == null ? null : List.copyOf(rows);
        columns = columns == null ? null : List.copyOf(columns);
    }

    /** Returns the whole grid: the area of the corner. */
    public static Area all() {
        return new Area(null, null);
    }

    /** Returns one cell or, for a group, its part of one column. */
    public static Area cell(String row, String column) {
        return new Area(List.of(row), List.of(column));
    }

    /** Returns a whole row or group. */
    public static Area row(String row) {
        return new Area(List.of(row), null);
    }

    /** Returns a whole column. */
    public static Area column(String column) {
        return new Area(null, List.of(column));
    }
}
