package dev.checkgrid;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an event does. {@link Events} makes each kind.
 *
 * <p>Later releases may add kinds. So that they break no program, this interface permits one kind that cannot be
 * named outside, and a {@code switch} over it always needs a {@code default}.
 */
public sealed interface Action
        permits Action.Set,
                Action.Toggle,
                Action.Paste,
                Action.AddRows,
                Action.RemoveRows,
                Action.MoveRows,
                Action.RenameRow,
                Action.RenameColumn,
                Action.SetNote,
                Action.Redefine,
                Action.Undo,
                Action.Redo,
                Action.Revert,
                Action.AddColumns,
                Action.RemoveColumns,
                Action.MoveColumns,
                Action.SetAbsent,
                Action.Batch,
                Action.UndoOwn,
                Action.RedoOwn,
                Action.SetParents,
                Action.SetOverride,
                Action.Forget,
                LaterAction {
    /** Gives a value to the free cells of an area. */
    record Set(Area area, State value) implements Action {
        /** Checks that both parts are present. */
        public Set {
            requireNonNull(area, "area");
            requireNonNull(value, "value");
        }
    }

    /** Flips or cycles a single cell. Sets any other area on or, if that would change nothing, off. */
    record Toggle(Area area) implements Action {
        /** Checks that the area is present. */
        public Toggle {
            requireNonNull(area, "area");
        }
    }

    /** Gives each cell of a block its own value, all or nothing. An empty value is no wish. */
    record Paste(List<String> rows, List<String> columns, List<List<Optional<State>>> values) implements Action {
        /** Copies the lists, and checks that there is one value for each cell. */
        public Paste {
            rows = List.copyOf(rows);
            columns = List.copyOf(columns);
            values = values.stream().map(List::copyOf).toList();
            Checks.distinct(rows, "the rows of a paste");
            Checks.distinct(columns, "the columns of a paste");
            int width = columns.size();
            if (values.size() != rows.size() || values.stream().anyMatch(row -> row.size() != width)) {
                throw new Refusal("The values of a paste do not match its " + rows.size() + " rows and " + width
                        + " columns. Give one list per row, with one value per column.");
            }
        }
    }

    /** Adds rows and groups. */
    record AddRows(List<Row> rows, Place place) implements Action {
        /** Copies the list. */
        public AddRows {
            rows = List.copyOf(rows);
            requireNonNull(place, "place");
        }
    }

    /** Removes rows, and groups with all that they hold. */
    record RemoveRows(List<String> rows) implements Action {
        /** Copies the list. */
        public RemoveRows {
            rows = List.copyOf(rows);
        }
    }

    /** Moves rows and groups, which keep their order, cells and notes. */
    record MoveRows(List<String> rows, Place place) implements Action {
        /** Copies the list. */
        public MoveRows {
            rows = List.copyOf(rows);
            requireNonNull(place, "place");
        }
    }

    /** Gives a row or group a new label. */
    record RenameRow(String row, String label) implements Action {
        /** Checks the length of the label. */
        public RenameRow {
            requireNonNull(row, "row");
            Checks.atMost(Limits.LABEL, label.length(), "characters in an id or label");
        }
    }

    /** Gives a column a new label. */
    record RenameColumn(String column, String label) implements Action {
        /** Checks the length of the label. */
        public RenameColumn {
            requireNonNull(column, "column");
            Checks.atMost(Limits.LABEL, label.length(), "characters in an id or label");
        }
    }

    /** Puts a note on a row or, with empty text, removes it. */
    record SetNote(String row, Note note) implements Action {
        /** Checks that both parts are present. */
        public SetNote {
            requireNonNull(row, "row");
            requireNonNull(note, "note");
        }
    }

    /** Carries the values over to a new definition. Only with {@code drop} may rows or columns be lost. */
    record Redefine(Grid grid, boolean drop) implements Action {
        /** Checks that the definition is present. */
        public Redefine {
            grid = requireNonNull(grid, "grid").logStart == null
                    ? grid
                    : grid.toBuilder().build();
        }
    }

    /** Takes back the last step. */
    record Undo() implements Action {}

    /** Takes the last undone step again. */
    record Redo() implements Action {}

    /** Restores the grid of an earlier version, as a new step. */
    record Revert(long to) implements Action {}

    /** Adds columns, with every cell off, before a column or, given null, at the end. */
    record AddColumns(List<Column> columns, @Nullable String before) implements Action {
        /** Copies the list. */
        public AddColumns {
            columns = List.copyOf(columns);
        }
    }

    /** Removes columns, with their cells, locks and absences. */
    record RemoveColumns(List<String> columns) implements Action {
        /** Copies the list. */
        public RemoveColumns {
            columns = List.copyOf(columns);
        }
    }

    /** Moves columns, which keep their order, before a column or, given null, to the end. */
    record MoveColumns(List<String> columns, @Nullable String before) implements Action {
        /** Copies the list. */
        public MoveColumns {
            columns = List.copyOf(columns);
        }
    }

    /** Takes the boxes of an area away, with their values, or brings them back off. */
    record SetAbsent(Area area, boolean absent) implements Action {
        /** Checks that the area is present. */
        public SetAbsent {
            requireNonNull(area, "area");
        }
    }

    /**
     * Applies actions in order, all or none, as one step. Counts need to hold only at its end.
     *
     * @param actions none of them an undo, a redo, a revert, a redefinition or a batch
     * @param label names the step, if given
     * @param undoes the version of the step that it undoes; only a store may write that
     * @param redoes the version of the step that it redoes; only a store may write that
     */
    record Batch(
            List<Action> actions,
            @Nullable String label,
            @Nullable Long undoes,
            @Nullable Long redoes) implements Action {
        /** Copies the list, and checks what it holds. */
        public Batch {
            actions = List.copyOf(actions);
            Checks.atMost(Limits.BATCH, actions.size(), "events in a batch");
            Checks.atMost(Limits.LABEL, label == null ? 0 : label.length(), "characters in an id or label");
            for (Action action : actions) {
                if (action instanceof Undo
                        || action instanceof Redo
                        || action instanceof UndoOwn
                        || action instanceof RedoOwn
                        || action instanceof Revert
                        || action instanceof Redefine
                        || action instanceof Forget
                        || action instanceof Batch) {
                    throw new Refusal(
                            "A batch cannot hold an undo, a redo, a revert, a redefine, a forget or another batch. Send that event by itself.");
                }
            }
        }
    }

    /** Asks a store to undo the author's own last step. The store logs what that comes to; this is never in a log. */
    record UndoOwn() implements Action {}

    /** Asks a store to redo the author's own last undone step. It is never in a log. */
    record RedoOwn() implements Action {}

    /** Sets the columns that a column inherits from. With none, it stops inheriting and keeps its values. */
    record SetParents(String column, List<String> parents) implements Action {
        /** Copies the list. */
        public SetParents {
            requireNonNull(column, "column");
            parents = List.copyOf(parents);
        }
    }

    /** Makes an area's free cells in heirs overrides, with the values that they have, or lets them follow their parents. */
    record SetOverride(Area area, boolean override) implements Action {
        /** Checks that the area is present. */
        public SetOverride {
            requireNonNull(area, "area");
        }
    }

    /** Records that the log has been forgotten up to a version. It changes nothing, and only {@code GridStore.forget} writes it. */
    record Forget(long first) implements Action {}
}
