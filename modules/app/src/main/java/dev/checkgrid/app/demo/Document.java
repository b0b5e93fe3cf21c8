package dev.checkgrid.app.demo;

import dev.checkgrid.app.example.Example;
import dev.checkgrid.store.GridStore;
import org.jspecify.annotations.Nullable;

/**
 * A store that the window shows.
 *
 * @param companion the store that a draft is saved to, or a second person's
 * @param key names it in the demo's memory
 * @param hint the line above the grid
 */
record Document(
        GridStore store,
        @Nullable GridStore companion,
        String key,
        String hint,
        boolean readOnly,
        @Nullable Example example)
        implements AutoCloseable {
    @Override
    public void close() {
        try (companion) {
            store.close();
        }
    }
}
