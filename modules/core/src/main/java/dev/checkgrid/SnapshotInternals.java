package dev.checkgrid;

import dev.checkgrid.internal.Box;
import dev.checkgrid.internal.Internals;
import dev.checkgrid.internal.Overlap;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.reason.Reason;
import dev.checkgrid.sheet.Block;
import dev.checkgrid.sheet.RowHeader;
import dev.checkgrid.sheet.Sheet;
import io.vavr.control.Either;
import java.util.Objects;
import java.util.stream.Stream;

/** Lets the rest of the library at this package's hidden parts. */
final class SnapshotInternals extends Internals {
    private SnapshotInternals() {}

    static void provide() {
        provide(new SnapshotInternals());
    }

    @Override
    public String nameOf(Snapshot snapshot, String row) {
        return Description.row(snapshot.sheet, row, name -> name);
    }

    @Override
    public boolean hasCell(Snapshot snapshot, Area area) {
        return new Block(snapshot.sheet, area).hasCell();
    }

    @Override
    public Either<Rejection, Event> eventOf(OwnStep step) {
        return step.toEvent();
    }

    @Override
    public Box[] boxesOf(Snapshot snapshot, String row) {
        Sheet sheet = snapshot.sheet;
        int slot = sheet.rows().slot(row);
        boolean group = sheet.rows().isGroup(slot);
        Box[] boxes = new Box[sheet.columns().size()];
        for (int column = 0; column < boxes.length; column++) {
            boxes[column] = group
                    ? headerOf(
                            snapshot, Area.cell(row, sheet.columns().get(column).id()))
                    : cell(sheet, slot, column);
        }
        return boxes;
    }

    @Override
    public Box headerOf(Snapshot snapshot, Area area) {
        RowHeader row = RowHeader.of(snapshot.sheet, area);
        return row != null
                ? new Box(row.state(), !row.hasFreeCell(), false)
                : new Box(snapshot.header(area), !snapshot.hasFreeCell(area), false);
    }

    private static Box cell(Sheet sheet, int slot, int column) {
        boolean fixed = sheet.isFixed(slot, column);
        return new Box(sheet.values().state(slot, column), fixed, fixed && sheet.isAbsent(slot, column));
    }

    @Override
    public Stream<Overlap> overlapsOfLastEvent(Snapshot snapshot, long seenVersion) {
        Version last = snapshot.head;
        Sheet before = last.before(snapshot.sheet);
        TouchedCells touched = new TouchedCells(last.event().action(), before, snapshot.sheet);
        OverlapSearch search = new OverlapSearch(touched, last.previous(), before, seenVersion);
        return Stream.iterate(search.next(), Objects::nonNull, found -> search.next())
                .map(found -> new Overlap(snapshot.history().get(found.number), () -> {
                    Sheet after = last.sheetOf(found, snapshot.sheet);
                    return touched.changed(found.before(after), after);
                }));
    }

    @Override
    public Either<Rejection, Event> asStepOn(Snapshot grid, Difference change, long begunAt, String label) {
        return Reason.attempt(() -> {
                    Merge merge = new Merge(change.from, change.to, grid.sheet, Claims.ofRemovals(grid, begunAt));
                    return Event.of(new Action.Batch(merge.actions(), label, null, null));
                })
                .mapLeft(cause -> Blame.on(cause, grid.history().after(begunAt)));
    }
}
