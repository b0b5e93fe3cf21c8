package dev.checkgrid.store;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.Bridge;
import org.jspecify.annotations.Nullable;

/**
 * An event that is in the log, on its way through the scan. It is reduced once: by the scan, unless a decision has
 * already needed its result.
 */
final class Commit {
    private final @Nullable Event event;
    private @Nullable Snapshot result;
    private @Nullable RuntimeException failure;

    /** Takes an event that was read from the journal. */
    Commit(Event logged) {
        event = logged;
    }

    /** Takes the snapshot that this store decided for one of its own events, or one of a log that it has read anew. */
    Commit(Snapshot decided) {
        event = null;
        result = decided;
    }

    /** Returns the next snapshot. An exception would end the scan, so a failure returns the same one, and is kept. */
    Snapshot applyTo(Snapshot before) {
        if (result == null) {
            try {
                result = Bridge.get().wrap(Bridge.get().unwrap(before).next(requireNonNull(event)));
            } catch (RuntimeException refusal) {
                failure = refusal;
                result = before;
            }
        }
        return result;
    }

    /** Throws if the reducer has refused the event, or some snapshot is not its result. */
    void requireResultIn(Snapshot latest) {
        if (failure != null) {
            throw failure;
        } else if (latest != result) {
            throw new IllegalStateException(
                    "A failure has ended the store's stream of snapshots. Open the store again.");
        }
    }
}
