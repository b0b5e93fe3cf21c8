package dev.checkgrid.jdbc;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Difference;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Brings one mirror to a version of its log. The version that it has reached is stored beside the events and changes in
 * the same transaction, so no change is applied twice, by whichever node.
 *
 * @param schema the one that the journal was told to use, which is then the only one on the mirror's search path
 */
record Mirroring(String name, Mirror mirror, @Nullable String schema) {
    private record Reached(long version, String origin) {}

    /** The application's table objects to a change, while the database works. */
    static final class Refused extends SQLException {
        private static final long serialVersionUID = 1;

        Refused(String message, @Nullable String state, Throwable cause) {
            super(message, state, cause);
        }
    }

    /** For opening a store: creates the table of versions if it is missing, and takes over a table that it has not met. */
    void attach(Database database, Tables tables, Snapshot snapshot) {
        if (!database.query(sql -> sql.dialect().hasTable(sql, tables, "mirror"))) {
            database.write(
                    tables::lockForCreating,
                    tables::createForMirrors,
                    sql -> sql.dialect().hasTable(sql, tables, "mirror"));
        }
        if (database.query(sql -> reached(sql, tables)).isEmpty()) {
            Set<Cell> held = new HashSet<>();
            // This only reads, but a named schema needs a transaction. The long search runs with no lock held.
            database.write(
                    tables::lock,
                    sql -> onTable(sql, connection -> held.addAll(mirror.read(connection))),
                    sql -> false);
            Set<Cell> known = isOfSomeVersion(held, snapshot) ? held : Set.of();
            catchUp(database, tables, snapshot, known);
        }
    }

    /** A table that it has not met must be empty, or hold the cells of that snapshot, or else some that are known to be those of a version. */
    void catchUp(Database database, Tables tables, Snapshot snapshot, Set<Cell> known) {
        Database.Work<Boolean> isThere = sql -> reached(sql, tables)
                .filter(version -> version >= snapshot.version())
                .isPresent();
        if (!database.query(isThere)) {
            database.write(tables::lock, sql -> !isThere.run(sql) && bringTo(sql, tables, snapshot, known), isThere);
        }
    }

    /** What was stored for an earlier log of this name, or for events that are lost, does not count. */
    private Optional<Long> reached(Sql sql, Tables tables) throws SQLException {
        String origin = originOf(sql, tables);
        long end = tables.version(sql);
        return sql
                .list(
                        "SELECT seq, origin FROM " + tables.mirrors() + " WHERE grid = ? AND name = ?",
                        row -> new Reached(row.getLong(1), row.getString(2)),
                        tables.grid(),
                        name)
                .stream()
                .filter(reached -> reached.origin().equals(origin) && reached.version() <= end)
                .map(Reached::version)
                .findFirst();
    }

    private static String originOf(Sql sql, Tables tables) throws SQLException {
        return tables.origin(sql).orElse("");
    }

    /** Runs under the log's lock, before the events up to that snapshot are inserted. */
    boolean bringTo(Sql sql, Tables tables, Snapshot snapshot, Set<Cell> known) throws SQLException {
        Optional<Long> reached = reached(sql, tables);
        onTable(sql, connection -> {
            if (reached.isPresent() && reached.get() < snapshot.history().firstVersion()) {
                // What it has missed is forgotten, so its table is compared with the grid.
                adopt(connection, snapshot, Set.copyOf(mirror.read(connection)));
            } else if (reached.isPresent()) {
                Difference change = snapshot.differenceFrom(snapshot.at(reached.get()));
                write(connection, change.granted().toList(), change.revoked().toList());
            } else {
                adopt(connection, snapshot, known);
            }
        });
        sql.run(
                sql.dialect().upsert(tables.mirrors(), List.of("grid", "name"), List.of("origin", "seq")),
                tables.grid(),
                name,
                originOf(sql, tables),
                snapshot.version());
        return true;
    }

    private interface TableWork {
        void run(Connection connection) throws SQLException;
    }

    /** Runs the application's code within the transaction, and returns false, so that alone it commits nothing. */
    private boolean onTable(Sql sql, TableWork work) throws SQLException {
        if (schema != null) {
            sql.dialect().useSchema(sql, schema);
        }
        try {
            work.run(withinTransaction(sql.connection()));
            return false;
        } catch (SQLException | RuntimeException failure) {
            String message = "The mirror " + quote(name) + " failed: " + failure.getMessage();
            SQLException own = failure instanceof SQLException cause ? cause : new SQLException();
            throw SqlFailures.isLostConnection(own)
                            || SqlFailures.is(SqlFailures.Kind.LOCK_NOT_HAD, own)
                            || SqlFailures.is(SqlFailures.Kind.MISSING_RIGHT, own)
                    ? new SQLException(message, own.getSQLState(), own.getErrorCode(), failure)
                    : new Refused(message, own.getSQLState(), failure);
        }
    }

    private static boolean isOfSomeVersion(Set<Cell> held, Snapshot snapshot) {
        return held.isEmpty() || held.equals(snapshot.checked(Area.all()).collect(toSet())) || wasEver(held, snapshot);
    }

    private void adopt(Connection connection, Snapshot snapshot, Set<Cell> known) throws SQLException {
        Set<Cell> held = new LinkedHashSet<>(mirror.read(connection));
        Set<Cell> on = snapshot.checked(Area.all()).collect(toCollection(LinkedHashSet::new));
        if (!held.isEmpty() && !held.equals(on) && !held.equals(known)) {
            throw new SQLException(
                    "Its table holds cells that the log never had in this combination, so they would change without a record."
                            + " If the table is right, start a log of another name from its cells, with Load, and write any repairs to it first. If the log is right, empty the table");
        }
        write(
                connection,
                on.stream().filter(cell -> !held.contains(cell)).toList(),
                held.stream().filter(cell -> !on.contains(cell)).toList());
    }

    private void write(Connection connection, List<Cell> granted, List<Cell> revoked) throws SQLException {
        if (!granted.isEmpty() || !revoked.isEmpty()) {
            mirror.write(connection, granted, revoked);
        }
    }

    /** Returns the connection without the means to end its transaction. Closing it is harmless. */
    private static Connection withinTransaction(Connection connection) {
        return (Connection) Proxy.newProxyInstance(
                Connection.class.getClassLoader(), new Class<?>[] {Connection.class}, (proxy, method, arguments) -> {
                    if (Set.of("commit", "rollback", "setAutoCommit", "abort").contains(method.getName())) {
                        throw new SQLException("A mirror cannot call " + method.getName()
                                + ". The journal commits its writes with the events");
                    }
                    try {
                        return method.getName().equals("close") ? null : method.invoke(connection, arguments);
                    } catch (InvocationTargetException failure) {
                        throw requireNonNull(failure.getCause());
                    }
                });
    }

    /** Whether a version had just these cells on. */
    private static boolean wasEver(Set<Cell> held, Snapshot snapshot) {
        Set<Cell> differing = new HashSet<>(held);
        Consumer<Cell> flip = cell -> {
            if (!differing.remove(cell)) {
                differing.add(cell);
            }
        };
        snapshot.at(snapshot.history().firstVersion()).checked(Area.all()).forEach(flip);
        for (Iterator<History.Entry> later = snapshot.history().stream().iterator();
                later.hasNext() && !differing.isEmpty(); ) {
            Difference change = later.next().difference();
            Stream.concat(change.granted(), change.revoked()).forEach(flip);
        }
        return differing.isEmpty();
    }
}
