package dev.checkgrid.jdbc;

import io.reactivex.rxjava3.disposables.Disposable;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The one thread that watches all the open logs of a database. It listens where it can, on a connection that it keeps.
 * Otherwise it polls, and holds none in between: on all but PostgreSQL, and there on a replica, behind a pooler, and when
 * the pool has no connection to spare.
 */
final class Watcher {
    /** A database as one connector reaches it, named as by {@link Dialect#whereabouts}. */
    record Key(Connector connector, Timeouts timeouts, String database) {}

    private interface Step<T> {
        T run() throws SQLException;
    }

    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long LONGEST_PAUSE_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final long LONGEST_WITHOUT_LISTENING_NANOS = TimeUnit.HOURS.toNanos(1);
    private static final int STALLS_TO_BELIEVE = 10;
    private static final Map<Key, Watcher> RUNNING = new HashMap<>();

    private final Key key;
    private final Connections connections;
    private final WatchedLogs watches = new WatchedLogs();
    private final Thread thread;
    private volatile boolean stopped;
    private volatile boolean listening;

    /** Set when listeners have been told of trouble, and so wait for a signal. */
    private volatile boolean mustSweep;

    private String pulse = "";
    private long nextSweep = System.nanoTime();
    private long nextListening = System.nanoTime();
    private long withoutListeningNanos;
    private long sweepNanos;
    private long nextReplicaCheck = System.nanoTime();

    /** How many polls in a row have found a stalled replica. */
    private long stalls;

    private Watcher(Key key) {
        this.key = key;
        connections = key.connector().open(key.timeouts());
        withoutListeningNanos = key.timeouts().patience().toNanos();
        thread = Daemons.start("checkgrid-watcher", this::run);
    }

    static Disposable add(Key key, WatchedLogs.Watch watch) {
        synchronized (RUNNING) {
            Watcher watcher = RUNNING.computeIfAbsent(key, Watcher::new);
            watcher.watches.add(watch);
            return Disposable.fromRunnable(() -> watcher.remove(watch));
        }
    }

    private void remove(WatchedLogs.Watch watch) {
        synchronized (RUNNING) {
            watches.remove(watch);
            if (!watches.isEmpty()) {
                return;
            }
            RUNNING.remove(key);
            stopped = true;
        }
        LockSupport.unpark(thread);
        try {
            // Whoever closes the last journal of a file may go on to move or delete it.
            if (!listening && !thread.equals(Thread.currentThread())) {
                thread.join(TimeUnit.SECONDS.toMillis(1));
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        try (connections) {
            for (long pause = POLL_NANOS; pauseFor(pause); ) {
                try {
                    turn();
                    // However many logs there are, sweeping takes a small part of the time.
                    pause = Math.min(Math.max(POLL_NANOS, 4 * sweepNanos), LONGEST_PAUSE_NANOS);
                    sweepNanos = 0;
                } catch (SQLException failure) {
                    lose(WatchedLogs.Sight.LOST, failure);
                    pause = Math.min(2 * pause, LONGEST_PAUSE_NANOS);
                } catch (RuntimeException | Error failure) {
                    lose(WatchedLogs.Sight.LOST, new SQLException(failure));
                    pause = LONGEST_PAUSE_NANOS;
                }
            }
        }
    }

    private boolean pauseFor(long nanos) {
        Thread.interrupted();
        LockSupport.parkNanos(stopped ? 0 : nanos);
        return !stopped;
    }

    /** Borrows a connection for one poll or, if it can listen, for as long as that lasts. */
    private void turn() throws SQLException {
        Sql sql = timely(() -> connections.borrow(false));
        try {
            timely(() -> poll(sql));
            if (sql.dialect() instanceof Postgres && Timeouts.hasPassed(nextListening)) {
                listen(sql);
            }
        } catch (SQLException | RuntimeException failure) {
            if (listening || (failure instanceof SQLException cause && SqlFailures.isLostConnection(cause))) {
                sql.abort();
            }
            throw failure;
        } finally {
            listening = false;
            connections.giveBack(sql);
        }
    }

    /** Returns whether it had to look at each log. */
    private boolean poll(Sql sql) throws SQLException {
        requireFollowingPrimary(sql);
        String now = sql.dialect().pulse(sql, watches.schemas());
        if (now.equals(pulse) && !mustSweep && !Timeouts.hasPassed(nextSweep)) {
            return false;
        }
        if (sql.isBorrowed()) {
            Location.requireSame(
                    key.database(), sql.text("SELECT " + sql.dialect().whereabouts(false)));
        }
        pulse = now;
        return sweep(sql);
    }

    /** A replica that looks stalled for a moment may only be about to apply a commit. */
    private void requireFollowingPrimary(Sql sql) throws SQLException {
        if (stalls > 0 || Timeouts.hasPassed(nextReplicaCheck)) {
            nextReplicaCheck = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
            stalls = sql.dialect().isStalledReplica(sql) ? stalls + 1 : 0;
        }
        if (stalls > STALLS_TO_BELIEVE) {
            throw SqlFailures.unfit(
                    "Its replica is paused, cut off or far behind", "Mend the replication, or read from the primary.");
        }
    }

    private boolean sweep(Sql sql) throws SQLException {
        mustSweep = false;
        long start = System.nanoTime();
        watches.sweep(sql);
        sweepNanos = System.nanoTime() - start;
        nextSweep =
                System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(key.timeouts().sweepMillis());
        return true;
    }

    private void listen(Sql sql) throws SQLException {
        // Should this come to nothing, it is tried ever more seldom: asking for a spare holds up a pool of one.
        nextListening = System.nanoTime() + withoutListeningNanos;
        withoutListeningNanos = Math.min(2 * withoutListeningNanos, LONGEST_WITHOUT_LISTENING_NANOS);
        PostgresListener listener = connections.hasSpare()
                ? timely(() -> PostgresListener.start(sql)).orElse(null)
                : null;
        if (listener == null) {
            return;
        }
        listening = true;
        nextListening = System.nanoTime();
        withoutListeningNanos = key.timeouts().patience().toNanos();
        // What was committed while nobody listened is never announced. Later sweeps show that the connection lives.
        mustSweep = true;
        while (!stopped) {
            if (mustSweep || Timeouts.hasPassed(nextSweep)) {
                timely(() -> sweep(sql));
            }
            listener.tell(watches);
        }
        listener.stop();
    }

    /** Tells the listeners if a step takes long, without waiting for it to fail. */
    private <T> T timely(Step<T> step) throws SQLException {
        int millis = key.timeouts().lookMillis();
        CompletableFuture<Boolean> alarm = Daemons.after(
                millis,
                () -> lose(
                        WatchedLogs.Sight.SLOW,
                        new SQLTimeoutException("The database or its pool has not answered in " + millis + " ms")));
        try {
            return step.run();
        } finally {
            alarm.complete(false);
        }
    }

    private void lose(WatchedLogs.Sight sight, SQLException cause) {
        watches.lose(sight, cause);
        mustSweep = true;
    }
}
