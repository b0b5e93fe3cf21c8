package dev.checkgrid.table.guess;

import dev.checkgrid.table.mark.Mark;
import dev.checkgrid.table.mark.Mark.Meaning;
import java.util.stream.Stream;

/** How many cells of each meaning a column has below the header. */
final class Census {
    private final int[] counts = new int[Meaning.values().length];
    private int words;

    @SuppressWarnings("EnumOrdinal") // The array never leaves this object.
    void add(String cell, Mark mark) {
        counts[mark.meaning().ordinal()]++;
        words += mark.isWritten()
                        && !cell.isEmpty()
                        && !Character.isDigit(cell.strip().charAt(0))
                ? 1
                : 0;
    }

    @SuppressWarnings("EnumOrdinal")
    int of(Meaning... meanings) {
        return Stream.of(meanings)
                .mapToInt(meaning -> counts[meaning.ordinal()])
                .sum();
    }

    int marks() {
        return granting() + of(Meaning.OFF, Meaning.LOCKED_OFF);
    }

    int granting() {
        return of(Meaning.ON, Meaning.CROSS, Meaning.MIXED);
    }

    int unknown() {
        return of(Meaning.TEXT, Meaning.NUMBER);
    }

    boolean isEmpty() {
        return marks() + unknown() == 0;
    }

    /** Among other numbers, 0 and 1 are numbers too, and a dash stands for none. */
    boolean isNumbers() {
        return of(Meaning.NUMBER) > 0 && of(Meaning.TEXT) == 0 && words <= of(Meaning.OFF, Meaning.LOCKED_OFF);
    }
}
