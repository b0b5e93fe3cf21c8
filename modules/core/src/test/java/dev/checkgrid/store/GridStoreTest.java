package dev.checkgrid.store;

import static dev.checkgrid.Events.addRows;
import static dev.checkgrid.Events.removeRows;
import static dev.checkgrid.Events.renameColumn;
import static dev.checkgrid.Events.renameRow;
import static dev.checkgrid.Events.toggle;
import static dev.checkgrid.Events.toggleColumn;
import static dev.checkgrid.Events.undo;
import static dev.checkgrid.Samples.group;
import static dev.checkgrid.Samples.pairs;
import static dev.checkgrid.model.State.MIXED;
import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.observers.TestObserver;
import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import io.reactivex.rxjava3.schedulers.Schedulers;
import io.reactivex.rxjava3.schedulers.TestScheduler;
import io.reactivex.rxjava3.subjects.PublishSubject;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every store, with a journal or without. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
class GridStoreTest {
    private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");
    private final GridStore store;
    private final List<Throwable> unhandled = new CopyOnWriteArrayList<>();

    GridStoreTest(boolean journalled) {
        GridStore.Builder builder = GridStore.builder().author("admin").clock(Clock.fixed(NOON, ZoneOffset.UTC));
        Grid grid = pairs(Headers.TRI_STATE).build();
        store = journalled ? builder.open(Journal.inMemory(), grid) : builder.inMemory(grid);
        RxJavaPlugins.setErrorHandler(unhandled::add);
    }

    @AfterEach
    void close() {
        store.close();
        RxJavaPlugins.reset();
    }

    private Outcome send(Event event) {
        return store.dispatch(event).join();
    }

    private TestObserver<Long> versions() {
        return store.snapshots().map(Snapshot::version).test();
    }

    @Test
    void oneGestureIsOneSnapshotWithItsWholeChainReaction() {
        TestObserver<Long> counts = store.snapshots()
                .map(snapshot -> snapshot.count(Area.all(), ON))
                .test();
        send(toggleColumn("A"));
        send(undo());
        counts.assertValuesOnly(0L, 4L, 0L);
    }

    @Test
    void stateNeedsNoSubscriberAndALateOneGetsThePresentFirst() {
        versions().dispose();
        send(toggle("1", "A"));
        versions().assertValuesOnly(1L);
    }

    @Test
    void onlyAppliedEventsMakeVersionsAndARejectionEndsNothing() {
        TestObserver<Long> versions = versions();
        assertThat(send(undo()).kind()).isEqualTo(Outcome.Kind.UNCHANGED);
        Outcome rejected = send(toggle("9", "A"));
        assertThat(rejected.toString()).startsWith("rejected at version 0: There is no row");
        assertThat(rejected.isConflict()).isFalse();
        assertThat(rejected.toEither().getLeft()).isEqualTo(rejected.reason().orElseThrow());
        assertThat(send(toggle("1", "A")).toEither().get()).isSameAs(store.snapshot());
        versions.assertValuesOnly(0L, 1L);
    }

    @Test
    void eventsAreStampedUnlessTheyBringTheirOwn() {
        send(toggle("2", "A"));
        TestObserver<Event> events = store.events().test();
        Event own = undo().withTime(Instant.EPOCH).withAuthor("admin").withMeta("why", "test");
        send(toggle("1", "A"));
        send(own);
        send(toggle("1", "B").withAuthor("ops"));
        events.assertValuesOnly(
                toggle("1", "A").withTime(NOON).withAuthor("admin"),
                own,
                toggle("1", "B").withTime(NOON).withAuthor("ops"));
    }

    @Test
    void oneCellOrHeaderHasADistinctStream() {
        TestObserver<State> cell = store.cell("1", "B").test();
        TestObserver<State> header = store.header(Area.column("B")).test();
        TestObserver<State> row = store.header(Area.row("1")).test();
        Stream.of(
                        toggle("2", "A"),
                        renameRow("1", "One"),
                        toggle("1", "A"),
                        removeRows("1"),
                        addRows(Place.end(), group("1")))
                .forEach(this::send);
        cell.assertValuesOnly(OFF, ON, OFF);
        header.assertValuesOnly(OFF, MIXED, ON);
        row.assertValuesOnly(OFF, ON, OFF);
        assertThatIllegalArgumentException().isThrownBy(() -> store.cell("2", "Z"));
    }

