package dev.checkgrid.table.guess;

import dev.checkgrid.table.mark.Marks;
import dev.checkgrid.table.read.Table;
import dev.checkgrid.text.Refusal;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The row that names the columns, and the title or band of column groups above it. */
final class Header {
    private static final int SAMPLE = 200;

    private final Table table;
    private final int row;

    private Header(Table table, int row) {
        this.table = table;
        this.row = row;
    }

    static Header find(Table table, Marks marks, @Nullable Integer chosen, Consumer<String> warnings) {
        if (chosen != null) {
            return new Header(
                    table,
                    IntStream.range(0, table.height())
                            .filter(row -> table.number(row) == chosen)
                            .findFirst()
                            .orElseThrow(
                                    () -> new Refusal(
                                            "Row " + chosen
                                                    + " is blank or missing. Give --header-row the number of the row that names the columns.")));
        }
        return new Header(table, Export.isHeader(table, 0) ? 0 : guess(table, marks, warnings));
    }

    /** Of the rows above the first marks, the header names the most columns that hold marks, and is the lowest such. */
    private static int guess(Table table, Marks marks, Consumer<String> warnings) {
        int sample = Math.min(table.height(), SAMPLE);
        BitSet marked = new BitSet();
        int firstMarked = sample;
        for (int row = sample - 1; row >= 0; row--) {
            int here = row;
            int[] columns = filled(table, row)
                    .skip(1)
                    .filter(column -> marks.of(table.raw(here, column)).isWritten())
                    .toArray();
            IntStream.of(columns).forEach(marked::set);
            firstMarked = columns.length > 0 ? row : firstMarked;
        }
        if (marked.isEmpty()) {
            return IntStream.range(0, sample)
                    .boxed()
                    .max(Comparator.comparingLong(row ->
                            filled(table, row).filter(column -> column > 0).count()))
                    .orElseThrow();
        }
        int best = firstMarked;
        long most = 1;
        for (int row = 0; row < firstMarked; row++) {
            long named = filled(table, row).filter(marked::get).count();
            if (named >= most) {
                best = row;
                most = named;
            }
        }
        if (best == firstMarked) {
            warnings.accept("The header, " + table.place(best)
                    + ", has names that look like marks. If it is data, add a row of column names above it.");
        }
        return best;
    }

    private static IntStream filled(Table table, int row) {
        return IntStream.range(0, table.width()).filter(column -> table.isFilled(row, column));
    }

    int row() {
        return row;
    }

    boolean isNamed(int column) {
        return table.isFilled(row, column);
    }

    String name(int column) {
        return table.text(row, column);
    }

    /** Returns the column group that spans a column, or empty text. */
    String band(int column) {
        return row == 0 || isTitle(row - 1)
                ? ""
                : filled(table, row - 1)
                        .filter(start -> start <= column)
                        .mapToObj(start -> table.text(row - 1, start))
                        .reduce("", (left, right) -> right);
    }

    String title() {
        return row > 0 && isTitle(0) ? table.text(0, filled(table, 0).sum()) : "";
    }

    private boolean isTitle(int above) {
        int start = filled(table, row).findFirst().orElse(0);
        return filled(table, above).count() == 1 && filled(table, above).sum() <= start;
    }

    /** A long table that was laid out for printing says its header again on each page. */
    boolean isRepeatedAt(int other) {
        return IntStream.range(0, table.width())
                .allMatch(column -> table.raw(other, column).equals(table.raw(row, column)));
    }
}
