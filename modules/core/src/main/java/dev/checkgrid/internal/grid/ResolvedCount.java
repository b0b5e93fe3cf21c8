package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rows.Columns;
import dev.checkgrid.internal.grid.rows.LazyList;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Count;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A count, with its area resolved in one arrangement of rows and columns. Immutable. */
final class ResolvedCount {
    final Count count;
    final Bits rows;
    final int[] columns;
    private final long min;
    private final long max;

    ResolvedCount(Count count, RowTree tree, Columns all) {
        this.count = count;
        try {
            rows = tree.leavesOf(count.area().rows());
            columns = all.indexes(count.area().columns());
        } catch (Refusal refusal) {
            throw new Refusal("In the count " + count + ": " + refusal.getMessage());
        }
        min = count.min().orElse(0);
        max = count.max().orElse(Long.MAX_VALUE);
    }

    /** Whether it still holds after one cell, which may lie outside it, has flipped. */
    boolean holdsAfter(CellValues values, int slot, int column) {
        boolean rose = values.on(column).contains(slot);
        if ((rose ? max == Long.MAX_VALUE : min == 0)
                || !rows.contains(slot)
                || Arrays.binarySearch(columns, column) < 0) {
            return true;
        }
        long on = 0;
        for (int each : columns) {
            on += switch (count.per()) {
                case ROW -> values.on(each).contains(slot) ? 1 : 0;
                case COLUMN -> each == column ? on(values, each) : 0;
                case AREA -> on(values, each);
            };
        }
        return on >= min && on <= max;
    }

    private long on(CellValues values, int column) {
        return (count.area().rows() == null
                        ? values.on(column)
                        : values.on(column).and(rows))
                .count();
    }

    /** Returns the places with too many cells on, or too few. Given values that kept it, it skips what cannot have broken. */
    List<Area> places(GridState grid, @Nullable CellValues before, boolean tooMany) {
        CellValues values = grid.values();
        if ((tooMany ? max == Long.MAX_VALUE : min == 0)
                || (before != null && !movedTowards(before, values, tooMany))) {
            return List.of();
        }
        LongPredicate breaks = on -> tooMany ? on > max : on < min;
        return switch (count.per()) {
            case AREA ->
                breaks.test(IntStream.of(columns)
                                .mapToLong(column -> on(values, column))
                                .sum())
                        ? List.of(count.area())
                        : List.of();
            case COLUMN ->
                IntStream.of(columns)
                        .filter(column -> breaks.test(on(values, column))
                                && !grid.present(rows, column).isEmpty())
                        .mapToObj(column -> new Area(
                                count.area().rows(),
                                List.of(grid.columns().get(column).id())))
                        .toList();
            case ROW -> {
                int[] slots =
                        grid.rows().inGridOrder(tooMany ? rowsWithAtLeast(max + 1, values) : rowsWithTooFew(grid));
                yield new LazyList<>(
                        slots.length,
                        i -> new Area(
                                List.of(grid.rows().item(slots[i]).id()),
                                count.area().columns()));
            }
        };
    }

    private boolean movedTowards(CellValues before, CellValues after, boolean up) {
        return IntStream.of(columns)
                .anyMatch(column -> !(up ? before : after).on(column).containsAll((up ? after : before).on(column)));
    }

    private Bits rowsWithTooFew(GridState grid) {
        Bits few = rows.minus(rowsWithAtLeast(min, grid.values()));
        return few.isEmpty()
                ? few
                : few.and(IntStream.of(columns)
                        .mapToObj(column -> grid.present(rows, column))
                        .reduce(Bits.EMPTY, Bits::or));
    }

    /**
     * Counts in all rows at once: after each column, {@code reached[n]} has the rows with n or more cells on so far. It
     * leaves out each n from which the remaining columns cannot lead to the least.
     */
    private Bits rowsWithAtLeast(long least, CellValues values) {
        List<Bits> planes = IntStream.of(columns)
                .mapToObj(values::on)
                .filter(on -> !on.isEmpty())
                .toList();
        if (least > planes.size()) {
            return Bits.EMPTY;
        }
        Bits[] reached = Bits.empties((int) least + 1);
        reached[0] = rows;
        for (int i = 0; i < planes.size(); i++) {
            int remaining = planes.size() - 1 - i;
            for (int n = (int) least; n >= Math.max(1, least - remaining); n--) {
                reached[n] = reached[n].or(reached[n - 1].and(planes.get(i)));
            }
        }
        return reached[(int) least];
    }
}
