package dev.checkgrid.store;

import static dev.checkgrid.Events.toggle;
import static dev.checkgrid.Samples.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.observers.TestObserver;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a store does, and says, when its journal is away, slow or restored. */
class HealthTest {
    private static final Event FIRST = toggle("1", "A").withTime(Instant.ofEpochSecond(1, 1));

    /** A journal whose log can be exchanged, and whose reads can be hindered. */
    private static final class Unreliable implements Journal {
        final AtomicInteger reads = new AtomicInteger();
        volatile Journal log = logOf(FIRST);
        volatile Runnable beforeRead = () -> {};
        volatile Runnable signal;
        volatile Consumer<JournalException> trouble;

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
            beforeRead.run();
            log.read(after, reader);
            reads.incrementAndGet();
        }

        @Override
        public boolean append(long version, List<Event> events) {
            return log.append(version, events);
        }

        @Override
        public Disposable watch(Runnable listener, Consumer<JournalException> onTrouble) {
            signal = listener;
            trouble = onTrouble;
            return Disposable.empty();
        }

        void othersAppend(Event event) {
            log.append(log.replay().version(), List.of(event));
            signal.run();
        }
    }

    private final Unreliable journal = new Unreliable();

    @AutoClose
    private final GridStore store = GridStore.open(journal);

    private final TestObserver<Health> heard = store.healthChanges().test();

    private static Journal logOf(Event... events) {
        Journal log = Journal.inMemory();
        log.start(plain().build(), List.of(events));
        return log;
    }

    @BeforeEach
    void awaitTheCatchUpThatFollowsOpening() {
        await().pollDelay(Duration.ZERO).until(() -> journal.reads.get() == 2);
        awaitHealth(Health::isCurrent);
    }

    /** Waits until the stream and the store agree on such a health. */
    private Health awaitHealth(Predicate<Health> wanted) {
        return await().pollDelay(Duration.ZERO)
                .until(
                        () -> heard.values().get(heard.values().size() - 1),
                        health -> wanted.test(health) && health.equals(store.health()));
    }

    /** A store that is slow is behind too, so this waits for the very fault that the test has planted. */
    private Health awaitCause(Throwable planted) {
        return awaitHealth(health -> health.cause()
                .filter(cause -> cause.equals(planted) || planted.equals(cause.getCause()))
                .isPresent());
    }

    private void awaitLoss() {
        assertThat(awaitHealth(health -> health.kind() == Health.Kind.FAILED).toString())
                .contains("has lost events");
    }

    private <T extends RuntimeException> T failReads(T fault) {
        journal.beforeRead = () -> {
            throw fault;
        };
        return fault;
    }

    @Test
    void aFailedCatchUpIsTriedAgainWithoutAnotherSignal() {
        JournalException busy = failReads(new JournalException("Busy"));
        Instant start = Instant.now();
        journal.othersAppend(toggle("2", "A"));
        Health first = awaitCause(busy);
        Health later = awaitCause(failReads(new JournalException("Still busy")));
        assertThat(later.kind()).isEqualTo(Health.Kind.BEHIND);
        assertThat(later.since()).isEqualTo(first.since());
        assertThat(later.since().orElseThrow()).isBetween(start.minusSeconds(30), Instant.now());

        journal.beforeRead = () -> {};
        assertThat(awaitHealth(Health::isCurrent).cause()).isEmpty();
        assertThat(store.snapshot().isOn("2", "A")).isTrue();
    }

    @Test
    void aFaultThatIsNoJournalExceptionLeavesTheStoreBehindToo() {
        RuntimeException bug = failReads(new IllegalStateException("A driver's bug"));
        journal.othersAppend(toggle("2", "A"));

        assertThat(awaitCause(bug).toString()).startsWith("behind").contains("A driver's bug");

        journal.beforeRead = () -> {};
        awaitHealth(Health::isCurrent);
        assertThat(store.snapshot().isOn("2", "A")).isTrue();
    }

    @Test
    void aFailedSendShowsThatTheLogIsOutOfReachWithNoSignal() {
        JournalException away = failReads(new JournalException("Away"));

        assertThatThrownBy(store.dispatch(toggle("2", "A"))::join).hasMessageContaining("Away");

        assertThat(awaitCause(away).kind()).isEqualTo(Health.Kind.BEHIND);
    }

    @Test
    void storesThatHangAreBehindAndHoldUpNoOther() {
        CompletableFuture<Void> gate = new CompletableFuture<>();
        List<Unreliable> hanging = Stream.generate(Unreliable::new).limit(6).toList();
        List<GridStore> stores = hanging.stream().map(GridStore::open).toList();
        try {
            for (Unreliable each : hanging) {
                each.beforeRead = gate::join;
                each.othersAppend(toggle("2", "A"));
            }
            journal.othersAppend(toggle("2", "A"));
            await().until(() -> store.snapshot().version() == 2);
            await().until(() -> stores.stream().allMatch(each -> each.health().kind() == Health.Kind.BEHIND));
        } finally {
            gate.complete(null);
        }
        await().until(() -> stores.stream()
                .allMatch(each -> each.health().isCurrent() && each.snapshot().version() == 2));
        stores.forEach(GridStore::close);
    }

    @Test
    void aJournalThatCannotWatchLeavesTheStoreBehindUntilItSignals() {
        JournalException blind = new JournalException("No way there.");
        journal.trouble.accept(blind);
        awaitCause(blind);
        assertThat(store.dispatch(toggle("3", "A")).join().isApplied()).isTrue();
        assertThat(store.health().kind()).isEqualTo(Health.Kind.BEHIND);
        journal.othersAppend(toggle("2", "A"));
        awaitHealth(Health::isCurrent);
        assertThat(store.snapshot().version()).isEqualTo(3);
    }

    @Test
    void aLostEventWhoseVersionIsFilledAgainFailsEverySendForGood() {
        Journal original = journal.log;
        journal.log = logOf(toggle("2", "A").withTime(FIRST.time()));
        assertThatThrownBy(store.dispatch(toggle("2", "A"))::join).hasMessageContaining("has lost events");
        assertThat(journal.log.replay().version()).isEqualTo(1);
        awaitLoss();

        journal.log = original;
        store.connect(Observable.just(Events.redo()))
                .test()
                .awaitDone(20, TimeUnit.SECONDS)
                .assertFailure(JournalException.class);
        assertThat(store.snapshot().isOn("1", "A")).isTrue();
    }

    @Test
    void nothingIsFoldedOnTopOfALostEvent() {
        journal.log = logOf(FIRST.withAuthor("another"));
        journal.othersAppend(toggle("2", "A"));
        awaitLoss();
        assertThat(store.snapshot().version()).isEqualTo(1);
    }

    @Test
    void theSameClickAtAnotherTimeIsNotTheLostEvent() {
        journal.log = logOf(FIRST.withTime(FIRST.time().plusSeconds(1)));
        assertThatThrownBy(store.dispatch(toggle("2", "A"))::join).hasMessageContaining("has lost events");
    }

    @Test
    void theSameEventAtALaterVersionIsNotTheLostOne() {
        journal.log = logOf(toggle("2", "A"));
        journal.othersAppend(FIRST);
        awaitLoss();
    }

    @Test
    void aLogThatWasStartedAgainIsNoticedAtVersionZero() {
        Unreliable empty = new Unreliable();
        empty.log = logOf();
        try (GridStore fresh = GridStore.open(empty)) {
            Journal other = Journal.inMemory();
            other.start(plain().title("Another").build(), List.of());
            empty.log = other;
            assertThatThrownBy(fresh.dispatch(FIRST)::join).hasMessageContaining("has lost events");
        }
    }

    @Test
    void aJournalMayRoundTimesAndSpellAnActionInItsOwnWay() {
        journal.log = logOf(Events.toggle(new Area(List.of("1", "1"), List.of("A")))
                .withTime(FIRST.time().truncatedTo(ChronoUnit.MICROS)));
        assertThat(store.dispatch(toggle("2", "A")).join().isApplied()).isTrue();
    }
}
