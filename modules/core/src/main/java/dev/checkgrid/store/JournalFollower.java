package dev.checkgrid.store;

import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.subjects.BehaviorSubject;
import io.reactivex.rxjava3.subjects.Subject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Decides when a store catches up with its journal, and so knows the store's health. It catches up on each signal, and
 * after a failure again and again, backing off. Safe from any thread; its monitor is never held while anything waits.
 */
final class JournalFollower {
    /** A catch-up that takes longer leaves the store behind. */
    private static final Duration OVERDUE = Duration.ofSeconds(1);

    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 5_000;

    private final Journal journal;
    private final Runnable catchUp;
    private final Executor inTurn;
    private final Clock clock;
    private final Subject<Health> announcements = BehaviorSubject.createDefault(Health.CURRENT);
    private final AtomicBoolean announcing = new AtomicBoolean();
    private volatile Health health = Health.CURRENT;

    // Catch-ups are numbered. Each is asked for, taken by a thread, begun when it is its turn, and ended. One that has
    // begun may miss a later event, so only then does a signal ask for another.
    private long asked;
    private long taken;
    private long begun;
    private long ended;

    private long pauseMillis = FIRST_PAUSE_MILLIS;
    private boolean retryIsDue;

    /** Whether the journal has said that it cannot see others' events, and has not signalled since. */
    private boolean blind;

    private boolean stopped;

    /** Takes the catch-up, and an executor that runs it on the calling thread once the journal is free. */
    JournalFollower(Journal journal, Runnable catchUp, Executor inTurn, Clock clock) {
        this.inTurn = inTurn;
        this.journal = journal;
        this.catchUp = catchUp;
        this.clock = clock;
    }

    Health health() {
        return health;
    }

    Observable<Health> healthChanges() {
        return announcements.distinctUntilChanged();
    }

    /** Others may have appended. */
    synchronized void signal() {
        blind = false;
        check();
    }

    /** The journal cannot see what others append. It will signal when it can, so there is no need to retry. */
    synchronized void loseSight(JournalException cause) {
        blind = true;
        suffer(cause, clock.instant());
    }

    /** The store starts out behind. Its first catch-up tries again. */
    synchronized void fallBehind(JournalException cause) {
        suffer(cause, clock.instant());
    }

    /** A send has failed. Unless that settles it, a catch-up shows whether the log can still be read. */
    synchronized void sendFailed(Throwable failure) {
        if (failure instanceof JournalException cause && cause.isPermanent()) {
            suffer(cause, clock.instant());
        }
        check();
    }

    /** The journal has just worked for a send, so a store that is behind need not wait for its next try. */
    void sendWorked() {
        if (!health.isCurrent()) {
            check();
        }
    }

    synchronized void stop() {
        stopped = true;
    }

    /** Asks for a catch-up, unless one is waiting to begin. */
    synchronized void check() {
        if (!stopped && !blind && asked == begun) {
            long number = ++asked;
            Instant time = clock.instant();
            SharedThreads.queue(() -> run(number, time));
            SharedThreads.after(OVERDUE, () -> hurry(number, time));
        }
    }

    private synchronized void hurry(long number, Instant time) {
        if (taken < number && SharedThreads.queueMoves()) {
            SharedThreads.after(OVERDUE, () -> hurry(number, time));
        } else if (taken < number) {
            SharedThreads.AT_ONCE.execute(() -> run(number, time));
        }
        if (ended < number && health.isCurrent()) {
            become(health.after(
                    new JournalException(
                            journal
                                    + " is slow to give its latest events. If that lasts, check the storage, the pool and the store's subscribers."),
                    time));
        }
    }

    private void run(long number, Instant time) {
        if (take(number)) {
            inTurn.execute(() -> {
                try {
                    if (begin(number)) {
                        catchUp.run();
                    }
                    succeed(number);
                } catch (JournalException failure) {
                    fail(number, failure, time);
                } catch (RuntimeException | Error failure) {
                    fail(number, new JournalException(journal + " cannot be followed: " + failure, failure), time);
                }
            });
        }
    }

    private synchronized boolean take(long number) {
        boolean first = taken < number;
        taken = Math.max(taken, number);
        return first;
    }

    private synchronized boolean begin(long number) {
        begun = number;
        return !stopped;
    }

    private synchronized void succeed(long number) {
        ended = number;
        pauseMillis = FIRST_PAUSE_MILLIS;
        if (!blind) {
            become(Health.CURRENT);
        }
    }

    private synchronized void fail(long number, JournalException cause, Instant time) {
        ended = number;
        suffer(cause, time);
        if (!retryIsDue) {
            retryIsDue = true;
            // Stores that failed together do not all come back together.
            long pause = ThreadLocalRandom.current().nextLong(pauseMillis / 2, pauseMillis);
            pauseMillis = Math.min(2 * pauseMillis, LONGEST_PAUSE_MILLIS);
            SharedThreads.after(Duration.ofMillis(pause), this::retry);
        }
    }

    private synchronized void retry() {
        retryIsDue = false;
        check();
    }

    private void suffer(JournalException cause, Instant time) {
        if (become(health.after(cause, time))) {
            System.getLogger("dev.checkgrid").log(System.Logger.Level.WARNING, cause.getMessage());
        }
        stopped |= cause.isPermanent();
    }

    /** Returns whether that is news. */
    private boolean become(Health next) {
        boolean news = !stopped && !next.equals(health);
        if (news) {
            health = next;
            if (!announcing.getAndSet(true)) {
                SharedThreads.AT_ONCE.execute(this::announce);
            }
        }
        return news;
    }

    /** Passes on the health as it is now, so that subscribers end with the latest whichever thread comes first. */
    void announce() {
        synchronized (announcements) {
            announcing.set(false);
            announcements.onNext(health);
        }
    }
}
