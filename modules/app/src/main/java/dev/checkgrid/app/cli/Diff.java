package dev.checkgrid.app.cli;

import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.Difference;
import dev.checkgrid.Snapshot;
import dev.checkgrid.app.print.AuditJson;
import dev.checkgrid.app.print.AuditText;
import dev.checkgrid.app.storage.LogName;
import java.io.IOException;
import java.text.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = "Lists what differs between two versions of a log, two logs, or two grids of a database.")
@SuppressWarnings("NullAway.Init")
final class Diff extends Subcommand {
    @Parameters(index = "0", paramLabel = "LOG")
    String log;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "OTHER",
            description = "The log to arrive at, if it is another.")
    @Nullable
    String other;

    @Option(names = "--to-grid", paramLabel = "NAME", description = "The grid to arrive at, if it differs from --grid.")
    @Nullable
    String toGrid;

    @Option(
            names = "--from",
            paramLabel = "N|TIME",
            description = "The version to start from, or the start of " + Times.FORMS
                    + ". If left out, it is the first version or, with two logs, the last.")
    @Nullable
    String from;

    @Option(
            names = "--to",
            paramLabel = "M|TIME",
            description = "The version to arrive at, or the end of a day or time; the last if left out.")
    @Nullable
    String to;

    @Mixin
    Times times;

    @Option(
            names = "--exit-code",
            description = "Exits with 0 if nothing differs, 1 if something does, and 2 if that cannot be told.")
    boolean exitCode;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
    Format format = Format.TEXT;

    Diff(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        Moment start = from == null ? Moment.LAST : times.before(from);
        Moment end = times.at(to);
        if (other == null && toGrid == null) {
            LogName name = existing(log);
            Snapshot last = fold(name, readUpTo(start, end));
            return print(
                    from == null ? last.at(last.history().firstVersion()) : start.in(last, name, terminal),
                    end.in(last, name, terminal));
        }
        LogName source = new LogName(log, grid);
        LogName target = new LogName(requireNonNullElse(other, log), requireNonNullElse(toGrid, grid));
        require(
                !(log.equals("-") && target.place().equals("-")),
                "Standard input holds one log. Name a file or a database as the other.");
        require(toGrid == null || target.isDatabase(), "A .jsonl log holds one grid. Leave out --to-grid.");
        require(
                grid.equals(LogName.DEFAULT_GRID) || source.isDatabase() || (toGrid == null && target.isDatabase()),
                "A .jsonl log holds one grid. Leave out --grid.");
        return print(fold(source, start), fold(target, end));
    }

    /** Between two numbers, a damaged line after both does no harm. */
    private Moment readUpTo(Moment start, Moment end) {
        if (end.version() == null || (from != null && start.version() == null)) {
            return Moment.LAST;
        }
        return start.version() != null && start.version() > end.version() ? start : end;
    }

    private int print(Snapshot start, Snapshot end) throws IOException {
        Difference difference = end.differenceFrom(start);
        if (format == Format.JSON) {
            terminal.json()
                    .line(json -> AuditJson.write(
                            difference,
                            json.writeNumberProperty("from", start.version())
                                    .writeNumberProperty("to", end.version())));
        } else {
            AuditText.write(AuditText.of(difference), terminal.text());
        }
        return exitCode && !difference.isEmpty() ? 1 : 0;
    }

    @Override
    int failure() {
        return exitCode ? Checkgrid.BAD_USAGE : super.failure();
    }
}
