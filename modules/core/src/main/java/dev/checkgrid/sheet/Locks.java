package dev.checkgrid.sheet;

import dev.checkgrid.bits.Bits;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * For each column, the rows that list it as locked, and the rows in which it is fixed: locked either way, or held by a
 * lock through the rules.
 */
public record Locks(List<Bits> listed, List<Bits> fixed) {
    static Locks none(int columns) {
        return new Locks(List.of(Bits.empties(columns)), List.of(Bits.empties(columns)));
    }

    Locks plus(IntFunction<Bits> moreListed, IntFunction<Bits> moreFixed) {
        return new Locks(
                map(listed, column -> listed.get(column).or(moreListed.apply(column))),
                map(fixed, column -> fixed.get(column).or(moreFixed.apply(column))));
    }

    Locks without(Bits rows) {
        return new Locks(
                map(listed, column -> listed.get(column).minus(rows)),
                map(fixed, column -> fixed.get(column).minus(rows)));
    }

    /** Keeps the old list where nothing changed, so that history shares it. */
    private static List<Bits> map(List<Bits> old, IntFunction<Bits> column) {
        List<Bits> mapped = IntStream.range(0, old.size()).mapToObj(column).toList();
        return mapped.equals(old) ? old : mapped;
    }
}
