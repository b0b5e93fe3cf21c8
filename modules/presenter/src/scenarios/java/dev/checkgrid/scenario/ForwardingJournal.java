package dev.checkgrid.scenario;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.store.Journal;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A journal that learns of others' events only when it writes. */
public class ForwardingJournal implements Journal {
    private final Journal journal;

    public ForwardingJournal(Journal journal) {
        this.journal = journal;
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
    public Disposable watch(Runnable listener) {
        return Disposable.empty();
    }
}
