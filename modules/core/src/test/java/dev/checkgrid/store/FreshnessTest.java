package dev.checkgrid.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.History;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.subscribers.TestSubscriber;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How a store learns what other nodes wrote, and what waiting for it costs. */
class FreshnessTest {
    private static final Grid GRID = Grid.builder().columns("A").rows("1", "2").build();
    private final Journal shared = Journal.inMemory();
    private volatile boolean down;

    /** A journal as the manual asks for it. */
    private class FourMethods implements Journal {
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
            if (down) {
                throw new JournalException("The storage is down.");
            }
            shared.read(after, reader);
        }

        @Override
        public boolean append(long version, List<Event> events) {
            return shared.append(version, events);
        }
    }

    private class Silent extends FourMethods {
        @Override
        public Disposable watch(Runnable listener) {
            return Disposable.empty();
        }
    }

    @Test
    void aJournalThatCannotSignalIsPolled() {
        try (GridStore store = GridStore.open(new FourMethods(), GRID)) {
            for (int version = 0; version < 2; version++) {
                long next = version + 1L;
                shared.append(version, List.of(Events.toggle("1", "A")));
                await().until(() -> store.snapshot().version() == next);
            }
        }
    }

    @Test
    void catchingUpSeesWhatWasCommittedBeforeTheCall() {
        try (GridStore store = GridStore.open(new Silent(), GRID)) {
            for (int version = 0; version < 50; version++) {
                shared.append(version, List.of(Events.toggle("1", "A")));
                assertThat(store.catchUp().join().version()).isEqualTo(version + 1);
            }
        }
    }

    @Test
    void catchingUpFailsRatherThanAnswerWithAnOldGrid() {
        try (GridStore store = GridStore.open(new Silent(), GRID)) {
            down = true;
            assertThatThrownBy(store.catchUp()::join).hasMessageContaining("The storage is down.");
        }
    }

    @Test
    void idleSubscriptionsKeepNoThreads() {
        try (GridStore store = GridStore.inMemory(GRID)) {
            int before = Thread.activeCount();
            List<TestSubscriber<History.Entry>> idle = Stream.generate(
                            () -> store.changesAfter(0).test())
                    .limit(500)
                    .toList();
            await().until(() -> Thread.activeCount() < before + 20);

            store.dispatch(Events.toggle("1", "A"));
            await().until(() ->
                    idle.stream().allMatch(subscriber -> subscriber.values().size() == 1));
        }
    }
}
