package dev.checkgrid.jdbc;

import static dev.checkgrid.jdbc.JournalContractTest.CLICK;
import static dev.checkgrid.jdbc.JournalContractTest.GRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Row;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Health;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

@ParameterizedClass
@Storages(from = Storage.SQLITE)
class DatabaseTest {
    private final Storage storage;
    private String url;

    DatabaseTest(Storage storage) {
        this.storage = storage;
    }

    @BeforeEach
    void choosePlace(@TempDir Path folder) {
        url = storage.newPlace(folder);
    }

    private void start(String name, Event... events) {
        try (Journal journal = JdbcJournal.open(url, name)) {
            assertThat(journal.start(GRID, List.of(events))).isTrue();
        }
    }

    private DataSource source() {
        return new DriverManagerDataSource(url);
    }

    @Test
    void manyGridsStandSideBySideAndPlainSqlReadsThem() {
        start("default", CLICK.withAuthor("ops"));
        start("it's; another", CLICK, Events.undo());
        try (JdbcJournal journal = JdbcJournal.open(url, "third")) {
            assertThat(journal.gridNames()).containsExactly("default", "it's; another");
        }
        String author = switch (storage) {
            case SQLITE -> "json ->> 'by'";
            case POSTGRES -> "json::json ->> 'by'";
            case MARIADB, MYSQL -> "json_value(json, '$.by')";
            default -> "REGEXP_SUBSTR(json, '\"by\":\"(\\w+)', 1, 1, NULL, 1)";
        };
        assertThat(Server.sql(url, "SELECT " + author + " FROM checkgrid_event WHERE grid = 'default'"))
                .containsExactly("ops");
    }

    @Test
    void storesOnADataSourceFollowEachOtherAndDoNotCancelOut() {
        try (GridStore ops = GridStore.builder().author("ops").open(JdbcJournal.open(source(), "default"), GRID);
                GridStore audit = GridStore.open(JdbcJournal.open(source(), "default"))) {
            ops.dispatch(CLICK, 0).join();
            assertThat(audit.dispatch(Events.toggle("0", "B"), 0)
                            .join()
                            .reason()
                            .orElseThrow())
                    .contains("ops");
            audit.dispatch(Events.toggle("1", "B"), 0);
            await().until(() -> ops.snapshot().count("A") == 2);
        }
    }

    @Test
    void aStartThatFailsLeavesNothingAndCanBeRepeated() {
        List<Event> failing = new AbstractList<>() {
            @Override
            public Event get(int index) {
                throw new CancellationException();
            }

            @Override
            public int size() {
                return 1;
            }
        };
        try (Journal journal = Storage.open(url)) {
            assertThatThrownBy(() -> journal.start(GRID, failing)).isInstanceOf(CancellationException.class);
            assertThat(journal.grid()).isEmpty();
            assertThat(journal.start(GRID, List.of())).isTrue();
        }
    }

    @Test
    void aNewerSchemaAndAMissingEventAreNamed() {
        start("default", CLICK, CLICK, CLICK);
        Server.sql(url, "DELETE FROM checkgrid_event WHERE seq = 2");
        assertThatThrownBy(() -> Storage.replay(url)).hasMessageContainingAll("version 2", "missing");
        Server.sql(url, "UPDATE checkgrid_schema SET version = 2");
        assertThatThrownBy(() -> Storage.replay(url)).hasMessageContaining("Upgrade Checkgrid");
        Server.sql(url, "DELETE FROM checkgrid_schema");
        assertThatThrownBy(() -> Storage.replay(url))
                .hasMessageContainingAll("is empty", "INSERT INTO")
                .message()
                .doesNotContain("Upgrade");
    }

    @Test
    void aReaderCreatesNothing(@TempDir Path empty) {
        String place = storage.newPlace(empty);
        assertThatThrownBy(() -> GridStore.open(Storage.read(place), GRID)).hasMessageContaining("read-only");
        assertThatThrownBy(() -> Storage.replay(place)).isInstanceOf(JournalException.class);
        assertThat(empty).isEmptyDirectory();
        assertThatThrownBy(() -> Server.sql(place, "SELECT 1 FROM checkgrid_schema"))
                .message()
                .containsIgnoringCase("checkgrid_schema");
    }

