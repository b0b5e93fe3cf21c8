package dev.checkgrid.app.cli;

import dev.checkgrid.app.print.AuditJson;
import dev.checkgrid.app.print.AuditText;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.store.TakeBack;
import dev.checkgrid.store.TakenBack;
import java.io.IOException;
import java.text.Format;
import java.time.Instant;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "take-back",
        description = "Takes back what an author has done since a time, as one step that can be undone.")
@SuppressWarnings("NullAway.Init")
final class TakeBackChanges extends Subcommand {
    @Parameters(paramLabel = "LOG")
    String log;

    @Option(
            names = "--author",
            required = true,
            paramLabel = "NAME",
            description = "The author, exactly as the log has it.")
    String author;

    @Option(
            names = "--since",
            required = true,
            paramLabel = "TIME",
            description = "From the start of " + Times.FORMS + ".")
    String since;

    @Option(names = "--by", required = true, paramLabel = "OPERATOR", description = "The author of the step.")
    String by;

    @Mixin
    Times times;

    @Option(names = "--dry-run", description = "Says what it would do, and writes nothing.")
    boolean dryRun;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
    Format format = Format.TEXT;

    TakeBackChanges(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        require(!by.equals(author), "The operator must be someone other than the author. Give --by another name.");
        Instant start = times.startOf(since);
        TakeBack request = TakeBack.of(author, start).by(by);
        TakenBack answer = withStore(
                log,
                dryRun,
                store -> dryRun
                        ? store.previewTakeBack(request)
                        : store.takeBack(request).join());
        answer.outcome().reason().ifPresent(reason -> {
            throw new Refusal("Nothing was taken back. " + reason);
        });
        answer.warnings().forEach(terminal::warn);
        if (format == Format.JSON) {
            terminal.json().line(json -> AuditJson.write(answer, dryRun, json));
            return 0;
        }
        String opening = Text.quote(author) + " has " + Text.number(answer.events())
                + (answer.events() == 1 ? " event" : " events") + " since "
                + times.text().time(start) + ".";
        AuditText.write(
                Stream.of(
                                Stream.of(opening),
                                AuditText.of(answer.outcome(), answer.difference(), dryRun),
                                answer.left().stream().map(left -> "Not taken back: " + left.description()))
                        .flatMap(lines -> lines),
                terminal.text());
        return 0;
    }
}
