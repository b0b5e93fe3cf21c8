package dev.checkgrid.model;

import java.util.Locale;

/** The value of a cell, or the state of a header. */
public enum State {
    /** Not checked. */
    OFF,
    /** Partly checked: a header over differing cells, or a cell of a tri-state column. */
    MIXED,
    /** Checked. */
    ON;

    private final String text = name().toLowerCase(Locale.ROOT);

    /** Returns {@link #ON} for true and {@link #OFF} for false. */
    public static State of(boolean on) {
        return on ? ON : OFF;
    }

    /** Returns the name that the log uses: {@code off}, {@code mixed} or {@code on}. */
    @Override
    public String toString() {
        return text;
    }
}
