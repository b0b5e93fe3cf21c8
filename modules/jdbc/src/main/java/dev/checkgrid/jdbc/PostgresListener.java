package dev.checkgrid.jdbc;

import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/**
 * Hears of commits, on one connection. Every release notifies {@code checkgrid} with the grid's name. Just before that,
 * this one tells {@code checkgrid_writer} who wrote, and in which schema.
 */
final class PostgresListener {
    private static final String GRIDS = "checkgrid";
    private static final String WRITERS = "checkgrid_writer";
    private static final int WAIT_MILLIS = 250;

    private final Sql sql;
    private final PGConnection connection;
    private @Nullable String writer;

    private PostgresListener(Sql sql, PGConnection connection) {
        this.sql = sql;
        this.connection = connection;
    }

    static void announce(Sql sql, Tables log, String watchId) throws SQLException {
        sql.soon(
                "SELECT pg_notify('" + WRITERS + "', ?), pg_notify('" + GRIDS + "', ?)",
                watchId + " " + log.schema(),
                log.grid());
    }

    /** Starts to listen. Returns nothing on a replica, behind a pooler, or with a driver that cannot. */
    static Optional<PostgresListener> start(Sql sql) throws SQLException {
        PGConnection connection;
        try {
            connection = sql.connection().unwrap(PGConnection.class);
        } catch (SQLException | NoClassDefFoundError anotherDriver) {
            return Optional.empty();
        }
        if (sql.isInApplicationsTransaction()
                || sql.dialect().isReplica(sql)
                || PostgresPooler.standsBefore(sql.connection())) {
            return Optional.empty();
        }
        sql.soon("LISTEN " + WRITERS);
        sql.run("LISTEN " + GRIDS);
        return Optional.of(new PostgresListener(sql, connection));
    }

    /** Waits a moment, and passes on what it hears. */
    void tell(WatchedLogs watches) throws SQLException {
        for (PGNotification heard :
                Objects.requireNonNullElse(connection.getNotifications(WAIT_MILLIS), new PGNotification[0])) {
            if (heard.getName().equals(WRITERS)) {
                writer = heard.getParameter();
            } else if (heard.getName().equals(GRIDS)) {
                String[] parts = writer == null ? new String[0] : writer.split(" ", 2);
                writer = null;
                watches.heardOf(
                        heard.getParameter(), parts.length == 2 ? parts[1] : null, parts.length == 2 ? parts[0] : null);
            }
        }
    }

    /** Leaves nothing for the connection's next user. */
    void stop() throws SQLException {
        sql.soon("UNLISTEN " + WRITERS);
        sql.run("UNLISTEN " + GRIDS);
        connection.getNotifications();
    }
}
