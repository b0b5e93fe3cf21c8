package dev.checkgrid.jdbc;

import static java.util.stream.Collectors.toMap;

import dev.checkgrid.Event;
import dev.checkgrid.log.LogFormat;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tables of version 1 in one schema, and the statements on one grid's part of them. They are the same in both databases. */
record Tables(String schema, String grid) {
    record Stored(long seq, String line) {}

    static final int VERSION = 1;
    private static final int ROWS_PER_BATCH = 1_000;

    private static String table(String schema, String name) {
        return '"' + schema.replace("\"", "\"\"") + "\".checkgrid_" + name;
    }

    String grids() {
        return table(schema, "grid");
    }

    String mirrors() {
        return table(schema, "mirror");
    }

    String events() {
        return table(schema, "event");
    }

    List<Integer> versions(Sql sql) throws SQLException {
        return sql.list("SELECT version FROM " + table(schema, "schema"), row -> row.getInt(1));
    }

    /** A {@code commit_id} lets a writer that lost its connection recognise its own rows. */
    void create(Sql sql) throws SQLException {
        // SQLite takes no schema in a reference.
        String referenced = sql.dialect() instanceof Sqlite ? "checkgrid_grid" : grids();
        sql.run("CREATE TABLE " + table(schema, "schema") + " (version INTEGER NOT NULL)");
        sql.run("INSERT INTO " + table(schema, "schema") + " VALUES (?)", VERSION);
        sql.run("CREATE TABLE " + grids() + " (name TEXT NOT NULL PRIMARY KEY, json TEXT NOT NULL, commit_id TEXT)");
        sql.run("CREATE TABLE " + events() + " (grid TEXT NOT NULL REFERENCES " + referenced
                + ", seq BIGINT NOT NULL, json TEXT NOT NULL, commit_id TEXT, PRIMARY KEY (grid, seq))");
    }

    List<String> names(Sql sql) throws SQLException {
        return sql.list("SELECT name FROM " + grids(), row -> row.getString(1)).stream()
                .sorted()
                .toList();
    }

    Optional<String> firstLine(Sql sql) throws SQLException {
        return ofGrid(sql, "json");
    }

    /** Returns what tells this log from others of its name, or nothing if it has not been started. */
    Optional<String> origin(Sql sql) throws SQLException {
        return ofGrid(sql, sql.dialect().origin());
    }

    Optional<String> ofGrid(Sql sql, String value) throws SQLException {
        return sql
                .list("SELECT " + value + " FROM " + grids() + " WHERE name = ?", row -> row.getString(1), grid)
                .stream()
                .findFirst();
    }

    /** Returns the number of the last event, or -1 if the grid has not been started. */
    long version(Sql sql) throws SQLException {
        return ofGrid(sql, "coalesce(" + ofLastEvent(schema, "seq") + ", 0)")
                .map(Long::parseLong)
                .orElse(-1L);
    }

    /** Returns an expression on a row of {@code checkgrid_grid}. */
    static String ofLastEvent(String schema, String value) {
        return "(SELECT " + value + " FROM " + table(schema, "event") + " WHERE grid = name ORDER BY seq DESC LIMIT 1)";
    }

    /** Returns, for those of some grids that exist, a text that changes whenever their log does. */
    static Map<String, String> marks(Sql sql, String schema, List<String> grids) throws SQLException {
        String mark = sql.dialect().origin() + " || coalesce("
                + ofLastEvent(schema, "' ' || seq || ' ' || coalesce(commit_id, '')") + ", '')";
        return sql
                .list(
                        "SELECT name, " + mark + " FROM " + table(schema, "grid") + " WHERE name IN ("
                                + String.join(",", Collections.nCopies(grids.size(), "?")) + ")",
                        row -> Map.entry(row.getString(1), row.getString(2)),
                        grids.toArray())
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    List<Stored> events(Sql sql, long after, int most) throws SQLException {
        return sql.list(
                "SELECT seq, json FROM " + events() + " WHERE grid = ? AND seq > ? ORDER BY seq LIMIT ?",
                row -> new Stored(row.getLong(1), row.getString(2)),
                grid,
                after,
                most);
    }

    void insertGrid(Sql sql, String line, String commit) throws SQLException {
        sql.run("INSERT INTO " + grids() + " (name, json, commit_id) VALUES (?, ?, ?)", grid, line, commit);
    }

    /** The first and the last event of a commit carry its id. A single event travels with the commit. */
    void insertEvents(Sql sql, long after, List<Event> events, String commit) throws SQLException {
        String insert = "INSERT INTO " + events() + " (grid, seq, json, commit_id) VALUES (?, ?, ?, ?)";
        if (events.size() == 1) {
            sql.soon(insert, grid, after + 1, LogFormat.eventLine(events.get(0), after + 1), commit);
            return;
        }
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (int i = 0; i < events.size(); i++) {
            long seq = after + i + 1;
            boolean last = i + 1 == events.size();
            rows.add(Arrays.asList(grid, seq, LogFormat.eventLine(events.get(i), seq), i == 0 || last ? commit : null));
            if (rows.size() == ROWS_PER_BATCH || last) {
                sql.batch(insert, rows);
                rows.clear();
            }
        }
    }

    boolean wasStartedBy(Sql sql, String commit) throws SQLException {
        return sql.finds("SELECT 1 FROM " + grids() + " WHERE name = ? AND commit_id = ?", grid, commit);
    }

    boolean wasWrittenBy(Sql sql, long seq, String commit) throws SQLException {
        return sql.finds(
                "SELECT 1 FROM " + events() + " WHERE grid = ? AND seq = ? AND commit_id = ?", grid, seq, commit);
    }
}
