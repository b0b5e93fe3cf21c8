package dev.checkgrid.internal.grid;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import java.util.ArrayList;
import java.util.stream.Stream;

/**
 * What differs between two grids, whose rows and columns are matched by id. Immutable.
 *
 * @param cells those of the later grid that have another value
 */
public record GridChange(GridState from, GridState to, GridAlignment aligned, CellSet cells) {
    public static GridChange of(GridState from, GridState to) {
        GridAlignment aligned = new GridAlignment(from, to);
        return new GridChange(from, to, aligned, CellSet.of(to, aligned::changedCells));
    }

    /** Returns the changed cells of an area, in grid order. Ids that the later grid lacks are passed over. */
    public Stream<Cell> cells(Area area) {
        return new ResolvedArea(to, to.known(area)).cells(cells::rows);
    }

    public Stream<StructureChange> others() {
        return new StructureComparison(from, to, aligned, new ArrayList<>()).run();
    }

    public boolean touches(Area area) {
        return cells(area).findAny().isPresent() || others().anyMatch(change -> change.concerns(area));
    }
}
