package dev.checkgrid.jdbc;

import static dev.checkgrid.jdbc.JournalContractTest.CLICK;
import static dev.checkgrid.jdbc.JournalContractTest.GRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Events;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Health;
import dev.checkgrid.store.Journal;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Stores that read a real PostgreSQL replica. */
@Tag("server")
class ReplicaTest {
    @AutoClose
    private static EmbeddedPostgres primary;

    @AutoClose
    private static EmbeddedPostgres replica;

    private static String atPrimary;
    private static String atReplica;

    @TempDir
    private static Path folder;

    private final String grid = UUID.randomUUID().toString();

    @AutoClose
    private final GridStore writer = GridStore.open(JdbcJournal.open(atPrimary, grid), GRID);

    @BeforeAll
    static void replicate() throws IOException {
        Path data = folder.resolve("primary");
        Path copy = folder.resolve("replica");
        Server.keeping(data).start().close();
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(data.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        primary = Server.keeping(data).start();
        Files.createFile(copy.resolve("standby.signal"));
        Files.writeString(
                copy.resolve("postgresql.auto.conf"),
                "primary_conninfo = 'host=localhost user=postgres port=" + primary.getPort() + "'\n");
        replica = Server.keeping(copy).start();
        atPrimary = primary.getJdbcUrl("postgres", "postgres");
        Server.sql(atPrimary, "CREATE ROLE reader LOGIN; ALTER DEFAULT PRIVILEGES GRANT SELECT ON TABLES TO reader");
        atReplica = replica.getJdbcUrl("reader", "postgres");
    }

    @BeforeEach
    void awaitTheLog() {
        replay("resume");
        await().atMost(Duration.ofSeconds(30)).ignoreExceptions().until(() -> {
            try (Journal journal = JdbcJournal.open(atReplica, grid)) {
                return journal.grid().isPresent();
            }
        });
    }

    private static void replay(String verb) {
        String asAdmin = replica.getJdbcUrl("postgres", "postgres");
        Server.sql(asAdmin, "SELECT pg_wal_replay_" + verb + "()");
        await().until(() -> Server.sql(asAdmin, "SELECT pg_get_wal_replay_pause_state()")
                .contains(verb.equals("pause") ? "paused" : "not paused"));
    }

    @Test
    void aStoreOnItPollsAndIsBehindWhileItIsPaused() {
        // Were it left to the sweeps, no event would arrive in time.
        try (GridStore reader =
                GridStore.open(JdbcJournal.open(atReplica, grid).readOnly().withTimeouts(Server.NO_SWEEPS))) {
            for (int round = 0; round < 3; round++) {
                long version = writer.dispatch(CLICK).join().snapshot().version();
                await().until(() -> reader.snapshot().version() == version
                        && reader.health().isCurrent());
            }
            replay("pause");
            writer.dispatch(CLICK).join();
            await().until(() -> reader.health().toString().contains("replica is paused"));
            assertThat(reader.health().kind()).isEqualTo(Health.Kind.BEHIND);
            replay("resume");
            await().until(() ->
                    !reader.snapshot().isOn("0", "A") && reader.health().isCurrent());
        }
    }

    /** The watcher always gets the primary. */
    private static DataSource leadingTo(AtomicBoolean toReplica) {
        return new DriverManagerDataSource() {
            @Override
            public Connection getConnection() throws SQLException {
                boolean lagging =
                        toReplica.get() && !Thread.currentThread().getName().contains("watcher");
                return DriverManager.getConnection(lagging ? atReplica : atPrimary);
            }
        };
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSourceThatAlternatesWithALaggingOneLeavesTheStoreBehindUntilThatCatchesUp(boolean storeIsAhead) {
        AtomicBoolean toReplica = new AtomicBoolean();
        try (GridStore reader = GridStore.open(
                JdbcJournal.open(leadingTo(toReplica), grid).readOnly().withTimeouts(Server.SHORT))) {
            replay("pause");
            if (storeIsAhead) {
                writer.dispatch(Events.toggle("1", "A")).join();
                reader.catchUp().join();
            }
            toReplica.set(true);
            writer.dispatch(CLICK).join();
            await().until(() -> reader.health().toString().contains("leads to a replica"));
            assertThat(reader.health().kind()).isEqualTo(Health.Kind.BEHIND);
            replay("resume");
            await().atMost(Duration.ofSeconds(30))
                    .until(() ->
                            reader.snapshot().isOn("0", "A") && reader.health().isCurrent());
        }
    }
}
