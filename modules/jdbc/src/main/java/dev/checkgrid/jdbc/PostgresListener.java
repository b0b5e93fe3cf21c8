package dev.checkgrid.jdbc;

import io.reactivex.rxjava3.disposables.Disposable;
import io.vavr.control.Try;
import java.sql.SQLException;
import java.sql.SQLRecoverableException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/** Listens for the commits of one grid, on a thread and a connection of its own, and reconnects for as long as it lives. */
final class PostgresListener {
    private static final int WAIT_MILLIS = 250;
    private static final int WAITS_BETWEEN_PINGS = 40;

    private final Connector connector;
    private final String grid;
    private final Runnable listener;
    private final CountDownLatch stop = new CountDownLatch(1);

    private PostgresListener(Connector connector, String grid, Runnable listener) {
        this.connector = connector;
        this.grid = grid;
        this.listener = listener;
    }

    static Disposable start(Connector connector, String grid, Runnable listener) {
        PostgresListener started = new PostgresListener(connector, grid, listener);
        Thread thread = new Thread(started::run, "checkgrid-listener");
        thread.setDaemon(true);
        thread.start();
        return Disposable.fromRunnable(started.stop::countDown);
    }

    private void run() {
        do {
            try (Sql sql = Sql.connect(connector)) {
                listen(sql);
            } catch (SQLException lost) {
                System.getLogger("dev.checkgrid")
                        .log(System.Logger.Level.DEBUG, "Listening stopped, and will be tried again", lost);
            }
        } while (!Try.of(() -> stop.await(2L * WAIT_MILLIS, TimeUnit.MILLISECONDS))
                .getOrElse(true));
    }

    private void listen(Sql sql) throws SQLException {
        sql.run("LISTEN " + Postgres.CHANNEL);
        // What was committed while nobody listened is never announced again.
        listener.run();
        PGConnection connection = sql.connection().unwrap(PGConnection.class);
        for (int waits = 1; stop.getCount() > 0; waits++) {
            PGNotification[] heard = connection.getNotifications(WAIT_MILLIS);
            if (heard != null
                    && Stream.of(heard)
                            .anyMatch(
                                    notification -> notification.getParameter().equals(grid))) {
                listener.run();
            }
            if (waits % WAITS_BETWEEN_PINGS == 0 && !sql.connection().isValid(10)) {
                throw new SQLRecoverableException("The connection has gone silent");
            }
        }
        sql.run("UNLISTEN " + Postgres.CHANNEL);
    }
}
