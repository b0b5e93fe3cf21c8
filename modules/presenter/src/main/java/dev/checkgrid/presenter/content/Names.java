package dev.checkgrid.presenter.content;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.presenter.content.ShownColumns.Heading;
import dev.checkgrid.view.ViewSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names rows, columns and cells for end users: by their labels, on one line, and also when they have gone. */
record Names(Snapshot snapshot, ViewSettings settings) {
    private static final int MOST = 5;

    String row(String id) {
        return snapshot.contains(Area.row(id))
                ? Wording.oneLine(Reads.nameOf(snapshot, id))
                : gone(Reads.lastLabelOfRow(snapshot, id), "row.gone");
    }

    String column(String id) {
        return snapshot.contains(Area.column(id))
                ? Wording.oneLine(Heading.of(snapshot.column(id), settings).fullLabel())
                : gone(Reads.lastLabelOfColumn(snapshot, id), "column.gone");
    }

    private static String gone(Optional<String> label, String otherwise) {
        return label.map(text -> Words.of("name.gone", Wording.oneLine(text))).orElseGet(() -> Words.of(otherwise));
    }

    String cell(Cell cell) {
        return Reads.nameOfCells(snapshot, row(cell.row()), column(cell.column()));
    }

    /**
     * Names some cells, as in {@code Read, Write for Ops; Read for QA}.
     *
     * @param total how many there are, of which these are the first
     */
    String cells(List<Cell> cells, long total) {
        boolean grantsRows = Reads.grantsRows(snapshot);
        String named = cells.stream()
                .collect(groupingBy(
                        cell -> grantsRows ? cell.column() : cell.row(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(held -> Reads.nameOfCells(
                        snapshot,
                        held.stream().map(Cell::row).distinct().map(this::row).collect(joining(", ")),
                        held.stream()
                                .map(Cell::column)
                                .distinct()
                                .map(this::column)
                                .collect(joining(", "))))
                .collect(joining("; "));
        return total > cells.size() ? Words.of("more", named, total - cells.size()) : named;
    }

    String firstCells(Stream<Cell> cells, long total) {
        return cells(cells.limit(MOST).toList(), total);
    }

    String place(Area area) {
        if (area.columns() == null) {
            return area.rows() == null ? Words.of("area.grid") : list(area.rows(), this::row);
        }
        String columns = list(area.columns(), this::column);
        return area.rows() == null
                ? columns
                : area.columns().size() == 1
                        ? Reads.nameOfCells(snapshot, list(area.rows(), this::row), columns)
                        : list(area.rows(), this::row);
    }

    static <T> String list(List<T> things, Function<T, String> name) {
        List<String> names = things.stream().limit(MOST).map(name).toList();
        String first = String.join(names.stream().anyMatch(each -> each.contains(",")) ? "; " : ", ", names);
        return things.size() > MOST ? Words.of("more", first, things.size() - MOST) : first;
    }
}
