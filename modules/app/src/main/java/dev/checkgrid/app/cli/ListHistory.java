package dev.checkgrid.app.cli;

import static dev.checkgrid.text.Text.quote;

import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.app.print.AuditJson;
import dev.checkgrid.app.print.AuditText;
import dev.checkgrid.app.print.JsonLines;
import dev.checkgrid.model.Area;
import io.vavr.control.Try;
import java.io.IOException;
import java.io.Writer;
import java.text.Format;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "history", description = "Lists who did what, and when.")
@SuppressWarnings("NullAway.Init")
final class ListHistory extends Subcommand {
    @Parameters(paramLabel = "LOG")
    String log;

    @Option(
            names = {"--by", "--author"},
            paramLabel = "AUTHOR",
            description = "Only this author's events.")
    @Nullable
    String author;

    @Option(
            names = "--row",
            paramLabel = "ID",
            description = "Only events that changed this row or group, through a rule too.")
    @Nullable
    List<String> rows;

    @Option(names = "--column", paramLabel = "ID", description = "Only events that changed this column.")
    @Nullable
    List<String> columns;

    @Option(
            names = "--since",
            paramLabel = "TIME",
            description =
                    "From this day or time on, such as 2026-03-01 or 2026-03-01T09:30+01:00. With no offset it is UTC.")
    @Nullable
    String since;

    @Option(names = "--until", paramLabel = "TIME", description = "Up to and including this day or time.")
    @Nullable
    String until;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
    Format format = Format.TEXT;

    ListHistory(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        Predicate<Instant> inTime =
                between(time(since, LocalTime.MIN, Instant.MIN), time(until, LocalTime.MAX, Instant.MAX));
        Area area = new Area(rows, columns);
        Snapshot now = fold(existing(log), null);
        Iterator<History.Entry> entries = now.history().stream()
                .filter(entry -> author == null || author.equals(entry.event().author()))
                .filter(entry -> (since == null && until == null)
                        || inTime.test(entry.event().time()))
                .filter(entry -> area.equals(Area.all()) || entry.difference().touches(area))
                .iterator();
        if (!entries.hasNext()) {
            // An id that the grid lacks, and no event touched, is misspelt: this refuses it by name.
            now.header(area);
        }
        Writer text = terminal.text();
        JsonLines json = terminal.json();
        while (entries.hasNext()) {
            History.Entry entry = entries.next();
            if (format == Format.JSON) {
                json.line(line -> AuditJson.write(entry, line));
            } else {
                text.write(AuditText.of(entry) + "\n");
            }
        }
        text.flush();
        return 0;
    }

    private static Predicate<@Nullable Instant> between(Instant first, Instant last) {
        return time -> time != null && !time.isBefore(first) && !time.isAfter(last);
    }

    private Instant time(@Nullable String text, LocalTime ofDay, Instant otherwise) {
        if (text == null) {
            return otherwise;
        }
        Try<OffsetDateTime> time = Try.of(() -> OffsetDateTime.parse(text))
                .orElse(Try.of(() -> LocalDateTime.parse(text).atOffset(ZoneOffset.UTC)))
                .orElse(Try.of(() -> LocalDate.parse(text).atTime(ofDay).atOffset(ZoneOffset.UTC)));
        require(time.isSuccess(), quote(text) + " is no time. Write it as 2026-03-01 or 2026-03-01T09:30+01:00.");
        return time.get().toInstant();
    }
}
