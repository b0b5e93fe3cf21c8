package dev.checkgrid.jdbc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import dev.checkgrid.store.Erasure;
import dev.checkgrid.store.Forgetting;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Health;
import dev.checkgrid.store.Journal;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.subscribers.TestSubscriber;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Forgetting, erasing and deleting on every kind of storage, beside other nodes. */
class RewriteTest {
    static final Grid GRID = Grid.builder()
            .columns("A", "B")
            .rows("1", "2", "3")
            .rows(Row.of("old-id", "Old label"))
            .build();

    @TempDir
    private Path folder;

    /** Writes 42 events. The first 41 are by {@code leaver}, and name things that the last version lacks. */
    static void fill(String place) {
        try (GridStore store = GridStore.open(Storage.open(place), GRID)) {
            IntStream.range(0, 40)
                    .forEach(i -> store.dispatch(Events.toggle("" + (1 + i % 3), i % 2 == 0 ? "A" : "B")
                            .withAuthor("leaver")
                            .withMeta("mail", "secret-" + "x".repeat(300))));
            store.dispatch(Events.removeRows("old-id").withAuthor("leaver"));
            store.dispatch(Events.toggle("3", "A").withAuthor("stayer")).join();
        }
    }

    /** Returns the bytes of every file. */
    static String bytesIn(Path folder) throws IOException {
        StringBuilder bytes = new StringBuilder();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                bytes.append(Files.readString(file, ISO_8859_1));
            }
        }
        return bytes.toString();
    }

    /** Its store reads only when it is told to. The one look that a new store takes is over before this lets the test go on. */
    private static GridStore unwatched(Journal journal) {
        CompletableFuture<Boolean> looked = new CompletableFuture<>();
        AtomicInteger reached = new AtomicInteger();
        GridStore store = GridStore.open((Journal) Proxy.newProxyInstance(
                Journal.class.getClassLoader(), new Class<?>[] {Journal.class}, (proxy, method, args) -> {
                    if (method.getName().equals("reached") && reached.incrementAndGet() == 2) {
                        looked.complete(true);
                    }
                    try {
                        return method.getName().equals("watch") ? Disposable.empty() : method.invoke(journal, args);
                    } catch (InvocationTargetException failure) {
                        throw failure.getCause();
                    }
                }));
        looked.join();
        return store;
    }

    private String filled(Storage storage) {
        String place = storage.newPlace(folder);
        fill(place);
        return place;
    }

    @ParameterizedTest
    @Storages
    void openStoresGoOnWithoutTheOldHistoryAndTheName(Storage storage) {
        String place = filled(storage);
        try (GridStore store = GridStore.open(Storage.open(place));
                GridStore other = GridStore.open(Storage.read(place))) {
            TestSubscriber<History.Entry> heard = other.changesAfter(42).test();
            WeakReference<Event> old =
                    new WeakReference<>(other.snapshot().history().get(1).event());
            store.dispatch(Events.toggle("1", "A").withAuthor("leaver")).join();
            await().until(() -> other.snapshot().version() == 43);

            assertThat(store.erase(Erasure.of("leaver")).join().count()).isEqualTo(42);
            await().untilAsserted(() -> assertThat(other.snapshot()
                            .why("1", "A")
                            .cause()
                            .orElseThrow()
                            .event()
                            .author())
                    .isEqualTo("erased-1"));
            store.forget(Forgetting.before(41)).join();
            store.dispatch(Events.undoOwn().withAuthor("stayer")).join();

            await().until(() -> heard.values().size() == 4);
            assertThat(heard.values()).extracting(History.Entry::version).containsExactly(43L, 44L, 45L, 46L);
            assertThat(other.snapshot().history().firstVersion()).isEqualTo(41);
            assertThat(other.snapshot().differenceFrom(store.snapshot()).isEmpty())
                    .isTrue();
            assertThat(other.health().isCurrent()).isTrue();
            heard.values().clear();
            await().until(() -> {
                System.gc();
                return old.refersTo(null);
            });
        }
    }

    @ParameterizedTest
    @Storages
    void aStoreThatIsBehindStartsAgainFromTheFirstVersionAndItsConsumerFails(Storage storage) {
        String place = storage.newPlace(folder);
        try (GridStore store = GridStore.open(Storage.open(place), GRID);
                GridStore behind = unwatched(Storage.read(place))) {
            TestSubscriber<History.Entry> consumer = behind.changesAfter(0).test();
            store.dispatch(Events.toggle("1", "A")).join();
            behind.catchUp().join();
            Stream.of("1", "2", "3").forEach(row -> store.dispatch(Events.toggle(row, "B")));
            store.forget(Forgetting.before(4)).join();

            assertThat(behind.catchUp().join().version()).isEqualTo(5);
            assertThat(behind.snapshot().differenceFrom(store.snapshot()).isEmpty())
                    .isTrue();
            consumer.awaitDone(30, TimeUnit.SECONDS)
                    .assertError(failure -> failure.getMessage().contains("has been forgotten"));
            assertThat(store.dispatch(Events.toggle("1", "A"), 1).join().isConflict())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "DELETE", "PERSIST", "WAL"})
    void whatIsRemovedIsGoneFromTheBytes(String journalMode) throws IOException {
        String place = journalMode.isEmpty()
                ? Storage.FILE.newPlace(folder)
                : Storage.SQLITE.newPlace(folder) + "?journal_mode=" + journalMode;
        fill(place);
        if (journalMode.isEmpty()) {
            Files.writeString(Path.of(place), "{\"by\":\"leaver", StandardOpenOption.APPEND);
        }
        try (GridStore store = GridStore.open(Storage.open(place))) {
            store.dispatch(Events.toggle("1", "A").withAuthor("leaver")).join();
            assertThat(bytesIn(folder)).contains("leaver", "secret-", "Old label");

            store.erase(Erasure.of("leaver").droppingMeta("mail")).join();
            assertThat(bytesIn(folder)).doesNotContain("leaver", "secret-");

            store.forget(Forgetting.before(41)).join();
            assertThat(bytesIn(folder)).doesNotContain("Old label", "old-id").contains("stayer");
        }
        if (!journalMode.isEmpty()) {
            try (JdbcJournal journal = JdbcJournal.open(place, "default")) {
                journal.delete();
                assertThat(bytesIn(folder)).doesNotContain("stayer");
            }
        }
    }

    @ParameterizedTest
    @Storages
    void aForgottenLogIsCopiedWithItsNumbersEvenAtItsFirstVersion(Storage storage) {
        GridStore source = GridStore.inMemory(GRID);
        Stream.of("1", "2").forEach(row -> source.dispatch(Events.toggle(row, "A")));
        String place = storage.newPlace(folder);
        try (Journal journal = Storage.open(place)) {
            journal.startAsCopyOf(
                    source.forget(Forgetting.before(2)).join().snapshot().at(2));
            assertThatThrownBy(() -> journal.read(0, event -> true)).hasMessageContaining("has forgotten");
        }
        try (GridStore store = GridStore.open(Storage.open(place))) {
            assertThat(store.dispatch(Events.toggle("3", "A")).join().snapshot().version())
                    .isEqualTo(3);
        }
        assertThat(Storage.replay(place).count("A")).isEqualTo(3);
    }

    @ParameterizedTest
    @Storages(from = Storage.SQLITE)
    void writersRaceWithForgettingAndErasingAndLoseNothing(Storage storage) {
        String place = storage.newPlace(folder);
        Grid grid = Grid.builder()
                .columns("0", "1", "2")
                .rows(IntStream.range(0, 60).mapToObj(row -> Row.of("" + row)).toList())
                .build();
        List<GridStore> nodes = Stream.generate(() -> GridStore.open(Storage.open(place), grid))
                .limit(5)
                .toList();
        List<CompletableFuture<Void>> work = IntStream.range(0, 5)
                .mapToObj(node -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, node < 3 ? 60 : 8).forEach(i -> {
                            GridStore store = nodes.get(node);
                            (node < 3
                                            ? store.dispatch(Events.toggle("" + i, "" + node)
                                                    .withAuthor("writer " + node))
                                            : node == 3
                                                    ? store.forget(Forgetting.before(store.catchUp()
                                                            .join()
                                                            .version()))
                                                    : store.erase(Erasure.of("writer " + i % 3)))
                                    .join();
                        }),
                        task -> new Thread(task).start()))
                .toList();
        work.forEach(CompletableFuture::join);

        Snapshot end = Storage.replay(place);
        assertThat(end.count(Area.all(), State.ON)).isEqualTo(180);
        assertThat(end.history().firstVersion()).isPositive();
        for (GridStore node : nodes) {
            assertThat(node.catchUp().join().history().events())
                    .isEqualTo(end.history().events());
            assertThat(node.snapshot().differenceFrom(end).isEmpty()).isTrue();
            node.close();
        }
    }

    @ParameterizedTest
    @Storages(from = Storage.SQLITE)
    void aDeletedGridFailsItsStoresAndLeavesTheOthers(Storage storage) {
        String place = filled(storage);
        try (GridStore store = GridStore.open(Storage.open(place));
                GridStore neighbour = GridStore.open(JdbcJournal.open(place, "neighbour"), GRID);
                JdbcJournal journal = JdbcJournal.open(place, "default")) {
            assertThat(journal.delete()).isTrue();

            await().until(() -> store.health().kind() == Health.Kind.FAILED);
            assertThatThrownBy(store.dispatch(Events.toggle("1", "A"))::join).hasMessageContaining("has been deleted");
            assertThat(neighbour.dispatch(Events.toggle("1", "A")).join().isApplied())
                    .isTrue();
            assertThat(Server.sql(place, "SELECT grid FROM checkgrid_event")).containsExactly("neighbour");
        }
    }

    @Test
    @Tag("server")
    void theManualsRightsAreEnoughAndWithoutThemNothingChanges() throws IOException {
        String url = filled(Storage.POSTGRES);
        Server.sql(
                url,
                "CREATE ROLE operator LOGIN; GRANT SELECT ON checkgrid_schema TO operator;"
                        + " GRANT SELECT, INSERT, UPDATE (commit_id) ON checkgrid_grid TO operator; GRANT SELECT, INSERT ON checkgrid_event TO operator");
        String asOperator = url.replace("user=postgres", "user=operator");
        try (GridStore store = GridStore.open(Storage.open(asOperator));
                JdbcJournal journal = JdbcJournal.open(asOperator, "default")) {
            List<Supplier<?>> calls = List.of(
                    () -> store.erase(Erasure.of("leaver")).join(),
                    () -> store.forget(Forgetting.before(41)).join(),
                    journal::delete);
            List<Event> before = store.snapshot().history().events();
            calls.forEach(call ->
                    assertThatThrownBy(call::get).hasMessageContainingAll("nothing was stored", "permission denied"));
            assertThat(Storage.replay(url).history().events()).isEqualTo(before);

            Server.sql(
                    url, Files.readString(Path.of("../docs/retention.md")).replaceAll("(?s).*```sql(.*?)```.*", "$1"));
            calls.forEach(call -> assertThat(call.get()).isNotNull());
            assertThat(Server.sql(url, "SELECT name FROM checkgrid_grid")).isEmpty();
        }
    }
}
