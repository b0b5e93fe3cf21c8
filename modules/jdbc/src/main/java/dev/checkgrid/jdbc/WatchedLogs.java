package dev.checkgrid.jdbc;

import static java.util.stream.Collectors.groupingBy;

import dev.checkgrid.store.JournalException;
import io.vavr.control.Try;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
        private final String id;
        private final Tables log;
        private final String place;
        private final Runnable listener;
        private final Consumer<JournalException> trouble;
        private @Nullable String mark;
        private Sight told = Sight.CLEAR;

        Watch(String id, Tables log, String place, Runnable listener, Consumer<JournalException> trouble) {
            this.id = id;
            this.log = log;
            this.place = place;
            this.listener = listener;
            this.trouble = trouble;
        }

        private void signal() {
            told = Sight.CLEAR;
            safely(listener);
        }
    }

    private static final int NAMES_PER_QUERY = 500;
    private static final String UNREADABLE = "unreadable";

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

    private synchronized List<Watch> all() {
        return byGrid.values().stream().flatMap(List::stream).toList();
    }

    /** Passes on a notification. One from release 1 names no schema, and no watch that knows already. */
    synchronized void heardOf(String grid, @Nullable String schema, @Nullable String knowing) {
        for (Watch watch : List.copyOf(byGrid.getOrDefault(grid, List.of()))) {
            if (schema == null || schema.equals(watch.log.schema())) {
                watch.mark = null;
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
        Map<String, String> marks;
        try {
            marks = Tables.marks(
                    sql,
                    some.get(0).log.schema(),
                    some.stream().map(watch -> watch.log.grid()).toList());
        } catch (SQLException failure) {
            if (SqlFailures.isLostConnection(failure)) {
                throw failure;
            }
            // One schema's fault is not the others'. Its stores meet it when they read.
            marks = Map.of();
        }
        synchronized (this) {
            for (Watch watch : some) {
                String mark = marks.getOrDefault(watch.log.grid(), UNREADABLE);
                if (!mark.equals(watch.mark) || watch.told != Sight.CLEAR) {
                    watch.mark = mark;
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
