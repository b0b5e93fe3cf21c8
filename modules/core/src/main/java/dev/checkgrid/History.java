package dev.checkgrid;

import dev.checkgrid.rows.LazyList;
import dev.checkgrid.sheet.Sheet;
import dev.checkgrid.text.Refusal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The events that led to a snapshot. Immutable, and safe from any thread. */
public final class History {
    private final Snapshot now;

    History(Snapshot now) {
        this.now = now;
    }

    /**
     * Returns the event that made a version.
     *
     * @throws IllegalArgumentException unless the version is from 1 to that of the snapshot
     */
    public Entry get(long version) {
        if (version == 0) {
            throw new Refusal("Version 0 is the definition, and has no event. Name a version from 1 on.");
        }
        Version found = now.head.find(version);
        return new Entry(now.head, found, () -> now.head.sheetOf(found, now.sheet));
    }

    /** Returns every event, oldest first. To look at many, this is much faster than {@link #get}. */
    public Stream<Entry> stream() {
        return after(0);
    }

    /**
     * As {@link #stream}, for the events after a version.
     *
     * @throws IllegalArgumentException if there is no such version
     */
    public Stream<Entry> after(long version) {
        if (now.head.find(version) == now.head) {
            return Stream.empty();
        }
        return Stream.iterate(get(version + 1), entry -> {
                    Version next = now.head.find(entry.version() + 1);
                    Sheet after = next.after(entry.after());
                    return new Entry(now.head, next, () -> after);
                })
                .limit(now.version() - version);
    }

    /** Returns the events alone, oldest first, as a list that makes its elements on demand. */
    public List<Event> events() {
        return new LazyList<>(
                now.head.number, index -> now.head.find(index + 1L).event());
    }

    /** Returns the last definition in the log: that of the latest redefinition, or the first. */
    public Grid definition() {
        return now.head.era.definition();
    }

    /** Returns the earliest version that a revert can reach: that of the last applied redefinition, or 0. */
    public long earliestRevert() {
        return now.head.era.floor();
    }

    /** One event of a history, with what it did. */
    public static final class Entry {
        private final Version head;
        private final Version version;
        private final Supplier<Sheet> finder;

        /** Found on first use. Threads that race here find equal sheets. */
        private @Nullable Sheet after;

        Entry(Version head, Version version, Supplier<Sheet> finder) {
            this.head = head;
            this.version = version;
            this.finder = finder;
        }

        private Sheet after() {
            Sheet found = after;
            if (found == null) {
                found = finder.get();
                after = found;
            }
            return found;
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
            return Description.of(version, after());
        }

        /** Returns false if the event left the grid unchanged, as one in a hand-written log may. */
        public boolean isApplied() {
            return version.moved() != null;
        }

        /** Returns whether this step was undone and not redone, plainly or as its author's own. */
        public boolean isUndone() {
            return !head.era.stands(version.number);
        }

        /** Returns what the event changed, through the rules too. */
        public Difference difference() {
            return new Difference(version.before(after()), after());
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
