package dev.checkgrid.jdbc;

import static dev.checkgrid.jdbc.JournalContractTest.CLICK;
import static dev.checkgrid.jdbc.JournalContractTest.GRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Health;
import dev.checkgrid.store.Journal;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import io.vavr.control.Try;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** Many grids, and the application itself, on few connections. */
@Tag("server")
class SharedPoolTest {
    @TempDir
    private Path folder;

    private static List<String> others(String url, String column) {
        return Server.sql(
                url,
                "SELECT " + column + " FROM pg_stat_activity WHERE datname = current_database()"
                        + " AND backend_type = 'client backend' AND pid <> pg_backend_pid()");
    }

    @ParameterizedTest
    @CsvSource({"POSTGRES, true", "POSTGRES, false", "SQLITE, true", "SQLITE, false", "MARIADB, true"})
    void aThousandIdleGridsHoldTwoConnectionsAndEightThreadsAtMost(Storage storage, boolean pooled) {
        String url = storage.newPlace(folder);
        GridStore.open(JdbcJournal.open(url, "0"), GRID).close();
        Server.sql(
                url,
                "INSERT INTO checkgrid_grid WITH RECURSIVE n(i) AS (VALUES (1) UNION ALL SELECT i + 1 FROM n WHERE i < 999)"
                        + " SELECT concat('', i), json, NULL FROM n, checkgrid_grid");
        try (HikariDataSource pool = Server.pool(url, 10, config -> config.setMinimumIdle(0))) {
            pool.getHikariPoolMXBean().softEvictConnections();
            Set<Thread> before = Thread.getAllStackTraces().keySet();
            List<GridStore> stores = IntStream.range(0, 1_000)
                    .mapToObj(i ->
                            GridStore.open(pooled ? JdbcJournal.open(pool, "" + i) : JdbcJournal.open(url, "" + i)))
                    .toList();
            try (GridStore other = GridStore.open(JdbcJournal.open(url, "777"))) {
                other.dispatch(CLICK).join();
            }
            await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
                assertThat(stores.get(777).snapshot().version()).isEqualTo(1);
                assertThat(stores).allMatch(store -> store.health().isCurrent());
                assertThat(Thread.getAllStackTraces().keySet())
                        .filteredOn(thread -> !before.contains(thread))
                        .hasSizeLessThanOrEqualTo(8);
                assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isLessThanOrEqualTo(2);
                if (storage == Storage.POSTGRES && !pooled) {
                    assertThat(others(url, "pid")).hasSizeBetween(1, 2);
                }
            });
            assertThat(new JdbcTemplate(pool).queryForObject("SELECT 1", Integer.class))
                    .isEqualTo(1);
            stores.forEach(GridStore::close);
            await().until(() -> pool.getHikariPoolMXBean().getActiveConnections() == 0);
        }
        await().until(() -> storage != Storage.POSTGRES || others(url, "pid").isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"POSTGRES", "SQLITE", "MARIADB", "H2"})
    void aPoolOfOneServesTheStoreAndTheApplicationByPolling(Storage storage) {
        String url = storage.newPlace(folder);
        try (HikariDataSource pool = Server.pool(url, 1);
                GridStore store =
                        GridStore.open(JdbcJournal.open(pool, "default").withTimeouts(Server.NO_SWEEPS), GRID);
                GridStore other = GridStore.open(Storage.open(url))) {
            for (int round = 1; round <= 4; round++) {
                long version = other.dispatch(CLICK).join().snapshot().version();
                await().until(() -> store.snapshot().version() == version);
                store.dispatch(CLICK).join();
                assertThat(new JdbcTemplate(pool).queryForObject("SELECT count(*) FROM checkgrid_event", Integer.class))
                        .isEqualTo(2 * round);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1", "2"})
    void aStoreIsBehindWhileThePoolIsBusyAndThenCatchesUp(int size) {
        String url = Server.newDatabase();
        try (HikariDataSource pool = Server.pool(url, size, Server::impatient);
                GridStore other = GridStore.open(Storage.open(url), GRID)) {
            other.dispatch(CLICK).join();
            try (GridStore store =
                    GridStore.open(JdbcJournal.open(pool, "default").withTimeouts(Server.NO_SWEEPS))) {
                // A pool of two lets the watcher listen, and it has had time to when the other node's does.
                await().until(() -> listeners(url) > 0);
                List<Connection> busy = Stream.generate(() -> Try.of(pool::getConnection))
                        .takeWhile(Try::isSuccess)
                        .map(Try::get)
                        .toList();
                other.dispatch(CLICK).join();
                await().until(() -> waitsForThePool(store));
                assertThat(store.health().kind()).isEqualTo(Health.Kind.BEHIND);
                assertThat(store.snapshot().isOn("0", "A")).isTrue();

                busy.forEach(connection -> Try.run(connection::close).get());
                await().until(() ->
                        !store.snapshot().isOn("0", "A") && store.health().isCurrent());
            }
        }
    }

    static boolean waitsForThePool(GridStore store) {
        return store.health()
                .cause()
                .filter(cause -> cause.getCause() instanceof SQLTransientConnectionException)
                .isPresent();
    }

    /** A listener's last statement is the sweep that follows its LISTEN, where a poller's is soon another. */
    private static long listeners(String url) {
        return others(url, "CASE WHEN state_change < now() - interval '0.5 s' THEN query END").stream()
                .filter(query -> query != null && query.contains("WHERE name IN"))
                .count();
    }

    @Test
    void aNotificationFromReleaseOneIsHeard() {
        String url = Server.newDatabase();
        try (GridStore store = GridStore.open(JdbcJournal.open(url, "default").withTimeouts(Server.NO_SWEEPS), GRID)) {
            await().until(() -> listeners(url) == 1);
            store.dispatch(CLICK).join();
            Server.sql(
                    url,
                    "INSERT INTO checkgrid_event VALUES ('default', 2, '" + LogFormat.eventLine(CLICK, 2)
                            + "', 'theirs'); NOTIFY checkgrid, 'default'");
            await().until(() -> store.snapshot().version() == 2);
        }
    }

    @Test
    void anInterruptedWaitForThePoolIsReportedAsOne() throws SQLException {
        try (HikariDataSource pool = Server.pool(Storage.SQLITE.newPlace(folder), 1);
                Connection busy = pool.getConnection();
                Journal journal = JdbcJournal.open(pool, "default")) {
            Thread.currentThread().interrupt();
            Throwable failure = catchThrowable(journal::grid);
            assertThat(Thread.interrupted() && busy.isValid(5)).isTrue();
            assertThat(failure).hasMessageContaining("the thread was interrupted");
        }
    }

    @Test
    void journalsInMemoryKeepADatabaseEach() {
        try (GridStore one = GridStore.open(JdbcJournal.open("jdbc:sqlite::memory:", "default"), GRID);
                GridStore other = GridStore.open(JdbcJournal.open("jdbc:sqlite::memory:", "default"), GRID)) {
            for (int version = 1; version <= 50; version++) {
                assertThat(one.dispatch(CLICK).join().snapshot().version()).isEqualTo(version);
            }
            assertThat(other.dispatch(CLICK).join().snapshot().version()).isEqualTo(1);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It replaces an open file")
    void aBackupThatTakesTheFilesNameIsSeenThoughOthersKeepItsConnectionsOpen() throws IOException {
        Path file = folder.resolve("grids.db");
        try (GridStore store = GridStore.open(JdbcJournal.sqlite(file, "default"), GRID)) {
            Path backup = Files.copy(file, folder.resolve("backup"));
            store.dispatch(CLICK).join();
            Files.move(backup, file, StandardCopyOption.ATOMIC_MOVE);
            assertThatThrownBy(store.dispatch(CLICK)::join).hasMessageContaining("has lost events");
            try (GridStore reopened = GridStore.open(JdbcJournal.sqlite(file, "default"))) {
                assertThat(reopened.dispatch(CLICK).join()).hasToString("applied at version 1");
            }
        }
    }

    @Test
    void manyStoresThatWriteAtOnceLeaveOnlyAFewWaitingAtThePool() throws SQLException {
        try (HikariDataSource pool =
                Server.pool(Server.newDatabase(), 1, config -> config.setConnectionTimeout(60_000))) {
            List<JdbcJournal> journals = IntStream.range(0, 30)
                    .mapToObj(i -> JdbcJournal.open(pool, "" + i))
                    .toList();
            journals.forEach(journal -> journal.start(GRID, List.of()));
            // This finds the tables, which is a read, and so would not queue.
            journals.forEach(JdbcJournal::grid);
            List<Thread> writers = journals.stream()
                    .map(journal -> new Thread(() -> journal.append(0, List.of(CLICK))))
                    .toList();
            try (Connection only = pool.getConnection()) {
                writers.forEach(Thread::start);
                await().until(() ->
                        writers.stream().allMatch(writer -> writer.getState() == Thread.State.TIMED_WAITING));
                assertThat(pool.getHikariPoolMXBean().getThreadsAwaitingConnection())
                        .isEqualTo(4);
                assertThat(only.isClosed()).isFalse();
            }
            await().until(() -> writers.stream().noneMatch(Thread::isAlive));
            assertThat(journals).allMatch(journal -> journal.replay().version() == 1);
        }
    }

    @ParameterizedTest
    @CsvSource({"POSTGRES", "SQLITE", "MARIADB", "H2"})
    void aStoresOwnCommitIsNoNewsForIt(Storage storage) {
        String url = storage.newPlace(folder);
        try (JdbcJournal journal = JdbcJournal.open(url, "own").withTimeouts(new Timeouts(Duration.ofSeconds(6)));
                JdbcJournal witness = JdbcJournal.open(url, "own").withTimeouts(new Timeouts(Duration.ofSeconds(6)))) {
            journal.start(GRID, List.of());
            AtomicInteger own = new AtomicInteger();
            AtomicInteger witnessed = new AtomicInteger();
            Disposable watches = new CompositeDisposable(
                    journal.watch(own::incrementAndGet), witness.watch(witnessed::incrementAndGet));
            await().until(() -> own.get() == 1 && witnessed.get() == 1);

            Snapshot start = journal.replay();
            journal.advance(start, Reducer.reduce(start, CLICK));
            // On PostgreSQL the witness hears a notification, and then the sweep that finds the new end.
            await().until(() -> witnessed.get() >= (storage == Storage.POSTGRES ? 3 : 2));

            assertThat(own).hasValue(1);
            watches.dispose();
        }
    }
}
