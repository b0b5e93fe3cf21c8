package dev.checkgrid.jdbc;

import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A database that can neither notify nor say whether anything was committed, and in which creating a table commits. Each
 * append changes one row of the small table {@code checkgrid_pulse}, which watchers poll. Writers of different grids seldom
 * meet at a row, and hold it only while they commit.
 */
sealed interface PulseTableDialect extends Dialect permits MySql, H2 {
    int SLOTS = 64;

    /** The row that serves as the lock for starting a log. */
    int STARTING = -1;

    @Override
    default boolean commitsDefinitions() {
        return true;
    }

    @Override
    default Optional<String> schemaWithTables(Sql sql, @Nullable String named) throws SQLException {
        Tables planned = new Tables(this, named != null ? named : defaultSchema(sql), "");
        return hasTable(sql, planned, "schema") ? Optional.of(planned.schema()) : Optional.empty();
    }

    @Override
    default void lockForStarting(Sql sql, Tables log) throws SQLException {
        mark(sql, log, STARTING);
    }

    @Override
    default void announce(Sql sql, Tables log, String watchId) throws SQLException {
        mark(sql, log, Math.floorMod(log.grid().hashCode(), SLOTS));
    }

    private void mark(Sql sql, Tables log, int slot) throws SQLException {
        sql.run(
                upsert(table(log.schema(), "checkgrid_pulse"), List.of("slot"), List.of("mark")),
                slot,
                UUID.randomUUID().toString());
    }

    @Override
    default String pulse(Sql sql, Set<String> schemas) throws SQLException {
        String query = schemas.stream()
                .map(schema -> "SELECT mark FROM " + table(schema, "checkgrid_pulse"))
                .collect(joining(" UNION ALL "));
        try {
            return schemas.isEmpty() ? "" : String.join("", sql.list(query, row -> row.getString(1)));
        } catch (SQLException failure) {
            if (SqlFailures.isLostConnection(failure)) {
                throw failure;
            }
            // One schema's fault is not the others'. With no pulse to go by, each log is looked at.
            return UUID.randomUUID().toString();
        }
    }
}
