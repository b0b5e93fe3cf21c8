package dev.checkgrid.store;

import dev.checkgrid.Snapshot;
import io.reactivex.rxjava3.core.Observable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The way from a store's senders to its fold: straight, or through a journal. */
sealed interface Intake permits Intake.Direct, Writer {
    Fold fold();

    /** Makes the future for a request. */
    CompletableFuture<Outcome> newAnswer();

    void submit(Request request);

    Health health();

    Subscribers.Feed<Health> healthChanges();

    void close();

    /** Without a journal, the sender's own thread runs the fold, and nothing can be stale. */
    record Direct(Fold fold, Subscribers.Feed<Health> healthChanges, Subscribers subscribers) implements Intake {
        Direct(Snapshot start, Subscribers subscribers, @Nullable Guard guard) {
            this(
                    new Fold(start, new Referee(version -> true, guard), subscribers),
                    subscribers.share(Observable.just(Health.CURRENT)),
                    subscribers);
        }

        @Override
        public CompletableFuture<Outcome> newAnswer() {
            return new CompletableFuture<>();
        }

        @Override
        public void submit(Request request) {
            fold.accept(request);
        }

        @Override
        public Health health() {
            return Health.CURRENT;
        }

        @Override
        public void close() {
            subscribers.close();
        }
    }
}
