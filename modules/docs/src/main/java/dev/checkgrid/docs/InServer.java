package dev.checkgrid.docs;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.model.Area;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Health;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.Outcome;
import io.reactivex.rxjava3.core.Observable;
import java.time.Instant;
import javax.sql.DataSource;

/** A grid per tenant, and a permission check that knows when it may be stale. */
final class InServer {
    private InServer() {}

    static GridStore open(DataSource pool, String tenant, Grid grid) {
        Journal journal = JdbcJournal.open(pool, "permissions").inSchema(tenant);
        return GridStore.open(journal, grid);
    }

    static boolean may(GridStore store, String row, String column, Instant now) {
        Health health = store.health();
        boolean fresh = health.isCurrent()
                || (health.kind() == Health.Kind.BEHIND
                        && health.since().orElseThrow().isAfter(now.minusSeconds(30)));
        Snapshot grid = store.snapshot();
        boolean known = grid.contains(Area.cell(row, column)) && !grid.row(row).isGroup();
        return fresh && known && grid.isOn(row, column);
    }

    static Observable<Outcome> withoutEffect(GridStore store, Observable<Event> clicks) {
        return store.connect(clicks).filter(outcome -> !outcome.isApplied());
    }
}
