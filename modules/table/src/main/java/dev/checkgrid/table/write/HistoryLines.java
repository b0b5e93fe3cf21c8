package dev.checkgrid.table.write;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.History;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.internal.text.Labels;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import dev.checkgrid.table.mark.Mark;
import dev.checkgrid.table.mark.TextGuard;
import io.vavr.Function3;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** The lines of a history as a table: one for each cell that an event gave another value. No text becomes a formula. */
public final class HistoryLines {
    public static final List<String> HEADER = List.of(
            "version",
            "time",
            "author",
            "description",
            "change",
            "row",
            "column",
            "from",
            "to",
            "row_id",
            "column_id",
            "undone",
            "meta");

    private HistoryLines() {}

    public static void write(History.Entry entry, Consumer<List<String>> lines) {
        Difference difference = entry.difference();
        Labels labels = Reads.labelsOf(difference);
        Event event = entry.event();
        String version = Long.toString(entry.version());
        String time = Objects.toString(event.time(), "");
        String author = text(requireNonNullElse(event.author(), ""));
        String description = text(entry.description());
        String undone = entry.isUndone() ? Mark.WRITTEN_ON : Mark.WRITTEN_OFF;
        String meta = text(event.meta().entrySet().stream()
                .filter(fact -> !fact.getKey().startsWith("checkgrid."))
                .map(fact -> fact.getKey() + "=" + fact.getValue())
                .collect(joining("; ")));
        Function3<Cell, State, String, List<String>> line = (cell, from, to) -> List.of(
                version,
                time,
                author,
                description,
                from == State.ON ? "revoked" : to.equals(State.ON.toString()) ? "granted" : "changed",
                text(labels.row(cell.row())),
                text(labels.column(cell.column())),
                from.toString(),
                to,
                text(cell.row()),
                text(cell.column()),
                undone,
                meta);
        difference
                .cells()
                .forEachOrdered(change -> lines.accept(
                        line.apply(change.cell(), change.from(), change.to().toString())));
        if (!difference.keepsLayout()) {
            difference
                    .revoked()
                    .filter(cell -> !difference.changes(cell))
                    .forEachOrdered(cell -> lines.accept(line.apply(cell, State.ON, "removed")));
        }
    }

    private static String text(String text) {
        return text.isEmpty() ? "" : TextGuard.write(text);
    }
}
