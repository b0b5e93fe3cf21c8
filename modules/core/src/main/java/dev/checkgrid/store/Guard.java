package dev.checkgrid.store;

import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Snapshot;
import java.util.Optional;

/**
 * The application's say on what may be done, such as "nobody grants what they do not hold". A store asks it about every
 * event that would change the grid, undo, batches and redefinitions too, and never about what is already in the log.
 *
 * <p>It may be asked on any thread, more than once for one event, and about events that are never sent, as when a view
 * previews a click. So it should be quick and change nothing. Other writers may be waiting, and it cannot dispatch.
 */
@FunctionalInterface
public interface Guard {
    /**
     * Returns a sentence for the user to refuse an event, or nothing to allow it. If it throws, the event is refused.
     *
     * @param event what would be logged, with its author
     * @param grid the grid before it; in a draft, the grid as it was begun or last saved
     * @param change all that it would change, through the rules too; in a draft, all that would then be unsaved
     */
    Optional<String> veto(Event event, Snapshot grid, Difference change);
}
