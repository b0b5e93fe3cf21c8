package dev.checkgrid.presenter.content;

import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Difference;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.view.ViewState;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Leaves the rows that have something on, or an override, or that changed or differ, in the columns on show. */
record RowFilter(ViewState.Filter kind, Snapshot snapshot, Snapshot baseline, RowIndex index, ShownColumns columns) {
    /** After a larger change, all rows are looked at again. */
    private static final int FEW_CELLS = 500;

    /** Takes what a search leaves, and returns what is left of that, with its groups. Null is all. */
    @Nullable
    BitSet apply(@Nullable BitSet searched) {
        if (kind == ViewState.Filter.ALL) {
            return searched;
        }
        BitSet left = new BitSet();
        passing(null).forEach(id -> left.set(index.positionOf(id)));
        if (searched != null) {
            left.and(searched);
        }
        return index.withGroups(left);
    }

    /** Whether a change of some cells leaves the same rows on show. */
    boolean agreesWith(ShownRows shown, @Nullable BitSet searched, Difference change) {
        if (change.cellCount() > FEW_CELLS) {
            return false;
        }
        List<String> touched = Stream.concat(
                        change.cells().map(cell -> cell.cell().row()),
                        change.others().flatMap(other -> Stream.ofNullable(other.row())))
                .distinct()
                .filter(id -> searched == null || searched.get(index.positionOf(id)))
                .toList();
        Set<String> passing = passing(touched).collect(toSet());
        return touched.stream().allMatch(id -> shown.hasMatchingLeaf(id) == passing.contains(id));
    }

    private Stream<String> passing(@Nullable List<String> among) {
        Area area = new Area(among, columns.ids());
        if (kind == ViewState.Filter.DIFFERENT) {
            return Reads.differingRows(snapshot, area).stream();
        } else if (kind != ViewState.Filter.CHANGED) {
            return (kind == ViewState.Filter.CHECKED ? snapshot.checked(area) : snapshot.overrides(area))
                    .map(Cell::row)
                    .distinct();
        }
        Difference changes = snapshot.differenceFrom(baseline);
        return Stream.concat(
                        changes.cells(area).map(change -> change.cell().row()),
                        changes.others()
                                .map(Difference.Change::row)
                                .filter(id -> id != null && index.positionOf(id) >= 0))
                .distinct();
    }
}
