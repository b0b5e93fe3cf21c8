package dev.checkgrid.internal.history;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.ChangedCells;
import dev.checkgrid.internal.grid.GridLabels;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.rows.Columns;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.internal.text.Words;
import java.util.List;
import java.util.stream.IntStream;

/** Puts what was granted and revoked into plain words. */
public final class GrantSummary {
    private static final int MOST_NAMES = 6;

    private GrantSummary() {}

    public static String of(GridState from, GridState to) {
        GridLabels labels = new GridLabels(from, to);
        String granted = sentence("summary.granted", from, to, labels);
        String revoked = sentence("summary.revoked", to, from, labels);
        return granted.isEmpty() || revoked.isEmpty() ? granted + revoked : granted + " " + revoked;
    }

    private static String sentence(String key, GridState without, GridState with, GridLabels labels) {
        boolean oneColumn = with.columns().size() == 1
                && with.columns().list().equals(without.columns().list());
        List<String> names = ChangedCells.granted(without, with)
                .limit(MOST_NAMES + 1)
                .map(cell -> oneColumn ? Text.printable(labels.row(cell.row())) : labels.cell(cell))
                .toList();
        if (names.isEmpty()) {
            return "";
        }
        return Words.of(
                key,
                names.size() <= MOST_NAMES
                        ? String.join(", ", names)
                        : byColumn(CellSet.on(with).minus(CellSet.on(without)), labels));
    }

    private static String byColumn(CellSet cells, GridLabels labels) {
        Columns columns = cells.grid().columns();
        List<String> counts = IntStream.range(0, columns.size())
                .filter(column -> !cells.rows(column).isEmpty())
                .mapToObj(column -> Words.of(
                        "summary.column",
                        cells.rows(column).count(),
                        Text.printable(labels.column(columns.get(column).id()))))
                .toList();
        String first = counts.stream().limit(MOST_NAMES).collect(joining(", "));
        return Words.of(
                "summary.many",
                cells.count(),
                counts.size() > MOST_NAMES ? Words.of("summary.more", first, counts.size() - MOST_NAMES) : first);
    }
}
