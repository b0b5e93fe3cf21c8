package dev.checkgrid;

import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import dev.checkgrid.sheet.CellSet;
import dev.checkgrid.sheet.Sheet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells that an event addressed, changed or removed, to be found again in any sheet of its log. Immutable. */
final class TouchedCells {
    /** So few cells are found faster by their ids than by matching the slots of two sheets. */
    private static final int FEW = 64;

    private final CellSet cells;
    private final @Nullable List<Cell> few;

    TouchedCells(Action action, Sheet before, Sheet after) {
        cells = Actions.addressed(action, before)
                .or(CellSet.changed(after, before))
                .or(CellSet.missing(after, before));
        few = cells.count() <= FEW ? cells.stream().toList() : null;
    }

    boolean isEmpty() {
        return few != null && few.isEmpty();
    }

    /** Returns the cells that another sheet has too. */
    CellSet in(Sheet other) {
        return few == null ? cells.in(other) : CellSet.of(other, few);
    }

    /**
     * Returns those of the cells that have another value or absence in one sheet than in the one before, or are gone from it: what
     * has their ids later may be another row or column.
     */
    Stream<Cell> changed(Sheet before, Sheet after) {
        return few == null
                ? Stream.concat(
                        in(after).and(CellSet.changed(before, after)).stream(),
                        in(before).and(CellSet.missing(after, before)).stream())
                : few.stream().filter(cell -> {
                    State value = after.find(cell);
                    return value == null
                            ? before.find(cell) != null
                            : value != requireNonNullElse(before.find(cell), State.OFF)
                                    || before.isAbsent(cell) != after.isAbsent(cell);
                });
    }
}
