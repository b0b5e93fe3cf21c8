package dev.checkgrid.table;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.Event;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Column;
import dev.checkgrid.table.mark.Mark;
import dev.checkgrid.table.mark.TextGuard;
import io.vavr.control.Either;
import java.util.List;

/** Cells as the tab-separated text that spreadsheets copy and paste. Safe from any thread. */
public final class ClipboardText {
    private ClipboardText() {}

    /** Returns a block of cells, in the order given, as {@code TRUE}, {@code FALSE}, {@code mixed} and {@code absent}. */
    public static String copy(Snapshot snapshot, List<String> rows, List<String> columns) {
        return rows.stream().map(row -> values(snapshot, row, columns)).collect(joining("\n"));
    }

    /** As {@link #copy}, under the labels of the columns and beside those of the rows. */
    public static String copyWithLabels(Snapshot snapshot, List<String> rows, List<String> columns) {
        return columns.stream()
                        .map(column -> "\t" + label(snapshot.column(column).label()))
                        .collect(joining())
                + rows.stream()
                        .map(row -> "\n" + label(snapshot.row(row).label()) + "\t" + values(snapshot, row, columns))
                        .collect(joining());
    }

    private static String values(Snapshot snapshot, String row, List<String> columns) {
        return columns.stream()
                .map(column -> Mark.write(snapshot.cell(row, column), snapshot.isAbsent(row, column)))
                .collect(joining("\t"));
    }

    private static String label(String label) {
        String text = TextGuard.write(label);
        return text.chars().anyMatch(c -> c == '\t' || c == '\n' || c == '"')
                ? '"' + text.replace("\"", "\"\"") + '"'
                : text;
    }

    /**
     * Returns the one event that pastes a text, or why it cannot be pasted. One value fills the selection, and a block without
     * labels starts at the selection's first cell. A block with labels goes to the selected rows if it has one row, or as
     * many; otherwise its rows are matched by label, within the selection. The same holds for columns. From a single
     * selected cell it spreads over its own rows or columns, if it has them all or begins there. Absent cells get no
     * value. The event may still be rejected for a rule or a lock.
     *
     * @param shownRows the rows that the user sees, in the order shown, without groups
     * @param rows the selected rows, in the order shown, without groups
     * @param columns the selected columns, left to right
     */
    public static Either<String, Event> paste(
            String text, Snapshot snapshot, List<String> shownRows, List<String> rows, List<String> columns) {
        return paste(
                text,
                snapshot,
                shownRows,
                snapshot.columns().stream().map(Column::id).toList(),
                rows,
                columns);
    }

    /**
     * As {@link #paste(String, Snapshot, List, List, List)}, for a view that shows only some columns.
     *
     * @param shownColumns the columns that the user sees, left to right; a block without labels spreads over these alone
     */
    public static Either<String, Event> paste(
            String text,
            Snapshot snapshot,
            List<String> shownRows,
            List<String> shownColumns,
            List<String> rows,
            List<String> columns) {
        try {
            return Either.right(new PastedBlock(text, snapshot, shownRows, shownColumns).toEvent(rows, columns));
        } catch (Refusal refusal) {
            return Either.left(refusal.getMessage());
        }
    }
}
