package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.rule.Fact;
import dev.checkgrid.model.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the cells in which two grids differ, in grid order. Those of a click are read from the few bits that it flipped. */
public final class ChangedCells {
    private static final int FEW = 64;

    private ChangedCells() {}

    /** Returns the cells that are on in the later grid, and off, mixed or missing in the earlier. */
    public static Stream<Cell> granted(GridState from, GridState to) {
        long[] flips = flips(from, to);
        return flips == null
                ? CellSet.on(to).minus(CellSet.on(from)).stream()
                : cellsOf(
                        flips,
                        to,
                        flip -> CellValues.plane(flip) < to.columns().size()
                                && to.values().on(CellValues.plane(flip)).contains((int) flip))
                        .stream();
    }

    /** Returns the cells of the later grid that have another value. */
    public static Stream<Cell> values(GridState from, GridState to) {
        long[] flips = flips(from, to);
        return flips == null
                ? GridChange.of(from, to).cells().stream()
                : cellsOf(
                        flips,
                        to,
                        flip -> CellValues.plane(flip) < 2 * to.columns().size())
                        .stream();
    }

    /** Returns the cells that have another {@link CellState}, those that only one of the grids has included. */
    public static List<Cell> all(GridState from, GridState to) {
        long[] flips = flips(from, to);
        if (flips != null) {
            return cellsOf(flips, to, flip -> true);
        }
        CellSet changed = CellSet.changed(from, to)
                .or(CellSet.missing(from, to))
                .or(differing(CellSet.following(from), CellSet.following(to)))
                .or(differing(
                        CellSet.of(from, from.locks().fixed()::get),
                        CellSet.of(to, to.locks().fixed()::get)));
        return Stream.concat(changed.stream(), CellSet.missing(to, from).stream())
                .toList();
    }

    private static CellSet differing(CellSet was, CellSet is) {
        return is.minus(was).or(was.minus(is));
    }

    /** Returns false only if it is quickly seen that no latch differs, and no cell of a set. */
    public static boolean mayConcern(GridState from, GridState to, CellSet cells) {
        long[] flips = flips(from, to);
        if (flips == null) {
            return true;
        }
        for (long flip : flips) {
            int column = CellValues.columnOf(flip, to.columns().size());
            if (column < 0 || cells.rows(column).contains((int) flip)) {
                return true;
            }
        }
        return false;
    }

    private static long @Nullable [] flips(GridState from, GridState to) {
        return from.sharesStructureWith(to) ? from.values().flipsTo(to.values(), FEW) : null;
    }

    private static List<Cell> cellsOf(long[] flips, GridState grid, LongPredicate wanted) {
        long[] facts = new long[flips.length];
        int count = 0;
        for (long flip : flips) {
            int column = CellValues.columnOf(flip, grid.columns().size());
            if (column >= 0 && wanted.test(flip)) {
                long fact = Fact.of((int) flip, column, true);
                int place = count++;
                for (; place > 0 && comesBefore(fact, facts[place - 1], grid); place--) {
                    facts[place] = facts[place - 1];
                }
                facts[place] = fact;
            }
        }
        List<Cell> cells = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            if (i == 0 || facts[i] != facts[i - 1]) {
                cells.add(grid.cell(facts[i]));
            }
        }
        return cells;
    }

    private static boolean comesBefore(long fact, long other, GridState grid) {
        return Fact.slot(fact) == Fact.slot(other)
                ? Fact.column(fact) < Fact.column(other)
                : grid.rows().positionOf(Fact.slot(fact)) < grid.rows().positionOf(Fact.slot(other));
    }
}
