package dev.checkgrid.jdbc;

import static dev.checkgrid.jdbc.JournalContractTest.CLICK;
import static dev.checkgrid.jdbc.JournalContractTest.GRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Note;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Health;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import dev.checkgrid.store.Outcome;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.AbstractList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PostgresFaultsTest {
    static final Timeouts SHORT = new Timeouts(Duration.ofSeconds(8));

    @Test
    void aCommitWhoseAnswerIsLostLandsOnceAndTheStoreFindsOut() throws IOException {
        String url = Server.newDatabase();
        try (Relay relay = new Relay();
                GridStore store = GridStore.open(Storage.open(relay.detour(url)), GRID)) {
            relay.nextCommit.set(Relay.Cut.AFTER_THE_SERVER);
            assertThat(store.dispatch(CLICK).join().isApplied()).isTrue();
            assertThat(relay.nextCommit).hasNullValue();
            assertThat(store.snapshot().version()).isEqualTo(1);
            assertThat(Storage.replay(url).version()).isEqualTo(1);
        }
    }

    @Test
    void aCommitThatNeverArrivesIsReportedAsNotStored() throws IOException {
        String url = Server.newDatabase();
        try (Relay relay = new Relay();
                GridStore store = GridStore.open(Storage.open(relay.detour(url)), GRID)) {
            relay.nextCommit.set(Relay.Cut.BEFORE_THE_SERVER);
            assertThatThrownBy(store.dispatch(CLICK)::join).hasMessageContaining("nothing was stored");
            assertThat(Storage.replay(url).version()).isZero();
            assertThat(store.dispatch(CLICK).join().snapshot().version()).isEqualTo(1);
        }
    }

    @Test
    void liveStoresOutlastARestartAndCatchUp(@TempDir Path data) throws IOException {
        EmbeddedPostgres.Builder builder = Server.keeping(data);
        EmbeddedPostgres first = builder.start();
        String url = first.getJdbcUrl("postgres", "postgres");
        try (GridStore writer = GridStore.open(Storage.open(url), GRID);
                GridStore follower = GridStore.open(Storage.open(url))) {
            writer.dispatch(CLICK).join();
            first.close();
            assertThatThrownBy(writer.dispatch(Events.toggle("1", "A"))::join)
                    .hasCauseInstanceOf(JournalException.class);

            // This event is never announced, so only the catch-up after a reconnect can find it.
            try (EmbeddedPostgres elsewhere = Server.keeping(data).start();
                    GridStore meanwhile = GridStore.open(Storage.open(elsewhere.getJdbcUrl("postgres", "postgres")))) {
                meanwhile.dispatch(Events.toggle("2", "A")).join();
            }
            try (EmbeddedPostgres second = builder.setPort(first.getPort()).start()) {
                assertThat(second.getPort()).isEqualTo(first.getPort());
                await().until(() -> follower.snapshot().version() == 2);
                assertThat(writer.dispatch(Events.toggle("3", "A"))
                                .join()
                                .snapshot()
                                .count("A"))
                        .isEqualTo(3);
                await().until(() -> follower.snapshot().version() == 3);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jdbc:postgresql://localhost:PORT/missing?user=postgres&password=s3cret",
                "jdbc:postgresql://localhost:PORT/missing?password=s3cret%zz&user=postgres",
                "jdbc:postgresql://localhost:PORT/missing;password=s3cret",
                "jdbc:postgresql://localhost:PORT/missing?sslpassword=s3cret&PASSWORD=s3cret",
                "jdbc:postgresql://localhost:noport/missing?password=s3cret",
                "jdbc:postgresql://postgres:s3cret@localhost:PORT/missing",
                "jdbc:other://localhost:PORT/missing?password=s3cret"
            })
    void aPasswordNeverAppearsInAMessage(String url) {
        StringWriter trace = new StringWriter();
        catchThrowable(() -> GridStore.open(Storage.open(url.replace("PORT", "" + Server.port())), GRID))
                .printStackTrace(new PrintWriter(trace));
        assertThat(trace.toString()).contains("jdbc:").doesNotContain("s3cret");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNodeThatGoesSilentHoldingTheLockIsDroppedAndFindsOut(boolean pooled) throws IOException {
        String url = Server.newDatabase();
        try (Relay relay = new Relay();
                HikariDataSource pool = Server.pool(relay.detour(url), 3);
                GridStore other = GridStore.open(Storage.open(url), GRID);
                GridStore silent = GridStore.open(
                        (pooled ? JdbcJournal.open(pool, "default") : JdbcJournal.open(relay.detour(url), "default"))
                                .withTimeouts(SHORT))) {
            relay.nextCommit.set(Relay.Cut.IN_SILENCE);
            CompletableFuture<Outcome> doomed = silent.dispatch(CLICK);
            await().until(() -> relay.nextCommit.get() == null);

            assertThat(other.dispatch(Events.toggle("1", "A")).join()).hasToString("applied at version 1");
            assertThatThrownBy(doomed::join).hasMessageContaining("nothing was stored");
            assertThat(silent.dispatch(CLICK).join()).hasToString("applied at version 2");
        }
    }

    @Test
    void aStoreThatIsCutOffSaysSoFailsItsSendsAndCloses() throws IOException {
        String url = Server.newDatabase();
        try (Relay relay = new Relay();
                HikariDataSource pool = Server.pool(relay.detour(url), 2, PostgresFaultsTest::impatient)) {
            GridStore store = GridStore.open(JdbcJournal.open(pool, "default").withTimeouts(SHORT), GRID);
            relay.silenceAll();
            relay.door(false);
            await().until(() -> store.health().kind() == Health.Kind.BEHIND);
            CompletableFuture<Outcome> sent = store.dispatch(CLICK);
            store.close();
            assertThatThrownBy(sent::join).hasMessageContaining("nothing was stored");
        }
    }

    static void impatient(HikariConfig config) {
        config.setConnectionTimeout(1_000);
        config.setValidationTimeout(500);
    }

    @Test
    void aLargeAppendToAServerThatHasStoppedReadingEnds() throws IOException {
        String url = Server.newDatabase();
        List<Event> large = Collections.nCopies(100, Events.note("0", Note.of("語".repeat(Limits.NOTE))));
        try (Relay relay = new Relay();
                Journal journal = JdbcJournal.open(relay.detour(url), "default")
                        .withTimeouts(new Timeouts(Duration.ofSeconds(6)))) {
            journal.start(GRID, List.of());
            assertThatThrownBy(() -> journal.exclusively(() -> journal.append(0, new AbstractList<>() {
                        @Override
                        public Event get(int index) {
                            relay.silenceAll();
                            return large.get(index);
                        }

                        @Override
                        public int size() {
                            return large.size();
                        }
                    })))
                    .hasMessageContaining("nothing was stored");
            assertThat(journal.append(0, List.of(CLICK))).isTrue();
        }
    }

    @Test
    void aLockIsWaitedForLongerThanASilentServer() throws SQLException {
        String url = Server.newDatabase();
        try (GridStore store = GridStore.open(JdbcJournal.open(url, "default").withTimeouts(SHORT), GRID);
                Connection holder = DriverManager.getConnection(url);
                Statement statement = holder.createStatement()) {
            statement.execute("BEGIN; SELECT 1 FROM checkgrid_grid FOR UPDATE");
            CompletableFuture<Outcome> waiting = store.dispatch(CLICK);
            Set<String> tries = new HashSet<>();
            await().until(() -> {
                tries.addAll(
                        Server.sql(
                                url,
                                "SELECT xact_start FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"));
                return tries.size() > 1;
            });
            statement.execute("COMMIT");
            assertThat(waiting.join().isApplied()).isTrue();
        }
    }

    @Test
    void aStoreOnAReadReplicaPolls(@TempDir Path folder) throws IOException {
        Path data = folder.resolve("primary");
        Path copy = folder.resolve("replica");
        Server.keeping(data).start().close();
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(data.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        try (EmbeddedPostgres primary = Server.keeping(data).start();
                GridStore writer = GridStore.open(Storage.open(primary.getJdbcUrl("postgres", "postgres")), GRID)) {
            Files.createFile(copy.resolve("standby.signal"));
            Files.writeString(
                    copy.resolve("postgresql.auto.conf"),
                    "primary_conninfo = 'host=localhost user=postgres port=" + primary.getPort() + "'\n");
            try (EmbeddedPostgres replica = Server.keeping(copy).start()) {
                String url = replica.getJdbcUrl("postgres", "postgres");
                assertThat(Server.sql(url, "SELECT pg_is_in_recovery()")).containsExactly("t");
                await().ignoreExceptions().until(() -> Storage.replay(url).version() == 0);
                // Were it left to the sweeps, no event would arrive in time.
                try (GridStore reader = GridStore.open(
                        JdbcJournal.open(url, "default").readOnly().withTimeouts(Server.NO_SWEEPS))) {
                    for (int round = 0; round < 4; round++) {
                        long version = writer.dispatch(CLICK).join().snapshot().version();
                        await().until(() -> reader.snapshot().version() == version
                                && reader.health().isCurrent());
                    }
                }
            }
        }
    }
}
