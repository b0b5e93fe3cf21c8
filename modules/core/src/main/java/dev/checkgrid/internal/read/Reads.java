package dev.checkgrid.internal.read;

import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.Bridge;
import dev.checkgrid.internal.audit.NameLookup;
import dev.checkgrid.internal.grid.GridLabels;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.ResolvedArea;
import dev.checkgrid.internal.grid.RowHeader;
import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.history.KeyframeStep;
import dev.checkgrid.internal.history.RewriteMark;
import dev.checkgrid.internal.merge.ApprovedEffect;
import dev.checkgrid.internal.start.LogStart;
import dev.checkgrid.internal.text.Labels;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Questions that views ask of a snapshot, in bulk or in a form that the API does not promise. */
public final class Reads {
    private Reads() {}

    /** Returns the label of a row or group and, if another has the same, its group too, as in {@code View in Orders}. */
    public static String nameOf(Snapshot snapshot, String row) {
        return gridOf(snapshot).rows().nameOf(row, name -> name);
    }

    /** Returns the label that a row had last, unless the history has never had that row. */
    public static Optional<String> lastLabelOfRow(Snapshot snapshot, String id) {
        return lastGrid(snapshot, grid -> grid.rows().find(id) >= 0).map(labels -> labels.row(id));
    }

    /** As {@link #lastLabelOfRow}, for a column. */
    public static Optional<String> lastLabelOfColumn(Snapshot snapshot, String id) {
        return lastGrid(snapshot, grid -> grid.columns().find(id) >= 0).map(labels -> labels.column(id));
    }

    private static Optional<GridLabels> lastGrid(Snapshot snapshot, Predicate<GridState> wanted) {
        return Bridge.get()
                .unwrap(snapshot)
                .head()
                .keyframes()
                .map(KeyframeStep::result)
                .filter(wanted)
                .findFirst()
                .map(GridLabels::of);
    }

    /** Returns the id of the row or group that a person means by an id, or by a label that no other has. Else it throws. */
    public static String rowNamed(Snapshot snapshot, String name) {
        return NameLookup.ofRows(gridOf(snapshot)).idOf(name);
    }

    /** As {@link #rowNamed}, for a column. */
    public static String columnNamed(Snapshot snapshot, String name) {
        return NameLookup.ofColumns(gridOf(snapshot)).idOf(name);
    }

    public static Labels labelsOf(Snapshot snapshot) {
        return GridLabels.of(gridOf(snapshot));
    }

    /** Returns the labels of the later grid, and of the earlier for what was removed. */
    public static Labels labelsOf(Difference difference) {
        return Bridge.get().labelsOf(difference);
    }

    /** As {@code GridSchema.grantsRows}. */
    public static boolean grantsRows(Snapshot snapshot) {
        return gridOf(snapshot).schema().grantsRows();
    }

    /** As {@code GridSchema.nameOfCells}. */
    public static String nameOfCells(Snapshot snapshot, String rowNames, String columnNames) {
        return gridOf(snapshot).schema().nameOfCells(rowNames, columnNames);
    }

    /** Returns what a definition holds as the start of a log that has been forgotten up to a version. */
    public static Optional<LogStart<Grid>> startOf(Grid definition) {
        return Bridge.get().startOf(definition);
    }

    public static Grid withStart(Grid definition, LogStart<Grid> start) {
        return Bridge.get().withStart(definition, start);
    }

    /** Returns whether an event records that its log has been rewritten. */
    public static boolean isRewrite(Event event) {
        return RewriteMark.isOn(event);
    }

    /** Returns the rows of an area in which its columns do not all have the same value. */
    public static List<String> differingRows(Snapshot snapshot, Area area) {
        GridState grid = gridOf(snapshot);
        int[] columns = grid.columns().indexes(area.columns());
        Bits differing = Bits.EMPTY;
        for (int column : columns) {
            differing = differing
                    .or(grid.values().on(column).xor(grid.values().on(columns[0])))
                    .or(grid.values().mixed(column).xor(grid.values().mixed(columns[0])));
        }
        return grid.rows().idsOf(differing.and(grid.rows().leavesOf(area.rows())));
    }

    /** Returns a test for the rows with a cell whose value or override differs. Unless only cells differ, every row passes. */
    public static Predicate<String> rowsThatDiffer(Snapshot one, Snapshot other) {
        GridState grid = gridOf(one);
        if (!grid.sharesStructureWith(gridOf(other))) {
            return row -> true;
        }
        Bits rows = grid.values().rowsDifferingFrom(gridOf(other).values());
        return row -> !rows.isEmpty() && rows.contains(grid.rows().slot(row));
    }

    /** Returns the event of a snapshot's last step, marked so that a store applies it only with the same grants and revocations. */
    public static Event withItsEffect(Snapshot after) {
        return ApprovedEffect.markedEventOf(Bridge.get().unwrap(after));
    }

    /** Returns whether any column inherits. */
    public static boolean inherits(Snapshot snapshot) {
        return !gridOf(snapshot).schema().parents().isEmpty();
    }

    /** Returns whether an area has a cell that is not absent. */
    public static boolean hasCell(Snapshot snapshot, Area area) {
        return new ResolvedArea(gridOf(snapshot), area).hasCell();
    }

    /** Returns whether an id is that of a row with cells. */
    public static boolean isLeaf(Snapshot snapshot, String row) {
        return gridOf(snapshot).rows().findLeaf(row) >= 0;
    }

    /** Returns the value of a cell, or null if there is no such cell. */
    public static @Nullable State find(Snapshot snapshot, String row, String column) {
        return gridOf(snapshot).find(row, column);
    }

    /** Returns all that there is to say of one cell, for one look-up of its ids. */
    public static Box boxOf(Snapshot snapshot, String row, String column) {
        GridState grid = gridOf(snapshot);
        return RowBoxes.cell(grid, grid.rows().leaf(row), grid.columns().index(column));
    }

    /** Returns the header of an area, fixed if no click could change a cell of it. */
    public static Box headerOf(Snapshot snapshot, Area area) {
        RowHeader row = RowHeader.of(gridOf(snapshot), area);
        return row != null ? RowBoxes.boxOf(row) : new Box(snapshot.header(area), !snapshot.hasFreeCell(area), false);
    }

    private static GridState gridOf(Snapshot snapshot) {
        return Bridge.get().unwrap(snapshot).grid();
    }
}
