package dev.checkgrid;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.internal.audit.AreaWatch;
import dev.checkgrid.internal.audit.NameLookup;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridLabels;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A question about the history of a snapshot, narrowed call by call. Immutable, and safe from any thread.
 *
 * <pre>{@code
 * Audit.of(store.snapshot()).rows("Pay out").since(march).periods();
 * }</pre>
 *
 * <p>A row or column is named by its id, or by a label that only it has had. It may have been removed since. A group stands for every
 * row that it has held.
 */
public final class Audit {
    private static final int LONGEST_STRETCH = 50_000;

    private final Snapshot snapshot;
    private final Area area;
    private final Predicate<Event> wanted;
    private final @Nullable Instant since;
    private final @Nullable Instant until;

    private Audit(
            Snapshot snapshot, Area area, Predicate<Event> wanted, @Nullable Instant since, @Nullable Instant until) {
        this.snapshot = snapshot;
        this.area = area;
        this.wanted = wanted;
        this.since = since;
        this.until = until;
    }

    /** Asks about all that the history of a snapshot holds. */
    public static Audit of(Snapshot snapshot) {
        return new Audit(requireNonNull(snapshot, "snapshot"), Area.all(), event -> true, null, null);
    }

    /**
     * Asks only about some rows or groups, in place of any that were named before.
     *
     * @throws IllegalArgumentException for a name that the log has never had, or a label of several
     */
    public Audit rows(String... names) {
        List<String> ids =
                Stream.of(names).map(NameLookup.ofRows(snapshot.now)::idOf).toList();
        return new Audit(snapshot, new Area(ids, area.columns()), wanted, since, until);
    }

    /** As {@link #rows}, for columns. */
    public Audit columns(String... names) {
        List<String> ids =
                Stream.of(names).map(NameLookup.ofColumns(snapshot.now)::idOf).toList();
        return new Audit(snapshot, new Area(area.rows(), ids), wanted, since, until);
    }

    /** Asks only about the events of an author. */
    public Audit by(String author) {
        requireNonNull(author, "author");
        return new Audit(snapshot, area, wanted.and(event -> author.equals(event.author())), since, until);
    }

    /** Asks only about the events that have a value under a key of their {@code meta}. Each call adds a condition. */
    public Audit meta(String key, String value) {
        requireNonNull(key, "key");
        requireNonNull(value, "value");
        return new Audit(
                snapshot, area, wanted.and(event -> value.equals(event.meta().get(key))), since, until);
    }

    /** Asks only about a time and what came after it. */
    public Audit since(Instant time) {
        return new Audit(snapshot, area, wanted, requireNonNull(time, "time"), until);
    }

    /** Asks only about a time and what came before it. */
    public Audit until(Instant time) {
        return new Audit(snapshot, area, wanted, since, requireNonNull(time, "time"));
    }

    /**
     * Returns the events that fit, oldest first. An event fits a row or column that it changed in any way, through rules and
     * inheritance too. One that has no time fits no range of times.
     */
    public Stream<History.Entry> events() {
        return between(snapshot.history().firstVersion(), snapshot.version(), new AreaWatch(snapshot.now, area));
    }

    /** Returns the last few of the {@link #events} that come before a version, latest first. It reads no further back than it must. */
    public List<History.Entry> eventsBefore(long version, int most) {
        AreaWatch watch = new AreaWatch(snapshot.now, area);
        long first = snapshot.history().firstVersion();
        List<History.Entry> found = new ArrayList<>();
        long end = Math.min(version - 1, snapshot.version());
        for (long length = Math.max(1, most);
                end > first && found.size() < most;
                length = Math.min(2 * length, LONGEST_STRETCH)) {
            long start = Math.max(first, end - length);
            found.addAll(io.vavr.collection.List.ofAll(between(start, end, watch))
                    .reverse()
                    .take(most - found.size())
                    .asJava());
            end = start;
        }
        return found;
    }

