package dev.checkgrid.internal.grid.rule;

import dev.checkgrid.internal.grid.rows.Columns;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.model.Cell;

/**
 * "This cell is on" or "this cell is off", packed in a {@code long} so that walking the rules allocates little: the
 * row's slot, then 10 bits of column, then the value.
 */
public final class Fact {
    private Fact() {}

    public static long of(int slot, int column, boolean on) {
        return ((long) slot << 11) | ((long) column << 1) | (on ? 1 : 0);
    }

    public static int slot(long fact) {
        return (int) (fact >>> 11);
    }

    public static int column(long fact) {
        return (int) (fact >>> 1) & 0x3FF;
    }

    public static boolean isOn(long fact) {
        return (fact & 1) != 0;
    }

    public static long opposite(long fact) {
        return fact ^ 1;
    }

    static long with(long fact, boolean on) {
        return (fact & ~1) | (on ? 1 : 0);
    }

    public static Cell cell(long fact, RowTree rows, Columns columns) {
        return new Cell(rows.item(slot(fact)).id(), columns.get(column(fact)).id());
    }
}
