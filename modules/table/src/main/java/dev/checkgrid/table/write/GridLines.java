package dev.checkgrid.table.write;

import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.Box;
import dev.checkgrid.internal.read.RowBoxes;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.table.guess.ExportNames;
import dev.checkgrid.table.mark.Mark;
import dev.checkgrid.table.mark.TextGuard;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Lays a grid out as lines of cells, with a line for each row or for each cell. */
public final class GridLines {
    private interface RowVisitor {
        /** The path of a group ends in its own label. */
        void visit(RowInfo row, int position, List<String> path, boolean isEmpty, boolean followsNamesake);
    }

    private final Snapshot snapshot;
    private final UnaryOperator<String> guard;
    private final List<RowInfo> rows;
    private final RowBoxes rowBoxes;
    private final boolean groups;
    private final boolean notes;
    private final boolean colors;

    /** Every label and note passes through the guard. */
    public GridLines(Snapshot snapshot, UnaryOperator<String> guard) {
        this.snapshot = snapshot;
        this.guard = guard;
        rows = List.copyOf(snapshot.rows());
        rowBoxes = new RowBoxes(snapshot);
        groups = rows.stream().anyMatch(RowInfo::isGroup);
        colors = rows.stream().anyMatch(row -> row.note() != null && row.note().color() != Note.Color.YELLOW);
        // Without a column of notes, a last column of such a name would be taken for it.
        notes = rows.stream().anyMatch(row -> row.note() != null)
                || snapshot.columns().stream().anyMatch(column -> column.label().equals(ExportNames.NOTE));
    }

    /** The one place where cells become marks. */
    private List<String> marks(int position, UnaryOperator<String> spelling) {
        List<String> marks = new ArrayList<>(1 + snapshot.columns().size());
        for (Box box : rowBoxes.at(position)) {
            marks.add(spelling.apply(Mark.write(box.state(), box.isAbsent())));
        }
        return marks;
    }

    /** Gives the header, and then a line for each row. Every mark passes through the spelling. */
    public void byRow(UnaryOperator<String> spelling, Consumer<List<String>> out) {
        out.accept(line(
                ExportNames.GROUP,
                across(ExportNames.ROW, column -> guard.apply(column.label())),
                ExportNames.NOTE,
                ExportNames.COLOR));
        walk((row, position, path, isEmpty, followsNamesake) -> {
            if (!row.isGroup()) {
                List<String> cells = marks(position, spelling);
                cells.add(0, guard.apply(row.label()));
                out.accept(line(TextGuard.writePath(path, guard), cells, note(row), color(row)));
            } else if (isEmpty || followsNamesake) {
                // A group gets a line of its own only where the paths of the rows would not show it.
                out.accept(line(TextGuard.writePath(path, guard), across("", column -> ""), "", ""));
            }
        });
    }

    /** Gives the header, and then a line for each cell. Ids join the labels where those alone would be ambiguous. */
    public void byCell(Consumer<List<String>> out) {
        List<Column> columns = snapshot.columns();
        List<String> labels =
                columns.stream().map(column -> guard.apply(column.label())).toList();
        PairFields fields = new PairFields(hasNamesakeRows(), Set.copyOf(labels).size() < labels.size());
        out.accept(line(
                ExportNames.PAIR_GROUP,
                fields.of(
                        ExportNames.PAIR_ROW,
                        ExportNames.PAIR_COLUMN,
                        ExportNames.PAIR_VALUE,
                        ExportNames.PAIR_ROW_ID,
                        ExportNames.PAIR_COLUMN_ID),
                ExportNames.PAIR_NOTE,
                ExportNames.PAIR_COLOR));
        List<String> ids =
                columns.stream().map(column -> guard.apply(column.id())).toList();
        if (rows.stream().allMatch(RowInfo::isGroup)) {
            for (int i = 0; i < columns.size(); i++) {
                out.accept(line("", fields.of("", labels.get(i), "", "", ids.get(i)), "", ""));
            }
        }
        Set<String> paths = new HashSet<>();
        walk((row, position, path, isEmpty, followsNamesake) -> {
            String group = TextGuard.writePath(path, guard);
            if (!row.isGroup()) {
                String label = guard.apply(row.label());
                String id = fields.rowIds() ? guard.apply(row.id()) : "";
                List<String> marks = marks(position, UnaryOperator.identity());
                for (int i = 0; i < columns.size(); i++) {
                    List<String> cells = fields.of(label, labels.get(i), marks.get(i), id, ids.get(i));
                    out.accept(i == 0 ? line(group, cells, note(row), color(row)) : line(group, cells, "", ""));
                }
            } else if (!paths.add(group) || isEmpty) {
                out.accept(line(group, fields.of("", "", "", "", ""), "", ""));
            }
        });
    }

    private record PairFields(boolean rowIds, boolean columnIds) {
        List<String> of(String row, String column, String value, String rowId, String columnId) {
            List<String> cells = new ArrayList<>(List.of(row, column, value));
            if (rowIds) {
                cells.add(rowId);
            }
            if (columnIds) {
                cells.add(columnId);
            }
            return cells;
        }
    }

    private boolean hasNamesakeRows() {
        Set<List<Object>> names = new HashSet<>();
        walk((row, position, path, isEmpty, followsNamesake) -> {
            if (!row.isGroup()) {
                names.add(List.of(List.copyOf(path), row.label()));
            }
        });
        return names.size() < rows.stream().filter(row -> !row.isGroup()).count();
    }

    private void walk(RowVisitor visitor) {
        List<String> path = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            RowInfo row = rows.get(i);
            boolean followsNamesake =
                    path.size() > row.depth() && path.get(row.depth()).equals(row.label());
            boolean isEmpty = i + 1 == rows.size() || rows.get(i + 1).depth() <= row.depth();
            path.subList(row.depth(), path.size()).clear();
            if (row.isGroup()) {
                path.add(row.label());
            }
            visitor.visit(row, i, path, isEmpty, followsNamesake);
        }
    }

    private String note(RowInfo row) {
        return row.note() == null ? "" : guard.apply(row.note().text());
    }

    private static String color(RowInfo row) {
        return row.note() == null ? "" : row.note().color().toString();
    }

    private List<String> across(String label, Function<Column, String> cell) {
        List<String> cells = new ArrayList<>(snapshot.columns().size() + 1);
        cells.add(label);
        snapshot.columns().forEach(column -> cells.add(cell.apply(column)));
        return cells;
    }

    private List<String> line(String group, List<String> cells, String note, String color) {
        if (!groups && !notes) {
            return cells;
        }
        List<String> line = new ArrayList<>(groups ? List.of(group) : List.of());
        line.addAll(cells);
        line.addAll(colors ? List.of(note, color) : notes ? List.of(note) : List.of());
        return line;
    }
}
