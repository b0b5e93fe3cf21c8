package dev.checkgrid.jdbc;

import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** MySQL and MariaDB, with InnoDB. What they call a database is a schema here. */
record MySql() implements PulseTableDialect {
    private static final int IN_TRANSACTION = 1568;

    @Override
    public List<String> names() {
        return List.of("mysql", "mariadb");
    }

    @Override
    public Optional<SqlFailures.Kind> kindOf(SQLException failure) {
        return Optional.ofNullable(
                switch (failure.getErrorCode()) {
                    // The connection was killed, or idle for too long.
                    case 1927, 4031 -> SqlFailures.Kind.LOST_CONNECTION;
                    // A wait for a lock ran out, or was a deadlock.
                    case 1205, 1213 -> SqlFailures.Kind.LOCK_NOT_HAD;
                    case 1044, 1142, 1143 -> SqlFailures.Kind.MISSING_RIGHT;
                    case 1049 -> SqlFailures.Kind.MISSING_SCHEMA;
                    default -> null;
                });
    }

    @Override
    public Map<String, String> settings(String url, boolean mayCreate, Timeouts timeouts) {
        String millis = String.valueOf(timeouts.silentServerMillis());
        return Map.of("socketTimeout", millis, "connectTimeout", millis);
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    /** Only MariaDB says so. But both refuse this statement just if it is so, and else it ends with our next one. */
    @Override
    public boolean isInTransaction(Sql sql) throws SQLException {
        return !sql.connection().getAutoCommit()
                && sql.failsWith(code -> code == IN_TRANSACTION, "SET TRANSACTION ISOLATION LEVEL READ COMMITTED");
    }

    @Override
    public String whereabouts(boolean withSchema) {
        return withSchema ? "coalesce(concat('the database ', database()), 'no database')" : "'the server'";
    }

    @Override
    public boolean isReplica(Sql sql) throws SQLException {
        return sql.finds("SELECT 1 FROM DUAL WHERE @@read_only");
    }

    @Override
    public String table(String schema, String name) {
        return '`' + schema.replace("`", "``") + "`." + name;
    }

    @Override
    public String concat(String... expressions) {
        return "concat(" + String.join(", ", expressions) + ")";
    }

    @Override
    public String upsert(String table, List<String> keys, List<String> values) {
        return "INSERT INTO " + table + Tables.row(keys, values) + " ON DUPLICATE KEY UPDATE "
                + values.stream()
                        .map(value -> value + " = VALUES(" + value + ")")
                        .collect(joining(", "));
    }

    /** Refuses what would change or lose events in silence. */
    @Override
    public Optional<String> schemaWithTables(Sql sql, @Nullable String named) throws SQLException {
        if (!sql.finds(
                "SELECT 1 FROM DUAL WHERE @@character_set_client = 'utf8mb4' AND @@character_set_connection = 'utf8mb4'"
                        + " AND coalesce(@@character_set_results, 'utf8mb4') IN ('utf8mb4', '')")) {
            throw SqlFailures.unfit(
                    "The connection does not use utf8mb4, and would garble text",
                    "Take characterEncoding out of its URL.");
        }
        Optional<String> schema = PulseTableDialect.super.schemaWithTables(sql, named);
        if (schema.isPresent()
                && sql.finds(
                        "SELECT 1 FROM information_schema.tables WHERE table_schema = ? AND table_name IN ('checkgrid_grid', 'checkgrid_event')"
                                + " AND (engine <> 'InnoDB' OR table_collation NOT LIKE 'utf8mb4%')",
                        schema.get())) {
            throw SqlFailures.unfit("Its tables are not InnoDB tables in utf8mb4", Tables.AS_SHIPPED);
        }
        return schema;
    }

    @Override
    public boolean hasTable(Sql sql, Tables log, String name) throws SQLException {
        return sql.finds(
                "SELECT 1 FROM information_schema.tables WHERE table_schema = ? AND table_name = ?",
                log.schema(),
                "checkgrid_" + name);
    }

    @Override
    public String defaultSchema(Sql sql) throws SQLException {
        return database(sql)
                .orElseThrow(() -> SqlFailures.unfit("The connection has no database", "Name one in its URL."));
    }

    private static Optional<String> database(Sql sql) throws SQLException {
        return sql.list("SELECT database() FROM DUAL WHERE database() IS NOT NULL", row -> row.getString(1)).stream()
                .findFirst();
    }

    /** No timeout can be set for one transaction, so those of the session are changed and put back. */
    @Override
    public void begin(Sql sql) throws SQLException {
        String set = "SET SESSION innodb_lock_wait_timeout = ?, wait_timeout = ?, net_read_timeout = ?";
        Object[] before = sql.list("SELECT @@innodb_lock_wait_timeout, @@wait_timeout, @@net_read_timeout", row ->
                        new Object[] {row.getLong(1), row.getLong(2), row.getLong(3)})
                .get(0);
        int silence = Math.max(1, sql.timeouts().silentClientMillis() / 1_000);
        sql.afterTransaction(() -> sql.run(set, before));
        sql.run(set, Math.max(1, (sql.timeouts().lockTryMillis() + 999) / 1_000), silence, silence);
        // At the usual level, the reads that follow could miss what the last holder of the lock wrote.
        sql.run("SET TRANSACTION ISOLATION LEVEL READ COMMITTED");
        sql.run("START TRANSACTION");
    }

    /** A connection cannot go back to having no database, so it then gets one in which nothing can be written. */
    @Override
    public void useSchema(Sql sql, String schema) throws SQLException {
        String before = database(sql).orElse("information_schema");
        sql.afterTransaction(() -> sql.connection().setCatalog(before));
        sql.connection().setCatalog(schema);
    }
}
