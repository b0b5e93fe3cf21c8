package dev.checkgrid.jdbc;

import dev.checkgrid.store.JournalException;
import io.vavr.control.Try;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One journal's transactions: it renews a connection that is lost, and finds out what became of a commit. It holds a
 * connection only while it works. For one thread at a time.
 */
final class Database {
    interface Work<T> {
        T run(Sql sql) throws SQLException;
    }

    /** What a transaction takes first, to have others wait. */
    interface Lock {
        void take(Sql sql) throws SQLException;
    }

    private static final Duration BETWEEN_INQUIRIES = Duration.ofMillis(200);
    private static final String NOT_WRITTEN = "cannot be written, and nothing was stored";

    private final Connector connector;
    private final Timeouts timeouts;
    private final Location location;
    private final String place;
    private final boolean writable;
    private @Nullable Connections connections;
    private @Nullable Sql sql;
    private boolean inTransaction;
    private boolean closed;

    Database(Connector connector, Timeouts timeouts, Location location, String place, boolean writable) {
        this.connector = connector;
        this.timeouts = timeouts;
        this.location = location;
        this.place = place;
        this.writable = writable;
    }

    /** Runs work that only reads. */
    <T> T query(Work<T> work) {
        boolean held = inTransaction;
        try {
            return held ? work.run(connection()) : retrying(false, work);
        } catch (SQLException failure) {
            throw SqlFailures.of(place, "cannot be read", failure);
        } finally {
            if (!held) {
                release();
            }
        }
    }

    /** Holds a log's lock around some queries, until they end or a write among them commits. */
    void holding(Tables log, Runnable work) {
        try {
            locked(log::lock, open -> {
                open.flush();
                return true;
            });
            work.run();
        } catch (SQLException failure) {
            throw notWritten(failure);
        } finally {
            release();
        }
    }

    /**
     * Commits a change if it returns true, under a lock. The change
     * may run more than once, and commits at most once. Should the commit fail, {@code landed} looks for its trace.
     */
    boolean write(Lock lock, Work<Boolean> change, Work<Boolean> landed) {
        try {
            if (!locked(lock, change)) {
                return false;
            }
            commit(lock, landed);
            sync();
            return true;
        } catch (SQLException failure) {
            throw notWritten(failure);
        } finally {
            release();
        }
    }

    private <T> T locked(Lock lock, Work<T> work) throws SQLException {
        return inTransaction ? work.run(connection()) : retrying(true, open -> begin(open, lock, work));
    }

    private <T> T begin(Sql open, Lock lock, Work<T> work) throws SQLException {
        if (open.isInApplicationsTransaction()) {
            throw new SQLException(
                    "The connection came in the middle of the application's transaction, which a write would commit",
                    SqlFailures.WRONG_SOURCE);
        }
        open.dialect().begin(open);
        inTransaction = true;
        lock.take(open);
        open.dialect().afterLocking(open);
        return work.run(open);
    }

    /** Runs work again if a lock is still taken, and once more if its connection turns out to be dead. */
    private <T> T retrying(boolean toWrite, Work<T> work) throws SQLException {
        long deadline = timeouts.deadline();
        boolean renewed = false;
        while (true) {
            Sql open = connection(toWrite);
            try {
                return work.run(open);
            } catch (SQLException failure) {
                boolean lost = SqlFailures.isLostConnection(failure);
                boolean again = lost
                        ? !renewed
                        : SqlFailures.is(SqlFailures.Kind.LOCK_NOT_HAD, failure) && !Timeouts.hasPassed(deadline);
                renewed |= lost;
                releaseAfter(failure);
                if (!again || open.isInApplicationsTransaction()) {
                    throw failure;
                }
            }
        }
    }

    private void commit(Lock lock, Work<Boolean> landed) throws SQLException {
        try {
            connection().run("COMMIT");
            inTransaction = false;
        } catch (SQLException failure) {
            releaseAfter(failure);
            if (!SqlFailures.isLostConnection(failure) || !inquire(lock, landed, failure)) {
                // The connection that asked is not the one that was lost.
                release();
                throw failure;
            }
        }
    }

    private void sync() {
        try {
            connection().dialect().sync(connection());
        } catch (SQLException failure) {
            releaseAfter(failure);
            throw new JournalException(
                    place
                            + " took the change, but could not make it durable. Look at the grid before sending it again.",
                    failure);
        }
    }

    /** Taking the lock again waits out a commit that is still on its way, so the answer is final. An interrupt waits too. */
    private boolean inquire(Lock lock, Work<Boolean> landed, SQLException doubt) {
        long deadline = timeouts.deadline();
        boolean interrupted = false;
        try {
            while (!Timeouts.hasPassed(deadline)) {
                interrupted |= Thread.interrupted();
                try {
                    return begin(connection(), lock, landed);
                } catch (SQLException stillAway) {
                    releaseAfter(stillAway);
                    LockSupport.parkNanos(BETWEEN_INQUIRIES.toNanos());
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        throw new JournalException(
                place
                        + " was lost during a commit, and has not come back. The change landed whole or not at all: look at the grid when the database is back, before sending it again.",
                doubt);
    }

    /** A write does not first ask where it is. In another database it may stumble over a table or a right. */
    private JournalException notWritten(SQLException failure) {
        releaseAfter(failure);
        try {
            if (SqlFailures.mayBeMissingTableOrRight(failure)) {
                location.requireSameWhereabouts(connection());
            }
        } catch (SQLException elsewhere) {
            elsewhere.addSuppressed(failure);
            return SqlFailures.of(place, NOT_WRITTEN, elsewhere);
        }
        return SqlFailures.of(place, NOT_WRITTEN, failure);
    }

    private Sql connection() throws SQLException {
        return connection(false);
    }

    private Sql connection(boolean toWrite) throws SQLException {
        if (closed) {
            throw new JournalException(place + " is closed. Open it again.");
        }
        if (connections == null) {
            connections = connector.open(timeouts);
        }
        if (sql == null) {
            boolean mayCreate = writable && location.known().isEmpty();
            sql = toWrite ? WriterQueue.borrow(connections, mayCreate, timeouts) : connections.borrow(mayCreate);
        }
        return sql;
    }

    private void releaseAfter(SQLException failure) {
        if (sql != null && SqlFailures.isLostConnection(failure)) {
            sql.abort();
        }
        release();
    }

    /** Rolls back what we began and did not commit, and gives the connection back. */
    private void release() {
        Sql open = sql;
        if (open != null && connections != null) {
            open.forget();
            if (inTransaction && !open.isAborted()) {
                Try.run(() -> open.dialect().rollBack(open)).onFailure(failure -> open.abort());
            }
            open.endTransaction();
            connections.giveBack(open);
        }
        sql = null;
        inTransaction = false;
    }

    void close() {
        release();
        if (!closed && connections != null) {
            connections.close();
        }
        closed = true;
    }
}
