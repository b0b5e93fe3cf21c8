package dev.checkgrid.app.storage;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.jdbc.StoredGrid;
import dev.checkgrid.log.FileJournal;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** A log as a user names it: a file of JSON Lines, a SQLite file or a JDBC URL, and the grid in a database. */
public record LogName(String place, String grid) {
    public static final String DEFAULT_GRID = "default";

    public static LogName of(Path file) {
        return new LogName(file.toString(), DEFAULT_GRID);
    }

    public boolean isDatabase() {
        return isUrl() || hasEnding(".db") || hasEnding(".sqlite");
    }

    public boolean hasKnownKind() {
        return isDatabase() || hasEnding(".jsonl");
    }

    public boolean isUrl() {
        return place.startsWith("jdbc:");
    }

    private boolean hasEnding(String ending) {
        return place.toLowerCase(Locale.ROOT).endsWith(ending);
    }

    /** Opens a log that exists, and never creates or changes anything. */
    public Journal read(Consumer<String> warnings) {
        requireFile();
        if (!isDatabase()) {
            return FileJournal.readOnly(Path.of(place)).onWarning(warnings);
        }
        JdbcJournal journal = database().readOnly();
        try {
            List<String> names = journal.gridNames();
            if (!names.contains(grid)) {
                throw new JournalException(journal + " does not exist. "
                        + (names.isEmpty() ? "Start it with import." : "Pick one of " + names + " with --grid."));
            }
            return journal;
        } catch (RuntimeException failure) {
            journal.close();
            throw failure;
        }
    }

    private void requireFile() {
        if (!isUrl() && Files.notExists(Path.of(place))) {
            throw new JournalException(place + ": there is no such file. Check the path, or start a log with import.");
        }
    }

    /** Lists all the grids of a database that exists. */
    public List<StoredGrid> grids() {
        requireFile();
        try (JdbcJournal journal = database().readOnly()) {
            return journal.grids();
        }
    }

    /** Opens a log that exists, for writing. */
    public Journal write(Consumer<String> warnings) {
        read(warnings).close();
        return writeOrCreate(warnings);
    }

    public Journal writeOrCreate(Consumer<String> warnings) {
        return isDatabase() ? database() : FileJournal.open(Path.of(place)).onWarning(warnings);
    }

    /** Starts a new log with the history of a snapshot. It never overwrites. */
    public void create(Snapshot snapshot) {
        create(snapshot.history().firstDefinition(), snapshot.history().events());
    }

    public void create(Grid first, List<Event> events) {
        if (!isDatabase() && Files.exists(Path.of(place), LinkOption.NOFOLLOW_LINKS)) {
            throw taken(place);
        }
        try (Journal journal = writeOrCreate(warning -> {})) {
            if (!journal.start(first, events)) {
                throw taken(journal.toString());
            }
        }
    }

    private static JournalException taken(String name) {
        return new JournalException(
                name
                        + " already exists, and a log is never overwritten. Choose another name, or change that log with apply, upgrade or import --update.");
    }

    /** Deletes a grid from a database. It fails, as reading does, if there is none of that name. */
    public void delete() {
        try (JdbcJournal journal = database()) {
            if ((!isUrl() && Files.notExists(Path.of(place))) || !journal.delete()) {
                read(warning -> {}).close();
            }
        }
    }

    private JdbcJournal database() {
        return isUrl() ? JdbcJournal.open(place, grid) : JdbcJournal.sqlite(Path.of(place), grid);
    }

    /** Returns a name to show, which holds no password. */
    @Override
    public String toString() {
        return isUrl() ? database().toString() : place;
    }
}
