package dev.checkgrid.app.print;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Explanation;
import dev.checkgrid.History;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Consequence;
import dev.checkgrid.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Histories, differences and explanations as lines for people. */
public final class AuditText {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private AuditText() {}

    /** Writes lines without their control characters, and flushes. */
    public static void write(Stream<String> lines, Writer out) throws IOException {
        for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
            out.write(Text.printable(each.next()) + "\n");
        }
        out.flush();
    }

    public static String of(History.Entry entry) {
        Event event = entry.event();
        return Text.printable(Stream.of(
                        String.valueOf(entry.version()),
                        event.time() == null ? "" : TIME.format(event.time()),
                        requireNonNullElse(event.author(), ""),
                        entry.description(),
                        event.meta().isEmpty() ? "" : event.meta().toString(),
                        entry.isUndone() ? "(undone)" : "")
                .filter(part -> !part.isEmpty())
                .collect(joining("  ")));
    }

    public static Stream<String> of(Difference difference) {
        return difference.isEmpty()
                ? Stream.of("No difference.")
                : Stream.of(
                                difference.others().map(AuditText::of),
                                difference
                                        .cells()
                                        .map(change ->
                                                "cell " + change.cell() + ": " + change.from() + " -> " + change.to()),
                                // Any other cell that was granted or revoked is among those above.
                                difference
                                        .revoked()
                                        .filter(cell -> !difference.changes(cell))
                                        .map(cell -> "cell " + cell + ": on -> removed"))
                        .reduce(Stream.empty(), Stream::concat);
    }

    private static String of(Difference.Change change) {
        String place = Stream.of(change.row(), change.column())
                .filter(Objects::nonNull)
                .map(Text::quote)
                .collect(joining("/"));
        String what = change.from() == null
                ? "added " + change.to()
                : change.to() == null ? "removed " + change.from() : change.from() + " -> " + change.to();
        return (change.subject() + " " + place).strip() + ": " + what;
    }

    public static Stream<String> of(Explanation why) {
        List<String> lines = new ArrayList<>(List.of(why.cell() + " is " + why.value() + "."));
        why.restoredBy().forEach(entry -> lines.add("Brought back by version " + of(entry)));
        lines.add(why.cause()
                .map(entry -> "Set by version " + of(entry))
                .orElse("It has this value from the first definition."));
        Cell from = why.source();
        for (Consequence step : why.chain()) {
            lines.add("  " + from + " turns " + step.cell() + " " + step.value() + ", by " + step.rule());
            from = step.cell();
        }
        return lines.stream();
    }
}
