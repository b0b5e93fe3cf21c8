package dev.checkgrid.jdbc;

import dev.checkgrid.Event;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.store.JournalException;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** Schema 1, and the statements on one grid's part of it. They are the same in both databases. */
final class Tables {
    record Stored(long seq, String line) {}

    private static final int SCHEMA = 1;
    private static final int ROWS_PER_BATCH = 1_000;

    private final String grid;
    private final String place;
    private boolean seen;

    Tables(String grid, String place) {
        this.grid = grid;
        this.place = place;
    }

    /** Returns whether the tables are there, and refuses those of another schema. */
    boolean exist(Sql sql) throws SQLException {
        if (!seen && sql.dialect().hasTables(sql)) {
            List<Integer> versions = sql.list("SELECT version FROM checkgrid_schema", row -> row.getInt(1));
            if (!versions.equals(List.of(SCHEMA))) {
                throw new JournalException(place + " has the schema version " + versions
                        + ", and this release knows only " + SCHEMA + ". Upgrade Checkgrid.");
            }
            seen = true;
        }
        return seen;
    }

    /** A {@code commit_id} lets a writer that lost its connection recognise its own rows. */
    void createIfMissing(Sql sql) throws SQLException {
        if (!exist(sql)) {
            sql.run("CREATE TABLE checkgrid_schema (version INTEGER NOT NULL)");
            sql.run("INSERT INTO checkgrid_schema VALUES (?)", SCHEMA);
            sql.run("CREATE TABLE checkgrid_grid (name TEXT NOT NULL PRIMARY KEY, json TEXT NOT NULL, commit_id TEXT)");
            sql.run(
                    "CREATE TABLE checkgrid_event (grid TEXT NOT NULL REFERENCES checkgrid_grid, seq BIGINT NOT NULL, json TEXT NOT NULL, commit_id TEXT, PRIMARY KEY (grid, seq))");
        }
    }

    List<String> names(Sql sql) throws SQLException {
        return sql.list("SELECT name FROM checkgrid_grid", row -> row.getString(1)).stream()
                .sorted()
                .toList();
    }

    Optional<String> firstLine(Sql sql) throws SQLException {
        return sql.list("SELECT json FROM checkgrid_grid WHERE name = ?", row -> row.getString(1), grid).stream()
                .findFirst();
    }

    boolean isStarted(Sql sql) throws SQLException {
        return version(sql) >= 0;
    }

    /** Returns the number of the last event, or -1 if the grid has not been started. */
    long version(Sql sql) throws SQLException {
        String query =
                "SELECT (SELECT coalesce(max(seq), 0) FROM checkgrid_event WHERE grid = ?) FROM checkgrid_grid WHERE name = ?";
        return sql.list(query, row -> row.getLong(1), grid, grid).stream()
                .findFirst()
                .orElse(-1L);
    }

    List<Stored> events(Sql sql, long after, int most) throws SQLException {
        return sql.list(
                "SELECT seq, json FROM checkgrid_event WHERE grid = ? AND seq > ? ORDER BY seq LIMIT ?",
                row -> new Stored(row.getLong(1), row.getString(2)),
                grid,
                after,
                most);
    }

    void insertGrid(Sql sql, String line, String commit) throws SQLException {
        sql.run("INSERT INTO checkgrid_grid (name, json, commit_id) VALUES (?, ?, ?)", grid, line, commit);
    }

    /** Only the first event of a commit carries its id. */
    void insertEvents(Sql sql, long after, List<Event> events, String commit) throws SQLException {
        try (PreparedStatement insert = sql.connection()
                .prepareStatement("INSERT INTO checkgrid_event (grid, seq, json, commit_id) VALUES (?, ?, ?, ?)")) {
            for (int i = 0; i < events.size(); i++) {
                long seq = after + i + 1;
                Sql.bind(insert, grid, seq, LogFormat.eventLine(events.get(i), seq))
                        .setString(4, i == 0 ? commit : null);
                insert.addBatch();
                if ((i + 1) % ROWS_PER_BATCH == 0 || i + 1 == events.size()) {
                    insert.executeBatch();
                }
            }
        }
    }

    boolean wasStartedBy(Sql sql, String commit) throws SQLException {
        return sql.finds("SELECT 1 FROM checkgrid_grid WHERE name = ? AND commit_id = ?", grid, commit);
    }

    boolean wasWrittenBy(Sql sql, long seq, String commit) throws SQLException {
        return sql.finds(
                "SELECT 1 FROM checkgrid_event WHERE grid = ? AND seq = ? AND commit_id = ?", grid, seq, commit);
    }
}
