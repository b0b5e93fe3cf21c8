package dev.checkgrid.store;

import static dev.checkgrid.Events.toggle;
import static dev.checkgrid.Events.undo;
import static dev.checkgrid.Samples.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A store over a journal that has only the four methods that every journal must have. */
class RequestQueueTest {
    private final Journal kept = Journal.inMemory();
    private final List<Integer> batches = new CopyOnWriteArrayList<>();
    private final AtomicInteger closings = new AtomicInteger();
    private volatile BiPredicate<Long, List<Event>> appender = kept::append;
    private final Journal journal = new Journal() {
        @Override
        public Optional<Grid> grid() {
            return kept.grid();
        }

        @Override
        public boolean start(Grid grid, List<Event> events) {
            return kept.start(grid, events);
        }

        @Override
        public void read(long after, Predicate<Event> reader) {
            kept.read(after, reader);
        }

        @Override
        public boolean append(long version, List<Event> events) {
            batches.add(events.size());
            return appender.test(version, events);
        }

        @Override
        public void close() {
            closings.incrementAndGet();
        }
    };

    private GridStore open() {
        return GridStore.open(journal, plain().build());
    }

    /** Holds the first append until the returned future is completed. */
    private CompletableFuture<Void> stall(GridStore store, BiPredicate<Long, List<Event>> then) {
        CompletableFuture<Void> gate = new CompletableFuture<>();
        appender = (version, events) -> {
            gate.join();
            return then.test(version, events);
        };
        store.dispatch(toggle("1", "A"));
        await().until(() -> !batches.isEmpty());
        return gate;
    }

    @Test
    void nothingIsSeenBeforeItIsDurableAndWhatWaitsSharesOneAppend() {
        try (GridStore store = open()) {
            CompletableFuture<Void> gate = stall(store, kept::append);
            List<CompletableFuture<Outcome>> answers = Stream.of(toggle("2", "A"), toggle("9", "A"), undo())
                    .map(store::dispatch)
                    .toList();
            assertThat(store.snapshot().version()).isZero();
            assertThat(answers).noneMatch(CompletableFuture::isDone);
            gate.complete(null);
            assertThat(answers.stream().map(answer -> answer.join().snapshot().version()))
                    .containsExactly(2L, 2L, 3L);
            assertThat(batches).containsExactly(1, 2);
        }
        assertThat(closings).hasValue(1);
    }

    @Test
    void aFailedAppendIsToldToTheSenderAndMovesNothing() {
        try (GridStore store = open()) {
            appender = (version, events) -> {
                throw new JournalException("The disk is full.");
            };
            assertThatThrownBy(store.dispatch(toggle("1", "A"))::join).hasCauseInstanceOf(JournalException.class);
            assertThat(store.snapshot().version()).isZero();
            appender = kept::append;
            kept.append(0, List.of(toggle("1", "A")));
            assertThat(store.dispatch(toggle("1", "A"), 0).join().isConflict()).isTrue();
            assertThat(store.dispatch(toggle("2", "A")).join().snapshot().version())
                    .isEqualTo(2);
        }
    }

    @Test
    void aLostRaceIsCaughtUpWithAndDecidedAfresh() {
        try (GridStore store = open()) {
            appender = (version, events) ->
                    version == 0 ? !kept.append(0, List.of(toggle("1", "A"))) : kept.append(version, events);
            assertThat(store.dispatch(toggle("1", "A"), 0).join().isConflict()).isTrue();
            assertThat(store.dispatch(toggle("2", "A"), 0).join().snapshot().count("A"))
                    .isEqualTo(2);
        }
    }

    @Test
    void anEventTooLargeForTheJournalTakesNoOtherWithIt() {
        try (GridStore store = open()) {
            CompletableFuture<Void> gate = stall(store, (version, events) -> {
                if (events.stream().anyMatch(event -> !event.meta().isEmpty())) {
                    throw new IllegalArgumentException("Too large.");
                }
                return kept.append(version, events);
            });
            List<CompletableFuture<Outcome>> answers = Stream.of(
                            toggle("2", "A").withMeta("a", "b"), toggle("3", "A"))
                    .map(store::dispatch)
                    .toList();
            gate.complete(null);
            assertThat(answers.stream().map(answer -> answer.join().toString()))
                    .containsExactly("rejected at version 1: Too large.", "applied at version 2");
        }
    }

    @Test
    void aLogThatHasShrunkIsReportedRatherThanRetriedForEver() {
        try (GridStore store = open()) {
            appender = (version, events) -> false;
            assertThatThrownBy(store.dispatch(toggle("1", "A"))::join).hasMessageContaining("has lost events");
        }
    }

    @Test
    void aJournalThatCannotBeOpenedIsClosed() {
        assertThatThrownBy(() -> GridStore.open(journal)).hasMessageContaining("holds no grid");
        kept.start(plain().build(), List.of(undo(), toggle("9", "A")));
        assertThatThrownBy(this::open)
                .isInstanceOf(JournalException.class)
                .hasMessageContainingAll("version 2", "no row");
        assertThat(closings).hasValue(2);
    }

    @Test
    void aCallbackThatWaitsOnTheStoresOwnThreadIsToldSoAndTheStoreGoesOn() {
        Event click = Events.toggle("1", "A");
        try (GridStore own = GridStore.open(
                Journal.inMemory(), Grid.builder().columns("A").rows("1").build())) {
            CompletableFuture<?> attached = new CompletableFuture<>();
            var seen = own.snapshots()
                    .skip(1)
                    .doOnNext(snapshot -> attached.join())
                    .test();
            CompletableFuture<?> waiting = own.dispatch(click).thenApply(first -> {
                assertThatIllegalStateException().isThrownBy(own.dispatch(click)::get);
                return own.dispatch(click).thenApply(Outcome::kind).join();
            });
            attached.complete(null);

            assertThatThrownBy(waiting::join).hasMessageContaining("thenCompose");
            own.dispatch(click).join();
            seen.assertValueCount(4);
        }
    }
}
