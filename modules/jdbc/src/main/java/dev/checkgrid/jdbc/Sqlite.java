package dev.checkgrid.jdbc;

import java.sql.SQLException;
import java.sql.SQLTimeoutException;

/** SQLite, in whichever journal mode the file has. It has one write lock for the whole file. */
final class Sqlite implements Dialect {
    private static final int BUSY = 5;

    @Override
    public void prepare(Sql sql) throws SQLException {
        sql.run("PRAGMA busy_timeout = " + PATIENCE.toMillis());
        // With a rollback journal, FULL can lose the last commit in a power cut.
        sql.run("PRAGMA synchronous = EXTRA");
        // On macOS, a plain sync stops at the drive's cache.
        sql.run("PRAGMA fullfsync = ON");
    }

    @Override
    public boolean hasTables(Sql sql) throws SQLException {
        return sql.finds("SELECT 1 FROM sqlite_master WHERE name = 'checkgrid_schema'");
    }

    /** SQLite's own wait backs off to a tenth of a second, and so never finds the short gaps of a busy writer. */
    @Override
    public void begin(Sql sql, Database.Lock lock, String grid) throws SQLException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        sql.run("PRAGMA busy_timeout = 3");
        try {
            while (!tryBegin(sql)) {
                if (System.nanoTime() - deadline > 0) {
                    throw new SQLTimeoutException(
                            "Another program has kept it locked for " + PATIENCE.toSeconds() + " seconds");
                }
            }
        } finally {
            sql.run("PRAGMA busy_timeout = " + PATIENCE.toMillis());
        }
    }

    private static boolean tryBegin(Sql sql) throws SQLException {
        try {
            sql.run("BEGIN IMMEDIATE");
            return true;
        } catch (SQLException failure) {
            if ((failure.getErrorCode() & 0xFF) != BUSY) {
                throw failure;
            }
            return false;
        }
    }

    @Override
    public void announce(Sql sql, String grid) {}
}
