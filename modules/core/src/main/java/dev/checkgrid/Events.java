package dev.checkgrid;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.internal.action.CopyActions;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.Map;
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

    /** Gives each of some cells its own value, as one paste: all or nothing. */
    public static Event set(Map<Cell, State> values) {
        List<String> rows = values.keySet().stream().map(Cell::row).distinct().toList();
        List<String> columns =
                values.keySet().stream().map(Cell::column).distinct().toList();
        return paste(
                rows,
                columns,
                rows.stream()
                        .map(row -> columns.stream()
                                .map(column -> Optional.ofNullable(values.get(new Cell(row, column))))
                                .toList())
                        .toList());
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

    /** Adds columns at the end, with every cell off. */
    public static Event addColumns(Column... columns) {
        return Event.of(new Action.AddColumns(List.of(columns), null));
    }

    /** Adds columns before another, with every cell off. */
    public static Event addColumnsBefore(String before, Column... columns) {
        return Event.of(new Action.AddColumns(List.of(columns), requireNonNull(before, "before")));
    }

    /** Removes columns, with their cells. */
    public static Event removeColumns(String... columns) {
        return Event.of(new Action.RemoveColumns(List.of(columns)));
    }

    /** Moves columns before another. */
    public static Event moveColumnsBefore(String before, String... columns) {
        return Event.of(new Action.MoveColumns(List.of(columns), requireNonNull(before, "before")));
    }

    /** Moves columns to the end. */
    public static Event moveColumnsToEnd(String... columns) {
        return Event.of(new Action.MoveColumns(List.of(columns), null));
    }

    /**
     * Adds a column after another, with the values, absences, parents and overrides that it has in a snapshot, as one step. Locks, and rules
     * that name the column, are not copied.
     *
     * @throws IllegalArgumentException if the snapshot has no such column
     */
    public static Event copyColumn(Snapshot from, String column, String newId, String newLabel) {
        return Event.of(CopyActions.ofColumn(from.now.grid(), column, newId, newLabel));
    }

    /**
     * As {@link #copyColumn}, for a row. Its note is not copied.
     *
     * @throws IllegalArgumentException if the snapshot has no such row, or it is a group
     */
    public static Event copyRow(Snapshot from, String row, String newId, String newLabel) {
        return Event.of(CopyActions.ofRow(from.now.grid(), row, newId, newLabel));
    }

    /** Takes the boxes of an area away, with their values, or brings them back off. */
    public static Event setAbsent(Area area, boolean absent) {
        return Event.of(new Action.SetAbsent(area, absent));
    }

    /**
     * Sets the columns that a column inherits from. One that begins to inherit loses nothing, and an heir keeps its
     * overrides. With no parents, the column stops inheriting and keeps its values.
     */
    public static Event inherit(String column, String... parents) {
        return Event.of(new Action.SetParents(column, List.of(parents)));
    }

    /** Makes the cells of heirs in an area keep their present values, whatever their parents do. */
    public static Event override(Area area) {
        return Event.of(new Action.SetOverride(area, true));
    }

    /** Ends the overrides in an area, so that its cells take their parents' values again, as far as the rules allow. */
    public static Event follow(Area area) {
        return Event.of(new Action.SetOverride(area, false));
    }

    /** As {@link #batch(String, List)}. */
    public static Event batch(String label, Event... events) {
        return batch(label, List.of(events));
    }

    /**
     * Applies events in order, all or none, as one step with a name. Counts need to hold only at its end.
     *
     * @throws IllegalArgumentException if one has a time, an author or meta, which belong on the batch, or is an undo, a
     *     redo, a revert, a redefinition or a batch
     */
    public static Event batch(String label, List<Event> events) {
        if (!events.stream().allMatch(event -> event.equals(Event.of(event.action())))) {
            throw new Refusal("An event in a batch has a time, an author or meta of its own. Put them on the batch.");
        }
        return Event.of(new Action.Batch(events.stream().map(Event::action).toList(), label, null, null));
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

    /**
     * Takes back the last step. A store rejects it if both name an author, and these differ: see {@link #undoOwn}.
     */
    public static Event undo() {
        return Event.of(new Action.Undo());
    }

    /** Takes the last undone step again. */
    public static Event redo() {
        return Event.of(new Action.Redo());
    }

    /**
     * Asks a store to take back the author's own last step, as far as no later step of someone else's stands in the way.
     * With no author, it is {@link #undo}.
     */
    public static Event undoOwn() {
        return Event.of(new Action.UndoOwn());
    }

    /** The mirror image of {@link #undoOwn}. */
    public static Event redoOwn() {
        return Event.of(new Action.RedoOwn());
    }

    /** Restores the grid of an earlier version, as a new step. */
    public static Event revert(long version) {
        return Event.of(new Action.Revert(version));
    }
}
