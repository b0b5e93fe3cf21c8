package dev.checkgrid.jdbc;

import static dev.checkgrid.internal.text.Text.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.checkgrid.Event;
import dev.checkgrid.log.LogFormat;
import io.vavr.control.Try;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The tables of version 1 in one schema, and the statements on one grid's part of them. */
record Tables(Dialect dialect, String schema, String grid) {
    /** What a watcher knows of a log. It differs whenever the log does. */
    record End(String origin, long seq, @Nullable String commit) {}

    record Stored(long seq, String line) {}

    static final int VERSION = 1;
    /** An expression on a row of {@code checkgrid_grid} that tells it from an earlier or a distant log of its name. */
    static final String ORIGIN = "coalesce(commit_id, '')";

    static final int ROWS_PER_BATCH = 1_000;

    static final String AS_SHIPPED = "Create the tables as Checkgrid's schema file for this database does.";

    /** Returns the columns and the placeholders of an insert. */
    static String row(List<String> keys, List<String> values) {
        return " (" + String.join(", ", keys) + ", " + String.join(", ", values) + ") VALUES ("
                + placeholders(keys.size() + values.size()) + ")";
    }

    private static String placeholders(int count) {
        return String.join(",", Collections.nCopies(count, "?"));
    }

    private String table(String name) {
        return dialect.table(schema, "checkgrid_" + name);
    }

    void lock(Sql sql) throws SQLException {
        dialect.lockForWriting(sql, this);
    }

    void lockForStarting(Sql sql) throws SQLException {
        dialect.lockForStarting(sql, this);
    }

    void lockForCreating(Sql sql) throws SQLException {
        dialect.lockForCreating(sql);
    }

    String grids() {
        return table("grid");
    }

    /** Exists while a SQLite file may still hold the bytes of what was deleted. */
    String purge() {
        return table("purge");
    }

    String mirrors() {
        return table("mirror");
    }

    String events() {
        return table("event");
    }

    List<Integer> versions(Sql sql) throws SQLException {
        return sql.list("SELECT version FROM " + table("schema"), row -> row.getInt(1));
    }

    /** The table of the mirrors is left for the first mirror, so that whoever has none needs no rights on it. */
    boolean create(Sql sql) throws SQLException {
        return runSchemaFile(sql, false);
    }

    boolean createForMirrors(Sql sql) throws SQLException {
        return runSchemaFile(sql, true);
    }

    private boolean runSchemaFile(Sql sql, boolean ofMirrors) throws SQLException {
        String file = Try.withResources(() -> requireNonNull(Tables.class.getResourceAsStream(
                        "schema/" + dialect.names().get(0) + ".sql")))
                .of(in -> new String(in.readAllBytes(), UTF_8))
                .get();
        for (String statement : file.replaceAll("(?m)^--.*", "").split(";", -1)) {
            if (!statement.isBlank() && statement.contains("checkgrid_mirror") == ofMirrors) {
                sql.run(Pattern.compile("checkgrid_(\\w+)")
                        .matcher(statement.strip())
                        .replaceAll(name -> Matcher.quoteReplacement(table(name.group(1)))));
            }
        }
        return true;
    }

    List<String> names(Sql sql) throws SQLException {
        return sql.list("SELECT name FROM " + grids(), row -> row.getString(1)).stream()
                .sorted()
                .toList();
    }

    List<StoredGrid> summaries(Sql sql) throws SQLException {
        return sql
                .list(
                        "SELECT name, " + ofLastEvent("seq") + ", " + ofLastEvent("json") + " FROM " + grids(),
                        row -> new StoredGrid(row.getString(1), row.getLong(2), row.getString(3)))
                .stream()
                .sorted(Comparator.comparing(StoredGrid::name))
                .toList();
    }

    Optional<String> firstLine(Sql sql) throws SQLException {
        return ofGrid(sql, "json");
    }

    /** Returns what tells this log from others of its name, or nothing if it has not been started. */
    Optional<String> origin(Sql sql) throws SQLException {
        return ofGrid(sql, ORIGIN);
    }

    /** A table that was made by hand may take two names for one, and two tenants would then share a log. */
    private Optional<String> ofGrid(Sql sql, String value) throws SQLException {
        Sql.RowReader<String> reader = row -> {
            if (!grid.equals(row.getString(1))) {
                throw SqlFailures.unfit(
                        "The database takes its name for that of the grid " + quote(row.getString(1)), AS_SHIPPED);
            }
            return row.getString(2);
        };
        return sql.list("SELECT name, " + value + " FROM " + grids() + " WHERE name = ?", reader, grid).stream()
                .findFirst();
    }

    /** Returns the number of the last event, or -1 if the grid has not been started. */
    long version(Sql sql) throws SQLException {
        return ofGrid(sql, "coalesce(" + ofLastEvent("seq") + ", 0)")
                .map(Long::parseLong)
                .orElse(-1L);
    }

    /** Returns an expression on a row of {@code checkgrid_grid}. MySQL and H2 read the key backwards only if the order names all of it. */
    String ofLastEvent(String value) {
        return "(SELECT " + value + " FROM " + events() + " WHERE grid = name ORDER BY grid DESC, seq DESC LIMIT 1)";
    }

    /** Returns the ends of those of some grids in this schema that exist. */
    Map<String, End> ends(Sql sql, List<String> grids) throws SQLException {
        Sql.RowReader<Map.Entry<String, End>> reader = row -> {
            String[] last = requireNonNullElse(row.getString(3), "0").split(" ", 2);
            return Map.entry(
                    row.getString(1),
                    new End(row.getString(2), Long.parseLong(last[0]), last.length == 2 ? last[1] : null));
        };
        return sql
                .list(
                        "SELECT name, " + ORIGIN + ", "
                                + ofLastEvent(dialect.concat("seq", "' '", "coalesce(commit_id, '')")) + " FROM "
                                + grids() + " WHERE name IN (" + placeholders(grids.size()) + ")",
                        reader,
                        grids.toArray())
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    List<Stored> events(Sql sql, long after, int most) throws SQLException {
        return sql.list(
                "SELECT seq, json FROM " + events() + " WHERE grid = ? AND seq > ? ORDER BY grid, seq LIMIT ?",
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

    /** A row stands in for the forgotten events. So the log has a last number even with no event, and a reader that is behind stops. */
    void insertFirstVersion(Sql sql, long first) throws SQLException {
        if (first > 0) {
            sql.run(
                    "INSERT INTO " + events() + " (grid, seq, json) VALUES (?, ?, ?)",
                    grid,
                    first,
                    "{\"checkgrid\":3,\"forgotten\":" + first + "}");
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
