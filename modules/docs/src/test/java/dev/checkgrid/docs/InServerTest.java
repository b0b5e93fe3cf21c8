package dev.checkgrid.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Row;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Health;
import dev.checkgrid.store.Outcome;
import io.reactivex.rxjava3.core.Observable;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class InServerTest {
    private static final Grid GRID = Grid.builder()
            .columns("read")
            .rows(Row.group("teams", "Teams", Row.of("ops")))
            .build();

    @Test
    @SuppressWarnings("try") // The server is closed early, as in an outage.
    @Tag("server")
    void tenantsAreApartAndAStaleGridGrantsNothingForLong() throws IOException, SQLException {
        try (EmbeddedPostgres server = EmbeddedPostgres.start()) {
            DataSource pool = server.getPostgresDatabase();
            try (Connection connection = pool.getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute("CREATE SCHEMA t1; CREATE SCHEMA t2");
            }
            try (GridStore first = InServer.open(pool, "t1", GRID);
                    GridStore second = InServer.open(pool, "t2", GRID)) {
                first.dispatch(Events.toggle("ops", "read")).join();
                assertThat(InServer.may(first, "ops", "read", Instant.now())).isTrue();
                assertThat(InServer.may(second, "ops", "read", Instant.now())).isFalse();
                assertThat(InServer.may(first, "teams", "read", Instant.now())).isFalse();
                assertThat(InServer.may(first, "nobody", "read", Instant.now())).isFalse();

                server.close();
                await().until(() -> first.health().kind() == Health.Kind.BEHIND);
                Health health = first.health();
                Instant since = health.since().orElseThrow();
                assertThat(InServer.may(first, "ops", "read", since.plusSeconds(29)))
                        .isTrue();
                assertThat(InServer.may(first, "ops", "read", since.plusSeconds(31)))
                        .isFalse();
            }
        }
    }

    @Test
    void aStreamOfClicksGetsItsOutcomes() {
        try (GridStore store = GridStore.inMemory(GRID)) {
            InServer.withoutEffect(store, Observable.just(Events.toggle("ops", "read"), Events.toggle("ops", "write")))
                    .map(Outcome::kind)
                    .test()
                    .assertResult(Outcome.Kind.REJECTED);
            assertThat(store.snapshot().isOn("ops", "read")).isTrue();
        }
    }
}
