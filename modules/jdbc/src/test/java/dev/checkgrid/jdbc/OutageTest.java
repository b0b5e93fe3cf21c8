package dev.checkgrid.jdbc;

import static dev.checkgrid.jdbc.JournalContractTest.CLICK;
import static dev.checkgrid.jdbc.JournalContractTest.GRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import dev.checkgrid.Events;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.servers.DatabaseServer;
import dev.checkgrid.servers.MySqlServer;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Health;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.Outcome;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each server, when it or the way to it fails. */
@Tag("server")
class OutageTest {
    static Stream<Arguments> serversThatDropASilentClient() {
        return Stream.of(Storage.POSTGRES, Storage.MARIADB, Storage.MYSQL)
                .filter(storage -> storage != Storage.MYSQL || MySqlServer.hasMySql())
                .flatMap(storage -> Stream.of(Arguments.of(storage, false), Arguments.of(storage, true)));
    }

    @ParameterizedTest
    @Storages(from = Storage.POSTGRES)
    void aCommitWhoseAnswerIsLostLandsOnceAndTheStoreFindsOut(Storage storage) throws IOException {
        String url = storage.sharedServer().newDatabase();
        try (Relay relay = new Relay(storage.sharedServer().port());
                GridStore store = GridStore.open(Storage.open(relay.detour(url)), GRID)) {
            relay.nextCommit.set(Relay.Cut.AFTER_THE_SERVER);
            assertThat(store.dispatch(CLICK).join().isApplied()).isTrue();
            assertThat(relay.nextCommit).hasNullValue();
            assertThat(store.snapshot().version()).isEqualTo(1);
            assertThat(Storage.replay(url).version()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @Storages(from = Storage.POSTGRES)
    void aCommitThatNeverArrivesIsReportedAsNotStored(Storage storage) throws IOException {
        String url = storage.sharedServer().newDatabase();
        try (Relay relay = new Relay(storage.sharedServer().port());
                GridStore store = GridStore.open(Storage.open(relay.detour(url)), GRID)) {
            relay.nextCommit.set(Relay.Cut.BEFORE_THE_SERVER);
            assertThatThrownBy(store.dispatch(CLICK)::join).hasMessageContaining("nothing was stored");
            assertThat(Storage.replay(url).version()).isZero();
            assertThat(store.dispatch(CLICK).join().snapshot().version()).isEqualTo(1);
        }
    }

    /** H2 ends no silent transaction, as the manual says. */
    @ParameterizedTest
    @MethodSource("serversThatDropASilentClient")
    void aNodeThatGoesSilentHoldingTheLockIsDroppedAndFindsOut(Storage storage, boolean pooled) throws IOException {
        String url = storage.sharedServer().newDatabase();
        try (Relay relay = new Relay(storage.sharedServer().port());
                HikariDataSource pool = Server.pool(relay.detour(url), 3);
                GridStore other = GridStore.open(Storage.open(url), GRID);
                GridStore silent = GridStore.open(
                        (pooled ? JdbcJournal.open(pool, "default") : JdbcJournal.open(relay.detour(url), "default"))
                                .withTimeouts(Server.SHORT))) {
            relay.nextCommit.set(Relay.Cut.IN_SILENCE);
            CompletableFuture<Outcome> doomed = silent.dispatch(CLICK);
            await().until(() -> relay.nextCommit.get() == null);

            assertThat(other.dispatch(Events.toggle("1", "A")).join()).hasToString("applied at version 1");
            assertThatThrownBy(doomed::join).hasMessageContaining("nothing was stored");
            assertThat(silent.dispatch(CLICK).join()).hasToString("applied at version 2");
        }
    }

    @ParameterizedTest
    @Storages(from = Storage.POSTGRES)
    void aStoreThatIsCutOffSaysSoFailsItsSendsAndCloses(Storage storage) throws IOException {
        String url = storage.sharedServer().newDatabase();
        try (Relay relay = new Relay(storage.sharedServer().port());
                HikariDataSource pool = Server.pool(
                        relay.detour(url) + (storage.isH2() ? ";NETWORK_TIMEOUT=4000" : ""), 2, Server::impatient)) {
            GridStore store = GridStore.open(JdbcJournal.open(pool, "default").withTimeouts(Server.SHORT), GRID);
            relay.silenceAll();
            relay.door(false);
            await().until(() -> store.health().kind() == Health.Kind.BEHIND);
            CompletableFuture<Outcome> sent = store.dispatch(CLICK);
            store.close();
            assertThatThrownBy(sent::join).hasMessageContaining("nothing was stored");
        }
    }

    @ParameterizedTest
    @Storages(from = Storage.POSTGRES)
    void whatWasAcknowledgedOutlastsTheServerAndOpenStoresGoOn(Storage storage, @TempDir Path folder) {
        DatabaseServer server = storage.newServer(folder);
        String url = server.newDatabase();
        try (server;
                GridStore writer = GridStore.open(Storage.open(url), GRID);
                GridStore follower = GridStore.open(Storage.open(url))) {
            IntStream.range(0, 7)
                    .forEach(
                            row -> writer.dispatch(Events.toggle("" + row, "A")).join());
            server.close();
            assertThatThrownBy(writer.dispatch(CLICK)::join).hasMessageContaining("nothing was stored");
            await().until(() -> follower.health().kind() == Health.Kind.BEHIND);
            server.start();
            assertThat(writer.dispatch(Events.toggle("7", "A")).join()).hasToString("applied at version 8");
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> follower.snapshot().count("A") == 8
                            && follower.health().isCurrent());
        }
    }

    @ParameterizedTest
    @Storages(from = Storage.POSTGRES)
    void aWriterWaitsForTheHolderOfTheLockAndThenSeesWhatThatWrote(Storage storage) throws SQLException {
        String url = storage.sharedServer().newDatabase();
        try (HikariDataSource strict =
                        Server.pool(url, 3, config -> config.setTransactionIsolation("TRANSACTION_REPEATABLE_READ"));
                GridStore store =
                        GridStore.open(JdbcJournal.open(strict, "default").withTimeouts(Server.SHORT), GRID);
                Connection holder = DriverManager.getConnection(url);
                Statement statement = holder.createStatement()) {
            holder.setAutoCommit(false);
            statement.execute("SELECT 1 FROM checkgrid_grid FOR UPDATE");
            statement.execute(
                    "INSERT INTO checkgrid_event VALUES ('default', 1, '" + LogFormat.eventLine(CLICK, 1) + "', NULL)");
            CompletableFuture<Outcome> waiting = store.dispatch(Events.toggle("1", "A"));
            // That is longer than one try at the lock.
            await().during(Duration.ofMillis(3_500)).until(() -> !waiting.isDone());
            holder.commit();
            assertThat(waiting.join().snapshot().count("A")).isEqualTo(2);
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
                "jdbc:mariadb://localhost:PORT/missing?user=root&password=s3cret",
                "jdbc:mariadb://localhost:noport/missing?password=s3cret",
                "jdbc:mysql://root:s3cret@localhost:PORT/missing",
                "jdbc:mysql://(host=localhost,port=PORT,password=s3cret)/missing",
                "jdbc:h2:mem:x;PASSWORD=s3cret&s3cret;NO_SUCH_SETTING=1",
                "jdbc:other://localhost:PORT/missing?password=s3cret"
            })
    void aPasswordNeverAppearsInAMessage(String url) {
        Storage storage = url.matches("jdbc:(mysql|mariadb).*") ? Storage.MARIADB : Storage.POSTGRES;
        String place = url.replace("PORT", "" + storage.sharedServer().port());
        StringWriter trace = new StringWriter();
        catchThrowable(() -> GridStore.open(Storage.open(place), GRID)).printStackTrace(new PrintWriter(trace));
        assertThat(trace.toString()).contains("jdbc:").doesNotContain("s3cret");
    }

    @ParameterizedTest
    @Storages(from = Storage.POSTGRES)
    void thePooledConnectionThatAsksAfterALostCommitLetsGoOfTheLock(Storage storage) throws IOException, SQLException {
        String url = storage.sharedServer().newDatabase();
        try (Relay relay = new Relay(storage.sharedServer().port());
                HikariDataSource pool = Server.pool(relay.detour(url), 3);
                Journal journal = JdbcJournal.open(pool, "default");
                Connection other = DriverManager.getConnection(url);
                Statement statement = other.createStatement()) {
            journal.start(GRID, List.of());
            relay.nextCommit.set(Relay.Cut.BEFORE_THE_SERVER);
            assertThatThrownBy(() -> journal.append(0, List.of(CLICK))).hasMessageContaining("nothing was stored");
            assertThat(statement
                            .executeQuery("SELECT 1 FROM checkgrid_grid FOR UPDATE NOWAIT")
                            .next())
                    .isTrue();
        }
    }
}
