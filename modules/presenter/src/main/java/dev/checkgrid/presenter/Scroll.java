package dev.checkgrid.presenter;

import org.jspecify.annotations.Nullable;

/** The first row and column in sight, and how many of their pixels are scrolled away. Null is the start. */
record Scroll(@Nullable String row, int intoRow, @Nullable String column, int intoColumn) {
    static final Scroll START = new Scroll(null, 0, null, 0);
}
