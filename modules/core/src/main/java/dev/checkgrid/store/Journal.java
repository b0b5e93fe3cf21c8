package dev.checkgrid.store;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.History;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Refusal;
import io.reactivex.rxjava3.disposables.Disposable;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Where a grid's definition and events are kept. Implement it to keep them somewhere new: four methods are enough.
 *
 * <p>A store calls its journal from one thread at a time. Every method throws a {@link JournalException} when the
 * storage fails or is damaged. A journal keeps what it is given, and does not check that the events fold: write through
 * a store, or {@link #startAsCopyOf}. A store reads the last event that it knows again before it goes on from there.
 */
public interface Journal extends AutoCloseable {
    /** Returns a journal that lasts as long as the object. Several stores may share it, and see each other's events. */
    static Journal inMemory() {
        return new MemoryJournal();
    }

    /** Returns the first definition, or nothing if the log has not been started. */
    Optional<Grid> grid();

    /**
     * Starts the log with a definition and its first events, durably and all at once. Returns false, and changes
     * nothing, if it had been started.
     */
    boolean start(Grid grid, List<Event> events);

    /**
     * Hands the events after a version to a reader, in order, until they end or the reader returns false. If the reader
     * refuses one with an {@link IllegalArgumentException}, the journal reports that as damage at the event's place. It
     * fails for a version that has been forgotten.
     */
    void read(long after, Predicate<Event> reader);

    /**
     * Appends events, all or none, and returns true once they are durable. Returns false, and appends nothing, unless
     * the log holds exactly {@code version} events.
     *
     * @throws IllegalArgumentException if an event is too large to be read back
     */
    boolean append(long version, List<Event> events);

    /**
     * Appends the events that lead from a snapshot of this log to a later one, as {@link #append(long, List)} does.
     * Returns false, and appends nothing, unless the log ends with the last event of {@code from}: a restored log may
     * hold as many events, and other ones. This is what a store calls. Override it only to save a trip to the storage.
     */
    default boolean advance(Snapshot from, Snapshot to) {
        List<Event> events =
                to.history().after(from.version()).map(History.Entry::event).toList();
        return LogTailCheck.readAfter(this, from, event -> false) && append(from.version(), events);
    }

    /**
     * Replaces the whole log by a snapshot's {@link History#firstDefinition} and {@link History#events}, durably and all at once.
     * Returns false, and changes nothing, unless the log ends at the version of {@code from}. A store calls this to forget and to
     * erase. A journal that overrides it must count its events from the {@link Grid#firstVersion} of its definition.
     */
    default boolean replace(Snapshot from, Snapshot to) {
        throw new JournalException(this
                + " can neither forget nor erase. Implement Journal.replace, or copy the log to a file or a database.");
    }

    /** Clears the storage of what {@link #replace} has left in it. A store calls this after each try, also one with nothing to do. */
    default void purge() {}

    /**
     * Runs some reads and at most one append while other writers wait, so that a busy log starves nobody. It is only
     * a help: the condition of {@link #append} keeps the log right without it.
     */
    default void exclusively(Runnable work) {
        work.run();
    }

    /** Calls a listener, on any thread, whenever others may have appended. The listener returns quickly. Unless this is
     * overridden, it is called twice a second, so the store polls.
     */
    default Disposable watch(Runnable listener) {
        return SharedThreads.every(Duration.ofMillis(500), listener);
    }

    /**
     * Hears of the snapshot that a store has reached by reading, at opening and after each catch-up. A journal that keeps
     * other data in step with the log brings that up to date here. While this throws, the store is behind and tries again.
     */
    default void reached(Snapshot snapshot) {}

    /**
     * As {@link #watch(Runnable)}, for a journal that can tell when it no longer sees what others append. It then
     * hands the cause to {@code trouble}, and calls the listener once it sees again. Both return quickly.
     */
    default Disposable watch(Runnable listener, Consumer<JournalException> trouble) {
        return watch(listener);
    }

    /** Lets go of the storage. Closing twice is harmless. */
    @Override
    default void close() {}

    /** Starts the log as a copy of a snapshot's history, with the same versions. Returns false if it had been started.
     * Only a journal that overrides this takes a history that does not start at version 0.
     */
    default boolean startAsCopyOf(Snapshot snapshot) {
        if (snapshot.history().firstVersion() > 0) {
            throw new JournalException(this
                    + " cannot hold a log that has been forgotten up to a version. Copy it to a file or a database.");
        }
        return start(snapshot.history().firstDefinition(), snapshot.history().events());
    }

    /** Folds the whole log. */
    default Snapshot replay() {
        return replay(snapshot -> true);
    }

    /** Shows a visitor each version from the first, and reads no further once it returns false. Returns the last one shown. */
    default Snapshot replay(Predicate<Snapshot> visitor) {
        Snapshot start = Reducer.start(grid().orElseThrow(() ->
                new JournalException(this + " holds no grid. Check its name, or start it with a definition.")));
        return visitor.test(start) ? replay(start, visitor) : start;
    }

    /** As {@link #replay(Predicate)}, for the versions after a snapshot of this log. */
    default Snapshot replay(Snapshot from, Predicate<Snapshot> visitor) {
        Snapshot[] now = {from};
        read(from.version(), event -> {
            now[0] = Reducer.attempt(now[0], event).getOrElseThrow(Refusal::new);
            return visitor.test(now[0]);
        });
        return now[0];
    }
}
