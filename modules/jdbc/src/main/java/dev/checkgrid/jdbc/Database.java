package dev.checkgrid.jdbc;

import dev.checkgrid.store.JournalException;
import dev.checkgrid.text.Text;
import io.vavr.control.Try;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Connections and transactions: it renews what is lost, and finds out what became of a commit. For one thread at a time. */
final class Database {
    /** What a transaction keeps to itself. */
    enum Lock {
        SCHEMA,
        GRID
    }

    interface Work<T> {
        T run(Sql sql) throws SQLException;
    }

    private static final Duration BETWEEN_INQUIRIES = Duration.ofMillis(200);

    private final Connector connector;
    private final String place;
    private final String grid;
    private @Nullable Sql sql;
    private boolean inTransaction;
    private boolean closed;

    Database(Connector connector, String place, String grid) {
        this.connector = connector;
        this.place = place;
        this.grid = grid;
    }

    /** Runs work that may safely run twice, and does so if its connection turns out to be dead. */
    <T> T query(Work<T> work) {
        try {
            try {
                return run(work);
            } catch (SQLException failure) {
                if (inTransaction || !isLostConnection(failure)) {
                    throw failure;
                }
                return run(work);
            }
        } catch (SQLException failure) {
            throw failed("cannot be read", failure);
        }
    }

    /** Holds the grid's lock around some queries, until they end or a write among them commits. */
    void holding(Runnable work) {
        try {
            begin(Lock.GRID);
            work.run();
        } finally {
            rollBack();
        }
    }

    /** Commits a change if it returns true. Should the commit fail, {@code landed} looks for its trace. */
    boolean write(Lock lock, Work<Boolean> change, Work<Boolean> landed) {
        try {
            begin(lock);
            if (!run(change)) {
                return false;
            }
            commit(lock, landed);
            return true;
        } catch (SQLException failure) {
            throw failed("cannot be written, and nothing was stored", failure);
        } finally {
            rollBack();
        }
    }

    private void begin(Lock lock) {
        for (int attempt = 1; !inTransaction; attempt++) {
            try {
                lock(lock);
            } catch (SQLException failure) {
                rollBack();
                if (attempt > 1 || !isLostConnection(failure)) {
                    throw failed("cannot be written, and nothing was stored", failure);
                }
            }
        }
    }

    private void lock(Lock lock) throws SQLException {
        inTransaction = true;
        connection().dialect().begin(connection(), lock, grid);
    }

    private void commit(Lock lock, Work<Boolean> landed) throws SQLException {
        try {
            connection().run("COMMIT");
            inTransaction = false;
            release();
        } catch (SQLException failure) {
            rollBack();
            if (!isLostConnection(failure) || !inquire(lock, landed, failure)) {
                throw failure;
            }
        }
    }

    /** Taking the lock again waits out a commit that is still on its way, so the answer is final. */
    private boolean inquire(Lock lock, Work<Boolean> landed, SQLException doubt) {
        long deadline = System.nanoTime() + Dialect.PATIENCE.toNanos();
        while (System.nanoTime() - deadline < 0) {
            try {
                lock(lock);
                return run(landed);
            } catch (SQLException stillAway) {
                LockSupport.parkNanos(BETWEEN_INQUIRIES.toNanos());
            } finally {
                rollBack();
            }
        }
        throw new JournalException(
                place
                        + " was lost during a commit, and has not come back. The change landed whole or not at all: look at the grid when the database is back, before sending it again.",
                doubt);
    }

    private <T> T run(Work<T> work) throws SQLException {
        try {
            T result = work.run(connection());
            release();
            return result;
        } catch (SQLException | RuntimeException failure) {
            if (!inTransaction) {
                discard();
            }
            throw failure;
        }
    }

    private Sql connection() throws SQLException {
        if (closed) {
            throw new JournalException(place + " is closed. Open it again.");
        }
        if (sql == null) {
            sql = Sql.connect(connector);
        }
        return sql;
    }

    private void rollBack() {
        Sql open = sql;
        if (inTransaction && open != null && Try.run(() -> open.run("ROLLBACK")).isFailure()) {
            discard();
        }
        inTransaction = false;
        release();
    }

    private void release() {
        if (!inTransaction && !connector.keepsConnections()) {
            discard();
        }
    }

    /** All that mattered on the connection has been committed or reported, so a failure to close it is no news. */
    private void discard() {
        if (sql != null) {
            Try.run(sql::close)
                    .onFailure(failure -> System.getLogger("dev.checkgrid")
                            .log(System.Logger.Level.DEBUG, "A connection did not close", failure));
            sql = null;
        }
    }

    void close() {
        closed = true;
        discard();
    }

    /** Class 08 is a connection exception, and 57P a server that is going down or coming up. */
    private static boolean isLostConnection(SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        return state.startsWith("08") || state.startsWith("57P");
    }

    private JournalException failed(String what, SQLException failure) {
        String cause = String.valueOf(failure.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("\\.$", "");
        String remedy = cause.startsWith("No suitable driver")
                ? "Check the URL, and add the JDBC driver to the application."
                : "Check the database and the way to it, and try again.";
        return new JournalException(place + " " + what + ": " + Text.printable(cause) + ". " + remedy, failure);
    }
}
