package dev.checkgrid.table;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.State;
import dev.checkgrid.table.mark.Mark;
import dev.checkgrid.table.mark.Marks;
import dev.checkgrid.table.mark.TextGuard;
import dev.checkgrid.table.read.Delimited;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
            return paste(PasteAxis.inOrder(rows, 1), PasteAxis.inOrder(columns, 1), 0);
        }
        List<String> below = roomFrom(rows, shownRows);
        List<String> right = roomFrom(columns, shownColumns);
        if (cells.size() > below.size() || width > right.size()) {
            throw new Refusal(Words.of("paste.large", cells.size(), width, below.size(), right.size()));
        }
        return paste(
                PasteAxis.inOrder(below.subList(0, cells.size()), cells.size()),
                PasteAxis.inOrder(right.subList(0, width), width),
                0);
    }

    /** A block spreads from one selected line, and stays within several. */
    private static List<String> roomFrom(List<String> selected, List<String> shown) {
        return selected.size() > 1 ? selected : shown.subList(shown.indexOf(selected.get(0)), shown.size());
    }

    private Event byLabels(List<String> rows, List<String> columns) {
        List<String> rowLabels = IntStream.range(1, cells.size())
                .mapToObj(row -> TextGuard.read(cell(row, 0)))
                .toList();
        boolean oneCell = rows.size() == 1 && columns.size() == 1;
        return paste(
                new PasteAxis(shownRows, rows, id -> snapshot.row(id).label(), "paste.row").place(rowLabels, oneCell),
                new PasteAxis(shownColumns, columns, id -> snapshot.column(id).label(), "paste.column")
                        .place(columnLabels(), oneCell),
                1);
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

    /** Takes, for each row and column, the line of the block that it gets. A cell that has no box gets no value. */
    private Event paste(Map<String, Integer> rows, Map<String, Integer> columns, int margin) {
        List<List<Mark>> block = IntStream.range(margin, cells.size())
                .mapToObj(row -> IntStream.range(margin, width)
                        .mapToObj(column -> mark(row, column))
                        .toList())
                .toList();
        boolean hasOtherOn = block.stream().flatMap(List::stream).anyMatch(mark -> mark.meaning() == Mark.Meaning.ON);
        List<List<Optional<State>>> values = rows.entrySet().stream()
                .map(row -> columns.entrySet().stream()
                        .map(column -> Optional.of(block.get(row.getValue()).get(column.getValue()))
                                .filter(mark -> mark.meaning() == Mark.Meaning.ABSENT
                                        || !snapshot.isAbsent(row.getKey(), column.getKey()))
                                .map(mark -> mark.state(hasOtherOn)))
                        .toList())
                .toList();
        return Events.paste(List.copyOf(rows.keySet()), List.copyOf(columns.keySet()), values);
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
