package dev.checkgrid.sheet;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.State;
import org.jspecify.annotations.Nullable;

/** The header of one row with cells. It is judged cell by cell, which is much cheaper than as a {@link Block} of sets. */
public record RowHeader(State state, boolean hasFreeCell) {
    /** Returns null for an area of any other rows. */
    public static @Nullable RowHeader of(Sheet sheet, Area area) {
        String row = Block.only(area.rows());
        int slot = row == null ? -1 : sheet.rows().findLeaf(row);
        if (slot < 0) {
            return null;
        }
        int present = 0;
        int on = 0;
        int free = 0;
        int freeAndOn = 0;
        boolean allOff = true;
        for (int column : sheet.columns().indexes(area.columns())) {
            State value = sheet.values().state(slot, column);
            boolean fixed = sheet.isFixed(slot, column);
            present += fixed && sheet.isAbsent(slot, column) ? 0 : 1;
            on += value == State.ON ? 1 : 0;
            free += fixed ? 0 : 1;
            freeAndOn += !fixed && value == State.ON ? 1 : 0;
            allOff &= value == State.OFF;
        }
        boolean full = free > 0 ? freeAndOn == free : present > 0 && on == present;
        boolean mixed = !full && !allOff && sheet.scheme().headers() == Headers.TRI_STATE;
        return new RowHeader(mixed ? State.MIXED : State.of(full), free > 0);
    }
}
