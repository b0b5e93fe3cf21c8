package dev.checkgrid.table.guess;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.table.guess.Choices.Use;
import dev.checkgrid.table.mark.Mark.Meaning;
import dev.checkgrid.table.read.Table;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** What each column of a matrix is for. */
final class TableLayout {
    /** A column is a category if it has at most this many different texts per row. */
    private static final double REPEATING = 0.8;

    private final Table table;
    private final Header header;
    private final Body body;
    private final KnownNames known;
    private final SortedMap<Integer, Use> uses = new TreeMap<>();
    private final Set<Integer> settled;
    private final boolean exported;
    private int colorColumn = -1;

    TableLayout(Body body, Choices choices) {
        this.body = body;
        known = choices.known;
        table = body.table;
        header = body.header;
        choices.uses.forEach((name, use) -> uses.put(header.find(name), use));
        settled = new HashSet<>(uses.keySet());
        exported = columns(Use.LABEL).isEmpty()
                && columns(Use.GROUP).isEmpty()
                && choices.categories
                && header.isMatrixExport();
        if (exported) {
            readAsExported();
        }
        guessMarks();
        if (columns(Use.LABEL).isEmpty()) {
            guessLabel(choices.categories && columns(Use.GROUP).isEmpty());
        }
    }

    private void readAsExported() {
        int label = header.name(0).equals(ExportNames.GROUP) ? 1 : 0;
        uses.put(0, Use.GROUP);
        uses.put(label, Use.LABEL);
        int last = table.width() - 1;
        if (header.name(last).equals(ExportNames.COLOR) && header.name(last - 1).equals(ExportNames.NOTE)) {
            colorColumn = last--;
        }
        if (header.name(last).equals(ExportNames.NOTE)) {
            uses.putIfAbsent(last, Use.NOTE);
        }
    }

    private void guessMarks() {
        boolean hasSureOn = body.columns().stream()
                .map(column -> body.census(column).sure())
                .anyMatch(cells -> cells.granting() > 0 && cells.marks() >= cells.unknown() && !cells.isNumbers());
        boolean hasOn = body.columns().stream()
                .map(body::census)
                .anyMatch(cells -> cells.granting() > 0 && cells.unknown() == 0);
        boolean marksSeen = false;
        for (int column : body.columns()) {
            if (column != colorColumn
                    && !uses.containsKey(column)
                    && !uses.isEmpty()
                    && known.isColumn(header.name(column))) {
                uses.put(column, Use.MARKS);
            } else if (column != colorColumn && !uses.containsKey(column)) {
                boolean isText = holdsText(column, marksSeen) && !holdsLooseMarks(column, marksSeen, hasOn, hasSureOn);
                uses.put(column, isText ? Use.NOTE : Use.MARKS);
            }
            marksSeen |= uses.get(column) == Use.MARKS && !census(column).isEmpty();
        }
        addColumnsThatShareMarks();
    }

    /** A text that is a mark in one column is one in every column of codes, so mapping one text never drops another's column. */
    private void addColumnsThatShareMarks() {
        Set<String> marks = columns(Use.MARKS).stream()
                .flatMap(column -> body.marksIn(column).stream())
                .collect(toSet());
        List<Integer> sharing = furtherTexts().stream()
                .filter(column -> !exported
                        && !isNamedAsNote(column)
                        && body.holdsCodes(column)
                        && body.marksIn(column).stream().anyMatch(marks::contains))
                .toList();
        sharing.forEach(column -> uses.put(column, Use.MARKS));
        if (!sharing.isEmpty()) {
            addColumnsThatShareMarks();
        }
    }

    /** Labels and comments may hold the odd "OK" or dash. Anywhere else, text beside marks is for the user to settle. */
    private boolean holdsText(int column, boolean marksSeen) {
        Census cells = body.census(column).sure();
        if (cells.unknown() == 0) {
            return cells.isEmpty()
                    ? !exported && isNamedAsNote(column)
                    : cells.isNumerals() && ColumnName.of(header.name(column)).isId();
        }
        boolean firstText = !marksSeen && uses.isEmpty();
        return cells.marks() == 0
                || cells.isNumbers()
                || isNamedAsNote(column)
                || firstText
                || (!cells.hasManyMarks() && (cells.granting() == 0 || (!marksSeen && differs(column))));
    }

