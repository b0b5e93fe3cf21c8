package dev.checkgrid.bench;

import com.zaxxer.hikari.HikariDataSource;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.model.Row;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Release;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import javax.sql.DataSource;

/**
 * What one release costs 2,000 open tenants, which take it all at once through one pool.
 *
 * @param bytesToOpen the live heap that each tenant's store keeps before the release
 * @param bytesPerRelease how much more it keeps after
 * @param alarmed how many stores said, at some time during the release, that they were not current
 */
record Tenants(double bytesToOpen, double bytesPerRelease, int alarmed) {
    static final int COUNT = 2_000;
    private static final int PERMISSIONS = 200;

    static Tenants measure() throws IOException {
        try (EmbeddedPostgres server = EmbeddedPostgres.start();
                HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl(server.getJdbcUrl("postgres", "postgres"));
            long empty = Footprint.liveBytes();
            Release first = release(1);
            List<GridStore> stores = IntStream.range(0, COUNT)
                    .mapToObj(tenant -> open(pool, tenant, first))
                    .toList();
            try {
                Set<GridStore> alarmed = ConcurrentHashMap.newKeySet();
                CompositeDisposable watching = new CompositeDisposable();
                stores.forEach(store -> watching.add(store.healthChanges()
                        .filter(health -> !health.isCurrent())
                        .subscribe(health -> alarmed.add(store))));
                // The first of them also fills the pool, and whatever is made only once.
                upgrade(stores, release(2));
                long before = Footprint.liveBytes();
                upgrade(stores, release(3));
                long after = Footprint.liveBytes();
                watching.dispose();
                return new Tenants(
                        (double) (before - empty) / COUNT, (double) (after - before) / COUNT, alarmed.size());
            } finally {
                stores.forEach(GridStore::close);
            }
        }
    }

    /** Each tenant has a grant of its own. */
    private static GridStore open(DataSource pool, int tenant, Release release) {
        GridStore store = GridStore.open(JdbcJournal.open(pool, "tenant " + tenant), release.definition());
        store.upgrade(release).join().orElseThrow();
        store.dispatch(Events.toggle("permission " + tenant % 100, "viewer")).join();
        return store;
    }

    private static void upgrade(List<GridStore> stores, Release release) {
        stores.stream()
                .map(store -> store.upgrade(release))
                .toList()
                .forEach(answer -> answer.join().orElseThrow());
    }

    private static Release release(int number) {
        return Release.of(
                number,
                Grid.builder()
                        .columns("viewer", "editor", "support", "billing", "admin")
                        .rows(IntStream.range(0, PERMISSIONS + number - 2)
                                .mapToObj(row -> Row.of("permission " + row).withOn("admin"))
                                .toList())
                        .build());
    }
}
