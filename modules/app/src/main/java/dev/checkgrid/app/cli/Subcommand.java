package dev.checkgrid.app.cli;

import dev.checkgrid.Snapshot;
import dev.checkgrid.app.storage.LogName;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command has: its streams, the name of a grid, and the ways to open a log. */
@SuppressWarnings({"NullAway.Init", "try"}) // picocli fills in the fields.
abstract class Subcommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON
    }

    final Terminal terminal;

    @Spec
    CommandSpec spec;

    @Option(names = "--grid", paramLabel = "NAME", description = "The grid in a database; default if left out.")
    String grid = LogName.DEFAULT_GRID;

    Subcommand(Terminal terminal) {
        this.terminal = terminal;
    }

    final void require(boolean condition, String misuse) {
        if (!condition) {
            throw new ParameterException(spec.commandLine(), misuse);
        }
    }

    final LogName existing(String log) {
        LogName name = new LogName(log, grid);
        require(
                name.isDatabase() || grid.equals(LogName.DEFAULT_GRID),
                "A .jsonl log holds one grid. Leave out --grid.");
        return name;
    }

    final LogName fresh(String log, String gridName) {
        LogName name = new LogName(log, gridName);
        require(
                name.hasKnownKind(),
                "A new log must end in .jsonl or .db, or start with jdbc:. Check the order of the arguments.");
        return name;
    }

    final Journal read(LogName log) {
        return log.place().equals("-")
                ? LogFormat.readLog(terminal.in(), "Standard input", terminal::warn)
                : log.read(terminal::warn);
    }

    /** Folds a log up to a moment, and no further. */
    final Snapshot fold(LogName log, Moment end) {
        try (Journal journal = read(log);
                Progress progress = new Progress(terminal, "Reading", end.version())) {
            return fold(journal, end, snapshot -> progress.reach(snapshot.version()));
        }
    }

    final Snapshot fold(Journal journal, Moment end, Consumer<Snapshot> visitor) {
        Snapshot last = journal.replay(snapshot -> {
            if (!end.isBefore(snapshot)) {
                visitor.accept(snapshot);
            }
            return !end.isReachedBy(snapshot);
        });
        return end.in(last, journal, terminal);
    }

    /** Opens a store on a log, read-only for a dry run, and asks it something. */
    final <T> T withStore(String log, boolean dryRun, Function<GridStore, T> work) {
        require(!log.equals("-"), "Standard input cannot be changed. Name a file or a database as the log.");
        LogName name = existing(log);
        try (Progress progress = new Progress(terminal, dryRun ? "Reading" : "Writing", null);
                GridStore store = GridStore.open(dryRun ? name.read(terminal::warn) : name.write(terminal::warn))) {
            return work.apply(store);
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    /** Returns the exit code for bad data. */
    int failure() {
        return Checkgrid.BAD_DATA;
    }
}
