package dev.checkgrid.presenter;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.Optional;

/** A snapshot as it is shown. It says what stands at a spot, and which event a gesture there means. */
record Board(Snapshot snapshot, Lines lines) {
    int width() {
        return snapshot.columns().size();
    }

    Column column(int index) {
        return snapshot.columns().get(index);
    }

    Area areaOf(Spot spot) {
        return new Area(
                lines.rowsOf(spot.line()),
                spot.isLabel() ? null : List.of(column(spot.column()).id()));
    }

    Optional<Cell> cellAt(Spot spot) {
        return rowAt(spot)
                .filter(row -> !row.isGroup() && !spot.isLabel())
                .map(row -> new Cell(row.id(), column(spot.column()).id()));
    }

    Optional<RowInfo> rowAt(Spot spot) {
        return spot.isInHeader() ? Optional.empty() : Optional.of(lines.get(spot.line()));
    }

    State stateAt(Spot spot) {
        return cellAt(spot)
                .map(cell -> snapshot.cell(cell.row(), cell.column()))
                .orElseGet(() -> snapshot.header(areaOf(spot)));
    }

    boolean isFixed(Spot spot) {
        return cellAt(spot)
                .map(cell -> snapshot.isFixed(cell.row(), cell.column()))
                .orElseGet(() -> !snapshot.hasFreeCell(areaOf(spot)));
    }

    /** A toggle of one matching row would cycle it as a cell, so under a filter a header sets instead. */
    Event click(Spot spot) {
        boolean filtered =
                lines.isFiltered() && rowAt(spot).map(RowInfo::isGroup).orElse(true);
        return filtered ? setOrElseOpposite(areaOf(spot), State.ON) : Events.toggle(areaOf(spot));
    }

    /** A range takes the value of the cell where it began. */
    Event clickRange(Selection range) {
        return setOrElseOpposite(areaOf(range), State.of(stateAt(range.anchor()) == State.ON));
    }

    /** So no gesture is ever stuck. */
    Event setOrElseOpposite(Area area, State value) {
        boolean idle = snapshot.preview(Events.set(area, value))
                .map(difference -> difference.cellCount() == 0)
                .getOrElse(false);
        return Events.set(area, idle ? State.of(value != State.ON) : value);
    }

    /** Returns the cells on show in a selection. A header stands for its whole row or column. */
    Area areaOf(Selection selection) {
        boolean allRows = selection.bottom() == Spot.HEADER;
        boolean allColumns = selection.right() == Spot.HEADER;
        return new Area(
                lines.leaves(Math.max(0, selection.top()), allRows ? lines.size() - 1 : selection.bottom()),
                snapshot
                        .columns()
                        .subList(Math.max(0, selection.left()), allColumns ? width() : selection.right() + 1)
                        .stream()
                        .map(Column::id)
                        .toList());
    }

    Spot clamp(int line, int column) {
        return new Spot(
                Math.max(Spot.HEADER, Math.min(line, lines.size() - 1)),
                Math.max(Spot.HEADER, Math.min(column, width() - 1)));
    }

    /** Returns where a spot of another board has gone, or else the nearest spot. */
    Spot follow(Spot spot, Board old) {
        int line = old.rowAt(spot)
                .map(row -> lines.find(row.id(), spot.line()))
                .filter(found -> found >= 0)
                .orElse(spot.line());
        return clamp(line, spot.column());
    }
}
