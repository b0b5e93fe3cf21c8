package dev.checkgrid.app.demo;

import dev.checkgrid.app.example.Example;
import dev.checkgrid.store.GridStore;
import org.jspecify.annotations.Nullable;

/**
 * A store that the window shows.
 *
 * @param key names it in the demo's memory
 * @param hint the line above the grid
 */
record Document(
        GridStore store,
        String key,
        String hint,
        boolean readOnly,
        @Nullable Example example) {}
