package dev.checkgrid.table.guess;

import static java.util.stream.Collectors.toSet;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.table.mark.Mark;
import dev.checkgrid.table.mark.Marks;
import dev.checkgrid.table.read.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lines below the header, and what each column holds there. */
final class Body {
    private static final Pattern CODE = Pattern.compile("[^\\p{Ll}\\p{Lo}\\d]{1,4}|[a-z]");

    final Table table;
    final Header header;
    private final Marks marks;
    private final int[] rows;
    private final List<Census> census = new ArrayList<>();

    Body(Table table, Header header, Marks marks, Findings findings) {
        this.table = table;
        this.header = header;
        this.marks = marks;
        boolean exported = header.isMatrixExport() || header.isPairsExport();
        int[] repeats = exported
                ? new int[0]
                : belowHeader().filter(header::isRepeatedAt).toArray();
        rows = belowHeader()
                .filter(row -> repeats.length == 0 || !header.isRepeatedAt(row))
                .toArray();
        if (repeats.length > 0) {
            findings.account.add("The header stands again in " + table.places(repeats) + ".");
        }
        for (int column = 0; column < table.width(); column++) {
            census.add(new Census());
            for (int row : rows) {
                census.get(column).add(table.raw(row, column), mark(row, column));
            }
        }
    }

    private IntStream belowHeader() {
        return IntStream.range(header.row() + 1, table.height());
    }

    IntStream rows() {
        return IntStream.of(rows);
    }

    /** Visits each line, and names it in any refusal. */
    void read(IntConsumer reader) {
        for (int row : rows) {
            try {
                reader.accept(row);
            } catch (Refusal refusal) {
                throw new Refusal("In " + table.place(row) + ": " + refusal.getMessage());
            }
        }
    }

    Mark mark(int row, int column) {
        return marks.of(table.raw(row, column));
    }

    Census census(int column) {
        return census.get(column);
    }

    /** Returns the columns that have a name or any text. */
    List<Integer> columns() {
        return IntStream.range(0, table.width())
                .filter(column -> header.isNamed(column) || !census(column).isEmpty())
                .boxed()
                .toList();
    }

    /** Returns the different texts in the first cells of a column. */
    Set<String> sample(int column) {
        Set<String> texts = new LinkedHashSet<>();
        filledRows(column).limit(HeaderGuess.SAMPLE).forEach(row -> texts.add(table.text(row, column)));
        return texts;
    }

    IntStream filledRows(int column) {
        return rows().filter(row -> table.isFilled(row, column));
    }

    /** Returns those of its sample that are marks. */
    Set<String> marksIn(int column) {
        return sample(column).stream()
                .filter(text -> marks.of(text).isWritten())
                .collect(toSet());
    }

    /** Returns how many lines differ in some columns. */
    long distinctLines(List<Integer> columns) {
        return rows().mapToObj(row ->
                        columns.stream().map(column -> table.raw(row, column)).toList())
                .distinct()
                .count();
    }

    boolean repeats(int column) {
        Set<String> seen = new HashSet<>();
        return filledRows(column).anyMatch(row -> !seen.add(table.text(row, column)));
    }

    /** Returns true for a column of letters or symbols such as R, A and CRUD. */
    boolean holdsCodes(int column) {
        return !census(column).isEmpty() && sample(column).stream().allMatch(CODE.asMatchPredicate());
    }

    /** Returns true for a column of texts such as a tick and "own only". */
    boolean startsWithSymbols(int column) {
        return sample(column).stream()
                .anyMatch(text -> marks.leadingSymbol(text).isWritten());
    }

    /** Where no marks show which cell is which, a cell past the header means that the line was split wrongly. */
    void refuseLongLines() {
        if (header.row() < 0) {
            return;
        }
        int width = table.filled(header.row()).max().orElseThrow() + 1;
        int[] longLines = width == table.width()
                ? new int[0]
                : rows().filter(row -> table.filled(row).anyMatch(column -> column >= width))
                        .toArray();
        if (longLines.length > 0) {
            throw new Refusal(
                    "In " + table.places(longLines) + ", there are more cells than the " + width
                            + " that the header names in " + table.place(header.row())
                            + ". Put a text that holds the delimiter in quotation marks, leave a line out with --skip-row N, or check --header-row and --delimiter.");
        }
    }
}
