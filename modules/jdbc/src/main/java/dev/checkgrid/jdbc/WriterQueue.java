package dev.checkgrid.jdbc;

import java.sql.SQLException;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Semaphore;

/**
 * Lets only a few writers wait at a pool at once. When a thousand stores write together, the rest wait here, so that the
 * watcher, the readers and the application's own requests do not queue behind them all.
 */
final class WriterQueue {
    private static final int AT_THE_POOL = 4;
    private static final Map<Object, Semaphore> BY_POOL = Collections.synchronizedMap(new WeakHashMap<>());

    private WriterQueue() {}

    static Sql borrow(Connections connections, boolean mayCreate, Timeouts timeouts) throws SQLException {
        Semaphore places = BY_POOL.computeIfAbsent(connections.pool(), pool -> new Semaphore(AT_THE_POOL, true));
        timeouts.acquire(places);
        try {
            return connections.borrow(mayCreate);
        } finally {
            places.release();
        }
    }
}
