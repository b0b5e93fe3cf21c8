package dev.checkgrid.jdbc;

import static dev.checkgrid.jdbc.JournalContractTest.CLICK;
import static dev.checkgrid.jdbc.JournalContractTest.GRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import dev.checkgrid.Events;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Health;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which tables a journal uses on PostgreSQL, and what it needs to be allowed. */
@Tag("server")
class SchemaTest {
    private final String url = Server.newDatabase();

    @Test
    void aNamedSchemaGetsTablesOfItsOwnAndOtherwiseThoseOnThePathAreUsed() {
        Server.sql(url, "CREATE SCHEMA t1");
        String tenant = url + "&currentSchema=t1,public";
        try (GridStore inPublic = GridStore.open(Storage.open(url), GRID);
                GridStore onThePath = GridStore.open(Storage.open(tenant), GRID);
                GridStore named =
                        GridStore.open(JdbcJournal.open(tenant, "default").inSchema("t1"), GRID)) {
            inPublic.dispatch(CLICK).join();
            assertThat(onThePath.dispatch(CLICK).join().snapshot().version()).isEqualTo(2);
            assertThat(named.dispatch(CLICK).join().snapshot().version()).isEqualTo(1);
        }
        assertThat(Storage.replay(tenant).version()).isEqualTo(1);
    }

    @Test
    void tenantsOnOnePoolFollowTheirOwnLogsWhateverBecomesOfTheOthers() {
        String odd = "T \"2\"; ? --'";
        Server.sql(url, "CREATE SCHEMA t1; CREATE SCHEMA \"" + odd.replace("\"", "\"\"") + "\"");
        try (HikariDataSource pool = Server.pool(url, 3)) {
            JdbcJournal journal = JdbcJournal.open(pool, "default").withTimeouts(Server.SHORT);
            try (GridStore first = GridStore.open(journal.inSchema("t1"), GRID);
                    GridStore second = GridStore.open(journal.inSchema(odd), GRID);
                    GridStore reader = GridStore.open(journal.inSchema(odd).readOnly())) {
                Server.sql(url, "DROP SCHEMA t1 CASCADE");
                await().until(() -> first.health().kind() == Health.Kind.BEHIND);
                for (int round = 0; round < 3; round++) {
                    long version = second.dispatch(CLICK).join().snapshot().version();
                    await().until(() -> reader.snapshot().version() == version
                            && reader.health().isCurrent());
                }
                assertThat(first.snapshot().version()).isZero();
            }
        }
    }

    @Test
    void aGridsNameHasUpTo200Characters() {
        try (GridStore store = GridStore.open(JdbcJournal.open(url, "漢".repeat(200)), GRID)) {
            assertThat(store.dispatch(Events.toggle(Area.all())).join().isApplied())
                    .isTrue();
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> JdbcJournal.open(url, "x".repeat(201)))
                .withMessageContaining("200 characters");
    }

    @Test
    void aSchemaThatCannotBeIsRefused(@TempDir Path folder) {
        JdbcJournal journal = JdbcJournal.open(url, "default");
        assertThatThrownBy(() -> GridStore.open(journal.inSchema("x".repeat(63)), GRID))
                .hasMessageContaining("Create the schema");
        for (String name : List.of("", "é".repeat(32), "\0")) {
            assertThatIllegalArgumentException().isThrownBy(() -> journal.inSchema(name));
        }
        assertThatThrownBy(() -> GridStore.open(
                        JdbcJournal.sqlite(folder.resolve("a.db"), "default").inSchema("t1"), GRID))
                .hasMessageContaining("SQLite has none");
    }

