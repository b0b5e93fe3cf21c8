package dev.checkgrid.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Load;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.model.State;
import dev.checkgrid.store.Forgetting;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;
import io.reactivex.rxjava3.disposables.Disposable;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** An application's own table, on every database. Its primary key, and a check of each delete, catch a change that comes twice. */
class MirrorTest {
    private static final Grid GRID = Grid.builder()
            .columns("viewer", "editor", "admin")
            .rows("read", "write", "purge")
            .rule(Rule.ofRows(Rule.Kind.REQUIRES, "write", "read"))
            .build();

    @TempDir
    private Path folder;

    private static class Grants implements Mirror {
        @Override
        public Collection<Cell> read(Connection connection) throws SQLException {
            List<Cell> cells = new ArrayList<>();
            try (connection;
                    Statement query = connection.createStatement();
                    ResultSet rows = query.executeQuery("SELECT permission, role FROM grants")) {
                while (rows.next()) {
                    cells.add(new Cell(rows.getString(1), rows.getString(2)));
                }
            }
            return cells;
        }

        @Override
        public void write(Connection connection, List<Cell> granted, List<Cell> revoked) throws SQLException {
            run(connection, "DELETE FROM grants WHERE permission = ? AND role = ?", revoked);
            run(connection, "INSERT INTO grants VALUES (?, ?)", granted);
        }

        private static void run(Connection connection, String text, List<Cell> cells) throws SQLException {
            try (PreparedStatement statement = connection.prepareStatement(text)) {
                for (Cell cell : cells) {
                    statement.setString(1, cell.row());
                    statement.setString(2, cell.column());
                    assertThat(statement.executeUpdate()).isOne();
                }
            }
        }
    }

    private String database(Storage storage) {
        String url = storage.newPlace(folder);
        Server.sql(
                url, "CREATE TABLE grants (permission VARCHAR(20), role VARCHAR(20), PRIMARY KEY (permission, role))");
        return url;
    }

    private static GridStore open(String url, Mirror mirror, Grid grid) {
        return GridStore.open(JdbcJournal.open(url, "default").mirroredTo("grants", mirror), grid);
    }

    private static void assertInStep(String url) {
        assertThat(Server.sql(url, "SELECT concat(permission, ' ', role) FROM grants"))
                .containsExactlyInAnyOrderElementsOf(Storage.replay(url)
                        .checked(Area.all())
                        .map(cell -> cell.row() + " " + cell.column())
                        .toList());
    }

    @ParameterizedTest
    @Storages(from = Storage.SQLITE)
    void itTakesOverATableAndCatchesUpOnWhatWasWrittenWithoutIt(Storage storage) {
        String url = database(storage);
        Server.sql(url, "INSERT INTO grants VALUES ('write', 'editor'), ('purge', 'admin'), ('purge', 'gone')");
        Load load = Load.granting(
                GRID, List.of(new Cell("write", "editor"), new Cell("purge", "admin"), new Cell("purge", "gone")));
        assertThatThrownBy(() -> open(url, new Grants(), load.grid()))
                .hasMessageContaining("write any repairs to it first");
        Server.sql(url, "DELETE FROM grants");
        try (GridStore store = open(url, new Grants(), load.grid());
                GridStore plain = GridStore.open(Storage.open(url))) {
            assertInStep(url);
            plain.dispatch(Events.removeColumns("editor")).join();
            store.dispatch(Events.toggle("read", "viewer")).join();
            assertInStep(url);
            plain.dispatch(Events.toggleColumn("admin")).join();
        }
        open(url, new Grants(), GRID).close();
        assertInStep(url);
    }

    @ParameterizedTest
    @Storages(from = Storage.SQLITE)
    void itsWritesCommitWithTheEventsOrNotAtAll(Storage storage) {
        String url = database(storage);
        Mirror committing = new Grants() {
            @Override
            public void write(Connection connection, List<Cell> granted, List<Cell> revoked) throws SQLException {
                super.write(connection, granted, revoked);
                if (granted.size() == 2) {
                    connection.commit();
                } else if (granted.size() == 3) {
                    throw new IllegalArgumentException("Too many");
                }
            }
        };
        try (GridStore store = open(url, committing, GRID)) {
            assertThatThrownBy(store.dispatch(Events.toggle("write", "admin"))::join)
                    .hasMessageContainingAll("nothing was stored", "\"grants\"", "cannot call commit");
            assertThatThrownBy(store.dispatch(Events.toggleRow("purge"))::join).hasMessageContaining("Too many");
            assertThat(store.dispatch(Events.toggle("read", "admin"))
                            .join()
                            .snapshot()
                            .version())
                    .isOne();
        }
        assertInStep(url);
    }

