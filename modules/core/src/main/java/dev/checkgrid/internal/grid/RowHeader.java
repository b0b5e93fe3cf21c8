package dev.checkgrid.internal.grid;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.State;
import org.jspecify.annotations.Nullable;

/** The header of one row with cells. It is judged cell by cell, which is much cheaper than as a {@link ResolvedArea} of sets. */
public record RowHeader(State state, boolean hasFreeCell) {
    /** Returns null for an area of any other rows. */
    public static @Nullable RowHeader of(GridState grid, Area area) {
        String row = ResolvedArea.only(area.rows());
        int slot = row == null ? -1 : grid.rows().findLeaf(row);
        if (slot < 0) {
            return null;
        }
        int present = 0;
        int on = 0;
        int free = 0;
        int freeAndOn = 0;
        boolean allOff = true;
        for (int column : grid.columns().indexes(area.columns())) {
            State value = grid.values().state(slot, column);
            boolean fixed = grid.isFixed(slot, column);
            present += fixed && grid.isAbsent(slot, column) ? 0 : 1;
            on += value == State.ON ? 1 : 0;
            free += fixed ? 0 : 1;
            freeAndOn += !fixed && value == State.ON ? 1 : 0;
            allOff &= value == State.OFF;
        }
        boolean full = free > 0 ? freeAndOn == free : present > 0 && on == present;
        boolean mixed = !full && !allOff && grid.schema().headers() == Headers.TRI_STATE;
        return new RowHeader(mixed ? State.MIXED : State.of(full), free > 0);
    }
}
