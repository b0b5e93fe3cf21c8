package dev.checkgrid.jdbc;

import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLTimeoutException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** SQLite, in whichever journal mode the file has. It has one write lock for the whole file. */
final class Sqlite implements Dialect {
    private static final int BUSY = 5;
    private static final int LOCKED = 6;
    private static final String MAIN = "main";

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
        waitPatiently(sql);
        // With a rollback journal, FULL can lose the last commit in a power cut.
        sql.run("PRAGMA synchronous = EXTRA");
        // On macOS, a plain sync stops at the drive's cache.
        sql.run("PRAGMA fullfsync = ON");
    }

    private static void waitPatiently(Sql sql) throws SQLException {
        sql.run("PRAGMA busy_timeout = " + sql.timeouts().patience().toMillis());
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

    /** The file says it all. */
    @Override
    public String origin() {
        return "''";
    }

    @Override
    public String pulse(Sql sql) throws SQLException {
        return schemaWithTables(sql, null).isEmpty() ? "" : sql.text("SELECT max(rowid) FROM checkgrid_event");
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
    public void begin(Sql sql, @Nullable Tables log) throws SQLException {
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
            waitPatiently(sql);
        }
    }

    private static boolean failsWith(int code, Sql sql, String statement) throws SQLException {
        try {
            sql.run(statement);
            return false;
        } catch (SQLException failure) {
            if ((failure.getErrorCode() & 0xFF) != code) {
                throw failure;
            }
            return true;
        }
    }

    @Override
    public void announce(Sql sql, Tables log, String watchId) {}
}
