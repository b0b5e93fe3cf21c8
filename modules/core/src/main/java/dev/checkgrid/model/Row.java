package dev.checkgrid.model;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row or a group of a definition.
 *
 * @param id names the row in rules and events; not empty, and shared with no other row or group
 * @param label what people see
 * @param on the columns in which it starts on
 * @param mixed the tri-state columns in which it starts mixed
 * @param locked the columns in which it keeps its listed value
 * @param note its starting note, if any
 * @param rows what a group holds, or null for a row with cells
 */
public record Row(
        String id,
        String label,
        List<String> on,
        List<String> mixed,
        List<String> locked,
        @Nullable Note note,
        @Nullable List<Row> rows) {
    /** Copies the lists, and checks that a group has no cells and no note. */
    public Row {
        Checks.notEmpty(id);
        Checks.atMost(Limits.LABEL, Math.max(id.length(), label.length()), "characters in an id or label");
        on = List.copyOf(on);
        mixed = List.copyOf(mixed);
        locked = List.copyOf(locked);
        note = note == null || note.text().isEmpty() ? null : note;
        rows = rows == null ? null : List.copyOf(rows);
        if (rows != null && !(on.isEmpty() && mixed.isEmpty() && locked.isEmpty() && note == null)) {
            throw new Refusal("The group " + quote(id)
                    + " has no cells or note of its own. Put on, mixed, locked and note on its rows.");
        }
    }

    /** Returns a row that starts off, labelled with its id. */
    public static Row of(String id) {
        return of(id, id);
    }

    /** Returns a row that starts off. */
    public static Row of(String id, String label) {
        return new Row(id, label, List.of(), List.of(), List.of(), null, null);
    }

    /** Returns a group, which may be empty. */
    public static Row group(String id, String label, Row... rows) {
        return group(id, label, List.of(rows));
    }

    /** Returns a group, which may be empty. */
    public static Row group(String id, String label, List<Row> rows) {
        return new Row(id, label, List.of(), List.of(), List.of(), null, rows);
    }

    /** Returns this row, starting on in just these columns. */
    public Row withOn(String... columns) {
        return new Row(id, label, List.of(columns), mixed, locked, note, rows);
    }

    /** Returns this row, starting mixed in just these columns. */
    public Row withMixed(String... columns) {
        return new Row(id, label, on, List.of(columns), locked, note, rows);
    }

    /** Returns this row, locked in just these columns. */
    public Row withLocked(String... columns) {
        return new Row(id, label, on, mixed, List.of(columns), note, rows);
    }

    /** Returns this row, starting with a note. */
    public Row withNote(Note note) {
        return new Row(id, label, on, mixed, locked, note, rows);
    }
}