    /** Beside surer marks, loose ones count only in a column of nothing else that says both yes and no. */
    private boolean holdsLooseMarks(int column, boolean marksSeen, boolean hasOn, boolean hasSureOn) {
        Census cells = body.census(column);
        if (isNamedAsNote(column) || cells.isEmpty()) {
            return false;
        } else if (uses.values().stream().allMatch(use -> use == Use.MARKS)) {
            // The first column of words holds the labels, unless it is like another and a later one can.
            List<Integer> worded = body.columns().stream()
                    .filter(other -> body.census(other).sure().unknown() > 0)
                    .toList();
            long loose = worded.stream()
                    .filter(other -> body.census(other).unknown() == 0)
                    .count();
            return !hasSureOn && cells.unknown() == 0 && loose > 1 && loose < worded.size();
        } else if (hasSureOn) {
            return cells.unknown() == 0 && cells.granting() > 0 && cells.marks() > cells.granting();
        } else if (cells.unknown() == 0) {
            return cells.hasLooseWords() || hasOn;
        }
        return cells.hasLooseWords() && ((marksSeen || hasOn) ? cells.hasManyMarks() : cells.marks() > cells.unknown());
    }

    private boolean differs(int column) {
        return body.rows().mapToObj(row -> table.raw(row, column)).distinct().count()
                > 2L + body.census(column).sure().marks();
    }

    private boolean isNamedAsNote(int column) {
        return ColumnName.isNote(header.name(column));
    }

    private void guessLabel(boolean categories) {
        int firstMarks = columns(Use.MARKS).stream()
                .filter(column -> !census(column).isEmpty())
                .findFirst()
                .orElse(table.width());
        List<Integer> open = columns(Use.NOTE).stream()
                .filter(column -> !settled.contains(column) && !census(column).isEmpty())
                .toList();
        List<Integer> telling = open.stream().filter(column -> !isAside(column)).toList();
        List<Integer> texts = tellRowsApart(telling) ? telling : open;
        List<Integer> leading = texts.stream()
                .filter(column -> column < firstMarks
                        && (census(column).of(Meaning.TEXT) > 0
                                || (ColumnName.of(header.name(column)).isId()
                                        && !isAside(column)
                                        && !namesWithWords(texts))))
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

    /** A comment or the id of a line labels the rows only if no other texts can. */
    private boolean isAside(int column) {
        ColumnName name = ColumnName.of(header.name(column));
        return isNamedAsNote(column)
                || name.isStamp()
                || (name.isLineId() && census(column).isNumerals());
    }

    private boolean namesWithWords(List<Integer> columns) {
        return columns.stream()
                .anyMatch(column -> !isAside(column) && census(column).of(Meaning.TEXT) > 0);
    }

    private boolean tellRowsApart(List<Integer> columns) {
        return !columns.isEmpty()
                && body.distinctLines(columns) == body.rows().count()
                && columns.stream()
                        .anyMatch(column ->
                                body.filledRows(column).count() == body.rows().count());
    }

    /** A category repeats, or is written once and left blank below, and the next column names each marked row. */
    private boolean isCategory(List<Integer> columns, int next) {
        List<Integer> marks = columns(Use.MARKS);
        Set<List<String>> paths = new HashSet<>();
        String[] path = new String[columns.size()];
        int named = 0;
        for (int row : body.rows().toArray()) {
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

    /** In a column of text, loose marks are text. */
    Census census(int column) {
        return uses.get(column) == Use.MARKS
                ? body.census(column)
                : body.census(column).sure();
    }

    /** Returns the columns that were guessed to be text, but for the first. */
    List<Integer> furtherTexts() {
        return uses.keySet().stream()
                .filter(column -> uses.get(column) != Use.MARKS)
                .skip(1)
                .filter(column -> !settled.contains(column))
                .toList();
    }

    /** Returns the notes that may be unknown marks: they hold many marks, short codes, ticks before words, or texts that another column has too. */
    List<Integer> suspects() {
        List<Integer> notes = furtherTexts().stream()
                .filter(column -> uses.get(column) == Use.NOTE && !exported && !isNamedAsNote(column))
                .filter(column -> census(column).of(Meaning.TEXT) > 0)
                .toList();
        Map<String, Long> columnsWithText = Stream.concat(notes.stream(), columns(Use.MARKS).stream())
                .filter(column -> body.census(column).unknown() > 0)
                .flatMap(column -> body.sample(column).stream())
                .filter(text -> text.chars().anyMatch(Character::isLetter))
                .collect(groupingBy(text -> text, counting()));
        return notes.stream()
                .filter(column -> body.census(column).marks()
                                >= body.census(column).unknown()
                        || body.holdsCodes(column)
                        || body.startsWithSymbols(column)
                        || body.sample(column).stream().anyMatch(text -> columnsWithText.getOrDefault(text, 0L) > 1))
                .toList();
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