    @Test
    void anIdleStoreNoticesARestore() {
        start("default", CLICK, CLICK);
        try (GridStore store = GridStore.open(JdbcJournal.open(url, "default").withTimeouts(Server.SHORT))) {
            store.dispatch(CLICK).join();
            Server.sql(url, "DELETE FROM checkgrid_event WHERE seq = 3");
            await().until(() -> store.health().kind() == Health.Kind.FAILED);
        }
    }

    @Test
    void aLineThatAnotherProgramSpelledItsOwnWayIsNoLostEvent() {
        start("default");
        Server.sql(
                url,
                "INSERT INTO checkgrid_event VALUES ('default', 1, '{ \"columns\": [\"A\", \"A\"], \"type\": \"toggle\" }', NULL)");
        try (GridStore store = GridStore.open(Storage.open(url))) {
            assertThat(store.dispatch(CLICK).join()).hasToString("applied at version 2");
        }
    }

    @Test
    void twoStoresOnOneJournalHearOfEachOther() {
        Journal shared = JdbcJournal.open(url, "default").withTimeouts(Server.NO_SWEEPS);
        try (GridStore one = GridStore.open(shared, GRID);
                GridStore other = GridStore.open(shared)) {
            for (int round = 0; round < 5; round++) {
                long version = one.dispatch(CLICK).join().snapshot().version();
                await().until(() -> other.snapshot().version() == version);
            }
        }
    }

    @Test
    void namesThatACollationWouldEquateAreLogsOfTheirOwn() {
        List<String> names = List.of(
                "acme", "ACME", "acmé", "acme ", "acme\u200b", "😀", "😁", "?", "漢".repeat(200), "漢".repeat(199) + "字");
        List<GridStore> stores = names.stream()
                .map(name -> GridStore.open(JdbcJournal.open(url, name), GRID))
                .toList();
        for (int i = 0; i < names.size(); i++) {
            try (GridStore other = GridStore.open(JdbcJournal.open(url, names.get(i)))) {
                other.dispatch(CLICK.withAuthor(names.get(i))).join();
            }
        }
        await().untilAsserted(
                        () -> assertThat(stores.stream().flatMap(store -> store.snapshot().history().events().stream()))
                                .extracting(Event::author)
                                .isEqualTo(names));
        stores.forEach(GridStore::close);
    }

    @Test
    void linesOfMoreThan64KilobytesAreKeptWhole() {
        Note note = Note.of("😀".repeat(Limits.NOTE / 2));
        Grid large = GRID.toBuilder().rows(Row.of("noted").withNote(note)).build();
        try (GridStore store = GridStore.open(Storage.open(url), large)) {
            store.dispatch(Events.note("0", note)).join();
            store.dispatch(CLICK).join();
        }
        assertThat(Stream.of("noted", "0").map(Storage.replay(url)::row)).allMatch(row -> note.equals(row.note()));
    }

    @Test
    void flywayRunsTheSchemaFileAndAJournalUsesItsTables(@TempDir Path migrations) throws IOException {
        String file = storage.isMySql()
                ? "mysql"
                : storage.isH2() ? "h2" : storage == Storage.SQLITE ? "sqlite" : "postgresql";
        try (InputStream shipped = JdbcJournal.class.getResourceAsStream("schema/" + file + ".sql")) {
            Files.copy(shipped, migrations.resolve("V1__checkgrid.sql"));
        }
        assertThat(Flyway.configure()
                        .dataSource(source())
                        .locations("filesystem:" + migrations)
                        .load()
                        .migrate()
                        .migrationsExecuted)
                .isOne();
        start("default", CLICK);
        assertThat(Storage.replay(url).version()).isOne();
        assertThat(Server.sql(url, "SELECT name FROM checkgrid_mirror")).isEmpty();
    }

    /** With no sweep for minutes, only the pulse or a notification can bring the news. */
    @Test
    void aRevocationReachesAnotherNodeWithoutASweep() {
        try (GridStore one =
                        GridStore.open(JdbcJournal.open(source(), "default").withTimeouts(Server.NO_SWEEPS), GRID);
                GridStore other = GridStore.open(Storage.open(url))) {
            for (int round = 0; round < 4; round++) {
                long version = other.dispatch(CLICK).join().snapshot().version();
                await().until(() -> one.snapshot().version() == version);
            }
        }
    }
}
