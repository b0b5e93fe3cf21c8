package dev.checkgrid.app.demo;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A journal that reports how far its first replay has got, and lets that be cancelled. */
record WatchedJournal(Journal journal, TaskBar.Task task) implements Journal {
    @Override
    public Snapshot replay() {
        return journal.replay(snapshot -> {
            task.reach(snapshot.version(), "events");
            return true;
        });
    }

    @Override
    public Optional<Grid> grid() {
        return journal.grid();
    }

    @Override
    public boolean start(Grid grid, List<Event> events) {
        return journal.start(grid, events);
    }

    @Override
    public void read(long after, Predicate<Event> reader) {
        journal.read(after, reader);
    }

    @Override
    public boolean append(long version, List<Event> events) {
        return journal.append(version, events);
    }

    @Override
    public boolean advance(Snapshot from, Snapshot to) {
        return journal.advance(from, to);
    }

    @Override
    public void exclusively(Runnable work) {
        journal.exclusively(work);
    }

    @Override
    public Disposable watch(Runnable listener) {
        return journal.watch(listener);
    }

    @Override
    public Disposable watch(Runnable listener, Consumer<JournalException> trouble) {
        return journal.watch(listener, trouble);
    }

    @Override
    public void reached(Snapshot snapshot) {
        journal.reached(snapshot);
    }

    @Override
    public void close() {
        journal.close();
    }

    @Override
    public String toString() {
        return journal.toString();
    }
}