    @ParameterizedTest
    @Storages(from = Storage.SQLITE)
    void severalNodesApplyNoChangeTwice(Storage storage) {
        String url = database(storage);
        List<GridStore> nodes = IntStream.range(0, 3)
                .parallel()
                .mapToObj(i -> i == 0 ? GridStore.open(Storage.open(url), GRID) : open(url, new Grants(), GRID))
                .toList();
        Random random = new Random(14);
        IntStream.range(0, 300)
                .mapToObj(i -> nodes.get(i % 3)
                        .dispatch(Events.toggle(
                                GRID.rows().get(random.nextInt(3)).id(),
                                GRID.columns().get(random.nextInt(3)).id())))
                .toList()
                .forEach(CompletableFuture::join);
        nodes.get(1).dispatch(Events.toggle(Area.all())).join();
        nodes.forEach(GridStore::close);
        assertInStep(url);
    }

    @ParameterizedTest
    @EnumSource(names = {"BEFORE_THE_SERVER", "AFTER_THE_SERVER"})
    @Tag("server")
    void aLostCommitAppliesOnceOrNever(Relay.Cut cut) throws IOException {
        String url = database(Storage.POSTGRES);
        try (Relay relay = new Relay(Server.port());
                GridStore store = open(relay.detour(url), new Grants(), GRID)) {
            relay.nextCommit.set(cut);
            assertThat(store.dispatch(Events.toggle("write", "admin"))
                            .handle((outcome, failure) -> failure == null)
                            .join())
                    .isEqualTo(cut == Relay.Cut.AFTER_THE_SERVER);
            assertInStep(url);
            store.dispatch(Events.toggle("write", "admin")).join();
            assertInStep(url);
        }
    }

    @Test
    void aLogThatWasNotLoadedFromTheTableDoesNotEmptyIt() {
        String url = database(Storage.SQLITE);
        Server.sql(url, "INSERT INTO grants VALUES ('read', 'editor')");
        assertThatThrownBy(() -> open(
                        url,
                        new Grants(),
                        GRID.toBuilder().rows(Row.of("new").withOn("admin")).build()))
                .hasMessageContaining("without a record");
        assertThat(Server.sql(url, "SELECT role FROM grants")).containsExactly("editor");
    }

    @Test
    void aTableThatHoldsAnEarlierVersionCatchesUp() {
        String url = database(Storage.SQLITE);
        Server.sql(url, "INSERT INTO grants VALUES ('read', 'editor')");
        try (GridStore plain = GridStore.open(Storage.open(url), GRID)) {
            Stream.of(Events.toggle("read", "editor"), Events.toggleColumn("admin"), Events.removeColumns("editor"))
                    .forEach(plain::dispatch);
        }
        open(url, new Grants(), GRID).close();
        assertInStep(url);
    }

    @Test
    @Tag("server")
    void inANamedSchemaItNeverReachesTheTableOfAnother() {
        String url = database(Storage.POSTGRES);
        Server.sql(url, "CREATE SCHEMA \"T 1\"; CREATE SCHEMA t2; CREATE TABLE \"T 1\".grants (LIKE grants)");
        JdbcJournal journal = JdbcJournal.open(url, "default").mirroredTo("grants", new Grants());
        try (GridStore store = GridStore.open(journal.inSchema("T 1"), GRID)) {
            store.dispatch(Events.toggle("read", "admin")).join();
        }
        assertThatThrownBy(() -> GridStore.open(journal.inSchema("t2"), GRID))
                .hasMessageContaining("\"grants\" does not exist");
        assertThat(Server.sql(url, "SELECT role FROM \"T 1\".grants")).containsExactly("admin");
        assertThat(Server.sql(url, "SELECT role FROM grants")).isEmpty();
    }

    @ParameterizedTest
    @Storages(from = Storage.H2)
    void aPooledConnectionHasItsOwnSchemaAgainAfterAMirrorInAnother(Storage storage) {
        String url = database(storage);
        String schema = storage.isH2() ? "TENANT_OF_MIRROR" : "tenant_of_mirror";
        Server.sql(url, "CREATE SCHEMA " + schema);
        Server.sql(url, "CREATE TABLE " + schema + ".grants (permission VARCHAR(20), role VARCHAR(20))");
        try (HikariDataSource pool = Server.pool(url, 1);
                GridStore store = GridStore.open(
                        JdbcJournal.open(pool, "default").inSchema(schema).mirroredTo("grants", new Grants()), GRID)) {
            store.dispatch(Events.toggle("read", "admin")).join();
            assertThat(new JdbcTemplate(pool).queryForList("SELECT role FROM grants"))
                    .isEmpty();
            assertThat(Server.sql(url, "SELECT role FROM " + schema + ".grants"))
                    .containsExactly("admin");
        }
    }

    /** A table that takes no grant of purge to a viewer. */
    private String choosyDatabase(Storage storage) {
        String url = storage.newPlace(folder);
        Server.sql(
                url,
                "CREATE TABLE grants (permission VARCHAR(20), role VARCHAR(20), PRIMARY KEY (permission, role), CHECK (permission <> 'purge' OR role <> 'viewer'))");
        return url;
    }