    private Stream<History.Entry> between(long start, long end, AreaWatch watch) {
        return snapshot.now
                .at(end)
                .after(start)
                .filter(version -> fits(version.head().event()))
                .filter(version -> area.equals(Area.all())
                        || watch.isTouched(version.head().before(version.grid()), version.grid()))
                .map(snapshot.history()::entryOf);
    }

    private boolean fits(Event event) {
        Instant time = event.time();
        return wanted.test(event)
                && (time == null ? since == null && until == null : !isBefore(time, since) && !isBefore(until, time));
    }

    /**
     * Returns each period in which a cell was on, in the order in which they began. A range of times keeps the periods that
     * overlap it, or might. An author or {@code meta} keeps those that such an event began.
     *
     * @throws IllegalArgumentException if the whole range has been forgotten
     */
    public List<Period> periods() {
        History history = snapshot.history();
        if (until != null && history.firstVersion() > 0) {
            history.versionAt(until);
        }
        AreaWatch watch = new AreaWatch(snapshot.now, area);
        List<Period> periods = new ArrayList<>();
        Map<Cell, Integer> open = new HashMap<>();
        GridLabels latest = GridLabels.of(snapshot.now.grid());
        BiConsumer<Cell, History.@Nullable Entry> begin = (cell, entry) -> {
            open.put(cell, periods.size());
            periods.add(new Period(cell, latest, entry, null));
        };
        GridState before = snapshot.now.at(history.firstVersion()).grid();
        watch.in(before).and(CellSet.on(before)).stream().forEach(cell -> begin.accept(cell, null));
        for (VersionedGrid version : (Iterable<VersionedGrid>) snapshot.now.after(history.firstVersion())::iterator) {
            GridState was = before;
            watch.granted(version.grid(), was).forEach(cell -> {
                int index = requireNonNull(open.remove(cell));
                periods.set(index, periods.get(index).endedBy(history.entryOf(version), GridLabels.of(was)));
            });
            watch.granted(was, version.grid()).forEach(cell -> begin.accept(cell, history.entryOf(version)));
            before = version.grid();
        }
        return periods.stream().filter(this::fits).toList();
    }

    private boolean fits(Period period) {
        // The first version has no author, no meta and no time.
        Event begin = period.begunBy().map(History.Entry::event).orElseGet(() -> Events.batch(""));
        return wanted.test(begin)
                && !isBefore(until, begin.time())
                && !isBefore(period.endedBy().map(entry -> entry.event().time()).orElse(null), since);
    }

    private static boolean isBefore(@Nullable Instant one, @Nullable Instant other) {
        return one != null && other != null && one.isBefore(other);
    }

    /** A stretch of a history through which one cell was on. Immutable. */
    public static final class Period {
        private final Cell cell;
        private final GridLabels labels;
        private final History.@Nullable Entry begin;
        private final History.@Nullable Entry end;

        private Period(Cell cell, GridLabels labels, History.@Nullable Entry begin, History.@Nullable Entry end) {
            this.cell = cell;
            this.labels = labels;
            this.begin = begin;
            this.end = end;
        }

        private Period endedBy(History.Entry entry, GridLabels last) {
            return new Period(cell, last, begin, entry);
        }

        /** Returns the cell. */
        public Cell cell() {
            return cell;
        }

        /** Returns the cell in the labels that it had last in this period, as in {@code Pay out for Finance}. */
        public String name() {
            return labels.cell(cell);
        }

        /** Returns the event that turned the cell on, or nothing if it was on in the first version of the log. */
        public Optional<History.Entry> begunBy() {
            return Optional.ofNullable(begin);
        }

        /** Returns the event that turned the cell off or removed it, or nothing if it is still on. */
        public Optional<History.Entry> endedBy() {
            return Optional.ofNullable(end);
        }

        @Override
        public String toString() {
            return name() + " from " + (begin == null ? "the start" : begin.version())
                    + (end == null ? "" : " to " + end.version());
        }
    }
}
