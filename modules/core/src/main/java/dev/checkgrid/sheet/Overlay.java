package dev.checkgrid.sheet;

import dev.checkgrid.bits.Bits;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One sheet seen through the slots and columns of another, so that the two can be compared or merged as bits. */
public final class Overlay {
    private final Sheet source;
    private final Sheet target;
    private final UnaryOperator<Bits> translate;

    public Overlay(Sheet source, Sheet target) {
        this.source = source;
        this.target = target;
        translate = source.rows() == target.rows()
                ? UnaryOperator.identity()
                : target.rows().translatorFrom(source.rows());
    }

    /** Whether two sheets are the same grid: scheme, rows, locks, absences, cells and latches. */
    public static boolean same(Sheet one, Sheet other) {
        if (!one.scheme().sameAs(other.scheme())
                || !one.values().latches().sameAs(other.values().latches())) {
            return false;
        }
        Overlay overlay = new Overlay(one, other);
        return IntStream.range(0, other.columns().size())
                        .allMatch(column -> overlay.changedCells(column).isEmpty()
                                && overlay.changedLocks(column).isEmpty()
                                && overlay.changedAbsences(column).isEmpty())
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
