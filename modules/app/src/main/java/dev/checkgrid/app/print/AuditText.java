package dev.checkgrid.app.print;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.Action;
import dev.checkgrid.Audit;
import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Explanation;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.internal.text.Labels;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.jdbc.StoredGrid;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Consequence;
import dev.checkgrid.model.Rule;
import dev.checkgrid.store.Outcome;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Histories, differences and explanations as lines for people. */
public final class AuditText {
    private static final int MOST_CHANGES = 6;

    private final DateTimeFormatter format;

    /** Takes the zone in which it prints times. */
    public AuditText(ZoneId zone) {
        format = DateTimeFormatter.ofPattern(
                        "uuuu-MM-dd HH:mm:ss " + (zone.equals(ZoneOffset.UTC) ? "'UTC'" : "xxx"), Locale.ROOT)
                .withZone(zone);
    }

    /** Writes lines without their control characters, and flushes. */
    public static void write(Stream<String> lines, Writer out) throws IOException {
        for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
            out.write(Text.printable(each.next()) + "\n");
        }
        out.flush();
    }

    public String time(Instant time) {
        return format.format(time);
    }

    public String of(History.Entry entry) {
        return line(entry, "");
    }

    /** Says what the event granted and revoked, too. */
    public String withEffect(History.Entry entry) {
        Difference difference = entry.difference();
        return line(
                entry,
                spaced(
                        difference.summary(),
                        hidesStructure(entry.event().action()) && !difference.keepsLayout()
                                ? structureOf(difference)
                                : ""));
    }

    /** The description of any other event says what it did to rows, columns and rules. */
    private static boolean hidesStructure(Action action) {
        return action instanceof Action.Batch || action instanceof Action.Revert || action instanceof Action.Redefine;
    }

    private static String structureOf(Difference difference) {
        Labels labels = Reads.labelsOf(difference);
        List<Difference.Change> changes = difference
                .others()
                .filter(change ->
                        change.subject() != Difference.Subject.LATCH && change.subject() != Difference.Subject.OVERRIDE)
                .toList();
        String first = changes.stream()
                .limit(MOST_CHANGES)
                .map(change -> of(change, labels))
                .collect(joining("; "));
        return changes.isEmpty()
                ? ""
                : "Also: " + first
                        + (changes.size() > MOST_CHANGES
                                ? "; and " + Text.number(changes.size() - MOST_CHANGES) + " more."
                                : ".");
    }

    private String line(History.Entry entry, String effect) {
        Event event = entry.event();
        return Text.printable(spaced(
                String.valueOf(entry.version()),
                stamp(event),
                entry.description(),
                facts(event),
                entry.isUndone() ? "(undone)" : "",
                effect));
    }

    private String stamp(Event event) {
        return spaced(event.time() == null ? "" : time(event.time()), requireNonNullElse(event.author(), ""));
    }

    private static String spaced(String... parts) {
        StringJoiner line = new StringJoiner("  ");
        for (String part : parts) {
            if (!part.isEmpty()) {
                line.add(part);
            }
        }
        return line.toString();
    }

    public String of(Audit.Period period) {
        return period.name() + ": from " + period.begunBy().map(this::deed).orElse("the start of the log") + ", "
                + period.endedBy().map(entry -> "until " + deed(entry)).orElse("still on");
    }

    private String deed(History.Entry entry) {
        Event event = entry.event();
        return (event.time() == null
                        ? "version " + entry.version() + " ("
                        : time(event.time()) + " (version " + entry.version() + ", ")
                + (event.author() == null ? "" : event.author() + ": ") + entry.description() + ")";
    }

    /** A name is quoted if it begins or ends with a space, since it would look like another tenant's. */
    public String of(StoredGrid grid) {
        return spaced(
                grid.name().equals(grid.name().strip()) ? grid.name() : '"' + grid.name() + '"',
                "version " + grid.version(),
                grid.lastEvent()
                        .map(this::stamp)
                        .orElse(grid.version() == 0 ? "never changed" : "its last event cannot be read"));
    }

    /** Leaves out what a store keeps there for itself. */
    private static String facts(Event event) {
        if (event.meta().isEmpty()) {
            return "";
        }
        Map<String, String> facts = new LinkedHashMap<>(event.meta());
        facts.keySet().removeIf(key -> key.startsWith("checkgrid."));
        return facts.isEmpty() ? "" : facts.toString();
    }

    public static Stream<String> of(Difference difference) {
        Labels labels = Reads.labelsOf(difference);
        return difference.isEmpty()
                ? Stream.of("No difference.")
                : Stream.of(
                                difference.others().map(change -> of(change, labels)),
                                difference
                                        .cells()
                                        .map(change -> "cell " + of(change.cell(), labels) + ": " + change.from()
                                                + " -> " + change.to()),
                                // Any other cell that was granted or revoked is among those above.
                                difference
                                        .revoked()
                                        .filter(cell -> !difference.changes(cell))
                                        .map(cell -> "cell " + of(cell, labels) + ": on -> removed"))
                        .reduce(Stream.empty(), Stream::concat);
    }

    /** Says what a step changed or would change, and whether it was written. */
    public static Stream<String> of(Outcome outcome, Difference difference, boolean dryRun) {
        if (!outcome.isApplied()) {
            return Stream.of("There is nothing to change.");
        }
        return Stream.concat(
                of(difference),
                Stream.of(
                        dryRun
                                ? "This was a dry run, and nothing was written."
                                : "Recorded as version " + outcome.snapshot().version() + "."));
    }

    public static String of(Cell cell, Labels labels) {
        return labels.cell(cell.row(), cell.column());
    }

    public static String of(Difference.Change change, Labels labels) {
        String row = change.row();
        String column = change.column();
        String place = row == null
                ? column == null ? "" : Text.quote(labels.column(column))
                : column == null ? Text.quote(labels.row(row)) : labels.cell(row, column);
        UnaryOperator<String> shown = text -> switch (change.subject()) {
            case PARENTS -> Stream.of(text.split(", ", -1)).map(labels::column).collect(joining(", "));
            // Their value only repeats the subject.
            case LOCK, ABSENCE, OVERRIDE -> "";
            default -> text;
        };
        String from = change.from();
        String to = change.to();
        String what = from == null
                ? "added " + shown.apply(requireNonNullElse(to, ""))
                : to == null ? "removed " + shown.apply(from) : shown.apply(from) + " -> " + shown.apply(to);
        return (change.subject() + " " + place).strip() + ": " + what.strip();
    }

    public Stream<String> of(Explanation why, Snapshot now) {
        Labels labels = Reads.labelsOf(now);
        long first = now.history().firstVersion();
        String override = now.isOverride(why.cell().row(), why.cell().column()) ? ", and overrides its parents" : "";
        List<String> lines = new ArrayList<>(List.of(of(why.cell(), labels) + " is " + why.value() + override + "."));
        why.restoredBy().forEach(entry -> lines.add("Brought back by version " + of(entry)));
        lines.add(why.cause()
                .map(entry -> "Set by version " + of(entry))
                .orElse(
                        first > 0
                                ? "It had this value at version " + first
                                        + ". What came before that has been forgotten."
                                : "It has this value from the first definition."));
        Cell from = why.source();
        for (Consequence step : why.chain()) {
            if (!step.rule().rows().isEmpty()) {
                from = inherit(from, step.cell().column(), labels, lines);
            }
            lines.add("  " + of(from, labels) + " turns " + of(step.cell(), labels) + " " + step.value() + ", by "
                    + of(step.rule(), labels));
            from = step.cell();
        }
        inherit(from, why.cell().column(), labels, lines);
        return lines.stream();
    }

    private static String of(Rule rule, Labels labels) {
        return rule.kind() + "("
                + Text.quoteAll(Stream.of(
                                rule.rows().stream().map(labels::row),
                                rule.columns().stream().map(labels::column),
                                rule.cells().stream().map(cell -> of(cell, labels)))
                        .flatMap(names -> names)
                        .toList())
                + ")";
    }

    /** A way that changes its column with no rule has led from a parent down to an heir. */
    private static Cell inherit(Cell from, String column, Labels labels, List<String> lines) {
        Cell to = new Cell(from.row(), column);
        if (!to.equals(from)) {
            lines.add("  " + of(to, labels) + " inherits from " + of(from, labels));
        }
        return to;
    }
}
