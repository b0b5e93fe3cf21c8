package dev.checkgrid.bench;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.model.Row;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Release;
import io.vavr.control.Try;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import javax.sql.DataSource;

/**
 * What open tenants of 200 permissions by 10 roles cost one node, on one pool of 10.
 *
 * @param bytesEach the live heap that a tenant's store keeps
 * @param threads how many of Checkgrid's the idle node has
 * @param openings the times to open a tenant whose log exists, and to find that it has had the release
 * @param revocations the times from sending a revocation on another node until this one shows it
 */
record ManyTenants(double bytesEach, long threads, double idleQueriesPerSecond, Times openings, Times revocations) {
    static final int FEW = 20;
    static final int MANY = 2_000;
    private static final int REVOCATIONS = 100;
    private static final Duration IDLE = Duration.ofSeconds(10);

    private static final Release RELEASE = Release.of(
            1,
            Grid.builder()
                    .columns(IntStream.range(0, 10)
                            .mapToObj(role -> "role " + role)
                            .toArray(String[]::new))
                    .rows(IntStream.range(0, 200)
                            .mapToObj(row -> Row.of("permission " + row).withOn("role 0", "role " + (1 + row % 9)))
                            .toList())
                    .build());

    /** Measures few tenants and then many, in a database that holds the many. */
    static List<ManyTenants> measure(String url) {
        try (HikariDataSource other = pool(url)) {
            IntStream.range(0, MANY).forEach(tenant -> open(other, tenant).close());
            return List.of(measure(url, other, FEW, 0), measure(url, other, MANY, 1));
        }
    }

    private static ManyTenants measure(String url, DataSource other, int count, int round) {
        LongAdder queries = new LongAdder();
        try (HikariDataSource pool = pool(url)) {
            DataSource counted = counting(DataSource.class, pool, queries);
            open(counted, 0).close();

            long empty = Footprint.liveBytes();
            List<Long> openings = new ArrayList<>();
            List<GridStore> stores = new ArrayList<>();
            for (int tenant = 0; tenant < count; tenant++) {
                long start = System.nanoTime();
                stores.add(open(counted, tenant));
                openings.add(System.nanoTime() - start);
            }
            // Each new store reads once more, after the watcher's next look at all logs.
            rest(Duration.ofSeconds(8));
            queries.reset();
            rest(IDLE);
            double perSecond = queries.doubleValue() / IDLE.toSeconds();
            long threads = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().startsWith("checkgrid"))
                    .count();
            double bytes = (double) (Footprint.liveBytes() - empty) / count;
            Times revocations = revoke(stores, other, round);
            stores.forEach(GridStore::close);
            return new ManyTenants(bytes, threads, perSecond, new Times(openings), revocations);
        }
    }

    /** Each is sent after a pause of its own, so that they meet every phase of the polling. */
    private static Times revoke(List<GridStore> stores, DataSource other, int round) {
        Random random = new Random(1);
        List<Long> times = new ArrayList<>();
        for (int i = 0; i < REVOCATIONS; i++) {
            int tenant = random.nextInt(stores.size());
            String permission = "permission " + (round * REVOCATIONS + i);
            try (GridStore sender = open(other, tenant)) {
                rest(Duration.ofMillis(random.nextInt(100)));
                long start = System.nanoTime();
                sender.dispatch(Events.set(permission, "role 0", dev.checkgrid.model.State.OFF));
                stores.get(tenant)
                        .snapshots()
                        .filter(grid -> !grid.isOn(permission, "role 0"))
                        .firstOrError()
                        .ignoreElement()
                        .blockingAwait();
                times.add(System.nanoTime() - start);
            }
        }
        return new Times(times);
    }

    private static GridStore open(DataSource pool, int tenant) {
        GridStore store = GridStore.open(JdbcJournal.open(pool, "tenant " + tenant), RELEASE.definition());
        store.upgrade(RELEASE).join().orElseThrow();
        return store;
    }

    private static HikariDataSource pool(String url) {
        HikariDataSource pool = new HikariDataSource();
        pool.setJdbcUrl(url);
        return pool;
    }

    private static void rest(Duration time) {
        Try.run(() -> Thread.sleep(time.toMillis())).get();
    }

    /** Counts the statements that are made on a source's connections. */
    private static <T> T counting(Class<T> type, Object real, LongAdder statements) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (method.getName().endsWith("Statement")) {
                        statements.increment();
                    }
                    try {
                        return switch (method.getName()) {
                            case "equals" -> proxy == arguments[0];
                            case "getConnection" ->
                                counting(Connection.class, method.invoke(real, arguments), statements);
                            default -> method.invoke(real, arguments);
                        };
                    } catch (InvocationTargetException failure) {
                        throw requireNonNull(failure.getCause());
                    }
                }));
    }
}
