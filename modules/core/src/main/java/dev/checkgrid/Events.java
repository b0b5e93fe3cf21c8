package dev.checkgrid;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.Optional;

/** Makes events. Ids are checked when an event is folded, where an unknown one is a rejection. */
public final class Events {
    private Events() {}

    /** A click on a cell or, for a group, on its header in one column. */
    public static Event toggle(String row, String column) {
        return toggle(Area.cell(row, column));
    }

    /** A click on the header of a row or group. */
    public static Event toggleRow(String row) {
        return toggle(Area.row(row));
    }

    /** A click on the header of a column. */
    public static Event toggleColumn(String column) {
        return toggle(Area.column(column));
    }

    /** A click on any area. */
    public static Event toggle(Area area) {
        return Event.of(new Action.Toggle(area));
    }

    /** Gives a cell a value. */
    public static Event set(String row, String column, State value) {
        return set(Area.cell(row, column), value);
    }

    /** Gives the free cells of an area a value. */
    public static Event set(Area area, State value) {
        return Event.of(new Action.Set(area, value));
    }

    /** Gives each cell of a block its own value: one list per row, in which an empty value is no wish. */
    public static Event paste(List<String> rows, List<String> columns, List<List<Optional<State>>> values) {
        return Event.of(new Action.Paste(rows, columns, values));
    }

    /** Adds rows and groups. */
    public static Event addRows(Place place, Row... rows) {
        return Event.of(new Action.AddRows(List.of(rows), place));
    }

    /** Removes rows, and groups with all that they hold. */
    public static Event removeRows(String... rows) {
        return Event.of(new Action.RemoveRows(List.of(rows)));
    }

    /** Moves rows and groups. */
    public static Event moveRows(Place place, String... rows) {
        return Event.of(new Action.MoveRows(List.of(rows), place));
    }

    /** Gives a row or group a new label. */
    public static Event renameRow(String row, String label) {
        return Event.of(new Action.RenameRow(row, label));
    }

    /** Gives a column a new label. */
    public static Event renameColumn(String column, String label) {
        return Event.of(new Action.RenameColumn(column, label));
    }

    /** Puts a note on a row or, with empty text, removes it. */
    public static Event note(String row, Note note) {
        return Event.of(new Action.SetNote(row, note));
    }

    /** Moves to a new definition. It is rejected if a row or column would be lost. */
    public static Event redefine(Grid grid) {
        return Event.of(new Action.Redefine(grid, false));
    }

    /** Moves to a new definition, and drops the rows and columns that it lacks. */
    public static Event redefineAndDrop(Grid grid) {
        return Event.of(new Action.Redefine(grid, true));
    }

    /** Takes back the last step. */
    public static Event undo() {
        return Event.of(new Action.Undo());
    }

    /** Takes the last undone step again. */
    public static Event redo() {
        return Event.of(new Action.Redo());
    }

    /** Restores the grid of an earlier version, as a new step. */
    public static Event revert(long version) {
        return Event.of(new Action.Revert(version));
    }
}
