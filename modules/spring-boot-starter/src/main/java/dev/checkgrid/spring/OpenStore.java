package dev.checkgrid.spring;

import dev.checkgrid.store.GridStore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** A store that is closed when the last of its holders lets go. The cache is the first. Safe from any thread. */
final class OpenStore {
    final String tenant;
    final GridStore store;

    /** Whether the last check found it stale. */
    final AtomicBoolean denying = new AtomicBoolean();

    private final AtomicInteger holders = new AtomicInteger(1);
    private final AtomicBoolean cached = new AtomicBoolean(true);

    OpenStore(String tenant, GridStore store) {
        this.tenant = tenant;
        this.store = store;
    }

    /** Returns false if it is too late. */
    boolean hold() {
        return holders.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
    }

    void release() {
        if (holders.decrementAndGet() == 0) {
            store.close();
        }
    }

    /** The cache lets go once, however often it says so. */
    void evict() {
        if (cached.getAndSet(false)) {
            release();
        }
    }
}
