package dev.checkgrid.store;

import dev.checkgrid.Snapshot;
import io.reactivex.rxjava3.subjects.PublishSubject;
import io.reactivex.rxjava3.subjects.Subject;

/** The store's one {@code scan}. Requests go in, one at a time, and each new snapshot goes out to the audience. */
final class Fold {
    private final Subject<Request> requests = PublishSubject.create();
    private final Audience audience;
    private Outcome last;

    @SuppressWarnings("CheckReturnValue") // The scan lives as long as this object, whoever listens.
    Fold(Snapshot start, Referee referee, Audience audience) {
        this.audience = audience;
        last = Outcome.unchanged(start);
        requests.scan(last, (previous, request) -> referee.decide(previous.snapshot(), request))
                .subscribe(outcome -> last = outcome);
    }

    Outcome accept(Request request) {
        synchronized (audience) {
            if (audience.isClosed()) {
                throw request.tooLate();
            }
            requests.onNext(request);
            if (!requests.hasObservers()) {
                throw new IllegalStateException("The reducer failed, and the store has stopped. Open it again.");
            }
            if (last.isApplied()) {
                audience.publish(last.snapshot());
            }
            return last;
        }
    }
}
