package dev.checkgrid.store;

import dev.checkgrid.Snapshot;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.subjects.PublishSubject;
import io.reactivex.rxjava3.subjects.Subject;
import java.util.concurrent.CompletableFuture;

/**
 * The store's one {@code scan}: requests go in, one at a time, and what comes out is what subscribers get. In memory
 * the requests come straight from their senders. With a journal they come from the {@link Writer} and the
 * {@link Follower}, once they are in the log.
 */
final class Fold {
    /** What the scan carries from one request to the next. */
    private record Decision(Outcome outcome, CompletableFuture<Outcome> answer) {
        boolean isApplied() {
            return outcome.isApplied();
        }

        Snapshot snapshot() {
            return outcome.snapshot();
        }

        void answerSender() {
            answer.complete(outcome);
        }
    }

    private final Subject<Request> requests = PublishSubject.create();
    private final Subscribers subscribers;
    private final Subscribers.Feed<Snapshot> snapshots;

    Fold(Snapshot start, Referee referee, Subscribers subscribers) {
        this.subscribers = subscribers;
        Observable<Snapshot> folded = requests.scan(
                        new Decision(Outcome.applied(start), new CompletableFuture<>()),
                        (last, request) -> new Decision(referee.decide(last.snapshot(), request), request.answer()))
                .doAfterNext(Decision::answerSender)
                .filter(Decision::isApplied)
                .map(Decision::snapshot);
        snapshots = subscribers.share(folded);
    }

    Subscribers.Feed<Snapshot> snapshots() {
        return snapshots;
    }

    Snapshot current() {
        return snapshots.current();
    }

    /** Runs a request through the chain on this thread, so it has been answered when this returns. */
    void accept(Request request) {
        synchronized (subscribers) {
            if (subscribers.isClosed()) {
                throw request.tooLate();
            }
            requests.onNext(request);
        }
        if (!request.answer().isDone()) {
            throw new IllegalStateException("The reducer failed, and the store has stopped. Open it again.");
        }
    }
}
