package dev.checkgrid.jdbc;

import static java.util.stream.Collectors.toMap;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** H2, in memory, in a file or as a server. */
record H2() implements PulseTableDialect {
    private static final int NO_SUCH_SAVEPOINT = 90063;

    @Override
    public List<String> names() {
        return List.of("h2");
    }

    @Override
    public Optional<SqlFailures.Kind> kindOf(SQLException failure) {
        return Optional.ofNullable(
                switch (failure.getErrorCode()) {
                    // The connection is broken or closed, or the database is.
                    case 90007, 90067, 90098, 90121 -> SqlFailures.Kind.LOST_CONNECTION;
                    // A wait ran out or was a deadlock, or another node has just created the same table.
                    case 50200, 40001, 90131, 42101 -> SqlFailures.Kind.LOCK_NOT_HAD;
                    case 90040, 90096 -> SqlFailures.Kind.MISSING_RIGHT;
                    case 90079 -> SqlFailures.Kind.MISSING_SCHEMA;
                    default -> null;
                });
    }

    /** The driver refuses a setting that its URL has too. */
    @Override
    public Map<String, String> settings(String url, boolean mayCreate, Timeouts timeouts) {
        return Map.of(
                        "IFEXISTS",
                        String.valueOf(!mayCreate),
                        "NETWORK_TIMEOUT",
                        String.valueOf(timeouts.silentServerMillis()))
                .entrySet()
                .stream()
                .filter(setting -> !url.toUpperCase(Locale.ROOT).contains(";" + setting.getKey() + "="))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    @Override
    public boolean isRemote() {
        return false;
    }

    /** At a stricter level, even a transaction that has only read has a snapshot to lose. */
    @Override
    public boolean isInTransaction(Sql sql) throws SQLException {
        return !sql.connection().getAutoCommit()
                && sql.finds(
                        "SELECT 1 FROM INFORMATION_SCHEMA.SESSIONS WHERE SESSION_ID = SESSION_ID()"
                                + " AND (CONTAINS_UNCOMMITTED OR ISOLATION_LEVEL <> 'READ COMMITTED' AND ?)",
                        !sql.isOutsideApplicationsReach());
    }

    @Override
    public String whereabouts(boolean withSchema) {
        return "'the database ' || COALESCE(DATABASE_PATH(), CURRENT_CATALOG)"
                + (withSchema ? " || ', schema ' || CURRENT_SCHEMA" : "");
    }

    @Override
    public String upsert(String table, List<String> keys, List<String> values) {
        return "MERGE INTO " + table + Tables.row(keys, values);
    }

    @Override
    public boolean hasTable(Sql sql, Tables log, String name) throws SQLException {
        return sql.finds(
                "SELECT 1 FROM INFORMATION_SCHEMA.TABLES WHERE TABLE_SCHEMA = ? AND LOWER(TABLE_NAME) = ?",
                log.schema(),
                "checkgrid_" + name);
    }

    @Override
    public String defaultSchema(Sql sql) throws SQLException {
        return sql.text("SELECT CURRENT_SCHEMA");
    }

    @Override
    public void begin(Sql sql) throws SQLException {
        Connection connection = sql.connection();
        if (isOnDisk(sql)
                && !sql.finds("SELECT 1 FROM INFORMATION_SCHEMA.USERS WHERE USER_NAME = CURRENT_USER AND IS_ADMIN")) {
            throw SqlFailures.unfit("H2 lets only an admin make a commit durable", "Connect as one.");
        }
        int isolation = connection.getTransactionIsolation();
        if (isolation != Connection.TRANSACTION_READ_COMMITTED) {
            sql.afterTransaction(() -> connection.setTransactionIsolation(isolation));
            connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
        }
        int patience = Integer.parseInt(sql.text("SELECT LOCK_TIMEOUT()"));
        sql.afterTransaction(() -> sql.run("SET LOCK_TIMEOUT ?", patience));
        sql.run("SET LOCK_TIMEOUT ?", sql.timeouts().lockTryMillis());
        sql.run("BEGIN");
    }

    private static boolean isOnDisk(Sql sql) throws SQLException {
        return sql.finds("SELECT 1 WHERE DATABASE_PATH() IS NOT NULL");
    }

    @Override
    public void afterLocking(Sql sql) throws SQLException {
        sql.run("SAVEPOINT checkgrid_locked");
    }

    /**
     * While H2 writes its file, it may undo one step of a rollback twice. If that step was the lock, the second time takes
     * it from the next writer. So only the changes are rolled back, and a commit gives up the lock.
     */
    @Override
    public void rollBack(Sql sql) throws SQLException {
        boolean neverLocked =
                sql.failsWith(code -> code == NO_SUCH_SAVEPOINT, "ROLLBACK TO SAVEPOINT checkgrid_locked");
        sql.run(neverLocked ? "ROLLBACK" : "COMMIT");
    }

    @Override
    public void useSchema(Sql sql, String schema) throws SQLException {
        String before = defaultSchema(sql);
        sql.afterTransaction(() -> sql.run("SET SCHEMA ?", before));
        sql.run("SET SCHEMA ?", schema);
    }

    /** H2 writes a commit half a second later, and does not sync it. */
    @Override
    public void sync(Sql sql) throws SQLException {
        if (isOnDisk(sql)) {
            sql.run("CHECKPOINT SYNC");
        }
    }
}
