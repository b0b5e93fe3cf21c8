package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.bits.Bits;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What no click can change, as rows for each column.
 *
 * @param listed the cells that their rows list as locked
 * @param held the cells that are locked either way, or that a lock reaches through the rules, absent or not
 * @param fixed the cells that are held or absent
 */
public record Locks(List<Bits> listed, List<Bits> held, List<Bits> absent, List<Bits> fixed) {
    static Locks none(int columns) {
        List<Bits> none = List.of(Bits.empties(columns));
        return new Locks(none, none, none, none);
    }

    Locks plus(IntFunction<Bits> moreListed, IntFunction<Bits> moreHeld) {
        return with(
                column -> listed.get(column).or(moreListed.apply(column)),
                column -> held.get(column).or(moreHeld.apply(column)),
                absent::get);
    }

    Locks withAbsent(CellSet cells) {
        return with(listed::get, held::get, cells::rows);
    }

    Locks without(Bits rows) {
        return with(
                column -> listed.get(column).minus(rows),
                column -> held.get(column).minus(rows),
                column -> absent.get(column).minus(rows));
    }

    /** Returns these under other columns, given the former index of each, or a negative number for a new one. */
    Locks rearranged(int[] formers) {
        UnaryOperator<List<Bits>> move = planes -> IntStream.of(formers)
                .mapToObj(former -> former < 0 ? Bits.EMPTY : planes.get(former))
                .toList();
        return new Locks(move.apply(listed), move.apply(held), move.apply(absent), move.apply(fixed));
    }

    private Locks with(IntFunction<Bits> newListed, IntFunction<Bits> newHeld, IntFunction<Bits> newAbsent) {
        List<Bits> heldNow = map(held, newHeld);
        List<Bits> absentNow = map(absent, newAbsent);
        return new Locks(
                map(listed, newListed),
                heldNow,
                absentNow,
                map(fixed, column -> heldNow.get(column).or(absentNow.get(column))));
    }

    /** Keeps the old list where nothing changed, so that history shares it. */
    private static List<Bits> map(List<Bits> old, IntFunction<Bits> column) {
        List<Bits> mapped = IntStream.range(0, old.size()).mapToObj(column).toList();
        return mapped.equals(old) ? old : mapped;
    }
}
