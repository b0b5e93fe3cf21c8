package dev.checkgrid.internal.audit;

import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.ChangedCells;
import dev.checkgrid.internal.grid.GridChange;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.history.KeyframeStep;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows some rows and columns through the versions of a log. A group stands for every row that it has held. For one thread. */
public final class AreaWatch {
    /** The rows and groups as named, and the rows that those groups hold. */
    private final Area named;

    /** The same without the groups, so that moving a row changes nothing. */
    private final Area cells;

    private CellSet latest;

    public AreaWatch(VersionedGrid log, Area area) {
        List<String> rows = area.rows();
        List<String> leaves = rows == null
                ? null
                : rows.stream().flatMap(id -> leavesOf(id, log)).distinct().toList();
        cells = new Area(leaves, area.columns());
        named = rows == null || leaves == null
                ? area
                : new Area(
                        Stream.concat(rows.stream(), leaves.stream()).distinct().toList(), area.columns());
        latest = CellSet.of(log.grid(), cells);
    }

    private static Stream<String> leavesOf(String id, VersionedGrid log) {
        return Stream.concat(Stream.of(log.grid()), log.head().keyframes().map(KeyframeStep::result))
                .map(GridState::rows)
                .filter(rows -> rows.find(id) >= 0)
                .distinct()
                .flatMap(rows -> rows.idsOf(rows.leavesOf(List.of(id))).stream());
    }

    /** Returns the watched cells of a grid. */
    public CellSet in(GridState grid) {
        if (!latest.grid().sharesStructureWith(grid)) {
            latest = CellSet.of(grid, cells);
        }
        return latest;
    }

    /** Whether anything about the watched rows and columns differs between two grids. */
    public boolean isTouched(GridState before, GridState after) {
        if (!ChangedCells.mayConcern(before, after, in(after))) {
            return false;
        }
        // A new column spans all rows, but not those that the grid lacks, and a new row likewise.
        Area present = new Area(
                known(named.rows(), before, after, (grid, id) -> grid.rows().find(id) >= 0),
                known(
                        named.columns(),
                        before,
                        after,
                        (grid, id) -> grid.columns().find(id) >= 0));
        return !List.of().equals(present.rows())
                && !List.of().equals(present.columns())
                && GridChange.of(before, after).touches(present);
    }

    private static @Nullable List<String> known(
            @Nullable List<String> ids, GridState before, GridState after, BiPredicate<GridState, String> has) {
        return ids == null
                ? null
                : ids.stream()
                        .filter(id -> has.test(before, id) || has.test(after, id))
                        .toList();
    }

    /** Returns the watched cells that are on in one grid, and not in another. */
    public Stream<Cell> granted(GridState without, GridState with) {
        CellSet watched = in(with);
        return ChangedCells.mayConcern(without, with, watched)
                ? ChangedCells.granted(without, with).filter(watched::contains)
                : Stream.empty();
    }
}
