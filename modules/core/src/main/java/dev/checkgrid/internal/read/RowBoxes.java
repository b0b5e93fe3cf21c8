package dev.checkgrid.internal.read;

import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.Bridge;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.RowHeader;
import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.State;

/** Reads a whole grid row by row, which is much faster than asking for each box by its ids. A position is an index of {@link Snapshot#rows}. */
public final class RowBoxes {
    private static final Box ON = new Box(State.ON, false, false);
    private static final Box OFF = new Box(State.OFF, false, false);

    private final Snapshot snapshot;
    private final GridState grid;
    private final int[] slots;
    private final Bits[] on;

    /** For each column, the rows in which there is more to say than on or off. */
    private final Bits[] marked;

    public RowBoxes(Snapshot snapshot) {
        this.snapshot = snapshot;
        grid = Bridge.get().unwrap(snapshot).grid();
        slots = grid.rows().slotsInGridOrder();
        on = new Bits[grid.columns().size()];
        marked = new Bits[on.length];
        for (int column = 0; column < on.length; column++) {
            on[column] = grid.values().on(column);
            marked[column] = grid.schema().parents().isHeir(column)
                    ? grid.rows().leaves()
                    : grid.values().mixed(column).or(grid.locks().fixed().get(column));
        }
    }

    /** Returns the boxes of a row or group, left to right. */
    public Box[] at(int position) {
        int slot = slots[position];
        boolean group = grid.rows().isGroup(slot);
        Box[] boxes = new Box[on.length];
        for (int column = 0; column < boxes.length; column++) {
            if (group) {
                boxes[column] = Reads.headerOf(
                        snapshot,
                        Area.cell(idAt(position), grid.columns().get(column).id()));
            } else if (marked[column].contains(slot)) {
                boxes[column] = cell(grid, slot, column);
            } else {
                boxes[column] = on[column].contains(slot) ? ON : OFF;
            }
        }
        return boxes;
    }

    /** Returns the header of a row or group, given its boxes. */
    public Box headerAt(int position, Box[] boxes) {
        if (grid.rows().isGroup(slots[position])) {
            return Reads.headerOf(snapshot, Area.row(idAt(position)));
        }
        RowHeader header = new RowHeader(grid);
        for (Box box : boxes) {
            header.add(box.state(), box.isFixed(), box.isAbsent());
        }
        return boxOf(header);
    }

    private String idAt(int position) {
        return grid.rows().item(slots[position]).id();
    }

    static Box cell(GridState grid, int slot, int column) {
        boolean fixed = grid.isFixed(slot, column);
        return new Box(
                grid.values().state(slot, column),
                fixed,
                fixed && grid.isAbsent(slot, column),
                fixed || !grid.schema().parents().isHeir(column)
                        ? Box.Origin.OWN
                        : grid.follows(slot, column) ? Box.Origin.PARENTS : Box.Origin.OVERRIDE);
    }

    static Box boxOf(RowHeader header) {
        return new Box(header.state(), !header.hasFreeCell(), false);
    }
}
