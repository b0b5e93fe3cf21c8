package dev.checkgrid.store;

import dev.checkgrid.Snapshot;
import io.reactivex.rxjava3.disposables.Disposable;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Carries a store's requests to its journal, on a thread of its own. Whatever waits while the journal syncs goes into
 * the next append. Sends take turns with the {@link Follower}'s catch-ups, which run on shared threads.
 */
final class Writer implements Intake {
    private static final int LARGEST_BATCH = 1_024;

    private final Journal journal;
    private final Subscribers subscribers;
    private final Committer committer;
    private final Follower follower;
    private final Subscribers.Feed<Health> healthChanges;
    private final Disposable watch;
    private final BlockingQueue<Request> queue = new LinkedBlockingQueue<>();
    private final CompletableFuture<Optional<Throwable>> finished = new CompletableFuture<>();

    /** Held by the one thread that uses the journal. It is fair, so neither sends nor catch-ups starve the other. */
    private final ReentrantLock turn = new ReentrantLock(true);

    /** Its thread ends when idle, so a program that forgets to close still writes everything, and still exits. */
    private final ExecutorService executor =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Writer::newThread);

    Writer(Journal journal, Snapshot start, Subscribers subscribers, Clock clock, @Nullable Guard guard) {
        this.journal = journal;
        this.subscribers = subscribers;
        committer = new Committer(journal, start, subscribers, guard);
        follower = new Follower(journal, committer::catchUp, this::inTurn, clock);
        healthChanges = subscribers.share(follower.healthChanges());
        watch = journal.watch(follower::signal, follower::loseSight);
        follower.check();
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "checkgrid-writer");
        thread.setDaemon(false);
        return thread;
    }

    @Override
    public Fold fold() {
        return committer.fold();
    }

    @Override
    public Health health() {
        return follower.health();
    }

    @Override
    public Subscribers.Feed<Health> healthChanges() {
        return healthChanges;
    }

    @Override
    public CompletableFuture<Outcome> newAnswer() {
        return new Answer<>(turn::isHeldByCurrentThread);
    }

    @Override
    public synchronized void submit(Request request) {
        if (executor.isShutdown()) {
            throw request.tooLate();
        }
        queue.add(request);
        executor.execute(this::drain);
    }

    private void drain() {
        if (!queue.isEmpty()) {
            inTurn(() -> {
                List<Request> batch = new ArrayList<>();
                queue.drainTo(batch, LARGEST_BATCH);
                write(batch);
            });
        }
    }

    private void write(List<Request> batch) {
        try {
            Health health = health();
            if (health.kind() == Health.Kind.FAILED) {
                throw health.cause().orElseThrow();
            }
            committer.commit(batch);
            follower.sendWorked();
        } catch (IllegalArgumentException tooLarge) {
            if (batch.size() == 1) {
                batch.get(0)
                        .answer()
                        .complete(Outcome.rejected(fold().current(), String.valueOf(tooLarge.getMessage())));
            } else {
                batch.forEach(request -> write(List.of(request)));
            }
        } catch (RuntimeException | Error failure) {
            follower.sendFailed(failure);
            batch.forEach(request -> request.answer().completeExceptionally(failure));
        }
    }

    private void inTurn(Runnable work) {
        turn.lock();
        try {
            work.run();
        } finally {
            turn.unlock();
        }
    }

    /** Finishes what was sent, then closes the journal. It waits for that, unless the wait could never end. */
    @Override
    public void close() {
        synchronized (this) {
            if (!executor.isShutdown()) {
                executor.execute(() -> inTurn(this::finish));
                executor.shutdown();
            }
        }
        if (!turn.isHeldByCurrentThread() && !subscribers.isInsideSubscriber()) {
            Throwable failure = finished.join().orElse(null);
            if (failure != null) {
                throw new JournalException(journal + " could not be closed: " + failure.getMessage(), failure);
            }
        }
    }

    private void finish() {
        try (journal) {
            follower.stop();
            follower.announce();
            subscribers.close();
            watch.dispose();
            // As for a send: a subscriber's interrupt is not meant for the journal.
            Thread.interrupted();
        } catch (RuntimeException | Error failure) {
            finished.complete(Optional.of(failure));
        }
        finished.complete(Optional.empty());
    }
}
