package dev.checkgrid.internal;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.OwnStep;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Rejection;
import io.vavr.control.Either;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Methods that would belong to {@link Snapshot}, if every public method there were not promised for good. That class
 * provides them as it is loaded, so whoever holds a snapshot finds them.
 */
public abstract class Internals {
    private static volatile @Nullable Internals provided;

    public static Internals get() {
        return requireNonNull(provided);
    }

    public static void provide(Internals internals) {
        provided = internals;
    }

    /** Returns the label of a row or group and, if another has the same, its group too, as in {@code View in Orders}. */
    public abstract String nameOf(Snapshot snapshot, String row);

    /** Returns whether an area has a cell that is not absent. */
    public abstract boolean hasCell(Snapshot snapshot, Area area);

    /** Returns what a store would log for an own undo or redo, or why it would refuse. */
    public abstract Either<Rejection, Event> eventOf(OwnStep step);

    /** Returns the header of an area, fixed if no click could change a cell of it. */
    public abstract Box headerOf(Snapshot snapshot, Area area);

    /** Returns the boxes of a row or group, left to right. That is much faster than asking for each by its ids. */
    public abstract Box[] boxesOf(Snapshot snapshot, String row);

    /**
     * Returns the events after a version that changed a cell which a snapshot's last event addressed, changed or removed,
     * newest first. A paste does not address the cells that it leaves empty. The search is lazy, and much faster than
     * looking at each event's difference.
     */
    public abstract Stream<Overlap> overlapsOfLastEvent(Snapshot snapshot, long seenVersion);

    /**
     * Returns one batch that makes exactly a change, latches apart, to another snapshot, or why none can: a cell or
     * label that is no longer as the change found it, or a rule that would take it further.
     *
     * @param begunAt the version of that grid from which the change was begun; a conflict names who wrote since
     */
    public abstract Either<Rejection, Event> asStepOn(Snapshot grid, Difference change, long begunAt, String label);
}
