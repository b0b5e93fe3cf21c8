package dev.checkgrid.internal.merge;

import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.Action;
import dev.checkgrid.internal.action.AddressedCells;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells that an event addressed, changed or removed, to be found again in any grid of its log. Immutable. */
final class TouchedCells {
    /** So few cells are found faster by their ids than by matching the slots of two grids. */
    private static final int FEW = 64;

    private final CellSet cells;
    private final @Nullable List<Cell> few;

    /** The columns whose parents it sets. */
    private final List<String> heirs;

    TouchedCells(Action action, GridState before, GridState after) {
        cells = AddressedCells.of(action, before)
                .or(CellSet.changed(after, before))
                .or(CellSet.missing(after, before));
        few = cells.count() <= FEW ? cells.stream().toList() : null;
        heirs = AddressedCells.parts(action).stream()
                .flatMap(part -> part instanceof Action.SetParents set ? Stream.of(set.column()) : Stream.empty())
                .toList();
    }

    boolean isEmpty() {
        return few != null && few.isEmpty();
    }

    /** Returns the cells that another grid has too. */
    CellSet in(GridState other) {
        return few == null ? cells.in(other) : CellSet.of(other, few);
    }

    /**
     * Returns those of the cells that have another value, absence or override in one grid than in the one before, or are gone from it: what
     * has their ids later may be another row or column.
     */
    Stream<Cell> changed(GridState before, GridState after) {
        List<String> reparented = heirs.stream()
                .filter(heir ->
                        !after.schema().parents().agreesWith(before.schema().parents(), heir))
                .toList();
        if (!reparented.isEmpty()) {
            return CellSet.of(cells.grid(), new Area(null, reparented)).stream();
        }
        return few == null
                ? Stream.concat(
                        in(after).and(CellSet.changed(before, after)).stream(),
                        in(before).and(CellSet.missing(after, before)).stream())
                : few.stream().filter(cell -> {
                    State value = after.find(cell);
                    return value == null
                            ? before.find(cell) != null
                            : value != requireNonNullElse(before.find(cell), State.OFF)
                                    || before.isAbsent(cell) != after.isAbsent(cell)
                                    || before.isOverride(cell) != after.isOverride(cell);
                });
    }
}
