package dev.checkgrid.store;

import dev.checkgrid.Snapshot;
import io.reactivex.rxjava3.core.Emitter;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.core.ObservableEmitter;
import io.reactivex.rxjava3.core.Scheduler;
import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The subscribers of a store. It gives them all one order, keeps one's failure from the others, and knows when a thread
 * is inside one of them. Its monitor is the store's only lock.
 */
final class Audience {
    private final List<Emitter<Snapshot>> subscribers = new CopyOnWriteArrayList<>();
    private final ThreadLocal<int[]> depth = ThreadLocal.withInitial(() -> new int[1]);
    private volatile Snapshot current;

    private int delivering;
    private boolean closed;

    Audience(Snapshot start) {
        current = start;
    }

    Snapshot current() {
        return current;
    }

    Observable<Snapshot> snapshots() {
        return Observable.create(this::join);
    }

    /** A subscriber that lags finds only the latest snapshot waiting. */
    Observable<Snapshot> latestOn(Scheduler scheduler) {
        return Observable.create(emitter -> {
            Latest latest =
                    new Latest(scheduler, snapshot -> guarded(() -> emitter.onNext(snapshot)), emitter::onComplete);
            emitter.setDisposable(snapshots().subscribe(latest::offer, emitter::tryOnError, latest::complete));
        });
    }

    private synchronized void join(ObservableEmitter<Snapshot> subscriber) {
        subscribers.add(subscriber);
        subscriber.setCancellable(() -> subscribers.remove(subscriber));
        deliver(subscriber, () -> subscriber.onNext(current));
        dismissIfClosed();
    }

    synchronized void publish(Snapshot snapshot) {
        current = snapshot;
        for (Emitter<Snapshot> subscriber : subscribers) {
            deliver(subscriber, () -> subscriber.onNext(snapshot));
        }
        dismissIfClosed();
    }

    synchronized void close() {
        closed = true;
        dismissIfClosed();
    }

    /** A subscriber may close the store; the others still get the snapshot that is on its way. */
    private void dismissIfClosed() {
        if (closed && delivering == 0) {
            subscribers.forEach(subscriber -> deliver(subscriber, subscriber::onComplete));
        }
    }

    boolean isInsideSubscriber() {
        return depth.get()[0] > 0;
    }

    synchronized boolean isClosed() {
        return closed;
    }

    private void deliver(Emitter<Snapshot> subscriber, Runnable signal) {
        delivering++;
        try {
            guarded(signal);
        } catch (Throwable failure) {
            subscribers.remove(subscriber);
            RxJavaPlugins.onError(failure);
        } finally {
            delivering--;
        }
    }

    private void guarded(Runnable signal) {
        int[] count = depth.get();
        count[0]++;
        try {
            signal.run();
        } finally {
            count[0]--;
        }
    }
}
