package dev.checkgrid.app.cli;

import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.Snapshot;
import dev.checkgrid.app.print.AuditText;
import dev.checkgrid.app.storage.LogName;
import java.io.IOException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "copy", description = "Copies a log, event for event, into a new one of any kind.")
@SuppressWarnings({"NullAway.Init", "try"})
final class Copy extends Subcommand {
    @Parameters(index = "0", paramLabel = "FROM")
    String from;

    @Parameters(index = "1", paramLabel = "TO")
    String to;

    @Option(
            names = "--at",
            paramLabel = "N|TIME",
            description = "Copies up to a version, day or time, and so rescues the sound part of a damaged log.")
    @Nullable
    String at;

    @Mixin
    Times times;

    @Option(
            names = "--to-grid",
            paramLabel = "NAME",
            description = "The name of the new grid, if it differs from --grid.")
    @Nullable
    String toGrid;

    Copy(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        LogName target = fresh(to, requireNonNullElse(toGrid, grid));
        require(toGrid == null || target.isDatabase(), "A .jsonl log holds one grid. Leave out --to-grid.");
        require(
                grid.equals(LogName.DEFAULT_GRID)
                        || new LogName(from, grid).isDatabase()
                        || (toGrid == null && target.isDatabase()),
                "A .jsonl log holds one grid. Leave out --grid.");
        Snapshot snapshot = fold(new LogName(from, grid), times.at(at));
        try (Progress progress = new Progress(terminal, "Writing", null)) {
            target.create(snapshot);
        }
        AuditText.write(
                Stream.of("Copied versions " + snapshot.history().firstVersion() + " to " + snapshot.version() + " to "
                        + target + "."),
                terminal.text());
        return 0;
    }
}
