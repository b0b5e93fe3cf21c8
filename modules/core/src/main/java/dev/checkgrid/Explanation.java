package dev.checkgrid;

import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Consequence;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.Optional;

/**
 * Why a cell has its value.
 *
 * @param cell the cell asked about
 * @param value its present value
 * @param restoredBy the undo, redo and revert events that brought the value back, latest first
 * @param cause the event that gave it the value, or nothing if it had the value in the first version of its log
 * @param source the cell that the event or the definition named: this one, unless rules or inheritance led here
 * @param chain each rule on the way from the source to this cell; a step from a parent to its heir is no rule, and is not listed
 */
public record Explanation(
        Cell cell,
        State value,
        List<History.Entry> restoredBy,
        Optional<History.Entry> cause,
        Cell source,
        List<Consequence> chain) {
    /** Copies the lists. */
    public Explanation {
        restoredBy = List.copyOf(restoredBy);
        chain = List.copyOf(chain);
    }
}
