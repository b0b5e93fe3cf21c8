package dev.checkgrid.internal.read;

import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.Bridge;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridChange;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import java.util.stream.Stream;

/** Some cells of one grid, which can be counted and sorted out without listing them. Immutable. */
public final class Cells {
    private final CellSet set;

    private Cells(CellSet set) {
        this.set = set;
    }

    /** Returns the cells of a snapshot whose value its last event changed. */
    public static Cells changedBy(Snapshot after) {
        return new Cells(Bridge.get().unwrap(after).lastChange().cells());
    }

    /** Returns the cells of an area that a lock keeps from taking a value. */
    public static Cells lockedAgainst(Snapshot snapshot, Area area, State value) {
        GridState grid = Bridge.get().unwrap(snapshot).grid();
        CellSet other = CellSet.of(grid, area).minus(CellSet.with(grid, value)).minus(CellSet.absent(grid));
        return new Cells(other.minus(CellSet.of(grid, column -> grid.free(other.rows(column), column))));
    }

    /** Returns the cells of a snapshot that its last event made overrides, or let follow. */
    public static Cells overriddenBy(Snapshot after, boolean override) {
        GridChange change = Bridge.get().unwrap(after).lastChange();
        CellSet changed = CellSet.of(change.to(), change.aligned()::changedOverrides);
        return new Cells(
                override ? changed.and(CellSet.overrides(change.to())) : changed.minus(CellSet.overrides(change.to())));
    }

    /** Returns the overrides of an area. */
    public static Cells overrides(Snapshot snapshot, Area area) {
        GridState grid = Bridge.get().unwrap(snapshot).grid();
        return new Cells(CellSet.of(grid, area).and(CellSet.overrides(grid)));
    }

    public Cells with(State value) {
        return new Cells(set.and(CellSet.with(set.grid(), value)));
    }

    public Cells outside(Area area) {
        return new Cells(set.minus(CellSet.of(set.grid(), area)));
    }

    public Cells minus(Cells others) {
        return new Cells(set.minus(others.set));
    }

    public long count() {
        return set.count();
    }

    /** In grid order. */
    public Stream<Cell> stream() {
        return set.stream();
    }
}
