package dev.checkgrid.table.guess;

import dev.checkgrid.table.read.Table;

/** The names in the header of an exported table. A table that has them is read as it was written, without guesses. */
public final class Export {
    public static final String GROUP = "Group";
    public static final String ROW = "Row";
    public static final String NOTE = "Note";
    public static final String COLOR = "Note color";

    private Export() {}

    static boolean isHeader(Table table, int row) {
        return table.text(row, table.text(row, 0).equals(GROUP) ? 1 : 0).equals(ROW);
    }
}
