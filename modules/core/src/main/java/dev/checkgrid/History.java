package dev.checkgrid;

import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.rows.LazyList;
import dev.checkgrid.internal.history.EventDescription;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.text.Refusal;
import io.vavr.Lazy;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The events that led to a snapshot. Immutable, and safe from any thread. */
public final class History {
    private final VersionedGrid now;

    History(VersionedGrid now) {
        this.now = now;
    }

    /**
     * Returns the event that made a version.
     *
     * @throws IllegalArgumentException unless the version is after the {@link #firstVersion}, and not after that of the snapshot
     */
    public Entry get(long version) {
        if (version == firstVersion()) {
            throw new Refusal("Version " + version + " is the " + (version == 0 ? "definition" : "first that is kept")
                    + ", and has no event. Name a version from " + (version + 1) + " on.");
        }
        Version found = now.head().find(version);
        return new Entry(now.head(), found, () -> now.head().gridOf(found, now.grid()));
    }

    /** Returns every event, oldest first. To look at many, this is much faster than {@link #get}. */
    public Stream<Entry> stream() {
        return after(firstVersion());
    }

    /**
     * As {@link #stream}, for the events after a version.
     *
     * @throws IllegalArgumentException if there is no such version
     */
    public Stream<Entry> after(long version) {
        return now.after(version).map(this::entryOf);
    }

    Entry entryOf(VersionedGrid version) {
        return new Entry(now.head(), version.head(), version::grid);
    }

    /** Returns the events alone, from the one after the {@link #firstVersion} on, as a list that makes its elements on demand. */
    public List<Event> events() {
        return new LazyList<>(
                now.head().number - now.head().ledger.first(),
                index -> now.head().find(firstVersion() + index + 1).event());
    }

    /** Returns the first version that is kept. That is 0, unless the log has been forgotten up to a later one. */
    public long firstVersion() {
        return now.head().ledger.first();
    }

    /**
     * Returns the version that the grid had at a time: the one before the first event that is stamped later.
     *
     * @throws IllegalArgumentException if no event has a time, or the log has forgotten what was so then
     */
    public long versionAt(Instant time) {
        int version = now.head().numberAt(time);
        if (version == firstVersion() && version > 0) {
            throw new Refusal("The log has forgotten what came before version " + version + ", so the grid of " + time
                    + " is not known. Name a later time, or a version from " + version + " on.");
        } else if (version == now.head().number
                && version > 0
                && events().stream().allMatch(event -> event.time() == null)) {
            throw new Refusal(
                    "No event of this log has a time. Name a version from " + firstVersion() + " to " + version + ".");
        }
        return version;
    }

    /** Returns the definition that the log starts with. With {@link #events}, it makes a copy of the log. */
    public Grid firstDefinition() {
        return now.head().first().ledger.definition();
    }

    /** In a draft, returns the history of the log that it is for, as that stood when the draft was begun or last refreshed. */
    public Optional<History> saved() {
        return Optional.ofNullable(now.head().ledger.saved()).map(History::new);
    }

    /** Returns the last definition in the log: that of the latest redefinition, or the first. */
    public Grid definition() {
        return now.head().ledger.definition();
    }

    /** Returns the earliest version that a revert can reach: that of the last applied redefinition, or the first. */
    public long earliestRevert() {
        return now.head().ledger.floor();
    }

    /** One event of a history, with what it did. */
    public static final class Entry {
        private final Version head;
        private final Version version;
        private final Lazy<GridState> after;

        Entry(Version head, Version version, Supplier<GridState> after) {
            this.head = head;
            this.version = version;
            this.after = Lazy.of(after);
        }

        /** Returns the version that the event made. */
        public long version() {
            return version.number;
        }

        /** Returns the event, as it was logged. */
        public Event event() {
            return version.event();
        }

        /** Returns what the event did, in plain words and with the labels of its time. */
        public String description() {
            return EventDescription.of(version, after.get());
        }

        /** Returns false if the event left the grid unchanged, as one in a hand-written log may. */
        public boolean isApplied() {
            return version.moved() != null;
        }

        /** Returns whether this step was undone and not redone, plainly or as its author's own. */
        public boolean isUndone() {
            return !head.ledger.stands(version.number);
        }

        /** Returns what the event changed, through the rules too. */
        public Difference difference() {
            return new Difference(version.before(after.get()), after.get());
        }

        /** Entries are equal if they are the same line of the same history in memory. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Entry entry && head == entry.head && version == entry.version;
        }

        @Override
        public int hashCode() {
            return version.number;
        }

        @Override
        public String toString() {
            return version() + ": " + description();
        }
    }
}
