package dev.checkgrid.app.cli;

import dev.checkgrid.Audit;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Text;
import io.vavr.control.Try;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that search a history have in common. */
@SuppressWarnings("NullAway.Init")
abstract class AuditCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "LOG")
    String log;

    @Option(
            names = {"--by", "--author"},
            paramLabel = "AUTHOR",
            description = "Only what this author did.")
    @Nullable
    String author;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "Only this column, by its id or label. It may be repeated.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--meta",
            paramLabel = "KEY=VALUE",
            description = "Only what events with this meta did. It may be repeated.")
    List<String> meta = new ArrayList<>();

    @Option(names = "--since", paramLabel = "TIME", description = "From the start of " + Times.FORMS + ".")
    @Nullable
    String since;

    @Option(names = "--until", paramLabel = "TIME", description = "Up to and including this day or time.")
    @Nullable
    String until;

    @Mixin
    Times times;

    AuditCommand(Terminal terminal) {
        super(terminal);
    }

    /** Reads the log, and narrows an audit of it by the flags. */
    final Audit audit(List<String> rows) {
        Instant start = since == null ? null : times.startOf(since);
        Instant end = until == null ? null : times.endOf(until);
        meta.forEach(fact -> require(fact.contains("="), "--meta takes KEY=VALUE, such as ticket=OPS-7."));
        Snapshot now = fold(existing(log), Moment.LAST);

        Audit audit = Audit.of(now);
        audit = rows.isEmpty() ? audit : audit.rows(rows.toArray(String[]::new));
        audit = columns.isEmpty() ? audit : audit.columns(columns.toArray(String[]::new));
        audit = author == null ? audit : audit.by(author);
        audit = start == null ? audit : audit.since(start);
        audit = end == null ? audit : audit.until(end);
        for (String fact : meta) {
            audit = audit.meta(fact.substring(0, fact.indexOf('=')), fact.substring(fact.indexOf('=') + 1));
        }
        warnOfGaps(now, start);
        return audit;
    }

    /** An answer that is short because of a misspelt author or a forgotten past must not pass for the whole truth. */
    private void warnOfGaps(Snapshot now, @Nullable Instant start) {
        History history = now.history();
        if (history.firstVersion() > 0
                && (start == null || Try.of(() -> history.versionAt(start)).isFailure())) {
            terminal.warn("The log has forgotten its events up to version " + history.firstVersion()
                    + ", so the answer starts there.");
        }
        if (author != null && Audit.of(now).by(author).events().findAny().isEmpty()) {
            terminal.warn("No event has the author " + Text.quote(author) + "."
                    + Text.suggestion(
                            author,
                            history.stream()
                                    .map(entry -> entry.event().author())
                                    .filter(Objects::nonNull)
                                    .distinct()));
        }
    }
}
