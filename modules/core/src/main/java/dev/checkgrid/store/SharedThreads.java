package dev.checkgrid.store;

import io.reactivex.rxjava3.core.Scheduler;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.schedulers.Schedulers;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The threads that all stores share. None keeps the program alive, and each ends after a second without work. */
final class SharedThreads {
    private static final int READERS = 4;
    private static final Duration STANDSTILL = Duration.ofMillis(500);

    /** For catching up. They are few, so that news for a thousand grids does not become a thousand threads. */
    private static final Executor FEW = endingWhenIdle(new ThreadPoolExecutor(
            READERS, READERS, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), daemons("checkgrid-reader")));

    /** For what must not wait for another store. */
    static final Executor AT_ONCE = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), daemons("checkgrid-spare"));

    /** Unlike RxJava's own for blocking work, it keeps no thread for a subscriber that has nothing to do. */
    static final Scheduler WHEN_NEEDED = Schedulers.from(AT_ONCE);

    private static final ScheduledExecutorService TIMER =
            endingWhenIdle(new ScheduledThreadPoolExecutor(1, daemons("checkgrid-timer")));

    private static volatile long lastTaken = System.nanoTime();

    private SharedThreads() {}

    /** Runs a task on one of the few threads, when its turn comes. */
    static void queue(Runnable task) {
        FEW.execute(() -> {
            lastTaken = System.nanoTime();
            task.run();
        });
    }

    /** Whether the queue has moved lately. If a task waits and it has not, all its threads hang. */
    static boolean queueMoves() {
        return System.nanoTime() - lastTaken < STANDSTILL.toNanos();
    }

    /** Runs a task, which must not block, after a delay. */
    static void after(Duration delay, Runnable task) {
        TIMER.schedule(task, delay.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Runs a task, which must not block, again and again until it is disposed. */
    static Disposable every(Duration period, Runnable task) {
        return Disposable.fromFuture(
                TIMER.scheduleWithFixedDelay(task, period.toMillis(), period.toMillis(), TimeUnit.MILLISECONDS), false);
    }

    private static <T extends ThreadPoolExecutor> T endingWhenIdle(T pool) {
        pool.setKeepAliveTime(1, TimeUnit.SECONDS);
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    /** A shared thread inherits no thread-local, such as a tenant, from whoever happened to start it. */
    private static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(null, work, name, 0, false);
            thread.setDaemon(true);
            return thread;
        };
    }
}