    @ParameterizedTest
    @Storages(from = Storage.SQLITE)
    void anEditThatTheTableRefusesFailsAlone(Storage storage) {
        String url = choosyDatabase(storage);
        try (GridStore store = open(url, new Grants(), GRID)) {
            List<CompletableFuture<Outcome>> answers = new ArrayList<>();
            // Sent while the writer is held up, so that all go into one commit.
            Semaphore writer = new Semaphore(0);
            Disposable holding = store.events().take(1).subscribe(event -> writer.acquire());
            store.dispatch(Events.toggle("read", "editor"));
            await().until(writer::hasQueuedThreads);
            for (int i = 0; i < 51; i++) {
                answers.add(
                        store.dispatch(i == 20 ? Events.toggle("purge", "viewer") : Events.toggle("read", "admin")));
            }
            writer.release();

            assertThatThrownBy(answers.remove(20)::join).hasMessageContaining("nothing was stored");
            assertThat(answers).allMatch(answer -> answer.join().isApplied());
            holding.dispose();
        }
        assertInStep(url);
    }

    @ParameterizedTest
    @Storages(from = Storage.SQLITE)
    void aRevocationByAWriterWithNoMirrorReachesTheTable(Storage storage) {
        String url = database(storage);
        try (GridStore store = open(url, new Grants(), GRID);
                GridStore plain = GridStore.open(Storage.open(url))) {
            store.dispatch(Events.toggle("read", "admin")).join();
            plain.dispatch(Events.set("read", "admin", State.OFF)).join();

            await().untilAsserted(() ->
                    assertThat(Server.sql(url, "SELECT role FROM grants")).isEmpty());
        }
    }

    @ParameterizedTest
    @Storages(from = Storage.SQLITE)
    void whatTheTableRefusesOfAnotherWritersLeavesStoresBehindUntilItIsTakenBack(Storage storage) {
        String url = choosyDatabase(storage);
        try (GridStore running = open(url, new Grants(), GRID);
                GridStore plain = GridStore.open(Storage.open(url))) {
            plain.dispatch(Events.toggle("purge", "viewer")).join();
            await().untilAsserted(() -> assertThat(running.health().cause().map(Throwable::getMessage))
                    .hasValueSatisfying(message -> assertThat(message).contains("The mirror \"grants\" failed")));

            try (GridStore opened = open(url, new Grants(), GRID)) {
                assertThat(opened.health().isCurrent()).isFalse();
                assertThat(opened.dispatch(Events.undo()).join().isApplied()).isTrue();
                await().until(() ->
                        opened.health().isCurrent() && running.health().isCurrent());
            }
        }
        assertInStep(url);
    }

    @ParameterizedTest
    @Storages(from = Storage.SQLITE)
    void aWriteThatLandsWhileATableIsBeingTakenOverIsNotLost(Storage storage) {
        String url = database(storage);
        try (GridStore plain = GridStore.open(Storage.open(url), GRID)) {
            plain.dispatch(Events.toggle("read", "admin")).join();
            plain.dispatch(Events.toggle("write", "editor")).join();
            Server.sql(url, "INSERT INTO grants VALUES ('read', 'admin')");

            List<CompletableFuture<Outcome>> meanwhile = new ArrayList<>();
            Mirror watched = new Grants() {
                @Override
                public Collection<Cell> read(Connection connection) throws SQLException {
                    meanwhile.add(plain.dispatch(Events.toggle("purge", "editor")));
                    return super.read(connection);
                }
            };
            try (GridStore store = open(url, watched, GRID)) {
                assertThat(meanwhile)
                        .isNotEmpty()
                        .allMatch(answer -> answer.join().isApplied());
                assertThat(store.catchUp().join().version()).isEqualTo(2 + meanwhile.size());
                await().untilAsserted(() -> assertInStep(url));
            }
        }
    }

    @Test
    void theTableHoldsInheritedGrantsOnceTheStoreHasCaughtUp() {
        String url = database(Storage.SQLITE);
        try (GridStore store = open(
                        url,
                        new Grants(),
                        GRID.toBuilder().inherit("editor", "viewer").build());
                GridStore plain = GridStore.open(Storage.open(url))) {
            store.dispatch(Events.toggle("read", "viewer")).join();
            plain.dispatch(Events.inherit("admin", "editor")).join();
            store.catchUp().join();

            assertThat(Server.sql(url, "SELECT role FROM grants"))
                    .containsExactlyInAnyOrder("viewer", "editor", "admin");
        }
    }

    @ParameterizedTest
    @Storages(from = Storage.SQLITE)
    void aMirrorThatIsBehindTheFirstVersionIsCorrectedAndADeletionTakesItsPlace(Storage storage) {
        String url = database(storage);
        try (GridStore store = open(url, new Grants(), GRID)) {
            store.dispatch(Events.toggle("purge", "admin")).join();
        }
        try (GridStore plain = GridStore.open(Storage.open(url))) {
            plain.dispatch(Events.toggle("purge", "admin"));
            plain.dispatch(Events.toggle("write", "editor"));
            plain.forget(Forgetting.before(3)).join();
        }
        open(url, new Grants(), GRID).close();
        assertInStep(url);

        try (JdbcJournal journal = JdbcJournal.open(url, "default")) {
            journal.delete();
        }
        assertThat(Server.sql(url, "SELECT name FROM checkgrid_mirror")).isEmpty();
        assertThat(Server.sql(url, "SELECT role FROM grants")).hasSize(2);
    }
}
