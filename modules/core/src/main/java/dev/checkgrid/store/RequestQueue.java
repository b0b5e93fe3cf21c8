package dev.checkgrid.store;

import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.model.Rejection;
import io.reactivex.rxjava3.disposables.Disposable;
import io.vavr.control.Try;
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

/**
 * Runs the pipeline of a store with a journal, on a thread of its own. Whatever waits while the journal syncs goes into
 * the next append. Sends take turns with the {@link JournalFollower}'s catch-ups, which run on shared threads.
 */
final class RequestQueue {
    private static final int LARGEST_BATCH = 1_024;

    private final Journal journal;
    private final Subscribers subscribers;
    private final Pipeline pipeline;
    private final JournalFollower follower;

    final Subscribers.Feed<Health> healthChanges;
    private final Disposable watch;
    private final BlockingQueue<Request> queue = new LinkedBlockingQueue<>();
    private final BlockingQueue<CompletableFuture<Snapshot>> readers = new LinkedBlockingQueue<>();
    private final CompletableFuture<Optional<Throwable>> finished = new CompletableFuture<>();

    /** Held by the one thread that uses the journal. It is fair, so neither sends nor catch-ups starve the other. */
    private final ReentrantLock turn = new ReentrantLock(true);

    /** Its thread ends when idle, so a program that forgets to close still writes everything, and still exits. */
    private final ExecutorService executor =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), RequestQueue::newThread);

    RequestQueue(Pipeline pipeline, Subscribers subscribers, Journal journal, Clock clock) {
        this.pipeline = pipeline;
        this.subscribers = subscribers;
        this.journal = journal;
        follower = new JournalFollower(journal, this::follow, this::inTurn, clock);
        Try.run(() -> journal.reached(pipeline.snapshots.current()))
                .onFailure(JournalException.class, follower::fallBehind);
        healthChanges = subscribers.publish(follower.healthChanges());
        watch = journal.watch(follower::signal, follower::loseSight);
        follower.check();
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "checkgrid-writer");
        thread.setDaemon(false);
        return thread;
    }

    Health health() {
        return follower.health();
    }

    CompletableFuture<Outcome> newAnswer() {
        return new WriterFuture<>(turn::isHeldByCurrentThread);
    }

    synchronized void submit(Request request) {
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
                // A request that rewrites the log goes alone.
                do {
                    batch.add(queue.remove());
                } while (batch.size() < LARGEST_BATCH
                        && !batch.get(0).rewrites()
                        && Optional.ofNullable(queue.peek())
                                .filter(next -> !next.rewrites())
                                .isPresent());
                write(batch);
            });
        }
    }

    /** An event that the journal refuses fails alone: its batch is halved until it is found. */
    private void write(List<Request> batch) {
        try {
            requireNotFailed();
            pipeline.send(batch, new JournalAppender(journal));
            follower.sendWorked();
        } catch (RuntimeException | Error failure) {
            boolean tooLarge = failure instanceof IllegalArgumentException;
            if (batch.size() > 1 && (tooLarge || (failure instanceof JournalException cause && cause.isRefusal()))) {
                write(batch.subList(0, batch.size() / 2));
                write(batch.subList(batch.size() / 2, batch.size()));
            } else if (tooLarge) {
                Reason reason = Reason.of(Rejection.Kind.OTHER, String.valueOf(failure.getMessage()));
                batch.get(0).answer().complete(Outcome.rejected(pipeline.snapshots.current(), reason));
            } else {
                follower.sendFailed(failure);
                batch.forEach(request -> request.answer().completeExceptionally(failure));
            }
        }
    }

    /** Those who ask while a read is under way share the next one. */
    synchronized CompletableFuture<Snapshot> catchUpNow() {
        if (executor.isShutdown()) {
            throw new IllegalStateException("The store is closed, so it cannot catch up. Open a new store.");
        }
        CompletableFuture<Snapshot> answer = new WriterFuture<>(turn::isHeldByCurrentThread);
        readers.add(answer);
        executor.execute(() -> inTurn(this::answerReaders));
        return answer;
    }

    private void answerReaders() {
        List<CompletableFuture<Snapshot>> waiting = new ArrayList<>();
        if (readers.drainTo(waiting) > 0) {
            try {
                requireNotFailed();
                catchUp();
                // A mirror that cannot follow does not make the snapshot less fresh.
                Try.run(() -> journal.reached(pipeline.snapshots.current())).onFailure(follower::sendFailed);
                waiting.forEach(answer -> answer.complete(pipeline.snapshots.current()));
            } catch (RuntimeException | Error failure) {
                follower.sendFailed(failure);
                waiting.forEach(answer -> answer.completeExceptionally(failure));
            }
        }
    }

    private void requireNotFailed() {
        Health health = health();
        if (health.kind() == Health.Kind.FAILED) {
            JournalException cause = health.cause().orElseThrow();
            throw JournalException.nothingStored(String.valueOf(cause.getMessage()), cause);
        }
    }

    private void follow() {
        catchUp();
        journal.reached(pipeline.snapshots.current());
    }

    private void catchUp() {
        LogTailCheck.catchUp(journal, pipeline.snapshots.current(), commit -> {
            pipeline.scan(commit);
            return true;
        });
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
    void close() {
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