    @Test
    void theManualsGrantsAreEnoughAndEachIsNeeded() throws IOException {
        Server.sql(url, "CREATE ROLE app LOGIN; REVOKE ALL ON SCHEMA public FROM PUBLIC");
        Server.sql(url, Manual.schemaFile("postgresql"));
        String grants = Manual.sql("GRANT USAGE");
        String asApp = url.replace("user=postgres", "user=app");
        List<String> revocations = List.of(
                "USAGE ON SCHEMA public",
                "SELECT ON checkgrid_schema",
                "SELECT ON checkgrid_grid",
                "INSERT ON checkgrid_grid",
                "UPDATE ON checkgrid_grid",
                "SELECT ON checkgrid_event",
                "INSERT ON checkgrid_event");
        for (String right : revocations) {
            Server.sql(url, grants + "REVOKE " + right + " FROM app");
            assertThatThrownBy(() -> use(asApp, right)).hasMessageContaining("rights granted");
        }
        Server.sql(url, grants);
        use(asApp, "default");
        assertThatThrownBy(() -> Server.sql(asApp, "DELETE FROM checkgrid_event"))
                .hasMessageContaining("permission denied");

        Server.sql(url, "REVOKE INSERT, UPDATE ON checkgrid_grid, checkgrid_event FROM app");
        try (GridStore reader = GridStore.open(Storage.read(asApp));
                GridStore writer = GridStore.open(Storage.open(url))) {
            writer.dispatch(CLICK);
            await().until(() -> reader.snapshot().version() == 4);
        }
    }

    private static void use(String url, String grid) {
        try (GridStore one = GridStore.open(JdbcJournal.open(url, grid).inSchema("public"), GRID);
                GridStore other = GridStore.open(JdbcJournal.open(url, grid))) {
            List.of(one, other, one).forEach(store -> store.dispatch(CLICK).join());
            await().until(() -> other.snapshot().version() == 3);
        }
    }

    @Test
    void theTablesThatAJournalCreatesAreThoseOfReleaseOne() {
        String byHand = Server.newDatabase();
        Server.sql(byHand, """
CREATE TABLE checkgrid_schema (version INTEGER NOT NULL);
INSERT INTO checkgrid_schema VALUES (1);
CREATE TABLE checkgrid_grid (name TEXT NOT NULL PRIMARY KEY, json TEXT NOT NULL, commit_id TEXT);
CREATE TABLE checkgrid_event (
  grid TEXT NOT NULL REFERENCES checkgrid_grid, seq BIGINT NOT NULL, json TEXT NOT NULL, commit_id TEXT,
  PRIMARY KEY (grid, seq));""");
        use(url, "default");
        for (String query : List.of(
                "SELECT concat_ws(' ', table_name, column_name, data_type, is_nullable) FROM information_schema.columns"
                        + " WHERE table_schema = 'public' ORDER BY table_name, ordinal_position",
                "SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conname LIKE 'checkgrid%' ORDER BY 1",
                "SELECT version FROM checkgrid_schema")) {
            assertThat(Server.sql(url, query)).isNotEmpty().isEqualTo(Server.sql(byHand, query));
        }
    }

    @Test
    void theManualsTableAndGrantsAreEnoughForAMirror() throws IOException {
        Server.sql(url, "CREATE ROLE mirrors LOGIN; REVOKE ALL ON SCHEMA public FROM PUBLIC");
        Server.sql(
                url,
                (Manual.schemaFile("postgresql")
                                + Manual.sql("GRANT USAGE")
                                + Manual.sql("GRANT SELECT, INSERT, UPDATE ON checkgrid_mirror"))
                        .replace("TO app", "TO mirrors"));
        Mirror nowhere = new Mirror() {
            @Override
            public List<Cell> read(Connection connection) {
                return List.of();
            }

            @Override
            public void write(Connection connection, List<Cell> granted, List<Cell> revoked) {}
        };
        try (GridStore store = GridStore.open(
                JdbcJournal.open(url.replace("user=postgres", "user=mirrors"), "default")
                        .mirroredTo("m", nowhere),
                GRID)) {
            store.dispatch(CLICK).join();
        }
        assertThat(Server.sql(url, "SELECT seq FROM checkgrid_mirror")).containsExactly("1");
    }
}
