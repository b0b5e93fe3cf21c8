package dev.checkgrid.store;

import dev.checkgrid.Event;
import dev.checkgrid.Snapshot;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Carries requests to a journal on one thread. Whatever waits while the journal syncs goes into the next append, and
 * nothing reaches the fold, or a sender, before it is durable.
 */
final class Writer {
    private static final int LARGEST_BATCH = 1_024;

    private record Pending(Request request, CompletableFuture<Outcome> answer) {}

    private final Journal journal;
    private final Audience audience;
    private final BitSet writtenHere = new BitSet();
    private final Referee referee = new Referee(version -> writtenHere.get((int) version));
    private final Fold fold;
    private final BlockingQueue<Pending> queue = new LinkedBlockingQueue<>();
    private final AtomicBoolean behind = new AtomicBoolean();
    private final CompletableFuture<Optional<Throwable>> finished = new CompletableFuture<>();

    /** Its thread ends when idle, so a program that forgets to close still writes everything, and still exits. */
    private final ExecutorService executor =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), this::newThread);

    private final Disposable watch;
    private volatile @Nullable Thread thread;

    Writer(Journal journal, Audience audience) {
        this.journal = journal;
        this.audience = audience;
        fold = new Fold(audience.current(), referee, audience);
        watch = journal.watch(this::fallBehind);
        fallBehind();
    }

    private Thread newThread(Runnable work) {
        Thread made = new Thread(
                () -> {
                    thread = Thread.currentThread();
                    work.run();
                },
                "checkgrid-writer");
        made.setDaemon(false);
        return made;
    }

    private boolean isOnOwnThread() {
        return Thread.currentThread().equals(thread);
    }

    synchronized CompletableFuture<Outcome> submit(Request request) {
        if (executor.isShutdown()) {
            throw request.tooLate();
        }
        Pending pending = new Pending(request, new Answer<>(this::isOnOwnThread));
        queue.add(pending);
        executor.execute(this::drain);
        return pending.answer();
    }

    private synchronized void fallBehind() {
        if (!executor.isShutdown() && !behind.getAndSet(true)) {
            executor.execute(this::follow);
        }
    }

    private void follow() {
        behind.set(false);
        try {
            journal.replay(
                    audience.current(),
                    snapshot ->
                            publish(snapshot.history().get(snapshot.version()).event()));
        } catch (JournalException failure) {
            // The next signal or dispatch reads again from the same version, and a sender is told if that fails too.
            System.getLogger("dev.checkgrid").log(System.Logger.Level.WARNING, failure.getMessage());
        }
    }

    private boolean publish(Event logged) {
        return fold.accept(Request.logged(logged)).isApplied();
    }

    private void drain() {
        List<Pending> batch = new ArrayList<>();
        if (queue.drainTo(batch, LARGEST_BATCH) > 0) {
            write(batch);
        }
    }

    private void write(List<Pending> batch) {
        try {
            Attempt attempt = attempt(batch);
            while (!attempt.landed) {
                if (!hasMore()) {
                    throw new JournalException(
                            journal
                                    + " has lost events that this store has seen, as after a restore from a backup. Open the store again.");
                }
                attempt = attempt(batch);
            }
            attempt.answer();
        } catch (IllegalArgumentException tooLarge) {
            if (batch.size() == 1) {
                batch.get(0)
                        .answer()
                        .complete(Outcome.rejected(audience.current(), String.valueOf(tooLarge.getMessage())));
            } else {
                batch.forEach(pending -> write(List.of(pending)));
            }
        } catch (RuntimeException | Error failure) {
            batch.forEach(pending -> pending.answer().completeExceptionally(failure));
        }
    }

    private Attempt attempt(List<Pending> batch) {
        Attempt attempt = new Attempt(batch);
        journal.exclusively(attempt);
        attempt.othersEvents.forEach(this::publish);
        return attempt;
    }

    /** A lost race leaves something to read. If there is nothing, trying again would never end. */
    private boolean hasMore() {
        Snapshot now = audience.current();
        return journal.replay(now, snapshot -> false) != now;
    }

    /** One try: catch up, decide on a private copy of the grid, and append. No subscriber runs meanwhile. */
    private final class Attempt implements Runnable {
        private final List<Pending> batch;
        private final List<Event> othersEvents = new ArrayList<>();
        private final List<Outcome> outcomes = new ArrayList<>();
        private boolean landed;

        Attempt(List<Pending> batch) {
            this.batch = batch;
        }

        @Override
        public void run() {
            Snapshot now = journal.replay(
                    audience.current(),
                    snapshot -> othersEvents.add(
                            snapshot.history().get(snapshot.version()).event()));
            int version = (int) now.version();
            List<Event> applied = new ArrayList<>();
            try {
                writtenHere.set(version + 1, version + 1 + batch.size());
                for (Pending pending : batch) {
                    Outcome outcome = referee.decide(now, pending.request());
                    outcomes.add(outcome);
                    now = outcome.snapshot();
                    if (outcome.isApplied()) {
                        applied.add(pending.request().event());
                    }
                }
                landed = applied.isEmpty() || journal.append(version, applied);
            } finally {
                writtenHere.clear(version + 1 + (landed ? applied.size() : 0), version + 1 + batch.size());
            }
        }

        void answer() {
            for (int i = 0; i < batch.size(); i++) {
                if (outcomes.get(i).isApplied()) {
                    publish(batch.get(i).request().event());
                }
                batch.get(i).answer().complete(outcomes.get(i).at(audience.current()));
            }
        }
    }

    /** Finishes what was sent, then closes the journal. It waits for that, unless the wait could never end. */
    void close() {
        synchronized (this) {
            if (!executor.isShutdown()) {
                executor.execute(this::finish);
                executor.shutdown();
            }
        }
        if (!isOnOwnThread() && !audience.isInsideSubscriber()) {
            Throwable failure = finished.join().orElse(null);
            if (failure != null) {
                throw new JournalException(journal + " could not be closed: " + failure.getMessage(), failure);
            }
        }
    }

    private void finish() {
        try (journal) {
            watch.dispose();
            audience.close();
        } catch (RuntimeException | Error failure) {
            finished.complete(Optional.of(failure));
        }
        finished.complete(Optional.empty());
    }
}
