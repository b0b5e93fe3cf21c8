package dev.checkgrid.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Note;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;

@ParameterizedClass
@Storages
class JournalContractTest {
    static final Grid GRID = Grid.builder()
            .columns("A", "B")
            .rows("0", "1", "2", "3", "4", "5", "6", "7")
            .linkColumns("A", "B")
            .build();
    static final Event CLICK = Events.toggle("0", "A");

    private final Storage storage;
    private String place;

    JournalContractTest(Storage storage) {
        this.storage = storage;
    }

    @BeforeEach
    void choosePlace(@TempDir Path folder) {
        place = storage.newPlace(folder);
    }

    @Test
    void aLogIsStartedOnce() {
        try (Journal journal = Storage.open(place)) {
            assertThat(journal.grid()).isEmpty();
            assertThat(journal.append(0, List.of(CLICK))).isFalse();
            assertThat(journal.start(GRID, List.of(CLICK))).isTrue();
            assertThat(journal.start(Grid.builder().columns("Z").build(), List.of()))
                    .isFalse();
            assertThat(journal.grid()).contains(GRID);
            assertThat(journal.replay().history().events()).containsExactly(CLICK);
        }
    }

    @Test
    void anAppendIsConditionalOnTheVersion() {
        try (Journal journal = Storage.open(place)) {
            journal.start(GRID, List.of());
            assertThat(journal.append(0, List.of(CLICK, Events.undo()))).isTrue();
            assertThat(LongStream.of(0, 1, 3)).noneMatch(version -> journal.append(version, List.of(CLICK)));
            assertThat(journal.append(2, List.of())).isTrue();
            assertThat(journal.append(2, List.of(Events.redo()))).isTrue();
        }
        assertThat(Storage.replay(place).history().events()).containsExactly(CLICK, Events.undo(), Events.redo());
    }

    @Test
    void readingStartsAfterAnyVersionAndStopsWhenAsked() {
        List<Event> events = IntStream.range(0, 4_500)
                .mapToObj(i -> CLICK.withMeta("n", "" + i))
                .toList();
        try (Journal journal = Storage.open(place)) {
            journal.start(GRID, events);
            for (int after : new int[] {4_400, 0, 4_500, 1_999}) {
                List<Event> read = new ArrayList<>();
                journal.read(after, event -> read.add(event) && read.size() < 2_100);
                assertThat(read).isEqualTo(events.subList(after, Math.min(4_500, after + 2_100)));
            }
        }
    }

    @Test
    void usersTextStaysText() {
        String text = "'); DROP TABLE checkgrid_event; --\0\n\uD800😀";
        Event event = Events.note("1", Note.of(text))
                .withAuthor(text)
                .withMeta("\0'😀", text)
                .withTime(Instant.ofEpochSecond(1, 1));
        try (GridStore store = GridStore.open(Storage.open(place), GRID)) {
            store.dispatch(event);
        }
        assertThat(Storage.replay(place).history().events()).containsExactly(event);
    }

    @Test
    void reopeningRestoresUndoAndRedoAndNeverRedefines() {
        try (GridStore store = GridStore.open(Storage.open(place), GRID)) {
            Stream.of(CLICK, Events.toggleColumn("B"), Events.toggleRow("nobody"), Events.undo())
                    .forEach(store::dispatch);
        }
        try (GridStore store =
                GridStore.open(Storage.open(place), Grid.builder().columns("Z").build())) {
            assertThat(store.snapshot().version()).isEqualTo(3);
            assertThat(Stream.of(Events.redo(), Events.undo(), Events.undo())
                            .map(event ->
                                    store.dispatch(event).join().snapshot().count("A")))
                    .containsExactly(8L, 1L, 0L);
        }
    }

    @Test
    void aReaderFollowsLive() {
        try (GridStore writer = GridStore.open(Storage.open(place), GRID);
                GridStore reader = GridStore.open(Storage.read(place))) {
            for (int round = 1; round <= 3; round++) {
                long version = writer.dispatch(CLICK).join().snapshot().version();
                await().until(() -> reader.snapshot().version() == version);
            }
            assertThat(reader.snapshot().isOn("0", "B")).isTrue();
        }
    }

    @Test
    void eightWritersStartAtOnceAndAllTheirEditsLand() {
        // A file has one writer, which the threads share.
        GridStore shared = storage == Storage.FILE ? GridStore.open(Storage.open(place), GRID) : null;
        Phaser start = new Phaser(8);
        List<GridStore> stores = IntStream.range(0, 8)
                .mapToObj(row -> CompletableFuture.supplyAsync(
                        () -> {
                            start.arriveAndAwaitAdvance();
                            GridStore store = shared != null ? shared : GridStore.open(Storage.open(place), GRID);
                            for (int click = 0; click < 25; click++) {
                                assertThat(store.dispatch(
                                                        Events.toggle("" + row, "A")
                                                                .withAuthor("writer " + row),
                                                        store.snapshot().version())
                                                .join()
                                                .reason())
                                        .isEmpty();
                            }
                            return store;
                        },
                        work -> new Thread(work).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();

        Snapshot stored = Storage.replay(place);
        assertThat(stored.version()).isEqualTo(200);
        assertThat(stored.count("B")).isEqualTo(8);
        await().untilAsserted(() -> assertThat(stores)
                .allMatch(store -> store.snapshot()
                        .history()
                        .events()
                        .equals(stored.history().events())));
        stores.forEach(GridStore::close);
    }

    @Test
    void anEventThatDoesNotFoldIsDamageAtItsPlace() {
        try (Journal journal = Storage.open(place)) {
            journal.start(GRID, List.of(CLICK, Events.toggleRow("nobody")));
            assertThatThrownBy(journal::replay)
                    .isInstanceOf(JournalException.class)
                    .hasMessageContainingAll(storage == Storage.FILE ? "line 3" : "version 2", "nobody");
        }
    }

    @Test
    void closingTwiceIsHarmless() {
        Journal journal = Storage.open(place);
        journal.start(GRID, List.of());
        journal.close();
        assertThatCode(journal::close).doesNotThrowAnyException();
    }
}
