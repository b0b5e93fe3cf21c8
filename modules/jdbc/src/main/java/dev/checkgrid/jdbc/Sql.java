package dev.checkgrid.jdbc;

import io.vavr.control.Try;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** A connection in use. Transactions are begun and ended by statements, so it runs in auto-commit mode meanwhile. */
final class Sql implements AutoCloseable {
    /** Reads one row of a result. */
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Connection connection;
    private final boolean wasAutoCommit;
    private final Dialect dialect;

    private Sql(Connection connection) throws SQLException {
        this.connection = connection;
        dialect = Dialect.of(connection.getMetaData().getDatabaseProductName());
        wasAutoCommit = connection.getAutoCommit();
        connection.setAutoCommit(true);
        dialect.prepare(this);
    }

    static Sql connect(Connector connector) throws SQLException {
        Connection connection = connector.connect();
        try {
            return new Sql(connection);
        } catch (SQLException | RuntimeException failure) {
            Try.run(connection::close).onFailure(failure::addSuppressed);
            throw failure;
        }
    }

    Dialect dialect() {
        return dialect;
    }

    Connection connection() {
        return connection;
    }

    void run(String statement, Object... values) throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            bind(prepared, values).execute();
        }
    }

    <T> List<T> list(String query, RowReader<T> reader, Object... values) throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(query);
                ResultSet rows = bind(prepared, values).executeQuery()) {
            List<T> list = new ArrayList<>();
            while (rows.next()) {
                list.add(reader.read(rows));
            }
            return list;
        }
    }

    boolean finds(String query, Object... values) throws SQLException {
        return !list(query, row -> true, values).isEmpty();
    }

    static PreparedStatement bind(PreparedStatement prepared, Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            prepared.setObject(i + 1, values[i]);
        }
        return prepared;
    }

    @Override
    public void close() throws SQLException {
        try (connection) {
            connection.setAutoCommit(wasAutoCommit);
        }
    }
}
