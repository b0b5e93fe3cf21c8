package dev.checkgrid.internal.merge;

import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.history.DeltaStep;
import dev.checkgrid.internal.history.Step;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.model.Cell;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Searches a history backwards for the versions that changed one of some cells. It builds no grid on the way: a
 * delta step is judged by its flips, and any other has kept its grids. For one thread.
 */
public final class OverlapSearch {
    private final TouchedCells touched;
    private final long after;
    private Version version;

    /** A grid with the rows and columns of that version. Its values may be those of a later one. */
    private GridState layout;

    /** The cells in that layout, once a delta step has needed it. */
    private @Nullable CellSet wanted;

    /** A version, and those of the cells that it changed: one or more. */
    public record Overlap(Version version, Supplier<Stream<Cell>> cells) {}

    private OverlapSearch(TouchedCells touched, Version newest, GridState grid, long after) {
        this.touched = touched;
        this.after = after;
        version = newest;
        layout = grid;
    }

    /** Returns the versions after one that changed a cell which the last event addressed, changed or removed, newest first. */
    public static Stream<Overlap> withLastEvent(VersionedGrid next, long seen) {
        Version last = next.head();
        GridState before = last.before(next.grid());
        TouchedCells touched = new TouchedCells(last.event().action(), before, next.grid());
        OverlapSearch search = new OverlapSearch(touched, last.previous(), before, seen);
        return Stream.iterate(search.next(), Objects::nonNull, found -> search.next())
                .map(found -> new Overlap(found, () -> {
                    GridState after = last.gridOf(found, next.grid());
                    return touched.changed(found.before(after), after);
                }));
    }

    private @Nullable Version next() {
        while (version.number > after && !touched.isEmpty()) {
            Version passed = version;
            version = passed.previous();
            if (pass(passed)) {
                return passed;
            }
        }
        return null;
    }

    private boolean pass(Version passed) {
        Step step = passed.moved();
        if (step == null) {
            return false;
        }
        if (step instanceof DeltaStep delta) {
            wanted = wanted == null ? touched.in(layout) : wanted;
            return delta.changesAny(wanted);
        }
        GridState before = passed.before(layout);
        boolean changed =
                touched.changed(before, passed.after(before)).findAny().isPresent();
        wanted = before.sharesStructureWith(layout) ? wanted : null;
        layout = before;
        return changed;
    }
}
