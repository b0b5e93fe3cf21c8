package dev.checkgrid.table.guess;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Column;
import dev.checkgrid.table.guess.Choices.Use;
import dev.checkgrid.table.read.Table;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Warns where a guess follows the rules of import, but may well not be what the table's author meant. */
final class Doubts {
    /** Beside a tick or a full circle, these often stand for off. */
    private static final Set<String> TWO_FACED = Set.of("x", "○", "◯", "〇");

    private Doubts() {}

    static void aboutTextColumns(TableLayout layout, SortedMap<Integer, Column> columns, Consumer<String> warnings) {
        List<Integer> suspects = layout.suspects();
        for (int column : layout.columns(Use.NOTE)) {
            Census cells = layout.census(column);
            if (cells.isNumbers() && cells.marks() > cells.unknown()) {
                warnings.accept(
                        "Column " + Table.letter(column)
                                + " holds mostly 0 and 1, and is taken as text because of its other numbers. If these are totals, remove them.");
            } else if (column > columns.firstKey() && column < columns.lastKey()) {
                warnings.accept(
                        "Column " + Table.letter(column)
                                + " stands among the marks, and is taken as text. If it holds marks, map them with --on and --off.");
            } else if (suspects.contains(column)) {
                warnings.accept("Column " + Table.letter(column)
                        + " is taken as text, but its texts may be marks. If so, map them with --on and --off.");
            }
        }
    }

    /** Lines without marks at the very end, past a blank line, are often a footnote or a key. */
    static void aboutLastLines(Body body, Collection<Integer> columns, Consumer<String> warnings) {
        Table table = body.table;
        int lastMarked = IntStream.iterate(table.height() - 1, row -> row > body.header.row(), row -> row - 1)
                .filter(row -> columns.stream().anyMatch(column -> table.isFilled(row, column)))
                .findFirst()
                .orElse(table.height());
        int[] rest = IntStream.range(lastMarked + 1, table.height())
                .dropWhile(row -> table.number(row) == table.number(row - 1) + 1)
                .toArray();
        if (rest.length > 0) {
            warnings.accept("What stands apart below the last marks, in " + table.places(rest)
                    + ", is read as data. If it is a footnote or a legend, leave it out with --skip-row N.");
        }
    }

    /** Takes, for each column, the texts that were read as on, and whether the table has a mark for off. */
    static void aboutMarks(Collection<SortedSet<String>> on, boolean spellsOff, Consumer<String> warnings) {
        List<String> twoFaced = on.stream()
                .filter(texts -> texts.size() > 1 && !spellsOff)
                .flatMap(Set::stream)
                .filter(TWO_FACED::contains)
                .distinct()
                .toList();
        twoFaced.forEach(mark -> warnings.accept(quote(mark) + " is read as on, like the other marks in its column. If "
                + quote(mark) + " means off, say so with --off."));
        List<String> symbols = on.stream()
                .flatMap(Set::stream)
                .filter(text -> text.startsWith(":") || text.codePoints().noneMatch(Character::isLetterOrDigit))
                .map(text -> text.replaceAll("[\\uFE0E\\uFE0F]", ""))
                .filter(text -> !twoFaced.contains(text))
                .distinct()
                .toList();
        if (symbols.size() > 1) {
            warnings.accept("These different marks are all read as on: " + Text.quoteAll(symbols)
                    + ". If one of them means less, map it with --mixed or --off.");
        }
    }
}
