package dev.checkgrid.model;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.Objects.requireNonNull;

/** Names a cell by the ids of its row and its column. */
public record Cell(String row, String column) {
    /** Checks that both ids are present. */
    public Cell {
        requireNonNull(row, "row");
        requireNonNull(column, "column");
    }

    /** Returns both ids, quoted, for use in a message. */
    @Override
    public String toString() {
        return quote(row) + "/" + quote(column);
    }
}
