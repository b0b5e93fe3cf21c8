package dev.checkgrid.jdbc;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.postgresql.core.BaseConnection;
import org.postgresql.core.TransactionState;

/** PostgreSQL. Writers of one grid queue on its row, and other grids go on meanwhile. */
record Postgres() implements Dialect {
    /** Any number would do, as long as every release uses the same: this one spells "chckgrid". */
    private static final long SCHEMA_LOCK = 0x6368636b67726964L;

    private static final int FIRST_WITH_USER_TIMEOUT = 12;

    @Override
    public List<String> names() {
        return List.of("postgresql");
    }

    @Override
    public Optional<SqlFailures.Kind> kindOf(SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        return Optional.ofNullable(
                switch (state) {
                    case "55P03" -> SqlFailures.Kind.LOCK_NOT_HAD;
                    case "42501" -> SqlFailures.Kind.MISSING_RIGHT;
                    case "3F000" -> SqlFailures.Kind.MISSING_SCHEMA;
                    // The server is going down or coming up, or has ended a silent transaction.
                    default ->
                        state.startsWith("57P") || state.equals("25P03") ? SqlFailures.Kind.LOST_CONNECTION : null;
                });
    }

    @Override
    public Map<String, String> settings(String url, boolean mayCreate, Timeouts timeouts) {
        return Map.of("socketTimeout", String.valueOf(timeouts.silentServerMillis() / 1_000));
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public boolean joinsStatements() {
        return true;
    }

    /** Any open transaction counts, but the one in which a pool without auto-commit has set up its connection, and touched no table. */
    @Override
    public boolean isInTransaction(Sql sql) throws SQLException {
        return !isIdle(sql)
                && (!sql.isOutsideApplicationsReach()
                        || sql.finds("SELECT 1 FROM pg_locks WHERE pid = pg_backend_pid() AND locktype <> 'virtualxid'"
                                + " AND relation IS DISTINCT FROM 'pg_locks'::regclass"));
    }

    private static boolean isIdle(Sql sql) throws SQLException {
        try {
            return sql.connection().unwrap(BaseConnection.class).getTransactionState() == TransactionState.IDLE;
        } catch (SQLException | NoClassDefFoundError anotherDriver) {
            return sql.connection().getAutoCommit();
        }
    }

    /** Behind a pooler, a statement that was prepared on the server may next be sent to another. */
    @Override
    public PreparedStatement statement(Connection connection, String text) throws SQLException {
        boolean pooled = PostgresPooler.standsBefore(connection);
        PreparedStatement statement = connection.prepareStatement(text);
        if (pooled) {
            PostgresPooler.keepUnprepared(statement);
        }
        return statement;
    }

    @Override
    public boolean isReplica(Sql sql) throws SQLException {
        return sql.finds("SELECT 1 WHERE pg_is_in_recovery()");
    }

    /** It is paused, or cut off, or has received more and applied nothing recent. */
    @Override
    public boolean isStalledReplica(Sql sql) throws SQLException {
        return sql.finds(
                "SELECT 1 WHERE CASE WHEN pg_is_in_recovery() THEN pg_is_wal_replay_paused()"
                        + " OR NOT EXISTS (SELECT 1 FROM pg_stat_wal_receiver)"
                        + " OR (pg_last_wal_receive_lsn() > pg_last_wal_replay_lsn() AND pg_last_xact_replay_timestamp() < now() - interval '5 s') END");
    }

    @Override
    public String whereabouts(boolean withSchema) {
        return "'the database ' || quote_ident(current_database())"
                + (withSchema ? " || coalesce(', schema ' || quote_ident(current_schema()), '')" : "");
    }

    @Override
    public String pulse(Sql sql, Set<String> schemas) throws SQLException {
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
    public void begin(Sql sql) throws SQLException {
        // At a stricter level, the reads that follow would miss what the last holder of the lock wrote.
        sql.soon("BEGIN ISOLATION LEVEL READ COMMITTED");
        sql.soon(timeouts(sql));
    }

    @Override
    public void lockForCreating(Sql sql) throws SQLException {
        sql.soon("SELECT pg_advisory_xact_lock(?)", SCHEMA_LOCK);
    }

    @Override
    public void useSchema(Sql sql, String schema) throws SQLException {
        sql.run("SELECT set_config('search_path', quote_ident(?), true)", schema);
    }

    /** A client that goes silent between statements meets the idle timeout, and in the middle of one those of TCP. */
    private static String timeouts(Sql sql) throws SQLException {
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
