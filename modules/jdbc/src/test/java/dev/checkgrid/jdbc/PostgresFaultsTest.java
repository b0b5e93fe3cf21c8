package dev.checkgrid.jdbc;

import static dev.checkgrid.jdbc.JournalContractTest.CLICK;
import static dev.checkgrid.jdbc.JournalContractTest.GRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Events;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.JournalException;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PostgresFaultsTest {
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
        EmbeddedPostgres.Builder builder =
                EmbeddedPostgres.builder().setDataDirectory(data).setCleanDataDirectory(false);
        EmbeddedPostgres first = builder.start();
        String url = first.getJdbcUrl("postgres", "postgres");
        try (GridStore writer = GridStore.open(Storage.open(url), GRID);
                GridStore follower = GridStore.open(Storage.open(url))) {
            writer.dispatch(CLICK).join();
            first.close();
            assertThatThrownBy(writer.dispatch(Events.toggle("1", "A"))::join)
                    .hasCauseInstanceOf(JournalException.class);

            // This event is never announced, so only the catch-up after a reconnect can find it.
            try (EmbeddedPostgres elsewhere = EmbeddedPostgres.builder()
                            .setDataDirectory(data)
                            .setCleanDataDirectory(false)
                            .start();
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
}
