package dev.checkgrid.presenter.content;

import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.text.Text;
import dev.checkgrid.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A box in words, for screen readers and tooltips. */
public final class Wording {
    private static final int LONGEST_NOTE = 300;
    private static final int LONGEST_LINE = 200;

    private Wording() {}

    public static String name(Snapshot snapshot) {
        return snapshot.title().isEmpty() ? Words.of("grid") : snapshot.title();
    }

    /** Returns the row, the column and the state of a target, and whatever else sets it apart. */
    public static String describe(Content content, Target target) {
        if (!content.shows(target)) {
            return Words.of("gone");
        }
        ShownRows rows = content.rows();
        Optional<RowInfo> row = content.rowOf(target);
        List<String> parts = new ArrayList<>(List.of(Words.of(
                "say.cell",
                row.map(it -> it.isGroup() ? Words.of("say.group", it.label()) : it.label())
                        .orElseGet(() -> Words.of(rows.isFiltered() ? "say.rows.matching" : "say.rows")),
                target.column() == null
                        ? Words.of("say.columns")
                        : content.snapshot().column(target.column()).label(),
                Words.of("say." + content.stateOf(target)))));
        lock(content.snapshot(), content.areaOf(target), content.cellOf(target)).ifPresent(parts::add);
        row.filter(it -> target.column() == null).ifPresent(it -> {
            if (it.isGroup() || rows.isStarred(it)) {
                parts.add(Words.of(!it.isGroup() ? "say.starred" : rows.isFolded(it) ? "say.folded" : "say.open"));
            }
            if (it.note() != null) {
                parts.add(Words.of("say.note", Text.shorten(it.note().text(), LONGEST_NOTE)));
            }
        });
        return String.join(", ", parts);
    }

    /** Says which lock holds a cell, or that an area has nothing to change. */
    public static Optional<String> lock(Snapshot snapshot, Area area, Optional<Cell> cell) {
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
    public static String label(RowInfo row) {
        return row.note() == null
                ? row.label()
                : row.label() + ": " + Text.shorten(row.note().text(), LONGEST_NOTE);
    }

    /** Says why there are no lines, or is empty. */
    public static String emptiness(ShownRows rows) {
        return rows.size() > 0
                ? ""
                : rows.isFiltered()
                        ? Words.of("empty.search", Text.quote(rows.state().search()))
                        : Words.of("empty");
    }

    public static String oneLine(String text) {
        return Text.printable(
                Text.shorten(text, LONGEST_LINE).replace('\n', ' ').replace('\t', ' '));
    }
}
