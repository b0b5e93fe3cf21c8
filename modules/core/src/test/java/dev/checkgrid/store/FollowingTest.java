package dev.checkgrid.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.observers.TestObserver;
import io.reactivex.rxjava3.schedulers.Schedulers;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How a store keeps up with its journal, and how it lets go. */
class FollowingTest {
    private static final Grid GRID =
            Grid.builder().columns("A").rows("1", "2", "3").build();
    private final Journal shared = Journal.inMemory();
    private final Disposable watch = Disposable.empty();
    private volatile Runnable signal;
    private volatile boolean restored;

    /** Tells of others' events only when the test says so. */
    private final Journal quiet = new Journal() {
        @Override
        public Optional<Grid> grid() {
            return shared.grid();
        }

        @Override
        public boolean start(Grid grid, List<Event> events) {
            return shared.start(grid, events);
        }

        @Override
        public void read(long after, Predicate<Event> reader) {
            shared.read(after, reader);
        }

        @Override
        public boolean append(long version, List<Event> events) {
            return !restored && shared.append(version, events);
        }

        @Override
        public Disposable watch(Runnable listener) {
            shared.append(0, List.of(click("1")));
            signal = listener;
            return watch;
        }
    };

    @AutoClose
    private final GridStore store = GridStore.open(quiet, GRID);

    private static Event click(String row) {
        return Events.toggle(row, "A");
    }

    @BeforeEach
    void whatLandsBetweenTheReplayAndTheWatchIsNotMissed() {
        await().until(() -> store.snapshot().version() == 1);
    }

    @Test
    void everySignalBringsTheNews() {
        for (long version = 1; version < 4; version++) {
            long next = version + 1;
            shared.append(version, List.of(click("2")));
            signal.run();
            await().until(() -> store.snapshot().version() == next);
        }
    }

    @Test
    void anEventThatChangedNothingLeavesNoClaimOnTheNextVersion() {
        assertThat(store.dispatch(Events.redo()).join().isApplied()).isFalse();
        shared.append(1, List.of(click("2"), click("3")));

        Outcome late = store.dispatch(click("2"), 1).join();
        assertThat(late.isConflict()).isTrue();
        assertThat(late.snapshot().version()).isEqualTo(3);
    }

    @Test
    void aLogThatHasLostEventsFailsTheSender() {
        restored = true;
        assertThatThrownBy(store.dispatch(click("2"))::join).hasMessageContaining("lost events");
    }

    @Test
    void theWriterKeepsTheProgramAliveAndLetsGoOfTheWatch() {
        var daemons = store.snapshots()
                .skip(1)
                .map(snapshot -> Thread.currentThread().isDaemon())
                .test();
        store.dispatch(click("2"));
        store.close();
        daemons.assertResult(false);
        assertThat(watch.isDisposed()).isTrue();
    }

    @Test
    void othersEventsDoNotKeepTheProgramAlive() {
        var daemons = store.snapshots()
                .skip(1)
                .map(snapshot -> Thread.currentThread().isDaemon())
                .test();
        shared.append(1, List.of(click("2")));
        signal.run();
        await().untilAsserted(() -> daemons.assertValuesOnly(true));
    }

    @Test
    void aVersionThatOnlyThisStoreLacksIsCaughtUpWith() {
        shared.append(1, List.of(click("2")));
        assertThat(store.dispatch(click("3"), 2).join().isApplied()).isTrue();
    }

    @Test
    void aSubscriberThatLeavesCostsNothingMore() {
        List<Runnable> scheduled = new CopyOnWriteArrayList<>();
        TestObserver<Snapshot> observer =
                store.snapshots(Schedulers.from(scheduled::add)).test();
        scheduled.remove(0).run();
        observer.dispose();
        store.dispatch(click("2")).join();
        assertThat(scheduled).isEmpty();
    }

    @Test
    void aJournalInMemoryStartsOnceAppendsInTurnAndCallsItsWatchers() {
        Journal copy = Journal.inMemory();
        assertThat(copy.startAsCopyOf(store.snapshot())).isTrue();
        assertThat(copy.startAsCopyOf(store.snapshot())).isFalse();
        AtomicInteger calls = new AtomicInteger();
        copy.watch(calls::incrementAndGet);
        assertThat(copy.append(0, List.of(click("2")))).isFalse();
        assertThat(copy.append(1, List.of(click("2")))).isTrue();
        assertThat(calls).hasValue(1);
        assertThat(copy.replay(snapshot -> snapshot.version() < 1).version()).isEqualTo(1);
    }
}
