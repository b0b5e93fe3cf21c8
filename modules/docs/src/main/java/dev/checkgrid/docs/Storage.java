package dev.checkgrid.docs;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.log.FileJournal;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.store.Release;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Keeping a log, and reading it back. */
public final class Storage {
    private Storage() {}

    public static GridStore open(Path folder, Grid grid) {
        Journal journal = JdbcJournal.sqlite(folder.resolve("app.db"), "permissions");
        GridStore store = GridStore.builder().author("admin").open(journal, grid);
        store.upgrade(Release.of(1, grid)).join().orElseThrow();
        return store;
    }

    static CompletableFuture<Outcome> click(GridStore store, Snapshot shown) {
        return store.dispatch(Events.toggle("deploy", "write"), shown.version());
    }

    static CompletableFuture<Boolean> mayWrite(GridStore store) {
        return store.catchUp().thenApply(grid -> grid.isOn("deploy", "write"));
    }

    static List<String> audit(Path file) {
        try (Journal journal = FileJournal.readOnly(file)) {
            return journal.replay().history().stream()
                    .map(entry -> entry.event().author() + ": " + entry.description())
                    .toList();
        }
    }
}
