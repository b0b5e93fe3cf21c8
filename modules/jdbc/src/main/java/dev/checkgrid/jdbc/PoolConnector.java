package dev.checkgrid.jdbc;

import io.vavr.control.Try;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;

/** Borrows connections from the application. */
record PoolConnector(DataSource source) implements Connector {
    private static final long WAIT_FOR_SPARE_MILLIS = 250;

    @Override
    public Connections open(Timeouts timeouts) {
        return new Connections() {
            @Override
            public Sql borrow(boolean mayCreate) throws SQLException {
                return Sql.borrowed(connect(), timeouts);
            }

            @Override
            public void giveBack(Sql sql) {
                sql.close();
            }

            /** A pool does not say how large it is, and a wait for it cannot be cut short, so another thread asks. */
            @Override
            public boolean hasSpare() {
                return CompletableFuture.supplyAsync(
                                () -> Try.run(() -> connect().close()).isSuccess(),
                                work -> Daemons.start("checkgrid-pool-probe", work))
                        .completeOnTimeout(false, WAIT_FOR_SPARE_MILLIS, TimeUnit.MILLISECONDS)
                        .join();
            }

            @Override
            public Object pool() {
                return source;
            }

            @Override
            public void close() {}
        };
    }

    private Connection connect() throws SQLException {
        try {
            return source.getConnection();
        } catch (RuntimeException failure) {
            throw new SQLException(
                    "The DataSource gave no connection on the thread "
                            + Thread.currentThread().getName() + ": " + failure,
                    SqlFailures.WRONG_SOURCE,
                    failure);
        }
    }

    @Override
    public String name() {
        return "The application's database";
    }
}
