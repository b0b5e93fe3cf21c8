package dev.checkgrid.store;

import dev.checkgrid.Event;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Reads on from a snapshot, having made sure that the log still holds its last event. A restore or a failover can take
 * that event away, and another writer can then fill its version.
 */
final class KnownEnd implements Predicate<Event> {
    private final Snapshot known;
    private final Predicate<Event> reader;
    private boolean found;

    private KnownEnd(Snapshot known, Predicate<Event> reader) {
        this.known = known;
        this.reader = reader;
    }

    /** Hands over the events after a snapshot. Returns false, and hands over none, if the log has lost its last one. */
    static boolean readAfter(Journal journal, Snapshot known, Predicate<Event> reader) {
        if (known.version() == 0) {
            boolean same = journal.grid().equals(Optional.of(known.history().definition()));
            if (same) {
                journal.read(0, reader);
            }
            return same;
        }
        KnownEnd end = new KnownEnd(known, reader);
        journal.read(known.version() - 1, end);
        return end.found;
    }

    /** As {@link #readAfter}, but throws if the log has lost the event. */
    static void requireAndReadAfter(Journal journal, Snapshot known, Predicate<Event> reader) {
        if (!readAfter(journal, known, reader)) {
            throw lost(journal);
        }
    }

    static JournalException lost(Journal journal) {
        return JournalException.permanent(journal
                + " has lost events that this store has seen, as after a restore from a backup. Open the store again.");
    }

    @Override
    public boolean test(Event logged) {
        if (found) {
            return reader.test(logged);
        }
        found = isLastKnown(logged);
        return found;
    }

    /** A journal may round a time, or spell an action in another way that does the same. */
    private boolean isLastKnown(Event logged) {
        Event last = known.history().get(known.version()).event();
        return Objects.equals(last.author(), logged.author())
                && last.meta().equals(logged.meta())
                && roundedTime(last).equals(roundedTime(logged))
                && (last.action().equals(logged.action()) || hasSameEffect(last, logged));
    }

    private boolean hasSameEffect(Event last, Event logged) {
        return last.action().getClass() == logged.action().getClass()
                && Reducer.attempt(known.at(known.version() - 1), logged)
                        .exists(next -> next.differenceFrom(known).isEmpty());
    }

    private static Optional<?> roundedTime(Event event) {
        return Optional.ofNullable(event.time()).map(time -> time.truncatedTo(ChronoUnit.SECONDS));
    }
}
