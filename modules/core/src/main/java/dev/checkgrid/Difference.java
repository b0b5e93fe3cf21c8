package dev.checkgrid;

import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.internal.grid.ChangedCells;
import dev.checkgrid.internal.grid.GridChange;
import dev.checkgrid.internal.grid.GridLabels;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.StructureChange;
import dev.checkgrid.internal.history.GrantSummary;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import io.vavr.Lazy;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What changes from one grid to another. Immutable, and safe from any thread. Between snapshots of one log it costs
 * about as much as they differ, however many versions lie between.
 */
public final class Difference {
    /** A cell that has another value. A new cell counts as having been off. */
    public record CellChange(Cell cell, State from, State to) {}

    /** What a {@link Change} is about. Later releases may add more. */
    public enum Subject {
        /** The title. */
        TITLE,
        /** The header mode. */
        HEADERS,
        /** A rule, added or removed, or the order of the rules. */
        RULE,
        /** A column, added or removed. */
        COLUMN,
        /** The label of a column. */
        COLUMN_LABEL,
        /** The position of a column, or whether it is tri-state or locked. */
        COLUMN_SETUP,
        /** The latch of a column's header. */
        LATCH,
        /** A row or group, added or removed. */
        ROW,
        /** The label of a row or group. */
        ROW_LABEL,
        /** The place of a row or group. */
        ROW_PLACE,
        /** The note on a row. */
        NOTE,
        /** The lock on a cell. */
        LOCK,
        /** The absence of a cell. */
        ABSENCE,
        /** A count, added or removed, or the order of the counts. */
        COUNT,
        /** The columns that a column inherits from. */
        PARENTS,
        /** Whether a cell overrides its parents. */
        OVERRIDE;

        /** Returns the name that the command line prints, such as {@code row-label}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * A change to anything but the value of a cell.
     *
     * @param subject what changed
     * @param row the row or group concerned, if any
     * @param column the column concerned, if any
     * @param from what it was, as text for people, or null if it was not there
     * @param to what it is, or null if it is gone
     */
    public record Change(
            Subject subject,
            @Nullable String row,
            @Nullable String column,
            @Nullable String from,
            @Nullable String to) {}

    private final GridState from;
    private final GridState to;
    private final Lazy<GridChange> change;

    Difference(GridState from, GridState to) {
        this.from = from;
        this.to = to;
        change = Lazy.of(() -> GridChange.of(from, to));
    }

    /** Returns whether the two grids are the same. */
    public boolean isEmpty() {
        return cellCount() == 0 && others().findAny().isEmpty();
    }

    /** Returns how many cells have another value. */
    public long cellCount() {
        return change.get().cells().count();
    }

    /** Returns whether a cell has another value; false for one that the later grid lacks. */
    public boolean changes(Cell cell) {
        return change.get().cells().contains(cell);
    }

    /** Returns the cells that came on, those of new rows and columns too, in the order of the later grid. */
    public Stream<Cell> granted() {
        return ChangedCells.granted(from, to);
    }

    /** Returns the cells that are no longer on, those of removed rows and columns too, in the order of the earlier grid. */
    public Stream<Cell> revoked() {
        return ChangedCells.granted(to, from);
    }

    /**
     * Returns the cells that have another value, in the order of the later grid. It leaves out removed rows and columns:
     * to keep a table or a cache in step, use {@link #granted} and {@link #revoked}.
     */
    public Stream<CellChange> cells() {
        return ChangedCells.values(from, to).map(this::changeOf);
    }

    /** Returns the cells of an area that have another value. Ids that the later grid lacks are passed over. */
    public Stream<CellChange> cells(Area area) {
        return change.get().cells(area).map(this::changeOf);
    }

    private CellChange changeOf(Cell cell) {
        return new CellChange(cell, valueIn(from, cell), valueIn(to, cell));
    }

    /** Returns every other change: to the title, rules, counts, columns, latches, rows, notes, locks, absences, parents and overrides. */
    public Stream<Change> others() {
        return change.get().others().map(Difference::changeOf);
    }

    static Change changeOf(StructureChange other) {
        return new Change(
                Subject.valueOf(other.subject().name()), other.row(), other.column(), other.from(), other.to());
    }

    /**
     * Returns true if nothing but cells, overrides and latches can differ, so that a view may keep its layout. It answers at
     * once, and false proves nothing.
     */
    public boolean keepsLayout() {
        return from.sharesStructureWith(to);
    }

    /**
     * Says in labels what was granted and revoked, as in {@code Granted Edit for Editor. Revoked View for Guest.} Many cells
     * are counted by column. It is empty if there are none.
     */
    public String summary() {
        return GrantSummary.of(from, to);
    }

    GridLabels labels() {
        return new GridLabels(from, to);
    }

    /** Returns whether any change concerns an area, counting a group for all that it holds in the later grid. */
    public boolean touches(Area area) {
        return change.get().touches(area);
    }

    private static State valueIn(GridState grid, Cell cell) {
        return requireNonNullElse(grid.find(cell), State.OFF);
    }

    @Override
    public String toString() {
        return "Difference[" + cellCount() + " cells, " + others().count() + " other changes]";
    }
}
