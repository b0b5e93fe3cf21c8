package dev.checkgrid.store;

import io.reactivex.rxjava3.core.Scheduler;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries the latest value to one subscriber on a scheduler, one delivery at a time.
 *
 * <p>Each delivery is a task of its own. A {@link Scheduler.Worker} over an executor runs tasks until none is left, so
 * a busy store would never give a UI thread back.
 */
final class ConflatingDelivery<T> {
    private final Scheduler scheduler;
    private final Consumer<T> onNext;
    private final Runnable onComplete;
    private final AtomicReference<@Nullable T> waiting = new AtomicReference<>();

    /** Signals not yet dealt with. Whoever raises it from zero schedules the delivery. */
    private final AtomicLong signals = new AtomicLong();

    private volatile boolean complete;

    ConflatingDelivery(Scheduler scheduler, Consumer<T> onNext, Runnable onComplete) {
        this.scheduler = scheduler;
        this.onNext = onNext;
        this.onComplete = onComplete;
    }

    void offer(T value) {
        waiting.set(value);
        signal();
    }

    void complete() {
        complete = true;
        signal();
    }

    private void signal() {
        if (signals.getAndIncrement() == 0) {
            scheduler.scheduleDirect(this::deliver);
        }
    }

    private void deliver() {
        long seen = signals.get();
        boolean last = complete;
        T value = waiting.getAndSet(null);
        if (value != null) {
            onNext.accept(value);
        }
        if (last) {
            onComplete.run();
        } else if (signals.addAndGet(-seen) != 0) {
            scheduler.scheduleDirect(this::deliver);
        }
    }
}
