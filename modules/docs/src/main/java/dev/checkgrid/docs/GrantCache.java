package dev.checkgrid.docs;

import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.store.GridStore;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.Set;

/** Keeps a set of the cells that are on. */
final class GrantCache {
    private GrantCache() {}

    static Disposable fill(Set<Cell> cache, GridStore store) {
        Snapshot start = store.snapshot();
        start.checked(Area.all()).forEach(cache::add);
        return store.changesAfter(start.version()).subscribe(entry -> {
            entry.difference().revoked().forEach(cache::remove);
            entry.difference().granted().forEach(cache::add);
        });
    }
}
