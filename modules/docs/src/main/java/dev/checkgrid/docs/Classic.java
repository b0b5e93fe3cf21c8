package dev.checkgrid.docs;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.store.GridStore;

/** The README's example. It needs the core alone. */
public final class Classic {
    private Classic() {}

    @SuppressWarnings("CheckReturnValue") // The subscription ends with the store.
    public static void main(String[] arguments) {
        Grid grid = Grid.builder()
                .columns("A", "B")
                .rows("1", "2")
                .linkColumns("A", "B")
                .build();
        GridStore store = GridStore.inMemory(grid);
        store.snapshots().subscribe(now -> System.out.println(now.count("B"))); // 0
        store.dispatch(Events.toggleColumn("A")); // 2
        store.dispatch(Events.toggle("1", "A")); // 1
        store.dispatch(Events.undo()); // 2
    }
}
