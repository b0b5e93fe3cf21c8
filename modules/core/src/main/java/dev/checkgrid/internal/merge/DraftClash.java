package dev.checkgrid.internal.merge;

import dev.checkgrid.Action;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One place where a draft's edit and another's do not go together.
 *
 * @param place a cell, a row or a column
 * @param mine gives that place what the draft wanted
 * @param shown for a cell that still exists, its value in the draft just after the refresh
 */
public record DraftClash(Area place, Action mine, @Nullable State shown, List<String> authors) {
    public Optional<Cell> cell() {
        return place.rows() == null || place.columns() == null
                ? Optional.empty()
                : Optional.of(new Cell(place.rows().get(0), place.columns().get(0)));
    }

    /** A user who changes the cell has decided. */
    public boolean standsIn(GridState draft) {
        return shown == null || draft.find(cell().orElseThrow()) == shown;
    }

    /** Returns what makes the place as a saved grid has it. For anything but a cell, the draft already shows that. */
    public Optional<Action> theirs(GridState saved) {
        return cell().filter(any -> shown != null).map(cell -> Restoration.of(cell, saved));
    }
}
