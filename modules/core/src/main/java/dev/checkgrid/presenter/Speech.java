package dev.checkgrid.presenter;

import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.text.Text;
import dev.checkgrid.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A spot in words, for screen readers and tooltips. */
final class Speech {
    private static final int LONGEST_NOTE = 300;

    private Speech() {}

    static String describe(Board board, Spot spot) {
        Lines lines = board.lines();
        Optional<RowInfo> row = board.rowAt(spot);
        List<String> parts = new ArrayList<>(List.of(Words.of(
                "say.cell",
                row.map(it -> it.isGroup() ? Words.of("say.group", it.label()) : it.label())
                        .orElseGet(() -> Words.of(lines.isFiltered() ? "say.rows.matching" : "say.rows")),
                spot.isLabel()
                        ? Words.of("say.columns")
                        : board.column(spot.column()).label(),
                Words.of("say." + board.stateAt(spot)))));
        lock(board.snapshot(), board.areaOf(spot), board.cellAt(spot)).ifPresent(parts::add);
        row.filter(it -> spot.isLabel()).ifPresent(it -> {
            if (it.isGroup() || lines.isStarred(it)) {
                parts.add(Words.of(!it.isGroup() ? "say.starred" : lines.isFolded(it) ? "say.folded" : "say.open"));
            }
            if (it.note() != null) {
                parts.add(Words.of("say.note", Text.shorten(it.note().text(), LONGEST_NOTE)));
            }
        });
        return String.join(", ", parts);
    }

    /** Says which lock holds a cell, or that an area has nothing to change. */
    static Optional<String> lock(Snapshot snapshot, Area area, Optional<Cell> cell) {
        if (cell.isEmpty()) {
            return snapshot.hasFreeCell(area) ? Optional.empty() : Optional.of(Words.of("lock.all"));
        }
        return snapshot.lockOf(cell.get().row(), cell.get().column())
                .map(lock -> lock.equals(cell.get())
                        ? Words.of("lock.own")
                        : Words.of(
                                "lock.held",
                                snapshot.column(lock.column()).label(),
                                snapshot.row(lock.row()).label()));
    }

    /** Returns a row's label and note in full, since its tile may cut them short. */
    static String label(RowInfo row) {
        return row.note() == null
                ? row.label()
                : row.label() + ": " + Text.shorten(row.note().text(), LONGEST_NOTE);
    }
}
