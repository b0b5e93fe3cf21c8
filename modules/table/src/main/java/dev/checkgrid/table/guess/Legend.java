package dev.checkgrid.table.guess;

import dev.checkgrid.table.mark.Marks;
import dev.checkgrid.table.read.Table;
import dev.checkgrid.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds a key to the marks that stands to the right of a table. */
final class Legend {
    private static final int MOST_LINES = 20;
    private static final Pattern TITLE = Pattern.compile("(?iu)(legend|legende|légende|leyenda)\\s*:?");
    private static final Pattern CAPTION = Pattern.compile("(?i)(key|symbol|mark)s?\\s*:?");
    private static final Pattern ONE_CELL = Pattern.compile("(?s)(\\S{1,12}?)\\s*(?:=|: | [-–] ).+");

    private final Table table;
    private final Marks marks;

    private Legend(Table table, Marks marks) {
        this.table = table;
        this.marks = marks;
    }

    /** Returns the table without its legend. A flag that names one of its columns keeps it. */
    static Table remove(Table table, Marks marks, Choices choices, Findings findings) {
        if (table.width() < 4 || table.origin() == Table.Origin.MARKDOWN || ExportNames.headsExport(table, 0)) {
            return table;
        }
        Legend legend = new Legend(table, marks);
        int start = IntStream.range(Math.max(2, table.width() - 3), table.width())
                .filter(legend::startsAt)
                .findFirst()
                .orElse(table.width());
        int[] lines = legend.lines(start);
        List<String> texts = IntStream.of(lines)
                .boxed()
                .flatMap(row -> legend.cells(row, start).stream())
                .toList();
        List<String> letters =
                IntStream.range(start, table.width()).mapToObj(Table::letter).toList();
        if (lines.length == 0
                || choices.uses.keySet().stream()
                        .anyMatch(name -> letters.stream().anyMatch(name::equalsIgnoreCase)
                                || legend.cells(lines[0], start).stream().anyMatch(name::equalsIgnoreCase))) {
            return table;
        }
        findings.account.add("Left out as a legend, unless --mark-column or --note-column names it: column"
                + (letters.size() == 1 ? " " : "s ") + String.join(", ", letters) + ", with " + Text.quoteAll(texts)
                + ".");
        return table.part(row -> true, start);
    }

    private boolean startsAt(int start) {
        int[] lines = lines(start);
        if (lines.length > MOST_LINES || filled(start).findAny().isEmpty()) {
            return false;
        }
        boolean apart = filled(start - 1).findAny().isEmpty();
        String first = cells(lines[0], start).get(0);
        if (apart && TITLE.matcher(first).matches()) {
            return true;
        }
        // With no empty column between, only the lack of a header tells it from the table's own columns.
        boolean unnamed = IntStream.range(0, lines[0]).anyMatch(row -> table.isFilled(row, start - 1));
        int caption = apart && CAPTION.matcher(first).matches() ? 1 : 0;
        Set<String> keys = new HashSet<>();
        return (apart ? lines.length > caption : unnamed && lines.length > 1)
                && IntStream.of(lines).skip(caption).allMatch(row -> explainsMark(cells(row, start), keys));
    }

    private boolean explainsMark(List<String> cells, Set<String> keys) {
        Matcher whole = ONE_CELL.matcher(String.join(cells.size() == 2 ? "=" : "", cells));
        return whole.matches()
                && marks.of(whole.group(1)).isWritten()
                && (cells.size() == 1 || !marks.of(cells.get(cells.size() - 1)).isSure())
                && keys.add(whole.group(1));
    }

    private IntStream filled(int column) {
        return IntStream.range(0, table.height()).filter(row -> table.isFilled(row, column));
    }

    private int[] lines(int start) {
        return IntStream.range(0, start < table.width() ? table.height() : 0)
                .filter(row -> !cells(row, start).isEmpty())
                .limit(MOST_LINES + 1L)
                .toArray();
    }

    private List<String> cells(int row, int start) {
        return IntStream.range(start, table.width())
                .filter(column -> table.isFilled(row, column))
                .mapToObj(column -> table.text(row, column))
                .toList();
    }
}
