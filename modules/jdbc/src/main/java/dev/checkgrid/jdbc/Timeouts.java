package dev.checkgrid.jdbc;

import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * How long each kind of wait lasts. They depend on each other: the server drops a silent holder of a lock before a
 * waiter's try ends, and that try ends before the waiter takes the server for silent.
 *
 * @param patience for a lock, for a connection, or for a database that must say whether a commit landed
 */
record Timeouts(Duration patience) {
    static final Timeouts USUAL = new Timeouts(Duration.ofSeconds(60));

    int silentClientMillis() {
        return part(4);
    }

    int lockTryMillis() {
        return part(3);
    }

    int silentServerMillis() {
        return part(2);
    }

    /** Between two looks at every watched log, which find what nothing announced. */
    int sweepMillis() {
        return part(12);
    }

    /** For a look at the watched logs, before their stores are told that they may be behind. */
    int lookMillis() {
        return part(20);
    }

    private int part(int divisor) {
        return (int) (patience.toMillis() / divisor);
    }

    /** Waits for a turn at a database's connections. */
    void acquire(Semaphore turns) throws SQLException {
        try {
            // An interrupt ends a wait, and hinders nothing else.
            boolean free = Thread.currentThread().isInterrupted() && turns.tryAcquire();
            if (!free && !turns.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new SQLTimeoutException(
                        "All its connections have been busy for " + patience.toSeconds() + " seconds");
            }
        } catch (InterruptedException interrupt) {
            throw SqlFailures.interrupted();
        }
    }

    /** Returns when patience ends, in terms of {@link System#nanoTime}. */
    long deadline() {
        return System.nanoTime() + patience.toNanos();
    }

    static boolean hasPassed(long deadline) {
        return System.nanoTime() - deadline >= 0;
    }
}
