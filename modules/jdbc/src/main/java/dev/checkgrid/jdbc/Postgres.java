package dev.checkgrid.jdbc;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.postgresql.core.BaseConnection;
import org.postgresql.core.TransactionState;

/** PostgreSQL. Writers of one grid queue on its row, and other grids go on meanwhile. */
final class Postgres implements Dialect {
    /** Any number would do, as long as every release uses the same: this one spells "chckgrid". */
    private static final long SCHEMA_LOCK = 0x6368636b67726964L;

    private static final int FIRST_WITH_USER_TIMEOUT = 12;

    @Override
    public boolean isRemote() {
        return true;
    }

    /** A pool without auto-commit may hand out an open transaction in which it has only set the schema. */
    @Override
    public boolean isInTransaction(Sql sql) throws SQLException {
        return !isIdle(sql)
                && sql.finds("SELECT 1 FROM pg_locks WHERE pid = pg_backend_pid() AND locktype <> 'virtualxid'"
                        + " AND relation IS DISTINCT FROM 'pg_locks'::regclass");
    }

    private static boolean isIdle(Sql sql) throws SQLException {
        try {
            return sql.connection().unwrap(BaseConnection.class).getTransactionState() == TransactionState.IDLE;
        } catch (SQLException | NoClassDefFoundError anotherDriver) {
            return sql.connection().getAutoCommit();
        }
    }

    @Override
    public void prepare(Sql sql) {}

    @Override
    public Optional<Path> file(Sql sql) {
        return Optional.empty();
    }

    @Override
    public String whereabouts(boolean withSchema) {
        return "'the database ' || quote_ident(current_database())"
                + (withSchema ? " || coalesce(', schema ' || quote_ident(current_schema()), '')" : "");
    }

    /** A server's address would not do: it changes in a failover, and differs for a replica. */
    @Override
    public String origin() {
        return "coalesce(commit_id, '')";
    }

    @Override
    public String pulse(Sql sql) throws SQLException {
        return sql.text("SELECT txid_current_snapshot()::text");
    }

    /** A query of the catalogue sees tables that were made while we waited for the lock; a cached lookup may not. */
    @Override
    public Optional<String> schemaWithTables(Sql sql, @Nullable String named) throws SQLException {
        String query = "SELECT schemaname FROM pg_tables WHERE tablename = 'checkgrid_schema' AND schemaname = ";
        Sql.RowReader<String> name = row -> row.getString(1);
        return (named != null
                        ? sql.list(query + "?", name, named)
                        : sql.list(
                                query
                                        + "ANY (current_schemas(false)) ORDER BY array_position(current_schemas(false), schemaname)",
                                name))
                .stream().findFirst();
    }

    @Override
    public boolean hasTable(Sql sql, Tables log, String name) throws SQLException {
        return sql.finds(
                "SELECT 1 FROM pg_catalog.pg_tables WHERE schemaname = ? AND tablename = ?",
                log.schema(),
                "checkgrid_" + name);
    }

    @Override
    public String defaultSchema(Sql sql) throws SQLException {
        return sql.list("SELECT current_schema() WHERE current_schema() IS NOT NULL", row -> row.getString(1)).stream()
                .findFirst()
                .orElseThrow(() -> new SQLException("No schema on the search path exists", "3F000"));
    }

    @Override
    public void begin(Sql sql, @Nullable Tables log) throws SQLException {
        // At a stricter level, the reads that follow would miss what the last holder of the lock wrote.
        sql.soon("BEGIN ISOLATION LEVEL READ COMMITTED");
        sql.soon(settings(sql));
        if (log == null) {
            sql.soon("SELECT pg_advisory_xact_lock(?)", SCHEMA_LOCK);
        } else {
            sql.soon("SELECT 1 FROM " + log.grids() + " WHERE name = ? FOR UPDATE", log.grid());
        }
    }

    /** A client that goes silent between statements meets the idle timeout, and in the middle of one those of TCP. */
    private static String settings(Sql sql) throws SQLException {
        int silence = sql.timeouts().silentClientMillis();
        int probeSeconds = Math.max(1, silence / 3_000);
        boolean userTimeout = sql.connection().getMetaData().getDatabaseMajorVersion() >= FIRST_WITH_USER_TIMEOUT;
        return "SELECT concat("
                + local("lock_timeout", sql.timeouts().lockTryMillis())
                + local("idle_in_transaction_session_timeout", silence)
                + local("tcp_keepalives_idle", probeSeconds)
                + local("tcp_keepalives_interval", probeSeconds)
                + (userTimeout ? local("tcp_user_timeout", silence) : "")
                + "CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END"
                + ") = ''";
    }

    private static String local(String setting, int value) {
        return "set_config('" + setting + "', '" + value + "', true), ";
    }

    @Override
    public void announce(Sql sql, Tables log, String watchId) throws SQLException {
        PostgresListener.announce(sql, log, watchId);
    }
}
