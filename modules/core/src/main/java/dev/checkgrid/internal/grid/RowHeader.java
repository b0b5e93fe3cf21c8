package dev.checkgrid.internal.grid;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.State;
import org.jspecify.annotations.Nullable;

/** The header of one row with cells. It is judged cell by cell, which is much cheaper than as a {@link ResolvedArea} of sets. */
public final class RowHeader {
    private final Headers headers;
    private int present;
    private int on;
    private int free;
    private int freeAndOn;
    private boolean allOff = true;

    /** It starts with no cell. */
    public RowHeader(GridState grid) {
        headers = grid.schema().headers();
    }

    /** Returns null for an area of any other rows. */
    public static @Nullable RowHeader of(GridState grid, Area area) {
        String row = ResolvedArea.only(area.rows());
        int slot = row == null ? -1 : grid.rows().findLeaf(row);
        if (slot < 0) {
            return null;
        }
        RowHeader header = new RowHeader(grid);
        for (int column : grid.columns().indexes(area.columns())) {
            boolean fixed = grid.isFixed(slot, column);
            header.add(grid.values().state(slot, column), fixed, fixed && grid.isAbsent(slot, column));
        }
        return header;
    }

    public void add(State value, boolean fixed, boolean absent) {
        present += absent ? 0 : 1;
        on += value == State.ON ? 1 : 0;
        free += fixed ? 0 : 1;
        freeAndOn += !fixed && value == State.ON ? 1 : 0;
        allOff &= value == State.OFF;
    }

    public State state() {
        boolean full = free > 0 ? freeAndOn == free : present > 0 && on == present;
        return !full && !allOff && headers == Headers.TRI_STATE ? State.MIXED : State.of(full);
    }

    public boolean hasFreeCell() {
        return free > 0;
    }
}
