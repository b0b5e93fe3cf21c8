package dev.checkgrid;

import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import dev.checkgrid.sheet.Block;
import dev.checkgrid.sheet.CellSet;
import dev.checkgrid.sheet.Overlay;
import dev.checkgrid.sheet.Sheet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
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
        COUNT;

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

    final Sheet from;
    final Sheet to;
    private final Overlay overlay;
    private final List<Bits> changed;

    Difference(Sheet from, Sheet to) {
        this.from = from;
        this.to = to;
        overlay = new Overlay(from, to);
        changed = IntStream.range(0, to.columns().size())
                .mapToObj(overlay::changedCells)
                .toList();
    }

    /** Returns whether the two grids are the same. */
    public boolean isEmpty() {
        return cellCount() == 0 && others().findAny().isEmpty();
    }

    /** Returns how many cells have another value. */
    public long cellCount() {
        return changed.stream().mapToLong(Bits::count).sum();
    }

    /** Returns whether a cell has another value; false for one that the later grid lacks. */
    public boolean changes(Cell cell) {
        int slot = to.rows().findLeaf(cell.row());
        int column = to.columns().find(cell.column());
        return slot >= 0 && column >= 0 && changed.get(column).contains(slot);
    }

    /** Returns the cells that came on, those of new rows and columns too, in the order of the later grid. */
    public Stream<Cell> granted() {
        return CellSet.on(to).minus(CellSet.on(from)).stream();
    }

    /** Returns the cells that are no longer on, those of removed rows and columns too, in the order of the earlier grid. */
    public Stream<Cell> revoked() {
        return CellSet.on(from).minus(CellSet.on(to)).stream();
    }

    /**
     * Returns the cells that have another value, in the order of the later grid. It leaves out removed rows and columns:
     * to keep a table or a cache in step, use {@link #granted} and {@link #revoked}.
     */
    public Stream<CellChange> cells() {
        return cells(Area.all());
    }

    /** Returns the cells of an area that have another value. Ids that the later grid lacks are passed over. */
    public Stream<CellChange> cells(Area area) {
        Block block = new Block(to, to.known(area));
        return block.cells(changed::get).map(cell -> new CellChange(cell, valueIn(from, cell), valueIn(to, cell)));
    }

    /** Returns every other change: to the title, rules, counts, columns, latches, rows, notes, locks and absences. */
    public Stream<Change> others() {
        return new FrameComparison(from, to, overlay).changes();
    }

    /**
     * Returns true if nothing but cells and latches can differ, so that a view may keep its layout. It answers at
     * once, and false proves nothing.
     */
    public boolean keepsLayout() {
        return from.sharesFrameWith(to);
    }

    /** Returns whether any change concerns an area, counting a group for all that it holds in the later grid. */
    public boolean touches(Area area) {
        return cells(area).findAny().isPresent()
                || others().anyMatch(change -> (change.row() != null || change.column() != null)
                        && names(area.rows(), change.row(), change.subject() == Subject.COLUMN)
                        && names(area.columns(), change.column(), change.subject() == Subject.ROW));
    }

    private static boolean names(@Nullable List<String> ids, @Nullable String id, boolean spansAll) {
        return ids == null || (id == null ? spansAll : ids.contains(id));
    }

    private static State valueIn(Sheet sheet, Cell cell) {
        return requireNonNullElse(sheet.find(cell), State.OFF);
    }

    @Override
    public String toString() {
        return "Difference[" + cellCount() + " cells, " + others().count() + " other changes]";
    }
}
