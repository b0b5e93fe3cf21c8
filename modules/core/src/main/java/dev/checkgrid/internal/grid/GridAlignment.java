package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.bits.Bits;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One grid seen through the slots and columns of another, so that the two can be compared or merged as bits. */
public final class GridAlignment {
    private final GridState source;
    private final GridState target;
    private final UnaryOperator<Bits> translate;

    public GridAlignment(GridState source, GridState target) {
        this.source = source;
        this.target = target;
        translate = source.rows() == target.rows()
                ? UnaryOperator.identity()
                : target.rows().translatorFrom(source.rows());
    }

    /** Whether two grids have the same schema, rows, locks, absences, cells, overrides and latches. */
    public static boolean same(GridState one, GridState other) {
        if (!one.schema().sameAs(other.schema())
                || !one.values().latches().sameAs(other.values().latches())) {
            return false;
        }
        GridAlignment aligned = new GridAlignment(one, other);
        return IntStream.range(0, other.columns().size())
                        .allMatch(column -> aligned.changedCells(column).isEmpty()
                                && aligned.changedOverrides(column).isEmpty()
                                && aligned.changedLocks(column).isEmpty()
                                && aligned.changedAbsences(column).isEmpty())
                && one.rows().sameAs(other.rows());
    }

    /** Returns the rows whose value differs in a column of the target. A cell that the source lacks counts as off. */
    public Bits changedCells(int column) {
        return on(column)
                .xor(target.values().on(column))
                .or(mixed(column).xor(target.values().mixed(column)));
    }

    public Bits changedLocks(int column) {
        return plane(column, source.locks().listed()::get)
                .xor(target.locks().listed().get(column));
    }

    public Bits changedAbsences(int column) {
        return absent(column).xor(target.locks().absent().get(column));
    }

    public Bits changedOverrides(int column) {
        return overrides(column).xor(target.values().overrides(column));
    }

    Bits overrides(int column) {
        return source.schema().parents().isEmpty() ? Bits.EMPTY : plane(column, source.values()::overrides);
    }

    Bits fixed(int column) {
        return plane(column, source.locks().fixed()::get);
    }

    boolean isHeir(int column) {
        return sourceColumn(column) >= 0 && source.schema().parents().isHeir(sourceColumn(column));
    }

    Bits absent(int column) {
        return plane(column, source.locks().absent()::get);
    }

    /** Returns the cells of a column of the target that the source has too. */
    Bits shared(int column) {
        return plane(column, any -> source.rows().leaves());
    }

    public Bits on(int column) {
        return plane(column, source.values()::on);
    }

    Bits mixed(int column) {
        return plane(column, source.values()::mixed);
    }

    public boolean isLatched(int column) {
        int there = sourceColumn(column);
        return there >= 0 && source.values().latches().contains(there);
    }

    private Bits plane(int column, IntFunction<Bits> planes) {
        int there = sourceColumn(column);
        return there < 0 ? Bits.EMPTY : translate.apply(planes.apply(there));
    }

    private int sourceColumn(int column) {
        return source.columns().find(target.columns().get(column).id());
    }
}
