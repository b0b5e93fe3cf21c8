package dev.checkgrid.jdbc;

import static dev.checkgrid.jdbc.JournalContractTest.CLICK;
import static dev.checkgrid.jdbc.JournalContractTest.GRID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Health;
import dev.checkgrid.store.Journal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A log goes back in time under an open store, and others may then write on. */
@ParameterizedClass
@Storages(from = Storage.FILE)
class RestoreTest {
    private static final Event OTHERS = Events.toggle("2", "A");

    private final Storage storage;
    private String place;

    RestoreTest(Storage storage) {
        this.storage = storage;
    }

    @BeforeEach
    void choosePlace(@TempDir Path folder) {
        place = storage.newPlace(folder);
    }

    private void goBackToVersionOneAndAppend(List<Event> events) throws IOException {
        if (storage == Storage.FILE) {
            List<String> lines =
                    new ArrayList<>(Files.readAllLines(Path.of(place)).subList(0, 2));
            events.forEach(event -> lines.add(LogFormat.eventLine(event, lines.size())));
            Files.write(Path.of(place), lines);
        } else {
            Server.sql(place, "DELETE FROM checkgrid_event WHERE seq > 1");
            try (Journal other = Storage.open(place)) {
                other.append(1, events);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aStoreWhoseLastEventWasLostFailsEverySendUntilItIsReopened(int refilled) throws IOException {
        try (GridStore store = GridStore.open(Storage.open(place), GRID)) {
            store.dispatch(CLICK).join();
            store.dispatch(Events.toggle("1", "A")).join();
            goBackToVersionOneAndAppend(Collections.nCopies(refilled, OTHERS));
            for (Event event : List.of(OTHERS, Events.redo())) {
                assertThatThrownBy(store.dispatch(event)::join).hasMessageContaining("has lost events");
            }
            assertThat(store.health().kind()).isEqualTo(Health.Kind.FAILED);
            assertThat(store.snapshot().isOn("1", "A")).isTrue();
        }
        try (GridStore store = GridStore.open(Storage.open(place))) {
            assertThat(store.dispatch(OTHERS).join().snapshot().version()).isEqualTo(2 + refilled);
        }
    }

    @Test
    void aStoreWithNoEventYetNoticesAnotherDefinition() throws IOException {
        String line = LogFormat.firstLine(Grid.builder().columns("A").rows("0").build());
        try (GridStore store = GridStore.open(Storage.open(place), GRID)) {
            if (storage == Storage.FILE) {
                Files.writeString(Path.of(place), line + "\n");
            } else {
                Server.sql(place, "UPDATE checkgrid_grid SET json = '" + line + "'");
            }
            assertThatThrownBy(store.dispatch(CLICK)::join).hasMessageContaining("has lost events");
        }
        assertThat(Storage.replay(place).version()).isZero();
    }
}
