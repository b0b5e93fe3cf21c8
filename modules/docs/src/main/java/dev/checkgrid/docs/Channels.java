package dev.checkgrid.docs;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Row;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;

/** Absent cells, counts and a batch. */
final class Channels {
    private Channels() {}

    static Outcome switchToSms() {
        Grid grid = Grid.builder()
                .columns("email", "sms")
                .rows(Row.of("security").withOn("email"), Row.of("newsletter"))
                .absent(Area.cell("newsletter", "sms"))
                .atLeast(1, Area.row("security"))
                .build();
        Event swap = Events.batch("Use SMS", Events.toggle("security", "email"), Events.toggle("security", "sms"));
        try (GridStore store = GridStore.inMemory(grid)) {
            return store.dispatch(swap).join();
        }
    }
}
