package dev.checkgrid.jdbc;

import dev.checkgrid.store.JournalException;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Where a journal's log is: in which database and schema, and which log of that name. Each is settled when it is first
 * seen, and a connection that leads elsewhere is refused. For one thread at a time.
 */
final class Location {
    private final @Nullable String namedSchema;
    private final String grid;
    private final String place;
    private final AtomicLong latestEnd = new AtomicLong();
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
            tables = requireKnownVersion(sql, new Tables(sql.dialect(), schema.get(), grid));
        }
        String found = tables.origin(sql).orElse(null);
        if (origin != null && !origin.equals(found)) {
            requireNoReplica(sql);
        }
        if (origin != null && found == null) {
            throw JournalException.permanent(
                    place
                            + " has been deleted, or lost in a restore from a backup, or the connection leads to another server. Close the store.");
        } else if (origin != null && !origin.equals(found)) {
            throw JournalException.permanent(
                    place
                            + " is no longer the log that was opened: it has lost events, or been deleted and started anew, as after a restore from a backup, or the connection leads to another server. Open the store again, from a DataSource that does not choose by thread.");
        }
        origin = found;
        return known();
    }

    /** Returns where the tables are or would be created. */
    Tables foundOrPlanned(Sql sql) throws SQLException {
        Optional<Tables> found = find(sql);
        return found.isPresent() ? found.get() : planned(sql);
    }

    private Tables planned(Sql sql) throws SQLException {
        return new Tables(
                sql.dialect(), namedSchema != null ? namedSchema : sql.dialect().defaultSchema(sql), grid);
    }

    /** Returns the tables if they are yet to be created, or to be finished where each of them is committed by itself. */
    Optional<Tables> toCreate(Sql sql) throws SQLException {
        if (tables != null) {
            return Optional.empty();
        }
        requireSameWhereabouts(sql);
        boolean finished = sql.dialect().schemaWithTables(sql, namedSchema).isPresent()
                && !(sql.dialect().commitsDefinitions()
                        && planned(sql).versions(sql).isEmpty());
        return finished ? Optional.empty() : Optional.of(planned(sql));
    }

    /** Notes a version that the log has had. Safe from any thread. */
    void sawEnd(long version) {
        latestEnd.accumulateAndGet(version, Math::max);
    }

    /** Takes a version after which a read has found no event. */
    void requireCaughtUp(Sql sql, long end) throws SQLException {
        if (end < latestEnd.get()) {
            requireNoReplica(sql);
        }
    }

    /** What a replica lacks may yet come, so only the primary can show that something is lost. */
    private static void requireNoReplica(Sql sql) throws SQLException {
        if (sql.dialect().isReplica(sql)) {
            throw SqlFailures.unfit(
                    "The connection leads to a replica that lacks what the log has had",
                    "Wait for it to catch up. If the log was deleted or restored, open the store again.");
        }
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
                                + dialect.whereabouts(namedSchema == null) + " = ? AND " + Tables.ORIGIN + " = ? AND "
                                + tables.ofLastEvent("seq = ? AND json = ?"),
                        grid,
                        whereabouts,
                        origin,
                        last.seq(),
                        last.line());
    }

    private Tables requireKnownVersion(Sql sql, Tables found) throws SQLException {
        List<Integer> versions = found.versions(sql);
        if (versions.isEmpty()) {
            throw SqlFailures.unfit(
                    "Its table checkgrid_schema is empty, so the tables were not set up to the end",
                    "If the others are as the schema file has them, run: INSERT INTO checkgrid_schema VALUES ("
                            + Tables.VERSION + ").");
        } else if (!versions.equals(List.of(Tables.VERSION))) {
            throw new JournalException(place + " has the schema version " + versions + ", and this release knows only "
                    + Tables.VERSION + ". Upgrade Checkgrid.");
        }
        return found;
    }
}
