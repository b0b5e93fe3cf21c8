package dev.checkgrid.jdbc;

import io.vavr.CheckedRunnable;
import io.vavr.control.Try;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;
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
    private final Deque<CheckedRunnable> beforeReturning = new ArrayDeque<>();
    private final Deque<CheckedRunnable> afterTransaction = new ArrayDeque<>();
    private final List<String> waiting = new ArrayList<>();
    private final List<@Nullable Object> waitingValues = new ArrayList<>();
    private volatile boolean aborted;

    private Sql(Connection connection, Timeouts timeouts, boolean borrowed) throws SQLException {
        this.connection = connection;
        this.timeouts = timeouts;
        this.borrowed = borrowed;
        dialect = Dialect.ofProduct(connection.getMetaData().getDatabaseProductName());
        if (borrowed && dialect.isRemote()) {
            int was = connection.getNetworkTimeout();
            if (was == 0 || was > timeouts.silentServerMillis()) {
                connection.setNetworkTimeout(Runnable::run, timeouts.silentServerMillis());
                beforeReturning(() -> connection.setNetworkTimeout(Runnable::run, was));
            }
        }
        inApplicationsTransaction = borrowed && dialect.isInTransaction(this);
        if (inApplicationsTransaction && !connection.getAutoCommit()) {
            // On PostgreSQL, a read that fails would else spoil the whole transaction.
            Savepoint savepoint = connection.setSavepoint();
            beforeReturning(() -> connection.releaseSavepoint(savepoint));
            beforeReturning(() -> connection.rollback(savepoint));
        } else if (!inApplicationsTransaction) {
            if (!connection.getAutoCommit()) {
                connection.setAutoCommit(true);
                beforeReturning(() -> connection.setAutoCommit(false));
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

    /** Whether the application cannot have begun a transaction on it: it is straight from HikariCP, or this is a thread of ours. */
    boolean isOutsideApplicationsReach() {
        return connection.getClass().getName().startsWith("com.zaxxer.hikari.")
                || Thread.currentThread().getName().startsWith("checkgrid-");
    }

    /** Takes how to put back what was changed for as long as we have the connection. One of our own is just closed. */
    void beforeReturning(CheckedRunnable restoration) {
        if (borrowed) {
            beforeReturning.push(restoration);
        }
    }

    /** Takes how to put back what was changed for one transaction. */
    void afterTransaction(CheckedRunnable restoration) {
        afterTransaction.push(restoration);
    }

    /** Call it once our transaction has ended, in whatever way. */
    void endTransaction() {
        restore(afterTransaction);
    }

    /** The last change is put back first. A connection that cannot be restored is not used again. */
    private void restore(Deque<CheckedRunnable> restorations) {
        while (!restorations.isEmpty()) {
            CheckedRunnable next = restorations.pop();
            if (!aborted) {
                Try.run(next).onFailure(failure -> abort());
            }
        }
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
        if (!dialect.joinsStatements()) {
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

    /** Runs a statement, and returns whether it fails with one of some error codes. */
    boolean failsWith(IntPredicate codes, String statement) throws SQLException {
        try {
            run(statement);
            return false;
        } catch (SQLException failure) {
            if (!codes.test(failure.getErrorCode())) {
                throw failure;
            }
            return true;
        }
    }

    /** Returns the one value of a query. */
    String text(String query) throws SQLException {
        return list(query, row -> String.valueOf(row.getString(1))).get(0);
    }

    /** Runs a statement once for each list of values. */
    void batch(String statement, List<List<@Nullable Object>> rows) throws SQLException {
        flush();
        try (PreparedStatement prepared = dialect.statement(connection, statement)) {
            for (List<@Nullable Object> values : rows) {
                bind(prepared, values);
                prepared.addBatch();
            }
            sendLarge(prepared::executeBatch);
        }
    }

    /** Sends what waits, and returns the rows of the last statement. */
    private <T> List<T> send(RowReader<T> reader) throws SQLException {
        try (PreparedStatement prepared = dialect.statement(connection, String.join(";", waiting))) {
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
            // The drivers of H2 and SQLite ignore that, and a pool would get it back with its locks.
            quietly(() -> connection.unwrap(Connection.class).close());
        }
    }

    boolean isAborted() {
        return aborted;
    }

    void close() {
        restore(beforeReturning);
        quietly(connection::close);
    }

    /** All that mattered on the connection has been committed or reported, so a failure to let go of it is no news. */
    private static void quietly(CheckedRunnable work) {
        Try.run(work)
                .onFailure(failure -> System.getLogger("dev.checkgrid")
                        .log(System.Logger.Level.DEBUG, "A connection did not close", failure));
    }
}
