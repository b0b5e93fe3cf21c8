package dev.checkgrid.app.cli;

import dev.checkgrid.Difference;
import dev.checkgrid.Snapshot;
import dev.checkgrid.app.print.AuditJson;
import dev.checkgrid.app.print.AuditText;
import java.io.IOException;
import java.text.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "diff", description = "Lists what differs between two versions.")
@SuppressWarnings("NullAway.Init")
final class Diff extends Subcommand {
    @Parameters(paramLabel = "LOG")
    String log;

    @Option(names = "--from", paramLabel = "N", description = "The version to start from; 0 if left out.")
    long from;

    @Option(names = "--to", paramLabel = "M", description = "The version to arrive at; the last if left out.")
    @Nullable
    Long to;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
    Format format = Format.TEXT;

    Diff(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        require(from >= 0 && (to == null || to >= 0), "Versions start at 0.");
        Snapshot last = fold(existing(log), to == null ? null : Math.max(from, to));
        Snapshot target = to == null ? last : last.at(to);
        Difference difference = target.differenceFrom(last.at(from));
        if (format == Format.JSON) {
            terminal.json()
                    .line(json -> AuditJson.write(
                            difference,
                            json.writeNumberProperty("from", from).writeNumberProperty("to", target.version())));
        } else {
            AuditText.write(AuditText.of(difference), terminal.text());
        }
        return 0;
    }
}
