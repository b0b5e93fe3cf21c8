package dev.checkgrid.jdbc;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.postgresql.PGConnection;
import org.postgresql.PGStatement;

/** Notices a pooler such as PgBouncer, which may give each transaction of a connection to another server process. */
final class PostgresPooler {
    private static final Map<Object, Boolean> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private PostgresPooler() {}

    /** A pooler makes up the process id that it tells the driver. The server is asked once for each connection. */
    static boolean standsBefore(Connection connection) throws SQLException {
        PGConnection own;
        try {
            own = connection.unwrap(PGConnection.class);
        } catch (SQLException | NoClassDefFoundError anotherDriver) {
            return false;
        }
        Boolean known = KNOWN.get(own);
        if (known != null) {
            return known;
        }
        try (PreparedStatement question = connection.prepareStatement("SELECT pg_backend_pid()")) {
            keepUnprepared(question);
            try (ResultSet answer = question.executeQuery()) {
                boolean pooled = !answer.next() || answer.getInt(1) != own.getBackendPID();
                KNOWN.put(own, pooled);
                return pooled;
            }
        }
    }

    static void keepUnprepared(PreparedStatement statement) throws SQLException {
        statement.unwrap(PGStatement.class).setPrepareThreshold(0);
    }
}
