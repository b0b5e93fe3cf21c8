package dev.checkgrid.jdbc;

import static dev.checkgrid.jdbc.JournalContractTest.CLICK;
import static dev.checkgrid.jdbc.JournalContractTest.GRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Note;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import dev.checkgrid.store.Outcome;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("server")
class PostgresFaultsTest {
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

    @Test
    void aLargeAppendToAServerThatHasStoppedReadingEnds() throws IOException {
        String url = Server.newDatabase();
        List<Event> large = Collections.nCopies(100, Events.note("0", Note.of("語".repeat(Limits.NOTE))));
        try (Relay relay = new Relay(Server.port());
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
        try (GridStore store = GridStore.open(JdbcJournal.open(url, "default").withTimeouts(Server.SHORT), GRID);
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
}
