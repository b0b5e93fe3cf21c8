package dev.checkgrid.internal.grid;

import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** All that a grid says of one cell. One that the grid lacks is off. */
public record CellState(State value, Kind kind) {

    public enum Kind {
        /** The grid has no such row or column. */
        MISSING,
        ABSENT,
        /** A lock holds it. */
        FIXED,
        /** It is free, in a column that does not inherit. */
        OWN,
        OVERRIDE,
        FOLLOWING
    }

    public static CellState of(GridState grid, Cell cell) {
        int slot = grid.rows().findLeaf(cell.row());
        int column = grid.columns().find(cell.column());
        return slot < 0 || column < 0
                ? new CellState(State.OFF, Kind.MISSING)
                : new CellState(grid.values().state(slot, column), kindOf(grid, slot, column));
    }

    private static Kind kindOf(GridState grid, int slot, int column) {
        if (grid.isFixed(slot, column)) {
            return grid.isAbsent(slot, column) ? Kind.ABSENT : Kind.FIXED;
        } else if (grid.schema().parents().isHeir(column)) {
            return grid.follows(slot, column) ? Kind.FOLLOWING : Kind.OVERRIDE;
        }
        return Kind.OWN;
    }

    /** Returns a grid with other values, overrides and absences in some cells. No rule need hold in it, so it is only to be read. */
    public static GridState overlay(GridState grid, Map<Cell, CellState> states) {
        Function<Predicate<CellState>, CellSet> where = test -> CellSet.of(
                grid,
                states.entrySet().stream()
                        .filter(each -> test.test(each.getValue()))
                        .map(Map.Entry::getKey)
                        .toList());
        CellSet all = where.apply(state -> true);
        CellSet on = where.apply(CellState::isOn);
        CellSet mixed = where.apply(state -> state.value == State.MIXED);
        CellSet overrides = CellSet.overrides(grid).minus(all).or(where.apply(state -> state.kind == Kind.OVERRIDE));
        GridState next = grid.with(
                grid.locks().withAbsent(CellSet.absent(grid).minus(all).or(where.apply(CellState::isAbsent))));
        CellValues.Edit edit = grid.with(Locks.none(grid.columns().size())).edit();
        for (int column = 0; column < grid.columns().size(); column++) {
            edit.set(all.rows(column), column, State.OFF);
            edit.set(on.rows(column), column, State.ON);
            edit.set(mixed.rows(column), column, State.MIXED);
        }
        for (int heir : grid.schema().parents().heirs()) {
            edit.replace(heir, edit.now().on(heir), overrides.rows(heir));
        }
        return next.with(edit.now());
    }

    public boolean isOn() {
        return value == State.ON;
    }

    public boolean isAbsent() {
        return kind == Kind.ABSENT;
    }

    public boolean isFixed() {
        return kind == Kind.FIXED;
    }

    public boolean exists() {
        return kind != Kind.MISSING;
    }

    public boolean follows() {
        return kind == Kind.FOLLOWING;
    }

    /** Whether both have the same value, and both or neither have a box. */
    public boolean looksLike(CellState other) {
        return value == other.value && isAbsent() == other.isAbsent();
    }
}
