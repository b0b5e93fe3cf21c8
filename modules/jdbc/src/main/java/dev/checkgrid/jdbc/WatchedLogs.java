package dev.checkgrid.jdbc;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import dev.checkgrid.store.JournalException;
import io.vavr.control.Try;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The logs of one database that are watched, with what each listener was last told. Safe from any thread. */
final class WatchedLogs {
    /** How well the database can be seen, from best to worst. */
    enum Sight {
        CLEAR,
        SLOW,
        LOST
    }

    /** One listener to one log. */
    static final class Watch {
        final String id = UUID.randomUUID().toString();
        private final Tables log;
        private final String place;
        private final LongConsumer ends;
        private final Runnable listener;
        private final Consumer<JournalException> trouble;
        private Tables.@Nullable End end;
        private volatile String writing = id;
        private volatile String written = id;
        private Sight told = Sight.CLEAR;

        /** {@code ends} hears the last version that each look finds. */
        Watch(Tables log, String place, LongConsumer ends, Runnable listener, Consumer<JournalException> trouble) {

            this.log = log;
            this.place = place;
            this.ends = ends;
            this.listener = listener;
            this.trouble = trouble;
        }

        /** Runs a commit of the listener's own store. A log that ends with it holds no news for that store. */
        boolean overlooking(String commit, BooleanSupplier write) {
            writing = commit;
            boolean landed = false;
            try {
                landed = write.getAsBoolean();
                return landed;
            } finally {
                written = landed ? commit : written;
                writing = written;
            }
        }

        private boolean isNews(Tables.End found) {
            return !found.equals(end) && !writing.equals(found.commit()) && !written.equals(found.commit());
        }

        private void signal() {
            told = Sight.CLEAR;
            safely(listener);
        }
    }

    private static final int NAMES_PER_QUERY = 10_000;
    private static final Tables.End UNREADABLE = new Tables.End("", -1, null);

    private final Map<String, List<Watch>> byGrid = new HashMap<>();

    synchronized void add(Watch watch) {
        byGrid.computeIfAbsent(watch.log.grid(), grid -> new ArrayList<>()).add(watch);
    }

    synchronized void remove(Watch watch) {
        byGrid.computeIfPresent(watch.log.grid(), (grid, list) -> list.remove(watch) && list.isEmpty() ? null : list);
    }

    synchronized boolean isEmpty() {
        return byGrid.isEmpty();
    }

    Set<String> schemas() {
        return all().stream().map(watch -> watch.log.schema()).collect(toCollection(TreeSet::new));
    }

    private synchronized List<Watch> all() {
        return byGrid.values().stream().flatMap(List::stream).toList();
    }

    /** Passes on a notification. One from release 1 names no schema, and no watch that knows already. */
    synchronized void heardOf(String grid, @Nullable String schema, @Nullable String knowing) {
        for (Watch watch : List.copyOf(byGrid.getOrDefault(grid, List.of()))) {
            if (schema == null || schema.equals(watch.log.schema())) {
                watch.end = null;
                if (!watch.id.equals(knowing)) {
                    watch.signal();
                }
            }
        }
    }

    /** Looks at the end of each log, and signals where it has moved, or where trouble was told. */
    void sweep(Sql sql) throws SQLException {
        for (List<Watch> inSchema :
                all().stream().collect(groupingBy(watch -> watch.log.schema())).values()) {
            for (int from = 0; from < inSchema.size(); from += NAMES_PER_QUERY) {
                sweep(sql, inSchema.subList(from, Math.min(inSchema.size(), from + NAMES_PER_QUERY)));
            }
        }
    }

    private void sweep(Sql sql, List<Watch> some) throws SQLException {
        Map<String, Tables.End> ends;
        try {
            ends = some.get(0)
                    .log
                    .ends(sql, some.stream().map(watch -> watch.log.grid()).toList());
        } catch (SQLException failure) {
            if (SqlFailures.isLostConnection(failure)) {
                throw failure;
            }
            // One schema's fault is not the others'. Its stores meet it when they read.
            ends = Map.of();
        }
        synchronized (this) {
            for (Watch watch : some) {
                Tables.End end = ends.getOrDefault(watch.log.grid(), UNREADABLE);
                boolean news = watch.isNews(end);
                watch.end = end;
                watch.ends.accept(end.seq());
                if (news || watch.told != Sight.CLEAR) {
                    watch.signal();
                }
            }
        }
    }

    /** Tells each listener of trouble, unless it knows of as bad or worse. */
    synchronized void lose(Sight sight, SQLException cause) {
        for (Watch watch : all()) {
            if (watch.told.compareTo(sight) < 0) {
                watch.told = sight;
                safely(() -> watch.trouble.accept(SqlFailures.of(watch.place, "cannot be followed", cause)));
            }
        }
    }

    private static void safely(Runnable listener) {
        Try.runRunnable(listener)
                .onFailure(failure -> System.getLogger("dev.checkgrid")
                        .log(System.Logger.Level.WARNING, "A journal's listener failed", failure));
    }
}
