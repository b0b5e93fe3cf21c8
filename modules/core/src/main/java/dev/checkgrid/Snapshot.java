package dev.checkgrid;

import dev.checkgrid.internal.Bridge;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.ResolvedArea;
import dev.checkgrid.internal.grid.RowHeader;
import dev.checkgrid.internal.grid.StructureChange;
import dev.checkgrid.internal.history.CauseSearch;
import dev.checkgrid.internal.history.InheritedCause;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.merge.OwnUndo;
import dev.checkgrid.internal.merge.OwnUndoSearch;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.start.LogStart;
import dev.checkgrid.internal.text.Labels;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.Rule;
import dev.checkgrid.model.State;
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
    final VersionedGrid now;
    private final GridState grid;

    Snapshot(VersionedGrid now) {
        this.now = now;
        grid = now.grid();
    }

    /** Returns the number of events folded, forgotten ones included. */
    public long version() {
        return now.head().number;
    }

    /** Returns the title, which may be empty. */
    public String title() {
        return grid.schema().title();
    }

    /** Returns how headers sum up their areas. */
    public Headers headers() {
        return grid.schema().headers();
    }

    /** Returns the rules, as listed. */
    public List<Rule> rules() {
        return grid.schema().rules().list();
    }

    /** Returns the counts, as listed. */
    public List<Count> counts() {
        return grid.schema().counts();
    }

    /** Returns the columns, left to right. */
    public List<Column> columns() {
        return grid.columns().list();
    }

    /** Returns every row and group, top to bottom, each group before what it holds. */
    public List<RowInfo> rows() {
        return grid.rows().infos();
    }

    /** Returns a row or group. */
    public RowInfo row(String id) {
        return grid.rows().info(grid.rows().slot(id));
    }

    /** Returns a column. */
    public Column column(String id) {
        return grid.columns().get(grid.columns().index(id));
    }

    /** Returns whether the grid has every row, group and column that an area names. */
    public boolean contains(Area area) {
        return (area.rows() == null
                        || area.rows().stream().allMatch(id -> grid.rows().find(id) >= 0))
                && (area.columns() == null
                        || area.columns().stream().allMatch(id -> grid.columns().find(id) >= 0));
    }

    /** Returns the value of a cell. A group has no cells: ask for its {@link #header}. */
    public State cell(String row, String column) {
        return grid.values().state(grid.rows().leaf(row), grid.columns().index(column));
    }

    /** Returns whether a cell is {@link State#ON}. */
    public boolean isOn(String row, String column) {
        int slot = grid.rows().leaf(row);
        return grid.values().on(grid.columns().index(column)).contains(slot);
    }

    /** Returns the header of any area, such as a column, a group, or the rows that match a search. */
    public State header(Area area) {
        RowHeader row = RowHeader.of(grid, area);
        return row != null ? row.state() : new ResolvedArea(grid, area).header();
    }

    /** Returns whether a click could change a cell of an area. Without such a cell, its header is disabled. */
    public boolean hasFreeCell(Area area) {
        RowHeader row = RowHeader.of(grid, area);
        return row != null ? row.hasFreeCell() : new ResolvedArea(grid, area).hasFreeCell();
    }

    /** Returns how many cells of a column are on. */
    public long count(String column) {
        return grid.values().on(grid.columns().index(column)).count();
    }

    /** Returns how many cells of an area have a value. */
    public long count(Area area, State value) {
        return new ResolvedArea(grid, area).count(value);
    }

    /** Returns the cells of an area that are on, in grid order. */
    public Stream<Cell> checked(Area area) {
        return new ResolvedArea(grid, area).checked();
    }

    /** Returns whether a cell has no box. It then reads as off, and is fixed. */
    public boolean isAbsent(String row, String column) {
        return grid.isAbsent(grid.rows().leaf(row), grid.columns().index(column));
    }

    /** Returns whether a cell is locked, held by a lock through the rules, or absent. */
    public boolean isFixed(String row, String column) {
        return grid.isFixed(grid.rows().leaf(row), grid.columns().index(column));
    }

    /** Returns the locked cell that holds a fixed one, which may be that cell itself, or nothing for a free or absent one. */
    public Optional<Cell> lockOf(String row, String column) {
        return isFixed(row, column) && !isAbsent(row, column)
                ? Optional.of(grid.cell(
                        grid.lockOf(grid.rows().leaf(row), grid.columns().index(column))
                                .start()))
                : Optional.empty();
    }

    /** Returns the columns that a column inherits from, left to right. */
    public List<String> parentsOf(String column) {
        return grid.schema().parents().idsOf(column(column).id());
    }

    /** Returns whether a cell takes its value from its column's parents: it is in an heir, and neither fixed nor an override. */
    public boolean follows(String row, String column) {
        return grid.follows(grid.rows().leaf(row), grid.columns().index(column));
    }

    /** Returns whether a cell of an heir keeps its value whatever the parents do. One that is off is an exception. */
    public boolean isOverride(String row, String column) {
        return grid.values()
                .overrides(grid.columns().index(column))
                .contains(grid.rows().leaf(row));
    }

    /** Returns the overrides of an area, in grid order. */
    public Stream<Cell> overrides(Area area) {
        return new ResolvedArea(grid, area).cells(grid.values()::overrides);
    }

    /** Returns the parents in which a cell that {@link #follows} is on, left to right. For any other cell there are none. */
    public List<String> inheritedFrom(String row, String column) {
        return grid.offering(grid.rows().leaf(row), grid.columns().index(column))
                .filter(parent -> follows(row, column))
                .mapToObj(parent -> grid.columns().get(parent).id())
                .toList();
    }

    /** Returns whether there is a step to undo. */
    public boolean canUndo() {
        return now.head().top().depth > 0;
    }

    /** Returns whether there is a step to redo. */
    public boolean canRedo() {
        return !now.head().redoStack().isEmpty();
    }

    /** Returns the step that undo would take back. Its description says so in words. */
    public Optional<History.Entry> undoStep() {
        return canUndo() ? Optional.of(new History.Entry(now.head(), now.head().top(), now::grid)) : Optional.empty();
    }

    /** Returns the step that redo would take again. */
    public Optional<History.Entry> redoStep() {
        return now.head()
                .redoStack()
                .headOption()
                .map(step -> new History.Entry(now.head(), step, () -> step.after(grid)))
                .toJavaOptional();
    }

    /** Returns what {@link Events#undoOwn} would take back for an author. It is cheap enough to ask at every change. */
    public Optional<OwnStep> ownUndo(String author) {
        return OwnUndoSearch.find(now, Events.undoOwn().withAuthor(author)).map(OwnStep::new);
    }

    /** Returns what {@link Events#redoOwn} would take again for an author. */
    public Optional<OwnStep> ownRedo(String author) {
        return OwnUndoSearch.find(now, Events.redoOwn().withAuthor(author)).map(OwnStep::new);
    }

    /** Returns the events that led here. */
    public History history() {
        return new History(now);
    }

    /**
     * Returns the snapshot of this or an earlier version, without a replay.
     *
     * @throws IllegalArgumentException if there is no such version
     */
    public Snapshot at(long version) {
        return version == version() ? this : new Snapshot(now.at(version));
    }

    /** Returns what changes on the way from another snapshot to this one. Rows and columns are matched by id. */
    public Difference differenceFrom(Snapshot other) {
        return new Difference(other.grid, grid);
    }

    /** Returns what an event would change, or why it would be rejected, without sending it. */
    public Either<String, Difference> preview(Event event) {
        return after(event).bimap(Rejection::message, next -> new Difference(grid, next.grid()));
    }

    /** Returns why an event would be rejected, as data. Only a store knows of conflicts and of its guard. */
    public Optional<Rejection> rejectionOf(Event event) {
        return after(event).swap().toJavaOptional();
    }

    private Either<Rejection, VersionedGrid> after(Event event) {
        boolean undo = event.action() instanceof Action.UndoOwn;
        if (undo || event.action() instanceof Action.RedoOwn) {
            return event.author() == null
                    ? after(undo ? Events.undo() : Events.redo())
                    : OwnUndoSearch.find(now, event)
                            .map(own -> own.result().get())
                            .orElseGet(() -> Either.right(now));
        }
        return Reason.attempt(() -> now.next(event));
    }

    /** Returns which event gave a cell its value, and through which rules. An inherited value is followed up to the
     * column that it comes from, and for an override the event is the one that made it. It searches the history backwards, and in a draft
     * goes on into the saved log.
     */
    public Explanation why(String row, String column) {
        Cell cell = new Cell(row, column);
        CauseSearch.Result found = InheritedCause.find(now, cell);
        Version cause = found.cause()
                .map(VersionedGrid::head)
                .orElseGet(() -> now.head().first());
        VersionedGrid saved = now.head().ledger.saved();
        if (saved != null
                && cause.number <= now.head().ledger.floor()
                && saved.grid().find(cell) == cell(row, column)
                && saved.grid().find(found.source()) == grid.find(found.source())) {
            return new Snapshot(saved).why(row, column);
        }
        return new Explanation(
                cell,
                cell(row, column),
                found.restoredBy().stream().map(history()::entryOf).toList(),
                found.cause().map(history()::entryOf),
                found.source(),
                found.chain());
    }

    /** Returns a definition that starts with the present rows, labels, values, absences, notes, parents and overrides.
     * A definition cannot say that a cell which its parents offer is an override that is on, so such a cell starts out following.
     */
    public Grid toGrid() {
        return Grid.of(grid);
    }

    @Override
    public String toString() {
        return "Snapshot[version " + version() + ", " + count(Area.all(), State.ON) + " cells on]";
    }

    static {
        Bridge.provide(new Bridge() {
            @Override
            public Snapshot wrap(VersionedGrid grid) {
                return new Snapshot(grid);
            }

            @Override
            public OwnStep wrap(OwnUndo undo) {
                return new OwnStep(undo);
            }

            @Override
            public Difference.Change wrap(StructureChange change) {
                return Difference.changeOf(change);
            }

            @Override
            public VersionedGrid unwrap(Snapshot snapshot) {
                return snapshot.now;
            }

            @Override
            public Labels labelsOf(Difference difference) {
                return difference.labels();
            }

            @Override
            public GridState unwrap(Grid definition) {
                return definition.start();
            }

            @Override
            public GridState listedBy(Grid definition) {
                return definition.listed();
            }

            @Override
            public Optional<LogStart<Grid>> startOf(Grid definition) {
                return Optional.ofNullable(definition.logStart);
            }

            @Override
            public Grid withStart(Grid definition, LogStart<Grid> start) {
                return new Grid(definition, start);
            }
        });
    }
}
