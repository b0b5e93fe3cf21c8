package dev.checkgrid.table.guess;

import dev.checkgrid.internal.text.Text;
import dev.checkgrid.table.mark.Marks;
import dev.checkgrid.table.read.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds a key to the marks that stands to the right of a table, or below it. */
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

    /** Returns the table without its legends. */
    static Table remove(Table table, Marks marks, Choices choices, Findings findings) {
        if (table.origin() == Table.Origin.MARKDOWN || ExportNames.headsExport(table, 0)) {
            return table;
        }
        Table rest = new Legend(table, marks).removeRight(choices, findings);
        boolean labelled = choices.uses.containsValue(Choices.Use.LABEL) || choices.asksForPairs();
        return labelled ? rest : new Legend(rest, marks).removeBelow(findings);
    }

    /** Returns true for a table that is nothing but a list of marks, each once and with a text beside it. */
    static boolean isWhole(Body body) {
        Census keys = body.census(0);
        return body.table.width() == 2
                && 2L * keys.marks() > body.rows().count()
                && !keys.isNumerals()
                && !body.repeats(0);
    }

    /** Without a title, it must explain a mark that the table uses. Lines such as "1 - Intro" are labels. */
    private Table removeBelow(Findings findings) {
        Set<String> keys = new HashSet<>();
        int first = table.height();
        while (first > 2
                && keys.size() < MOST_LINES
                && !endsInLabel(first - 1)
                && explainsMark(cells(first - 1, 0), keys)) {
            first--;
        }
        boolean titled = first > 2
                && TITLE.matcher(String.join(",", cells(first - 1, 0))).matches();
        int start = titled ? first - 1 : first;
        if (keys.isEmpty() || !(titled || keys.stream().allMatch(key -> isUsedAbove(start, key)))) {
            return table;
        }
        findings.account.add("Left out as a legend, unless you give --label-column: "
                + table.places(IntStream.range(start, table.height()).toArray()) + ".");
        return table.part(row -> row < start, table.width());
    }

    /** Where the marks come before the labels, a row with one mark is a mark and a text too. */
    private boolean endsInLabel(int row) {
        int last = table.filled(row).max().orElseThrow();
        Census above = new Census();
        IntStream.range(1, Math.min(row, HeaderGuess.SAMPLE))
                .forEach(line -> above.add(table.raw(line, last), marks.of(table.raw(line, last))));
        return table.filled(row).count() > 1 && above.sure().marks() <= above.unknown() / 2;
    }

    private boolean isUsedAbove(int end, String key) {
        return !Character.isDigit(key.charAt(0))
                && IntStream.range(1, Math.min(end, HeaderGuess.SAMPLE))
                        .anyMatch(row -> cells(row, 1).contains(key));
    }

    /** A flag that names one of its columns keeps it. */
    private Table removeRight(Choices choices, Findings findings) {
        int start = IntStream.range(Math.max(2, table.width() - 3), table.width())
                .filter(this::startsAt)
                .findFirst()
                .orElse(table.width());
        int[] lines = lines(start);
        List<String> texts = IntStream.of(lines)
                .boxed()
                .flatMap(row -> cells(row, start).stream())
                .toList();
        List<String> letters =
                IntStream.range(start, table.width()).mapToObj(Table::letter).toList();
        if (lines.length == 0
                || choices.uses.keySet().stream()
                        .anyMatch(name -> letters.stream().anyMatch(name::equalsIgnoreCase)
                                || cells(lines[0], start).stream().anyMatch(name::equalsIgnoreCase))) {
            return table;
        }
        findings.account.add("Left out as a legend, unless --mark-column or --note-column names it: column"
                + (letters.size() == 1 ? " " : "s ") + String.join(", ", letters) + ", with " + Text.quoteAll(texts)
                + ".");
        return table.part(row -> true, start);
    }

    private boolean startsAt(int start) {
        int[] lines = lines(start);
        boolean besideNothing =
                IntStream.range(0, start).flatMap(this::filled).findAny().isEmpty();
        if (besideNothing
                || lines.length > MOST_LINES
                || filled(start).findAny().isEmpty()) {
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
        return cells.size() <= 2
                && whole.matches()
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
