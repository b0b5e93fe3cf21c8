package dev.checkgrid.model;

import java.util.Locale;

/** How headers sum up their area. An area is full when its free cells are all on or, with none free, its fixed ones. */
public enum Headers {
    /** On if full, off if every cell is off, else mixed. */
    TRI_STATE,
    /** On if full, else off. */
    TWO_STATE,
    /** As {@link #TWO_STATE}, but a column's header is on only from its own click until the column stops being full. */
    EXPLICIT;

    /** Returns the name that the log uses, such as {@code tri-state}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
