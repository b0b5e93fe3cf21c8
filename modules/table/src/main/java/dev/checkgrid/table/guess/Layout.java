package dev.checkgrid.table.guess;

import static dev.checkgrid.text.Text.quote;

import dev.checkgrid.table.guess.Choices.Use;
import dev.checkgrid.table.mark.Mark.Meaning;
import dev.checkgrid.table.mark.Marks;
import dev.checkgrid.table.read.Table;
import dev.checkgrid.text.Refusal;
import dev.checkgrid.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each column of a table is for. */
final class Layout {
    private static final Pattern NOTE_NAME = Pattern.compile(
            "(?iu)(note|comment|description|remark|notiz|kommentar|bemerkung|beschreibung|commentaire|remarque|nota|comentario|descripción)(s|e|en)?");
    /** A column is a category if it has at most this many different texts per row. */
    private static final double REPEATING = 0.8;

    private final Table table;
    private final Header header;
    private final int[] body;
    private final List<Census> census = new ArrayList<>();
    private final SortedMap<Integer, Use> uses = new TreeMap<>();
    private final boolean exported;
    private int colorColumn = -1;

    Layout(Table table, Header header, int[] body, Marks marks, Choices choices) {
        this.table = table;
        this.header = header;
        this.body = body;
        for (int column = 0; column < table.width(); column++) {
            census.add(new Census());
            for (int row : body) {
                census.get(column).add(table.raw(row, column), marks.of(table.raw(row, column)));
            }
        }
        choices.uses.forEach((name, use) -> uses.put(find(name), use));
        Set<Integer> settled = new HashSet<>(uses.keySet());
        exported = columns(Use.LABEL).isEmpty()
                && columns(Use.GROUP).isEmpty()
                && choices.categories
                && Export.isHeader(table, header.row());
        if (exported) {
            readAsExported();
        }
        guessMarks();
        if (columns(Use.LABEL).isEmpty()) {
            guessLabel(settled, choices.categories && columns(Use.GROUP).isEmpty());
        }
    }

    private int find(String name) {
        List<Integer> all = IntStream.range(0, table.width()).boxed().toList();
        return Stream.concat(
                        all.stream().filter(column -> header.name(column).equalsIgnoreCase(name)),
                        all.stream().filter(column -> Table.letter(column).equalsIgnoreCase(name)))
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no column " + quote(name) + " in " + table.place(header.row())
                        + ". Give a letter, or one of "
                        + Text.quoteAll(all.stream().map(header::name).toList()) + "."));
    }

    private void readAsExported() {
        int label = header.name(0).equals(Export.GROUP) ? 1 : 0;
        uses.put(0, Use.GROUP);
        uses.put(label, Use.LABEL);
        int last = table.width() - 1;
        if (header.name(last).equals(Export.COLOR) && header.name(last - 1).equals(Export.NOTE)) {
            colorColumn = last--;
        }
        if (header.name(last).equals(Export.NOTE)) {
            uses.putIfAbsent(last, Use.NOTE);
        }
    }

    private void guessMarks() {
        boolean marksSeen = false;
        for (int column = 0; column < table.width(); column++) {
            if (column != colorColumn
                    && (header.isNamed(column) || !census(column).isEmpty())) {
                uses.putIfAbsent(column, holdsText(column, marksSeen) ? Use.NOTE : Use.MARKS);
                marksSeen |= uses.get(column) == Use.MARKS && !census(column).isEmpty();
            }
        }
    }

    /** Labels and comments may hold the odd "OK" or dash. Anywhere else, text beside marks is for the user to settle. */
    private boolean holdsText(int column, boolean marksSeen) {
        Census cells = census(column);
        if (cells.unknown() == 0) {
            return cells.isEmpty() && !exported && isNamedAsNote(column);
        }
        boolean firstText = !marksSeen && uses.isEmpty();
        return cells.marks() == 0
                || cells.isNumbers()
                || isNamedAsNote(column)
                || firstText
                || (cells.unknown() > 3 * cells.marks() && (cells.granting() == 0 || (!marksSeen && differs(column))));
    }

    private boolean differs(int column) {
        return IntStream.of(body)
                        .mapToObj(row -> table.raw(row, column))
                        .distinct()
                        .count()
                > 2L + census(column).marks();
    }

    private boolean isNamedAsNote(int column) {
        return NOTE_NAME.matcher(header.name(column)).matches();
    }

    private void guessLabel(Set<Integer> settled, boolean categories) {
        int firstMarks = columns(Use.MARKS).stream()
                .filter(column -> !census(column).isEmpty())
                .findFirst()
                .orElse(table.width());
        List<Integer> texts = columns(Use.NOTE).stream()
                .filter(column -> !settled.contains(column) && !census(column).isEmpty())
                .toList();
        List<Integer> leading = texts.stream()
                .filter(column -> column < firstMarks && census(column).of(Meaning.TEXT) > 0)
                .toList();
        int level = 0;
        while (categories
                && level + 1 < leading.size()
                && isCategory(leading.subList(0, level + 1), leading.get(level + 1))) {
            uses.put(leading.get(level++), Use.GROUP);
        }
        Stream.of(
                        leading.stream().skip(level),
                        texts.stream().filter(column -> column < firstMarks || !isNamedAsNote(column)),
                        uses.keySet().stream().filter(column -> !settled.contains(column)))
                .flatMap(Function.identity())
                .findFirst()
                .ifPresentOrElse(column -> uses.put(column, Use.LABEL), () -> {
                    throw new Refusal("No column is left to label the rows. Name one with --label-column.");
                });
    }

    /** A category repeats, or is written once and left blank below, and the next column names each marked row. */
    private boolean isCategory(List<Integer> columns, int next) {
        List<Integer> marks = columns(Use.MARKS);
        Set<List<String>> paths = new HashSet<>();
        String[] path = new String[columns.size()];
        int named = 0;
        for (int row : body) {
            Arrays.setAll(path, i -> table.isFilled(row, columns.get(i)) ? table.text(row, columns.get(i)) : path[i]);
            if (table.isFilled(row, next)) {
                paths.add(Arrays.asList(path.clone()));
                named++;
            } else if (marks.stream().anyMatch(column -> table.isFilled(row, column))) {
                return false;
            }
        }
        return !isNamedAsNote(next) && paths.size() <= REPEATING * named;
    }

    List<Integer> columns(Use use) {
        return uses.keySet().stream().filter(column -> uses.get(column) == use).toList();
    }

    Census census(int column) {
        return census.get(column);
    }

    boolean marksInclude(Meaning meaning) {
        return columns(Use.MARKS).stream().anyMatch(column -> census(column).of(meaning) > 0);
    }

    boolean isExported() {
        return exported;
    }

    /** Returns the column of note colours, or -1. */
    int colorColumn() {
        return colorColumn;
    }
}
