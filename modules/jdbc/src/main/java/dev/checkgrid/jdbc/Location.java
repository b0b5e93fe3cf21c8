package dev.checkgrid.jdbc;

import dev.checkgrid.store.JournalException;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a journal's log is: in which database and schema, and which log of that name. Each is settled when it is first
 * seen, and a connection that leads elsewhere is refused. For one thread at a time.
 */
final class Location {
    private final @Nullable String namedSchema;
    private final String grid;
    private final String place;
    private @Nullable String whereabouts;
    private @Nullable Tables tables;
    private @Nullable String origin;

    Location(@Nullable String namedSchema, String grid, String place) {
        this.namedSchema = namedSchema;
        this.grid = grid;
        this.place = place;
    }

    /** Returns the tables, if they have been found before. */
    Optional<Tables> known() {
        return Optional.ofNullable(tables);
    }

    /** Makes sure of the connection, and returns the tables if they are there. It refuses those of another version. */
    Optional<Tables> find(Sql sql) throws SQLException {
        requireSameWhereabouts(sql);
        if (tables == null) {
            Optional<String> schema = sql.dialect().schemaWithTables(sql, namedSchema);
            if (schema.isEmpty()) {
                return Optional.empty();
            }
            tables = requireKnownVersion(sql, new Tables(schema.get(), grid));
        }
        String found = tables.origin(sql).orElse(null);
        if (origin != null && !origin.equals(found)) {
            throw JournalException.permanent(
                    place
                            + " is no longer the log that was opened: it has lost events or been started anew, as after a restore from a backup, or the connection leads to another server. Open the store again, from a DataSource that does not choose by thread.");
        }
        origin = found;
        return known();
    }

    /** Returns where the tables are or would be created. */
    Tables foundOrPlanned(Sql sql) throws SQLException {
        Optional<Tables> found = find(sql);
        return found.isPresent()
                ? found.get()
                : new Tables(namedSchema != null ? namedSchema : sql.dialect().defaultSchema(sql), grid);
    }

    /** A URL always leads to the same name, so only the application's connections are asked each time. */
    void requireSameWhereabouts(Sql sql) throws SQLException {
        if (whereabouts == null || sql.isBorrowed()) {
            String found = sql.text("SELECT " + sql.dialect().whereabouts(namedSchema == null));
            requireSame(whereabouts == null ? found : whereabouts, found);
            whereabouts = found;
        }
    }

    static void requireSame(String opened, String found) throws SQLException {
        if (!opened.equals(found)) {
            throw new SQLException(
                    "It was opened in " + opened + ", and this connection leads to " + found, SqlFailures.WRONG_SOURCE);
        }
    }

    /**
     * Whether all that {@link #find} makes sure of holds, and the log ends with a line. That is one query, and returns
     * no text, so it can travel with the statements before it. False proves nothing.
     */
    boolean surelyEndsWith(Sql sql, Tables.Stored last) throws SQLException {
        Dialect dialect = sql.dialect();
        return whereabouts != null
                && tables != null
                && origin != null
                && sql.finds(
                        "SELECT 1 FROM " + tables.grids() + " WHERE name = ? AND "
                                + dialect.whereabouts(namedSchema == null)
                                + " = ? AND " + dialect.origin() + " = ? AND "
                                + Tables.ofLastEvent(tables.schema(), "seq = ? AND json = ?"),
                        grid,
                        whereabouts,
                        origin,
                        last.seq(),
                        last.line());
    }

    private Tables requireKnownVersion(Sql sql, Tables found) throws SQLException {
        List<Integer> versions = found.versions(sql);
        if (!versions.equals(List.of(Tables.VERSION))) {
            throw new JournalException(place + " has the schema version " + versions + ", and this release knows only "
                    + Tables.VERSION + ". Upgrade Checkgrid.");
        }
        return found;
    }
}
