package dev.checkgrid.store;

import static dev.checkgrid.Events.toggle;
import static dev.checkgrid.Samples.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.observers.TestObserver;
import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import io.vavr.control.Try;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes through the scan, and that nothing is worked out twice on the way. */
class PipelineTest {
    private volatile Journal log = Journal.inMemory();
    private final List<Snapshot> appended = new CopyOnWriteArrayList<>();
    private final List<Snapshot> judged = new CopyOnWriteArrayList<>();
    private final AtomicInteger reads = new AtomicInteger();
    private final AtomicInteger locks = new AtomicInteger();
    private volatile boolean locked;
    private volatile Runnable signal;

    /** It tells of others' events only when the test says so. */
    private final Journal journal = new Journal() {
        @Override
        public Optional<Grid> grid() {
            return log.grid();
        }

        @Override
        public boolean start(Grid grid, List<Event> events) {
            return log.start(grid, events);
        }

        @Override
        public void read(long after, Predicate<Event> reader) {
            log.read(after, reader);
            reads.incrementAndGet();
        }

        @Override
        public boolean append(long version, List<Event> events) {
            return log.append(version, events);
        }

        @Override
        public boolean advance(Snapshot from, Snapshot to) {
            return Journal.super.advance(from, to) && appended.add(to);
        }

        @Override
        public void exclusively(Runnable work) {
            locks.incrementAndGet();
            locked = true;
            try {
                work.run();
            } finally {
                locked = false;
            }
        }

        @Override
        public Disposable watch(Runnable listener) {
            signal = listener;
            return Disposable.empty();
        }
    };

    @AutoClose
    private final GridStore store = GridStore.builder()
            .guard((event, grid, change) -> {
                judged.add(grid);
                return Optional.ofNullable(event.meta().get("veto"));
            })
            .open(journal, plain().build());

    private final TestObserver<Snapshot> published =
            store.snapshots().doOnNext(snapshot -> assertThat(locked).isFalse()).test();

    @BeforeEach
    void awaitTheCatchUpThatFollowsOpening() {
        await().pollDelay(Duration.ZERO).until(() -> reads.get() == 2);
    }

    @Test
    void theSnapshotThatWasDecidedIsTheOneThatIsAppendedPublishedAndAnswered() {
        Snapshot answered = store.dispatch(toggle("1", "A")).join().snapshot();
        assertThat(appended).containsExactly(answered);
        published.assertValuesOnly(judged.get(0), answered);
        assertThat(judged).hasSize(1);
    }

    @Test
    void aRejectionIsDecidedOnceUnlessAnotherWriterHasMovedTheGridOn() {
        Event vetoed = toggle("1", "A").withMeta("veto", "No.");
        assertThat(store.dispatch(vetoed).join().reason()).contains("No.");
        assertThat(judged).extracting(Snapshot::version).containsExactly(0L);
        log.append(0, List.of(toggle("2", "A")));
        assertThat(store.dispatch(vetoed).join()).hasToString("rejected at version 1: No.");
        assertThat(judged).extracting(Snapshot::version).containsExactly(0L, 0L, 1L);
    }

    @Test
    void whatIsReadAheadAfterALostRaceIsPublishedAsItWasWorkedOutOnceTheLockIsFree() {
        log.append(0, List.of(toggle("2", "A")));
        Snapshot answered = store.dispatch(toggle("1", "A")).join().snapshot();
        published.assertValuesOnly(judged.get(0), judged.get(1), answered);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aStoreThatIsFarBehindCatchesUpInParts(int more) {
        int behind = 2 * JournalAppender.MOST_READ_AHEAD + more;
        log.append(0, Collections.nCopies(behind, toggle("2", "A")));
        assertThat(store.dispatch(toggle("1", "A")).join().snapshot().version()).isEqualTo(behind + 1);
        published.assertNoErrors().assertValueCount(behind + 2);
        assertThat(locks).hasValue(3);
        assertThat(judged).hasSize(2);
    }

    @Test
    void aStoreWhoseScanHasEndedNeverAnswersApplied() {
        GridStore own = GridStore.inMemory(plain().build());
        own.events()
                .doOnNext(event -> {
                    throw new LinkageError("fatal");
                })
                .subscribe();
        Thread thread = Thread.currentThread();
        Thread.UncaughtExceptionHandler usual = thread.getUncaughtExceptionHandler();
        RxJavaPlugins.setErrorHandler(failure -> {
            throw new IllegalStateException("A handler that fails");
        });
        thread.setUncaughtExceptionHandler((any, failure) -> {
            throw new IllegalStateException("And another");
        });
        try {
            Try.run(() -> own.dispatch(toggle("1", "A")));
            assertThatThrownBy(() -> own.dispatch(toggle("2", "A"))).hasMessageContaining("Open the store again");
        } finally {
            thread.setUncaughtExceptionHandler(usual);
            RxJavaPlugins.reset();
        }
    }

    @Test
    void anEventThatDoesNotFoldIsNeverPublishedAndTheScanLivesOn() {
        log.append(0, List.of(toggle("1", "A"), toggle("9", "A")));
        signal.run();
        await().until(() -> store.snapshot().version() == 1 && !store.health().isCurrent());
        assertThatThrownBy(store.dispatch(toggle("2", "A"))::join).hasMessageContainingAll("version 2", "no row");
        published.assertValueCount(2);

        Journal damaged = log;
        log = Journal.inMemory();
        log.start(damaged.grid().orElseThrow(), List.of(toggle("1", "A")));
        assertThat(store.dispatch(toggle("2", "A")).join()).hasToString("applied at version 2");
        published.assertNoErrors().assertValueCount(3);
    }
}
