package dev.checkgrid.jdbc;

import static dev.checkgrid.jdbc.JournalContractTest.CLICK;
import static dev.checkgrid.jdbc.JournalContractTest.GRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Health;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.postgresql.ds.PGSimpleDataSource;
import org.sqlite.SQLiteDataSource;

@ParameterizedClass
@EnumSource(
        names = {"SQLITE", "POSTGRES"},
        value = Storage.class)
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
        if (storage == Storage.SQLITE) {
            SQLiteDataSource source = new SQLiteDataSource();
            source.setUrl(url);
            return source;
        }
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(url);
        return source;
    }

    @Test
    void manyGridsStandSideBySideAndPlainSqlReadsThem() {
        start("default", CLICK.withAuthor("ops"));
        start("it's; another", CLICK, Events.undo());
        try (JdbcJournal journal = JdbcJournal.open(url, "third")) {
            assertThat(journal.gridNames()).containsExactly("default", "it's; another");
        }
        String json = storage == Storage.SQLITE ? "json" : "json::json";
        assertThat(Server.sql(url, "SELECT " + json + " ->> 'by' FROM checkgrid_event WHERE grid = 'default'"))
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
    }

    @Test
    void aReaderCreatesNothing(@TempDir Path empty) {
        String place = storage.newPlace(empty);
        assertThatThrownBy(() -> GridStore.open(Storage.read(place), GRID)).hasMessageContaining("read-only");
        assertThatThrownBy(() -> Storage.replay(place)).isInstanceOf(JournalException.class);
        assertThat(empty).isEmptyDirectory();
        assertThatThrownBy(() -> Server.sql(place, "SELECT 1 FROM checkgrid_schema"))
                .hasMessageContaining("checkgrid_schema");
    }

    @Test
    void anIdleStoreNoticesARestore() {
        start("default", CLICK, CLICK);
        try (GridStore store =
                GridStore.open(JdbcJournal.open(url, "default").withTimeouts(PostgresFaultsTest.SHORT))) {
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
}
