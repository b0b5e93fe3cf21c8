package dev.checkgrid.model;

import dev.checkgrid.internal.text.Checks;

/**
 * A column of a definition.
 *
 * @param id names the column in rules and events; not empty
 * @param label what people see
 * @param triState whether its cells may be {@link State#MIXED}; rules never reach such a column
 * @param locked whether all its cells keep their listed values
 */
public record Column(String id, String label, boolean triState, boolean locked) {
    /** Checks the id and the label. */
    public Column {
        Checks.notEmpty(id);
        Checks.atMost(Limits.LABEL, Math.max(id.length(), label.length()), "characters in an id or label");
    }

    /** Returns a plain column, labelled with its id. */
    public static Column of(String id) {
        return of(id, id);
    }

    /** Returns a plain column. */
    public static Column of(String id, String label) {
        return new Column(id, label, false, false);
    }

    /** Returns this column with cells that may also be mixed. */
    public Column asTriState() {
        return new Column(id, label, true, locked);
    }

    /** Returns this column with all its cells locked. */
    public Column asLocked() {
        return new Column(id, label, triState, true);
    }
}
