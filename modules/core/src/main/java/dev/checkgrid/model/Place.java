package dev.checkgrid.model;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.internal.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Where rows are added or moved to. With neither id, it is the end of the grid.
 *
 * @param before the row or group that they come before, if any
 * @param into the group at whose end they go, if any
 */
public record Place(@Nullable String before, @Nullable String into) {
    /** Checks that at most one id is given. */
    public Place {
        if (before != null && into != null) {
            throw new Refusal("A place cannot be both before " + quote(before) + " and into " + quote(into)
                    + ". Give one of them.");
        }
    }

    /** Returns the end of the grid. */
    public static Place end() {
        return new Place(null, null);
    }

    /** Returns the place just before a row or group. */
    public static Place before(String row) {
        return new Place(row, null);
    }

    /** Returns the end of a group. */
    public static Place into(String group) {
        return new Place(null, group);
    }
}
