package dev.checkgrid.jdbc;

import io.vavr.CheckedRunnable;
import io.vavr.control.Try;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A connection in use. Transactions are begun and ended by statements, so it runs in auto-commit mode meanwhile, unless
 * it came in the middle of the application's transaction. A borrowed one goes back as it came.
 */
final class Sql {
    /** Reads one row of a result. */
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private interface Sending {
        void run() throws SQLException;
    }

    /** Text of this length may fill a socket's buffer. */
    private static final int LARGE = 8_192;

    private final Connection connection;
    private final Timeouts timeouts;
    private final boolean borrowed;
    private final Dialect dialect;
    private final boolean inApplicationsTransaction;
    private final List<CheckedRunnable> restorations = new ArrayList<>();
    private final List<String> waiting = new ArrayList<>();
    private final List<@Nullable Object> waitingValues = new ArrayList<>();
    private volatile boolean aborted;

    private Sql(Connection connection, Timeouts timeouts, boolean borrowed) throws SQLException {
        this.connection = connection;
        this.timeouts = timeouts;
        this.borrowed = borrowed;
        dialect = Dialect.of(connection.getMetaData().getDatabaseProductName());
        if (borrowed && dialect.isRemote()) {
            int was = connection.getNetworkTimeout();
            if (was == 0 || was > timeouts.silentServerMillis()) {
                connection.setNetworkTimeout(Runnable::run, timeouts.silentServerMillis());
                restorations.add(() -> connection.setNetworkTimeout(Runnable::run, was));
            }
        }
        inApplicationsTransaction = borrowed && dialect.isInTransaction(this);
        if (!inApplicationsTransaction) {
            if (!connection.getAutoCommit()) {
                connection.setAutoCommit(true);
                restorations.add(() -> connection.setAutoCommit(false));
            }
            dialect.prepare(this);
        }
    }

    static Sql own(Connection connection, Timeouts timeouts) throws SQLException {
        return of(connection, timeouts, false);
    }

    static Sql borrowed(Connection connection, Timeouts timeouts) throws SQLException {
        return of(connection, timeouts, true);
    }

    private static Sql of(Connection connection, Timeouts timeouts, boolean borrowed) throws SQLException {
        try {
            return new Sql(connection, timeouts, borrowed);
        } catch (SQLException | RuntimeException failure) {
            Try.run(connection::close).onFailure(failure::addSuppressed);
            throw failure;
        }
    }

    Dialect dialect() {
        return dialect;
    }

    Timeouts timeouts() {
        return timeouts;
    }

    Connection connection() {
        return connection;
    }

    boolean isBorrowed() {
        return borrowed;
    }

    /** If so it may be read from, and nothing else. */
    boolean isInApplicationsTransaction() {
        return inApplicationsTransaction;
    }

    /**
     * Runs a statement no later than the next one, so that they share a trip to the server. PostgreSQL's driver makes
     * a trip of its own for any that returns text.
     */
    void soon(String statement, @Nullable Object... values) throws SQLException {
        waiting.add(statement);
        waitingValues.addAll(Arrays.asList(values));
        if (!dialect.isRemote()) {
            flush();
        }
    }

    /** Runs the statements that wait. */
    void flush() throws SQLException {
        if (!waiting.isEmpty()) {
            send(row -> true);
        }
    }

    /** Drops the statements that wait. */
    void forget() {
        waiting.clear();
        waitingValues.clear();
    }

    void run(String statement, @Nullable Object... values) throws SQLException {
        soon(statement, values);
        flush();
    }

    <T> List<T> list(String query, RowReader<T> reader, Object... values) throws SQLException {
        waiting.add(query);
        waitingValues.addAll(Arrays.asList(values));
        return send(reader);
    }

    boolean finds(String query, Object... values) throws SQLException {
        return !list(query, row -> true, values).isEmpty();
    }

    /** Returns the one value of a query. */
    String text(String query) throws SQLException {
        return list(query, row -> String.valueOf(row.getString(1))).get(0);
    }

    /** Runs a statement once for each list of values. */
    void batch(String statement, List<List<@Nullable Object>> rows) throws SQLException {
        flush();
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            for (List<@Nullable Object> values : rows) {
                bind(prepared, values);
                prepared.addBatch();
            }
            sendLarge(prepared::executeBatch);
        }
    }

    /** Sends what waits, and returns the rows of the last statement. */
    private <T> List<T> send(RowReader<T> reader) throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(String.join(";", waiting))) {
            bind(prepared, waitingValues);
            if (waitingValues.stream().anyMatch(value -> value instanceof String text && text.length() > LARGE)) {
                sendLarge(prepared::execute);
            } else {
                prepared.execute();
            }
            for (int passed = 1; passed < waiting.size(); passed++) {
                prepared.getMoreResults();
            }
            List<T> list = new ArrayList<>();
            try (ResultSet rows = prepared.getResultSet()) {
                while (rows != null && rows.next()) {
                    list.add(reader.read(rows));
                }
            }
            return list;
        } finally {
            forget();
        }
    }

    /** A socket's timeout covers only reading. A write to a peer that has stopped reading ends when the socket does. */
    private void sendLarge(Sending sending) throws SQLException {
        if (!dialect.isRemote()) {
            sending.run();
            return;
        }
        CompletableFuture<Boolean> alarm = Daemons.after(timeouts.patience().toMillis(), this::abort);
        try {
            sending.run();
        } finally {
            alarm.complete(false);
        }
    }

    private static void bind(PreparedStatement prepared, List<@Nullable Object> values) throws SQLException {
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i) == null) {
                prepared.setString(i + 1, null);
            } else {
                prepared.setObject(i + 1, values.get(i));
            }
        }
    }

    /** Gives up on a connection that is lost or in an unknown state, so that nobody gets it again. */
    void abort() {
        aborted = true;
        if (!inApplicationsTransaction) {
            quietly(() -> connection.abort(Runnable::run));
        }
    }

    boolean isAborted() {
        return aborted;
    }

    void close() {
        restorations.forEach(Sql::quietly);
        quietly(connection::close);
    }

    /** All that mattered on the connection has been committed or reported, so a failure to let go of it is no news. */
    private static void quietly(CheckedRunnable work) {
        Try.run(work)
                .onFailure(failure -> System.getLogger("dev.checkgrid")
                        .log(System.Logger.Level.DEBUG, "A connection did not close", failure));
    }
}
