package dev.checkgrid.docs;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.History;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import dev.checkgrid.store.GridStore;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Sending events, and hearing of them. */
final class Embedding {
    private Embedding() {}

    static void send(GridStore store, Consumer<String> status) {
        store.dispatch(Events.toggle("owner", "read").withMeta("ticket", "42"))
                .thenAccept(outcome -> outcome.reason().ifPresent(status));
    }

    static Disposable watch(GridStore store, Consumer<Boolean> deployButton) {
        Disposable watching = store.cell("deploy", "write").subscribe(state -> deployButton.accept(state == State.ON));
        return watching;
    }

    static Observable<Snapshot> fold(Grid grid, Observable<Event> events) {
        Observable<Snapshot> snapshots = events.scan(Reducer.start(grid), Reducer::reduce);
        return snapshots;
    }

    static List<Object> ask(GridStore store) {
        Snapshot now = store.snapshot();
        State allWrite = now.header(Area.column("write"));
        List<Cell> granted = now.checked(Area.row("ops")).toList();
        long changed = now.differenceFrom(now.at(0)).cellCount();
        Optional<String> undo = now.undoStep().map(History.Entry::description);
        Cell clicked = now.why("deploy", "read").source();
        return List.of(allWrite, granted, changed, undo, clicked);
    }
}
