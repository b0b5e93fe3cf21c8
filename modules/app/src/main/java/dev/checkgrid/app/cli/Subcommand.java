package dev.checkgrid.app.cli;

import dev.checkgrid.Snapshot;
import dev.checkgrid.app.storage.LogName;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.store.Journal;
import dev.checkgrid.text.Refusal;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command has: its streams, the name of a grid, and the ways to open a log. */
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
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

    /** Folds a log to its end, or to a version and no further. */
    final Snapshot fold(LogName log, @Nullable Long version) {
        try (Journal journal = read(log);
                Progress progress = new Progress(terminal, "Reading", version)) {
            return fold(journal, version, snapshot -> progress.reach(snapshot.version()));
        }
    }

    final Snapshot fold(Journal journal, @Nullable Long version, Consumer<Snapshot> visitor) {
        require(version == null || version >= 0, "There is no version " + version + ". Versions start at 0.");
        Snapshot last = journal.replay(snapshot -> {
            visitor.accept(snapshot);
            return version == null || snapshot.version() < version;
        });
        if (version != null && last.version() < version) {
            throw new Refusal(journal + " has no version " + version + ". Name one from 0 to " + last.version() + ".");
        }
        return last;
    }
}
