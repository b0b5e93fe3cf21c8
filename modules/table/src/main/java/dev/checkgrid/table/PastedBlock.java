package dev.checkgrid.table;

import static dev.checkgrid.text.Text.quote;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.State;
import dev.checkgrid.table.mark.Mark;
import dev.checkgrid.table.mark.Marks;
import dev.checkgrid.table.mark.TextGuard;
import dev.checkgrid.table.read.Delimited;
import dev.checkgrid.text.Refusal;
import dev.checkgrid.text.Words;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Text from the clipboard, on its way to becoming one paste. */
final class PastedBlock {
    private final Marks marks = new Marks(Map.of());
    private final Snapshot snapshot;
    private final List<String> shownRows;
    private final List<String> shownColumns;
    private final List<List<String>> cells;
    private final int width;

    PastedBlock(String text, Snapshot snapshot, List<String> shownRows, List<String> shownColumns) {
        if (text.indexOf('\t') < 0 && TextGuard.isBlank(text)) {
            throw new Refusal(Words.of("paste.empty"));
        }
        this.snapshot = snapshot;
        this.shownRows = shownRows;
        this.shownColumns = shownColumns;
        cells = Delimited.tabbed(text);
        width = cells.stream().mapToInt(List::size).max().orElse(0);
    }

    Event toEvent(List<String> rows, List<String> columns) {
        if (hasLabels()) {
            return byLabels(rows, columns);
        }
        if (rows.isEmpty() || columns.isEmpty()) {
            throw new Refusal(Words.of("paste.nowhere"));
        }
        if (cells.size() == 1 && width == 1) {
            return paste(rows, columns, 0);
        }
        List<String> below = shownRows.subList(shownRows.indexOf(rows.get(0)), shownRows.size());
        List<String> right = shownColumns.subList(shownColumns.indexOf(columns.get(0)), shownColumns.size());
        if (cells.size() > below.size() || width > right.size()) {
            throw new Refusal(Words.of("paste.large", cells.size(), width, below.size(), right.size()));
        }
        return paste(below.subList(0, cells.size()), right.subList(0, width), 0);
    }

    /** Whole rows or columns that are selected take the place of the block's own, so that one can be copied to another. */
    private Event byLabels(List<String> rows, List<String> columns) {
        List<String> rowLabels = IntStream.range(1, cells.size())
                .mapToObj(row -> TextGuard.read(cell(row, 0)))
                .toList();
        UnaryOperator<String> rowLabel = id -> snapshot.row(id).label();
        UnaryOperator<String> columnLabel = id -> snapshot.column(id).label();
        boolean everyRow = rows.size() == shownRows.size();
        boolean everyColumn = columns.size() == shownColumns.size();
        return paste(
                everyColumn && !everyRow && takeThePlace(rows, rowLabel, rowLabels)
                        ? rows
                        : match(rowLabels, shownRows, rowLabel, "paste.row"),
                everyRow && !everyColumn && takeThePlace(columns, columnLabel, columnLabels())
                        ? columns
                        : match(columnLabels(), shownColumns, columnLabel, "paste.column"),
                1);
    }

    /** One line of the block fills any number; as many as are selected go in order, unless they are the same ones. */
    private static boolean takeThePlace(List<String> selected, UnaryOperator<String> labelOf, List<String> labels) {
        List<String> own = selected.stream().map(labelOf).toList();
        return !own.isEmpty()
                && (labels.size() == 1
                        || own.equals(labels)
                        || (labels.size() == own.size() && !Set.copyOf(own).containsAll(labels)));
    }

    /** Labels may look like marks, so the grid's own column labels count as labels too. */
    private boolean hasLabels() {
        if (width < 2 || cells.size() < 2) {
            return false;
        }
        Set<String> known = snapshot.columns().stream().map(Column::label).collect(toSet());
        boolean allUnknown = IntStream.range(1, width)
                .allMatch(column -> marks.of(cell(0, column)).isUnknown());
        boolean plain = marks.of(cell(0, 0)).isWritten()
                && columnLabels().stream().allMatch(label -> marks.of(label).isWritten());
        return !plain
                && (known.containsAll(columnLabels())
                        || (allUnknown && marks.of(cell(1, 0)).isUnknown()));
    }

    private List<String> columnLabels() {
        return IntStream.range(1, width)
                .mapToObj(column -> TextGuard.read(cell(0, column)))
                .toList();
    }

    /** Namesakes are matched in order, which is sure only if the block has them all. */
    private static List<String> match(
            List<String> labels, List<String> ids, UnaryOperator<String> labelOf, String words) {
        Map<String, Long> wanted = labels.stream().collect(groupingBy(label -> label, counting()));
        Map<String, Deque<String>> found = ids.stream().collect(groupingBy(labelOf, toCollection(ArrayDeque::new)));
        for (String label : labels) {
            int count = found.containsKey(label) ? found.get(label).size() : 0;
            if (count != wanted.getOrDefault(label, 0L)) {
                throw new Refusal(Words.of(words + (count == 0 ? ".unknown" : ".unsure"), quote(label)));
            }
        }
        return labels.stream()
                .map(label -> requireNonNull(found.get(label)).remove())
                .toList();
    }

    /** A block that is one cell high or wide is repeated. */
    private Event paste(List<String> rows, List<String> columns, int margin) {
        List<List<Optional<State>>> lines = values(margin).stream()
                .map(line -> repeated(line, columns.size()))
                .toList();
        return Events.paste(rows, columns, repeated(lines, rows.size()));
    }

    private static <T> List<T> repeated(List<T> some, int size) {
        return some.size() == size ? some : Collections.nCopies(size, some.get(0));
    }

    private List<List<Optional<State>>> values(int margin) {
        List<List<Mark>> block = IntStream.range(margin, cells.size())
                .mapToObj(row -> IntStream.range(margin, width)
                        .mapToObj(column -> mark(row, column))
                        .toList())
                .toList();
        boolean hasOtherOn = block.stream().flatMap(List::stream).anyMatch(mark -> mark.meaning() == Mark.Meaning.ON);
        return block.stream()
                .map(line -> line.stream()
                        .map(mark -> Optional.of(mark.state(hasOtherOn)))
                        .toList())
                .toList();
    }

    private Mark mark(int row, int column) {
        Mark mark = marks.of(cell(row, column));
        if (mark.isUnknown()) {
            throw new Refusal(Words.of("paste.unknown", quote(cell(row, column)), row + 1, column + 1));
        }
        return mark;
    }

    private String cell(int row, int column) {
        return column < cells.get(row).size() ? cells.get(row).get(column) : "";
    }
}
