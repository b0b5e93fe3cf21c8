package dev.checkgrid.presenter.content;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.State;
import dev.checkgrid.view.ViewState;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A snapshot as it is shown. It says where a target stands, what its box shows, and which event a click on it means. */
public record Content(Snapshot snapshot, ShownRows rows) {
    public static Content of(Snapshot snapshot, ViewState state) {
        return new Content(snapshot, new ShownRows(new RowIndex(snapshot), state));
    }

    /** Keeps the arrangement of the rows if only cells differ. */
    public Content with(Snapshot next) {
        return next.differenceFrom(snapshot).keepsLayout() ? new Content(next, rows) : of(next, rows.state());
    }

    public Content with(ViewState state) {
        return new Content(snapshot, new ShownRows(rows.index(), state));
    }

    public List<Column> columns() {
        return snapshot.columns();
    }

    /** Returns the place of a column, or -1 if it is not shown. */
    public int indexOf(String column) {
        return snapshot.contains(Area.column(column)) ? columns().indexOf(snapshot.column(column)) : -1;
    }

    /** Returns where a target stands, unless it is gone, filtered out or folded away. */
    public Optional<Spot> find(Target target) {
        int line = target.row() == null ? Spot.HEADER : rows.lineOf(target.row());
        int column = target.column() == null ? Spot.HEADER : indexOf(target.column());
        return (line < 0 && target.row() != null) || (column < 0 && target.column() != null)
                ? Optional.empty()
                : Optional.of(new Spot(line, column));
    }

    public boolean shows(Target target) {
        return find(target).isPresent();
    }

    public boolean contains(Spot spot) {
        return clamp(spot.line(), spot.column()).equals(spot);
    }

    public Spot clamp(int line, int column) {
        return new Spot(
                Math.max(Spot.HEADER, Math.min(line, rows.size() - 1)),
                Math.max(Spot.HEADER, Math.min(column, columns().size() - 1)));
    }

    public Target targetAt(Spot spot) {
        return new Target(
                spot.isInHeader() ? null : rows.get(spot.line()).id(),
                spot.isLabel() ? null : columns().get(spot.column()).id());
    }

    /** Returns the first cell, or with no such row on show the last line, in a column. */
    public Target firstCell(int column) {
        int line = (int) IntStream.range(0, rows.size())
                .takeWhile(each -> rows.get(each).isGroup())
                .count();
        return targetAt(clamp(line, column));
    }

    // The methods below take a target that is shown.

    /** Returns the cells that a target's box sums up and sets. */
    public Area areaOf(Target target) {
        return new Area(rows.rowsOf(target.row()), target.area().columns());
    }

    public Optional<RowInfo> rowOf(Target target) {
        return Optional.ofNullable(target.row()).map(snapshot::row);
    }

    public Optional<Cell> cellOf(Target target) {
        return rowOf(target)
                .filter(row -> !row.isGroup())
                .flatMap(row -> Optional.ofNullable(target.column()).map(column -> new Cell(row.id(), column)));
    }

    public State stateOf(Target target) {
        return cellOf(target)
                .map(cell -> snapshot.cell(cell.row(), cell.column()))
                .orElseGet(() -> snapshot.header(areaOf(target)));
    }

    public boolean isFixed(Target target) {
        return cellOf(target)
                .map(cell -> snapshot.isFixed(cell.row(), cell.column()))
                .orElseGet(() -> !snapshot.hasFreeCell(areaOf(target)));
    }

    /**
     * Returns the event of a click on a target that the user saw in this or an earlier content. Under a filter, a header
     * sets the rows that matched then and still do: a toggle of one matching row would cycle it as a cell.
     */
    @SuppressWarnings("ReferenceEquality")
    public Event click(Target target, Content seen) {
        if (!(rows.isFiltered() || seen.rows.isFiltered())
                || !rowOf(target).map(RowInfo::isGroup).orElse(true)) {
            return Events.toggle(target.area());
        }
        List<String> matches = requireNonNull((seen.rows.isFiltered() ? seen : this).rows.rowsOf(target.row()));
        return setOrElseOpposite(
                new Area(
                        seen.rows == rows
                                ? matches
                                : matches.stream().filter(rows::hasMatchingLeaf).toList(),
                        target.area().columns()),
                State.ON);
    }

    /** So no gesture is ever stuck. */
    public Event setOrElseOpposite(Area area, State value) {
        boolean idle = snapshot.preview(Events.set(area, value)).exists(difference -> difference.cellCount() == 0);
        return Events.set(area, idle ? State.of(value != State.ON) : value);
    }
}
