package dev.checkgrid.store;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A journal in a list. */
final class MemoryJournal implements Journal {
    private List<Event> log = new ArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private @Nullable Grid grid;

    @Override
    public synchronized Optional<Grid> grid() {
        return Optional.ofNullable(grid);
    }

    @Override
    public synchronized boolean start(Grid first, List<Event> events) {
        if (grid != null) {
            return false;
        }
        Reducer.start(first);
        grid = first;
        log.addAll(events);
        return true;
    }

    @Override
    public void read(long after, Predicate<Event> reader) {
        long version = after;
        for (Event event : since(after)) {
            version++;
            try {
                if (!reader.test(event)) {
                    return;
                }
            } catch (IllegalArgumentException refusal) {
                throw new JournalException(this + ", version " + version + ": " + refusal.getMessage(), refusal);
            }
        }
    }

    private synchronized List<Event> since(long version) {
        if (version < first()) {
            throw new JournalException(
                    this + " has forgotten the events up to version " + first() + ". Read it from there on.");
        }
        return List.copyOf(log.subList((int) Math.min(version - first(), log.size()), log.size()));
    }

    private long first() {
        return grid == null ? 0 : grid.firstVersion();
    }

    @Override
    public boolean startAsCopyOf(Snapshot snapshot) {
        return start(snapshot.history().firstDefinition(), snapshot.history().events());
    }

    @Override
    public synchronized boolean replace(Snapshot from, Snapshot to) {
        if (from.version() != first() + log.size()) {
            return false;
        }
        grid = to.history().firstDefinition();
        log = new ArrayList<>(to.history().events());
        listeners.forEach(Runnable::run);
        return true;
    }

    @Override
    public synchronized boolean append(long version, List<Event> events) {
        if (grid == null || version != first() + log.size()) {
            return false;
        }
        log.addAll(events);
        listeners.forEach(Runnable::run);
        return true;
    }

    @Override
    public synchronized void exclusively(Runnable work) {
        work.run();
    }

    @Override
    public Disposable watch(Runnable listener) {
        listeners.add(listener);
        return Disposable.fromRunnable(() -> listeners.remove(listener));
    }

    @Override
    public String toString() {
        return "The journal in memory";
    }
}
