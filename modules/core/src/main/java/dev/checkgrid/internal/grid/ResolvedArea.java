package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rule.Fact;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.State;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An area, resolved in one grid: the slots of its rows by the indexes of its columns. */
public final class ResolvedArea {
    private final GridState grid;
    private final Area area;
    final Bits rows;
    final int[] columns;

    public ResolvedArea(GridState grid, Area area) {
        this.grid = grid;
        this.area = area;
        rows = grid.rows().leavesOf(area.rows());

        columns = grid.columns().indexes(area.columns());
    }

    /** Returns the only id of a list, however often it stands there, or null. */
    public static @Nullable String only(@Nullable List<String> ids) {
        if (ids == null || ids.isEmpty()) {
            return null;
        }
        for (int i = 1; i < ids.size(); i++) {
            if (!ids.get(i).equals(ids.get(0))) {
                return null;
            }
        }
        return ids.get(0);
    }

    /** Returns the slot of an area that is a single cell, or a negative number. */
    public static int singleSlot(GridState grid, Area area) {
        String row = only(area.rows());
        return row == null || only(area.columns()) == null ? -1 : grid.rows().findLeaf(row);
    }

    /** Returns the free rows of the area in any column of the grid. */
    Bits free(int column) {
        return grid.free(rowsIn(column), column);
    }

    Bits rowsIn(int column) {
        return Arrays.binarySearch(columns, column) >= 0 ? rows : Bits.EMPTY;
    }

    public boolean hasFreeCell() {
        return anyColumn(column -> !grid.free(rows, column).isEmpty());
    }

    public long count(State state) {
        long on = Arrays.stream(columns)
                .mapToLong(column -> grid.values().on(column).and(rows).count())
                .sum();
        long mixed = Arrays.stream(columns)
                .mapToLong(column -> grid.values().mixed(column).and(rows).count())
                .sum();
        return switch (state) {
            case ON -> on;
            case MIXED -> mixed;
            case OFF -> (long) rows.count() * columns.length - on - mixed;
        };
    }

    /** Returns the cells that are on, in grid order. */
    public Stream<Cell> checked() {
        return cells(grid.values()::on);
    }

    /** Returns the cells of the area that are in a set, given as rows by column, in grid order. */
    public Stream<Cell> cells(IntFunction<Bits> set) {
        Bits some = Arrays.stream(columns)
                .mapToObj(column -> set.apply(column).and(rows))
                .reduce(Bits.EMPTY, Bits::or);
        return Arrays.stream(grid.rows().inGridOrder(some))
                .boxed()
                .flatMap(slot -> Arrays.stream(columns)
                        .filter(column -> set.apply(column).contains(slot))
                        .mapToObj(column -> grid.cell(Fact.of(slot, column, true))));
    }

    public State header() {
        Headers mode = grid.schema().headers();
        CellValues values = grid.values();
        if (mode == Headers.EXPLICIT && area.rows() == null && area.columns() != null && columns.length == 1) {
            return State.of(values.latches().contains(columns[0]));
        }
        if (isFull()) {
            return State.ON;
        }
        boolean mixed = mode == Headers.TRI_STATE
                && anyColumn(column -> values.on(column).intersects(rows)
                        || values.mixed(column).intersects(rows));
        return mixed ? State.MIXED : State.OFF;
    }

    /** Whether the free cells are all on or, with none free, the fixed ones. */
    public boolean isFull() {
        boolean anyFree = hasFreeCell();

        return (anyFree || hasCell())
                && !anyColumn(column ->
                        !grid.values().on(column).containsAll(anyFree ? grid.free(rows, column) : present(column)));
    }

    /** Whether it has a cell that is not absent. */
    public boolean hasCell() {
        return anyColumn(column -> !present(column).isEmpty());
    }

    private Bits present(int column) {
        return grid.present(rows, column);
    }

    private boolean anyColumn(IntPredicate test) {
        for (int column : columns) {
            if (test.test(column)) {
                return true;
            }
        }
        return false;
    }
}
