package dev.checkgrid.internal.grid.rows;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Hands out one instance of equal immutable values, for as long as anyone holds it. Each tenant's log has its own copy of an
 * application's definition, and so keeps only what is its own. Safe from any thread.
 */
public final class Interner<T> {
    /** Larger things are not shared: few logs have them, and looking them up would slow the opening of those. */
    public static final int MOST_PARTS = 5_000;

    private final Map<T, WeakReference<T>> known = new WeakHashMap<>();

    public synchronized T intern(T value) {
        WeakReference<T> found = known.get(value);
        T shared = found == null ? null : found.get();
        if (shared != null) {
            return shared;
        }
        known.put(value, new WeakReference<>(value));
        return value;
    }
}
