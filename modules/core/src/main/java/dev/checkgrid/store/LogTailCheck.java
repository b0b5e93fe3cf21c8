package dev.checkgrid.store;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.Bridge;
import dev.checkgrid.internal.grid.GridAlignment;
import dev.checkgrid.internal.history.RewriteMark;
import dev.checkgrid.internal.history.VersionedGrid;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Reads on from a snapshot, having made sure that the log still holds its last event. A restore or a failover can take
 * that event away, and another writer can then fill its version.
 */
final class LogTailCheck {
    private LogTailCheck() {}

    /** Hands over the events after a snapshot. Returns false, and hands over none, if the log has lost its last one. */
    static boolean readAfter(Journal journal, Snapshot known, Predicate<Event> reader) {
        if (known.version() == known.history().firstVersion()) {
            boolean same = journal.grid().equals(Optional.of(known.history().definition()));
            if (same) {
                journal.read(known.version(), reader);
            }
            return same;
        }
        boolean[] found = {false};
        journal.read(known.version() - 1, logged -> {
            if (found[0]) {
                return reader.test(logged);
            }
            found[0] = endsWith(known, logged);
            return found[0];
        });
        return found[0];
    }

    /**
     * Hands over the versions after a snapshot, and throws if the log has lost its last event. A log that has been rewritten
     * since is read anew, and its versions are those of the new history: from its first one, if the snapshot is older.
     */
    static void catchUp(Journal journal, Snapshot known, Predicate<Commit> reader) {
        Snapshot[] reached = {known};
        boolean[] rewritten = {false};
        try {
            boolean intact = readAfter(journal, known, event -> {
                if (RewriteMark.isOn(event)) {
                    rewritten[0] = true;
                    return false;
                }
                Commit commit = new Commit(event);
                boolean more = reader.test(commit);
                reached[0] = commit.applyTo(reached[0]);
                return more;
            });
            rewritten[0] |= !intact;
        } catch (JournalException failure) {
            if (failure.isPermanent() || failure.isNothingStored() || !startsLater(journal, known)) {
                throw failure;
            }
            rewritten[0] = true;
        }
        if (rewritten[0]) {
            readAnew(journal, reached[0], reader);
        }
    }

    private static boolean startsLater(Journal journal, Snapshot known) {
        return journal.grid().map(Grid::firstVersion).orElse(0L)
                > known.history().firstVersion();
    }

    /** A log that has no record of a rewriting, or had another grid at the version that is known, is another log. */
    private static void readAnew(Journal journal, Snapshot known, Predicate<Commit> reader) {
        if (journal.grid().isEmpty()) {
            throw lost(journal);
        }
        VersionedGrid log = Bridge.get().unwrap(journal.replay());
        long from = Math.max(known.version(), log.head().ledger.first());
        boolean continues = from < log.head().number
                && log.after(from)
                        .anyMatch(version -> RewriteMark.isOn(version.head().event()))
                && (from > known.version()
                        || GridAlignment.same(
                                Bridge.get().unwrap(known).grid(), log.at(from).grid()));
        if (!continues) {
            throw lost(journal);
        }
        Iterator<VersionedGrid> versions = Stream.concat(
                        from > known.version() ? Stream.of(log.at(from)) : Stream.empty(), log.after(from))
                .iterator();
        for (boolean more = true; more && versions.hasNext(); ) {
            more = reader.test(new Commit(Bridge.get().wrap(versions.next())));
        }
    }

    static JournalException lost(Journal journal) {
        return JournalException.permanent(journal
                + " has lost events that this store has seen, as after a restore from a backup. Open the store again.");
    }

    /** A journal may round a time, or spell an action in another way that does the same. */
    private static boolean endsWith(Snapshot known, Event logged) {
        Event last = known.history().get(known.version()).event();
        return Objects.equals(last.author(), logged.author())
                && last.meta().equals(logged.meta())
                && roundedTime(last).equals(roundedTime(logged))
                && (last.action().equals(logged.action()) || hasSameEffect(known, last, logged));
    }

    private static boolean hasSameEffect(Snapshot known, Event last, Event logged) {
        return last.action().getClass() == logged.action().getClass()
                && Reducer.attempt(known.at(known.version() - 1), logged)
                        .exists(next -> next.differenceFrom(known).isEmpty());
    }

    private static Optional<?> roundedTime(Event event) {
        return Optional.ofNullable(event.time()).map(time -> time.truncatedTo(ChronoUnit.SECONDS));
    }
}
