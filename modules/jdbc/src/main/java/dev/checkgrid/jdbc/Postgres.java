package dev.checkgrid.jdbc;

import java.sql.SQLException;

/** PostgreSQL. Writers of one grid queue on its row, and other grids go on meanwhile. */
final class Postgres implements Dialect {
    static final String CHANNEL = "checkgrid";

    /** Any number would do, as long as every release uses the same: this one spells "chckgrid". */
    private static final long SCHEMA_LOCK = 0x6368636b67726964L;

    @Override
    public void prepare(Sql sql) {}

    /** A query of the catalogue sees tables that were made while we waited for the lock; a cached lookup may not. */
    @Override
    public boolean hasTables(Sql sql) throws SQLException {
        return sql.finds(
                "SELECT 1 FROM pg_tables WHERE tablename = 'checkgrid_schema' AND schemaname = ANY (current_schemas(false))");
    }

    @Override
    public void begin(Sql sql, Database.Lock lock, String grid) throws SQLException {
        // At a stricter level, the reads that follow would miss what the last holder of the lock wrote.
        sql.run("BEGIN ISOLATION LEVEL READ COMMITTED");
        sql.run("SET LOCAL lock_timeout = " + PATIENCE.toMillis());
        sql.run(
                "SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'");
        if (lock == Database.Lock.SCHEMA) {
            sql.run("SELECT pg_advisory_xact_lock(?)", SCHEMA_LOCK);
        } else {
            sql.run("SELECT 1 FROM checkgrid_grid WHERE name = ? FOR UPDATE", grid);
        }
    }

    @Override
    public void announce(Sql sql, String grid) throws SQLException {
        sql.run("SELECT pg_notify(?, ?)", CHANNEL, grid);
    }
}