    @Test
    void aDispatchFromASubscriberIsAlwaysRefusedAndHarmsNothing() {
        List<Throwable> refusals = new CopyOnWriteArrayList<>();
        TestScheduler scheduler = new TestScheduler();
        for (Observable<?> stream :
                List.of(store.snapshots(), store.snapshots(scheduler), store.events(), store.cell("1", "A"))) {
            stream.doOnNext(item -> refusals.add(catchThrowable(() -> store.dispatch(toggle("2", "A")))))
                    .subscribe();
        }
        send(toggle("1", "A"));
        scheduler.triggerActions();
        assertThat(refusals)
                .hasSize(6)
                .allSatisfy(refusal -> assertThat(refusal)
                        .isInstanceOf(IllegalStateException.class)
                        .hasMessageContaining("add a rule"));
        assertThat(send(undo()).snapshot().version()).isEqualTo(2);
    }

    @Test
    void aSecondEventMayFollowWhenTheFirstIsAnswered() {
        assertThat(store.dispatch(toggle("1", "A"))
                        .thenCompose(first -> store.dispatch(undo()))
                        .join()
                        .snapshot()
                        .canRedo())
                .isTrue();
    }

    @Test
    void aSubscriberThatThrowsIsDroppedAlone() {
        List<Throwable> handled = new CopyOnWriteArrayList<>();
        Disposable careful = store.events()
                .subscribe(
                        event -> {
                            throw new IOException("careful");
                        },
                        handled::add);
        Disposable careless = store.events().subscribe(event -> {
            throw new IOException("careless");
        });
        store.events()
                .doOnNext(event -> {
                    throw new LinkageError("fatal");
                })
                .subscribe();
        TestObserver<Long> versions = versions();
        send(toggle("1", "A"));
        send(undo());
        versions.assertValuesOnly(0L, 1L, 2L);
        assertThat(careful.isDisposed() && careless.isDisposed()).isTrue();
        assertThat(handled).singleElement().asString().contains("careful");
        assertThat(unhandled)
                .satisfiesExactly(
                        first -> assertThat(first).hasMessageContaining("careless"),
                        second -> assertThat(second).hasMessageContaining("fatal"));
    }

    @Test
    void aSubscriberThatLagsSkipsToTheLatestAndHoldsNobodyUp() {
        TestScheduler stalled = new TestScheduler();
        TestObserver<Long> slow =
                store.snapshots(stalled).map(Snapshot::version).test();
        TestObserver<Long> quick = versions();
        IntStream.range(0, 500).forEach(i -> send(toggle("1", "A")));
        store.close();
        quick.assertValueCount(501).assertComplete();
        slow.assertEmpty();
        stalled.triggerActions();
        slow.assertResult(500L);
    }

