package dev.checkgrid.store;

import static java.util.Objects.requireNonNull;

import io.reactivex.rxjava3.core.Emitter;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.core.ObservableEmitter;
import io.reactivex.rxjava3.core.Scheduler;
import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The subscribers of a store. It gives them all one order, keeps one's failure from the others, and knows when a thread
 * is inside one of them. Whatever is delivered is delivered under its monitor.
 */
final class Subscribers {
    private final List<Feed<?>> feeds = new ArrayList<>();
    private final ThreadLocal<int[]> depth = ThreadLocal.withInitial(() -> new int[1]);
    private int delivering;
    private volatile boolean closed;

    /**
     * Like {@code replay(1).autoConnect(0)}, with the guarantees above. The source gives its first value at once, and
     * its streams end when the store closes.
     */
    @SuppressWarnings("CheckReturnValue") // The source lives as long as the store, whoever listens.
    synchronized <T> Feed<T> publish(Observable<T> source) {
        Feed<T> feed = new Feed<>();
        feeds.add(feed);
        source.subscribe(feed::emit, RxJavaPlugins::onError);
        return feed;
    }

    synchronized void close() {
        closed = true;
        dismissIfClosed();
    }

    boolean isClosed() {
        return closed;
    }

    boolean isInsideSubscriber() {
        return depth.get()[0] > 0;
    }

    /** A subscriber may close the store; the others still get the value that is on its way. */
    private void dismissIfClosed() {
        if (closed && delivering == 0) {
            feeds.forEach(Feed::dismiss);
        }
    }

    /** Runs the application's code, which cannot dispatch meanwhile. */
    void callOut(Runnable code) {
        int[] count = depth.get();
        count[0]++;
        try {
            code.run();
        } finally {
            count[0]--;
        }
    }

    /** The latest value of one source, and those who follow it. */
    final class Feed<T> {
        private final List<Emitter<T>> emitters = new CopyOnWriteArrayList<>();
        private volatile @Nullable T current;

        T current() {
            return requireNonNull(current);
        }

        Observable<T> all() {
            return Observable.create(this::join);
        }

        /** A subscriber that lags finds only the latest value waiting. */
        Observable<T> latestOn(Scheduler scheduler) {
            return Observable.create(emitter -> {
                ConflatingDelivery<T> latest = new ConflatingDelivery<>(
                        scheduler, value -> callOut(() -> emitter.onNext(value)), emitter::onComplete);
                emitter.setDisposable(all().subscribe(latest::offer, emitter::tryOnError, latest::complete));
            });
        }

        private void join(ObservableEmitter<T> emitter) {
            synchronized (Subscribers.this) {
                emitters.add(emitter);
                emitter.setCancellable(() -> emitters.remove(emitter));
                deliver(emitter, () -> emitter.onNext(current()));
                dismissIfClosed();
            }
        }

        private void emit(T value) {
            synchronized (Subscribers.this) {
                current = value;
                for (Emitter<T> emitter : emitters) {
                    deliver(emitter, () -> emitter.onNext(value));
                }
                dismissIfClosed();
            }
        }

        private void dismiss() {
            emitters.forEach(emitter -> deliver(emitter, emitter::onComplete));
        }

        private void deliver(Emitter<T> emitter, Runnable signal) {
            delivering++;
            try {
                callOut(signal);
            } catch (Throwable failure) {
                emitters.remove(emitter);
                RxJavaPlugins.onError(failure);
            } finally {
                delivering--;
            }
        }
    }
}
