package dev.checkgrid.bench;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.store.GridStore;

/** Checkgrid, through its public store, with a subscriber and its whole history. */
final class StoreGrid implements Contender {
    private final String[] ids;
    final GridStore store;
    private long heard;

    @SuppressWarnings("CheckReturnValue") // The subscriber lives as long as the store.
    StoreGrid(Grid grid, String[] ids) {
        this.ids = ids;
        store = GridStore.inMemory(grid);
        store.snapshots().subscribe(snapshot -> heard++);
    }

    @Override
    public long click(int row) {
        return send(Events.toggle(ids[row], "A"));
    }

    @Override
    public long clickAll() {
        return send(Events.toggleColumn("A"));
    }

    long undoOrRedo() {
        return send(store.snapshot().canRedo() ? Events.redo() : Events.undo());
    }

    private long send(Event event) {
        if (!store.dispatch(event).join().isApplied()) {
            throw new IllegalStateException(event + " changed nothing");
        }
        return heard;
    }
}
