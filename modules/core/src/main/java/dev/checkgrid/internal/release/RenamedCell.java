package dev.checkgrid.internal.release;

import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.StructureChange;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.Optional;

/** A cell to which a release gives a new id. To a redefinition that is a new cell, and this says what it loses by that. */
record RenamedCell(Cell was, Cell is) {
    /** A rule may check a new cell. This refuses one that was off and has come on, other than by a lock or a parent. */
    void requireNoGrant(GridState before, GridState after) {
        if (before.find(was) != State.ON
                && after.find(is) == State.ON
                && !follows(after)
                && !after.isFixed(after.rows().leaf(is.row()), after.columns().index(is.column()))) {
            throw Reason.of(
                            Rejection.Kind.OTHER,
                            "The cell " + is
                                    + " gets a new id, and a new rule would check it. Check it first, or clear the cells that are going to need it.")
                    .about(List.of(is))
                    .toException();
        }
    }

    /** A definition cannot say "keep this value" about a cell that a parent also has, so such an override ends. */
    Optional<StructureChange> endedOverride(GridState before, GridState after) {
        return before.isOverride(was) && follows(after)
                ? Optional.of(
                        new StructureChange(StructureChange.Subject.OVERRIDE, is.row(), is.column(), "override", null))
                : Optional.empty();
    }

    private boolean follows(GridState grid) {
        return grid.follows(grid.rows().leaf(is.row()), grid.columns().index(is.column()));
    }
}
