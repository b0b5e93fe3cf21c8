package dev.checkgrid.jdbc;

import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLTimeoutException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** SQLite, in whichever journal mode the file has. It has one write lock for the whole file. */
record Sqlite() implements Dialect {
    private static final int BUSY = 5;
    private static final int LOCKED = 6;
    private static final String MAIN = "main";
    private static final String OPEN_READWRITE = "2";

    @Override
    public List<String> names() {
        return List.of("sqlite");
    }

    @Override
    public Optional<SqlFailures.Kind> kindOf(SQLException failure) {
        return Optional.empty();
    }

    /** Unlike read-only mode, this may still roll back what a crashed writer left half done. */
    @Override
    public Map<String, String> settings(String url, boolean mayCreate, Timeouts timeouts) {
        return mayCreate ? Map.of() : Map.of("open_mode", OPEN_READWRITE);
    }

    @Override
    public boolean isRemote() {
        return false;
    }

    /** The driver does not say. But in any journal mode, SQLite refuses a checkpoint just if it is so. */
    @Override
    public boolean isInTransaction(Sql sql) throws SQLException {
        return !sql.connection().getAutoCommit() && failsWith(LOCKED, sql, "PRAGMA main.wal_checkpoint(PASSIVE)");
    }

    @Override
    public void prepare(Sql sql) throws SQLException {
        set(sql, "busy_timeout", sql.timeouts().patience().toMillis());
        // With a rollback journal, FULL can lose the last commit in a power cut.
        set(sql, "synchronous", "EXTRA");
        // On macOS, a plain sync stops at the drive's cache.
        set(sql, "fullfsync", "ON");
    }

    private static void set(Sql sql, String pragma, Object value) throws SQLException {
        long before = Long.parseLong(sql.text("PRAGMA " + pragma));
        sql.beforeReturning(() -> sql.run("PRAGMA " + pragma + " = " + before));
        sql.run("PRAGMA " + pragma + " = " + value);
    }

    @Override
    public Optional<Path> file(Sql sql) throws SQLException {
        return Optional.of(sql.text("SELECT " + whereabouts(false)))
                .filter(name -> !name.isEmpty())
                .map(Path::of);
    }

    @Override
    public String whereabouts(boolean withSchema) {
        return "(SELECT file FROM pragma_database_list WHERE name = 'main')";
    }

    @Override
    public String pulse(Sql sql, Set<String> schemas) throws SQLException {
        return schemaWithTables(sql, null).isEmpty()
                ? ""
                : sql.text(
                        "SELECT coalesce(max(rowid), 0) || ' ' || (SELECT schema_version FROM pragma_schema_version) FROM checkgrid_event");
    }

    @Override
    public Optional<String> schemaWithTables(Sql sql, @Nullable String named) throws SQLException {
        if (named != null) {
            throw new SQLFeatureNotSupportedException(
                    "A schema is named, and SQLite has none. Give each tenant a file or a grid of its own");
        }
        return sql.finds("SELECT 1 FROM sqlite_master WHERE name = 'checkgrid_schema'")
                ? Optional.of(MAIN)
                : Optional.empty();
    }

    @Override
    public boolean hasTable(Sql sql, Tables log, String name) throws SQLException {
        return sql.finds("SELECT 1 FROM sqlite_master WHERE name = ?", "checkgrid_" + name);
    }

    @Override
    public String defaultSchema(Sql sql) {
        return MAIN;
    }

    /** SQLite's own wait backs off to a tenth of a second, and so never finds the short gaps of a busy writer. */
    @Override
    public void begin(Sql sql) throws SQLException {
        long deadline = sql.timeouts().deadline();
        sql.run("PRAGMA busy_timeout = 3");
        try {
            while (failsWith(BUSY, sql, "BEGIN IMMEDIATE")) {
                if (Thread.currentThread().isInterrupted()) {
                    throw SqlFailures.interrupted();
                }
                if (Timeouts.hasPassed(deadline)) {
                    throw new SQLTimeoutException("Another program has kept it locked for "
                            + sql.timeouts().patience().toSeconds() + " seconds");
                }
            }
        } finally {
            sql.run("PRAGMA busy_timeout = " + sql.timeouts().patience().toMillis());
        }
    }

    /** Beginning has locked the whole file. */
    @Override
    public void lockForWriting(Sql sql, Tables log) {}

    @Override
    public void useSchema(Sql sql, String schema) {}

    /** A reference takes no schema, and {@code main} is searched before any that is attached. */
    @Override
    public String table(String schema, String name) {
        return name;
    }

    private static boolean failsWith(int code, Sql sql, String statement) throws SQLException {
        return sql.failsWith(found -> (found & 0xFF) == code, statement);
    }

    /** A table outlasts a crash, so the next call finishes the work. It also changes the {@link #pulse}. */
    @Override
    public void markForPurge(Sql sql, Tables log) throws SQLException {
        sql.run("CREATE TABLE IF NOT EXISTS " + log.purge() + " (unused INTEGER)");
    }

    /** Secure deletion would not do: earlier writes have left copies of rows in the free parts of pages. */
    @Override
    public void purge(Sql sql, Tables log) throws SQLException {
        if (hasTable(sql, log, "purge")) {
            String limit = sql.text("PRAGMA journal_size_limit");
            // A rollback journal that persists would keep the old pages.
            sql.text("PRAGMA journal_size_limit = 0");
            try {
                sql.run("VACUUM");
                if (!sql.text("PRAGMA wal_checkpoint(TRUNCATE)").equals("0")) {
                    throw new SQLTimeoutException("Another program keeps reading its write-ahead log");
                }
                sql.run("DROP TABLE IF EXISTS " + log.purge());
            } finally {
                sql.text("PRAGMA journal_size_limit = " + Long.parseLong(limit));
            }
        }
    }
}