    @Test
    void manyThreadsGiveOneOrderToAllSubscribers() {
        TestObserver<Event> first = store.events().test();
        TestObserver<Event> second = store.events().test();
        TestObserver<Long> versions = versions();
        IntStream.range(0, 8)
                .mapToObj(thread -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 250)
                                .forEach(i -> store.dispatch(toggle("1", "A").withMeta("n", thread + "." + i))),
                        work -> new Thread(work).start()))
                .toList()
                .forEach(CompletableFuture::join);
        store.close();
        assertThat(first.values())
                .doesNotHaveDuplicates()
                .isEqualTo(second.values())
                .isEqualTo(store.snapshot().history().events());
        assertThat(versions.values())
                .isEqualTo(LongStream.rangeClosed(0, 2_000).boxed().toList());
    }

    @Test
    void closingTwiceIsHarmlessAndADispatchAfterwardsSaysSo() {
        store.dispatch(toggle("1", "A"));
        store.close();
        store.close();
        versions().assertResult(1L);
        assertThatThrownBy(() -> store.dispatch(undo()))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("closed", "Undo");
    }

    @Test
    void aSubscriberMayCloseTheStoreAndTheOthersStillGetTheSnapshot() {
        store.events().doOnNext(event -> store.close()).subscribe();
        TestObserver<Long> later = versions();
        send(toggle("1", "A"));
        later.awaitDone(20, TimeUnit.SECONDS).assertResult(0L, 1L);
    }

    @Test
    @SuppressWarnings("deprecation")
    void aDefinitionIsSentOnlyWhenItDiffersFromTheLastInTheLog() {
        send(addRows(Place.end(), Row.of("mine")));
        assertThat(store.redefineAndDropIfChanged(pairs(Headers.TRI_STATE).build())
                        .join()
                        .kind())
                .isEqualTo(Outcome.Kind.UNCHANGED);
        Grid next = Grid.builder().columns("A", "B", "C").build();
        assertThat(store.redefineIfChanged(next).join().isApplied()).isTrue();
        send(renameColumn("C", "Mine"));
        assertThat(store.redefineIfChanged(next).join().isApplied()).isFalse();
        assertThat(store.snapshot().column("C").label()).isEqualTo("Mine");
        assertThat(store.snapshot().rows()).hasSize(3);
    }

    @Test
    void authorsWhoShareAStoreStillConflict() {
        send(toggle("1", "A").withAuthor("ops"));
        assertThat(store.dispatch(toggle("1", "A"), 0).join().isConflict()).isTrue();
        assertThat(store.dispatch(toggle("1", "A").withAuthor("ops"), 0).join().isApplied())
                .isTrue();
        assertThatIllegalArgumentException().isThrownBy(() -> store.dispatch(undo(), -1));
    }

    @Test
    void aVersionThatTheLogDoesNotHaveIsRejected() {
        send(toggle("1", "A"));
        assertThat(LongStream.of(2, Long.MAX_VALUE)
                        .mapToObj(seen ->
                                store.dispatch(toggle("2", "A"), seen).join().toString()))
                .allMatch(outcome -> outcome.startsWith("rejected") && outcome.contains("the log ends at version 1"));
        assertThat(store.dispatch(toggle("2", "A"), 1).join().isApplied()).isTrue();
    }

    @Test
    void aConnectedStreamIsSentOnceAndGetsItsOutcomesInOrder() {
        PublishSubject<Event> clicks = PublishSubject.create();
        Observable<String> outcomes = store.connect(clicks)
                .map(outcome -> outcome.kind() + " " + outcome.snapshot().version());
        List<TestObserver<String>> both = List.of(outcomes.test(), outcomes.test());
        Stream.of(toggle("1", "A"), toggle("9", "A"), Events.redo(), undo()).forEach(clicks::onNext);
        store.close();
        both.forEach(observer -> observer.awaitDone(20, TimeUnit.SECONDS)
                .assertResult("applied 1", "rejected 1", "unchanged 1", "applied 2"));
        assertThat(clicks.hasObservers()).isFalse();
    }

    @Test
    void aConnectedStreamThatFailsStillGetsItsOutcomesAndHarmsNothing() {
        store.connect(Observable.just(toggle("1", "A")).concatWith(Observable.error(new IOException("gone"))))
                .map(Outcome::isApplied)
                .test()
                .awaitDone(20, TimeUnit.SECONDS)
                .assertFailure(IOException.class, true);
        assertThat(send(undo()).isApplied()).isTrue();
    }

    @Test
    void healthIsAValueAndAStreamThatEndsWithTheStore() {
        TestObserver<Health> health = store.healthChanges().test();
        await().until(() -> store.health().isCurrent());
        store.close();
        assertThat(health.assertComplete().values()).last().isEqualTo(store.health());
    }

    @Test
    void aBusyStoreGivesAnEventLoopBackAfterEachDelivery() {
        GridStore busy =
                GridStore.inMemory(Grid.builder().columns("A").rows("1").build());
        Queue<Runnable> loop = new ArrayDeque<>();
        TestObserver<Long> seen = busy.snapshots(Schedulers.from(loop::add))
                .map(Snapshot::version)
                .doOnNext(version -> CompletableFuture.runAsync(
                                version < 3 ? () -> busy.dispatch(Events.toggle("1", "A")) : busy::close)
                        .join())
                .test();

        for (int turn = 1; turn <= 4; turn++) {
            loop.remove().run();
            seen.assertValueCount(turn);
        }
        loop.remove().run();
        seen.assertResult(0L, 1L, 2L, 3L);
        assertThat(loop).isEmpty();
    }

    @Test
    @SuppressWarnings("deprecation")
    void aDefinitionThatChangedNothingNeverTakesBackWhatUsersDidLater() {
        Grid.Builder frame = Grid.builder().columns("A");
        Grid rowless = frame.build();
        Grid otherStart = frame.rows(Row.of("1").withOn("A")).build();
        assertThat(store.redefineAndDropIfChanged(
                                Grid.builder().columns("A").rows("1").build())
                        .join()
                        .isApplied())
                .isTrue();
        send(Events.addRows(Place.end(), Row.of("mine")));
        send(Events.renameColumn("A", "Mine"));

        assertThat(Stream.of(rowless, otherStart)
                        .map(grid -> store.redefineAndDropIfChanged(grid).join().kind()))
                .containsOnly(Outcome.Kind.UNCHANGED);
        assertThat(store.snapshot().rows()).hasSize(2);
        assertThat(store.redefineAndDropIfChanged(frame.title("New").build())
                        .join()
                        .isApplied())
                .isTrue();
    }
}
