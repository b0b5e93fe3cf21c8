package dev.checkgrid.table.guess;

import dev.checkgrid.table.mark.Mark;
import dev.checkgrid.table.mark.Mark.Meaning;
import java.util.stream.Stream;

/** How many cells of each meaning a column has below the header. */
@SuppressWarnings("EnumOrdinal") // The arrays never leave this class.
final class Census {
    private final int[] counts = new int[Meaning.values().length];
    private final int[] loose = new int[counts.length];
    private int words;
    private int looseWords;

    void add(String cell, Mark mark) {
        counts[mark.meaning().ordinal()]++;
        if (mark.loose()) {
            loose[mark.meaning().ordinal()]++;
            looseWords += cell.strip().length() > 1 ? 1 : 0;
        } else if (mark.isWritten()
                && !cell.isEmpty()
                && !Character.isDigit(cell.strip().charAt(0))) {
            words++;
        }
    }

    /** Returns the counts with every loose mark taken as text. */
    Census sure() {
        Census sure = new Census();
        sure.words = words;
        for (int i = 0; i < counts.length; i++) {
            sure.counts[i] += counts[i] - loose[i];
            sure.counts[Meaning.TEXT.ordinal()] += loose[i];
        }
        return sure;
    }

    int of(Meaning... meanings) {
        return Stream.of(meanings)
                .mapToInt(meaning -> counts[meaning.ordinal()])
                .sum();
    }

    int marks() {
        return granting() + of(Meaning.OFF, Meaning.LOCKED_OFF, Meaning.ABSENT);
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

    /** Returns true if it has a loose mark that is more than a single letter. */
    boolean hasLooseWords() {
        return looseWords > 0;
    }

    /** Returns true if there are too many marks for the odd "OK" or dash among texts. */
    boolean hasManyMarks() {
        return marks() > 0 && unknown() <= 3L * marks();
    }

    /** Among other numbers, 0 and 1 are numbers too, and a dash stands for none. */
    boolean isNumbers() {
        return of(Meaning.NUMBER) > 0 && isNumerals();
    }

    boolean isNumerals() {
        return of(Meaning.TEXT) == 0 && words <= of(Meaning.OFF, Meaning.LOCKED_OFF, Meaning.ABSENT);
    }
}
