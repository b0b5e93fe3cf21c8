package dev.checkgrid;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.Rule;
import dev.checkgrid.model.State;
import dev.checkgrid.reason.Reason;
import dev.checkgrid.sheet.Block;
import dev.checkgrid.sheet.RowHeader;
import dev.checkgrid.sheet.Sheet;
import io.vavr.control.Either;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A grid at one version, with all its history. It satisfies every rule and count, is immutable, and is safe from any thread.
 *
 * <p>A method that takes ids throws an {@link IllegalArgumentException} for one that the grid lacks; {@link #contains}
 * asks first. Snapshots are equal only if they are the same object: {@link #differenceFrom} compares their grids.
 */
public final class Snapshot {
    static {
        SnapshotInternals.provide();
    }

    final Sheet sheet;
    final Version head;

    Snapshot(Sheet sheet, Version head) {
        this.sheet = sheet;
        this.head = head;
    }

    /** Returns the number of events folded. */
    public long version() {
        return head.number;
    }

    /** Returns the title, which may be empty. */
    public String title() {
        return sheet.scheme().title();
    }

    /** Returns how headers sum up their areas. */
    public Headers headers() {
        return sheet.scheme().headers();
    }

    /** Returns the rules, as listed. */
    public List<Rule> rules() {
        return sheet.scheme().rules().list();
    }

    /** Returns the counts, as listed. */
    public List<Count> counts() {
        return sheet.scheme().counts();
    }

    /** Returns the columns, left to right. */
    public List<Column> columns() {
        return sheet.columns().list();
    }

    /** Returns every row and group, top to bottom, each group before what it holds. */
    public List<RowInfo> rows() {
        return sheet.rows().infos();
    }

    /** Returns a row or group. */
    public RowInfo row(String id) {
        return sheet.rows().info(sheet.rows().slot(id));
    }

    /** Returns a column. */
    public Column column(String id) {
        return sheet.columns().get(sheet.columns().index(id));
    }

    /** Returns whether the grid has every row, group and column that an area names. */
    public boolean contains(Area area) {
        return (area.rows() == null
                        || area.rows().stream().allMatch(id -> sheet.rows().find(id) >= 0))
                && (area.columns() == null
                        || area.columns().stream()
                                .allMatch(id -> sheet.columns().find(id) >= 0));
    }

    /** Returns the value of a cell. A group has no cells: ask for its {@link #header}. */
    public State cell(String row, String column) {
        return sheet.values().state(sheet.rows().leaf(row), sheet.columns().index(column));
    }

    /** Returns whether a cell is {@link State#ON}. */
    public boolean isOn(String row, String column) {
        return cell(row, column) == State.ON;
    }

    /** Returns the header of any area, such as a column, a group, or the rows that match a search. */
    public State header(Area area) {
        RowHeader row = RowHeader.of(sheet, area);
        return row != null ? row.state() : new Block(sheet, area).header();
    }

    /** Returns whether a click could change a cell of an area. Without such a cell, its header is disabled. */
    public boolean hasFreeCell(Area area) {
        RowHeader row = RowHeader.of(sheet, area);
        return row != null ? row.hasFreeCell() : new Block(sheet, area).hasFreeCell();
    }

    /** Returns how many cells of a column are on. */
    public long count(String column) {
        return sheet.values().on(sheet.columns().index(column)).count();
    }

    /** Returns how many cells of an area have a value. */
    public long count(Area area, State value) {
        return new Block(sheet, area).count(value);
    }

    /** Returns the cells of an area that are on, in grid order. */
    public Stream<Cell> checked(Area area) {
        return new Block(sheet, area).checked();
    }

    /** Returns whether a cell has no box. It then reads as off, and is fixed. */
    public boolean isAbsent(String row, String column) {
        return sheet.isAbsent(sheet.rows().leaf(row), sheet.columns().index(column));
    }

    /** Returns whether a cell is locked, held by a lock through the rules, or absent. */
    public boolean isFixed(String row, String column) {
        return sheet.isFixed(sheet.rows().leaf(row), sheet.columns().index(column));
    }

    /** Returns the locked cell that holds a fixed one, which may be that cell itself, or nothing for a free or absent one. */
    public Optional<Cell> lockOf(String row, String column) {
        return isFixed(row, column) && !isAbsent(row, column)
                ? Optional.of(sheet.cell(
                        sheet.lockOf(sheet.rows().leaf(row), sheet.columns().index(column))
                                .start()))
                : Optional.empty();
    }

    /** Returns whether there is a step to undo. */
    public boolean canUndo() {
        return head.top().depth > 0;
    }

    /** Returns whether there is a step to redo. */
    public boolean canRedo() {
        return !head.redoStack().isEmpty();
    }

    /** Returns the step that undo would take back. Its description says so in words. */
    public Optional<History.Entry> undoStep() {
        Step step = head.top();
        return canUndo() ? Optional.of(new History.Entry(head, step, () -> sheet)) : Optional.empty();
    }

    /** Returns the step that redo would take again. */
    public Optional<History.Entry> redoStep() {
        return head.redoStack()
                .headOption()
                .map(step -> new History.Entry(head, step, () -> step.after(sheet)))
                .toJavaOptional();
    }

    /** Returns what {@link Events#undoOwn} would take back for an author. It is cheap enough to ask at every change. */
    public Optional<OwnStep> ownUndo(String author) {
        return OwnStepSearch.find(this, author, true);
    }

    /** Returns what {@link Events#redoOwn} would take again for an author. */
    public Optional<OwnStep> ownRedo(String author) {
        return OwnStepSearch.find(this, author, false);
    }

    /** Returns the events that led here. */
    public History history() {
        return new History(this);
    }

    /**
     * Returns the snapshot of this or an earlier version, without a replay.
     *
     * @throws IllegalArgumentException if there is no such version
     */
    public Snapshot at(long version) {
        Version earlier = head.find(version);
        return earlier == head ? this : new Snapshot(head.sheetOf(earlier, sheet), earlier);
    }

    /** Returns what changes on the way from another snapshot to this one. Rows and columns are matched by id. */
    public Difference differenceFrom(Snapshot other) {
        return new Difference(other.sheet, sheet);
    }

    /** Returns what an event would change, or why it would be rejected, without sending it. */
    public Either<String, Difference> preview(Event event) {
        return after(event).bimap(Rejection::message, next -> next.differenceFrom(this));
    }

    /** Returns why an event would be rejected, as data. Only a store knows of conflicts and of its guard. */
    public Optional<Rejection> rejectionOf(Event event) {
        return after(event).swap().toJavaOptional();
    }

    private Either<Rejection, Snapshot> after(Event event) {
        boolean undo = event.action() instanceof Action.UndoOwn;
        if (undo || event.action() instanceof Action.RedoOwn) {
            return event.author() == null
                    ? after(undo ? Events.undo() : Events.redo())
                    : OwnStepSearch.find(this, event.author(), undo)
                            .map(step -> step.toEvent().flatMap(this::after))
                            .orElseGet(() -> Either.right(this));
        }
        return Reason.attempt(() -> Reducer.next(this, event));
    }

    /** Returns which event gave a cell its value, and through which rules. It searches the history backwards. */
    public Explanation why(String row, String column) {
        return new Inquiry(this, new Cell(row, column)).explain();
    }

    /** Returns a definition that starts with the present rows, labels, values, absences and notes. */
    public Grid toGrid() {
        return Grid.of(sheet);
    }

    @Override
    public String toString() {
        return "Snapshot[version " + version() + ", " + count(Area.all(), State.ON) + " cells on]";
    }
}
