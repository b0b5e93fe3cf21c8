package dev.checkgrid.store;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.History;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.merge.RequestId;
import dev.checkgrid.internal.merge.TakeBackPlan;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.State;
import io.reactivex.rxjava3.annotations.CheckReturnValue;
import io.reactivex.rxjava3.core.BackpressureStrategy;
import io.reactivex.rxjava3.core.Flowable;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.core.Scheduler;
import io.vavr.control.Try;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Holds a grid: takes events, folds them in one order, and streams the snapshots. Safe from any thread.
 *
 * <p>In memory, an event is applied, and the subscribers run, on the sender's thread before {@code dispatch} returns.
 * With a journal, {@code dispatch} never blocks: the store's own thread makes the event durable, then runs the
 * subscribers, then answers the sender. Others' events arrive on a shared daemon thread, and {@link #health} says
 * whether they still do. Only sends that are pending keep a program alive.
 *
 * <p>No stream of a store's state ever fails, and each completes when the store is closed. A subscriber that throws is dropped
 * alone, and its exception goes the way of any in RxJava: to its own error handler, or else to the global one.
 */
public final class GridStore implements AutoCloseable {
    private final Clock clock;
    private final @Nullable String author;
    private final @Nullable GuardCheck guard;
    private final @Nullable Draft draft;
    private final Subscribers subscribers = new Subscribers();
    private final Decider decider;
    private final Pipeline pipeline;
    /** Null for a store in memory. */
    private final @Nullable RequestQueue queue;

    private final Subscribers.Feed<Health> health;

    private GridStore(Builder builder, Snapshot start, @Nullable Journal journal, @Nullable Draft draft) {
        this.draft = draft;
        guard = builder.guard == null ? null : builder.guard.containedBy(subscribers);
        clock = builder.clock;
        author = builder.author;
        decider = new Decider(guard);
        pipeline = new Pipeline(start, decider, subscribers);
        queue = journal == null ? null : new RequestQueue(pipeline, subscribers, journal, clock);
        health = queue == null ? subscribers.publish(Observable.just(Health.CURRENT)) : queue.healthChanges;
    }

    /** Returns a store that keeps its history in memory alone. */
    public static GridStore inMemory(Grid grid) {
        return builder().inMemory(grid);
    }

    /** Opens a log that exists. See {@link Builder#open(Journal)}. */
    public static GridStore open(Journal journal) {
        return builder().open(journal);
    }

    /** Opens a log, and starts it if it is new. See {@link Builder#open(Journal, Grid)}. */
    public static GridStore open(Journal journal, Grid grid) {
        return builder().open(journal, grid);
    }

    /** Starts a store with an author, a clock or a guard. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the author of the events that name none, if there is one. */
    public Optional<String> author() {
        return Optional.ofNullable(author);
    }

    /** Returns the latest snapshot, also after the store is closed. */
    public Snapshot snapshot() {
        return pipeline.snapshots.current();
    }

    /** Streams the current snapshot and then every later one, in order. A slow subscriber slows the store. */
    public Observable<Snapshot> snapshots() {
        return pipeline.snapshots.all();
    }

    /** Streams snapshots on a scheduler. A subscriber that lags skips to the latest, and holds nobody up. */
    public Observable<Snapshot> snapshots(Scheduler scheduler) {
        return pipeline.snapshots.latestOn(scheduler);
    }

    /** Returns whether the snapshot may be stale, since when and why. After closing, it stays as it last was. */
    public Health health() {
        return queue == null ? Health.CURRENT : queue.health();
    }

    /**
     * Streams the health, now and whenever it changes, on any thread. A state that has passed before it could be
     * delivered is skipped.
     */
    public Observable<Health> healthChanges() {
        return health.all();
    }

    /**
     * Reads the log, and completes once the store has every event that was committed before this call, by any writer. Use it
     * before a check that must see a change from another node. The future fails if the journal does.
     *
     * @throws IllegalStateException if the store has a journal, and is closed
     */
    public CompletableFuture<Snapshot> catchUp() {
        return queue == null ? CompletableFuture.completedFuture(snapshot()) : queue.catchUpNow();
    }

    /** Streams each event that is applied from now on, by any writer, with its time and author. It lacks those that were
     * forgotten before this store had read them.
     */
    public Observable<Event> events() {
        return snapshots()
                .skip(1)
                .filter(snapshot -> snapshot.version() > snapshot.history().firstVersion())
                .map(snapshot -> snapshot.history().get(snapshot.version()))
                .filter(History.Entry::isApplied)
                .map(History.Entry::event);
    }

    /**
     * Streams each version after a given one, and then the live ones: in order, with no gap and no repeat. An entry has
     * the event, and its difference the cells that were granted and revoked. They come on a shared thread as they are
     * asked for, so a slow consumer holds nobody up, and nothing piles up for it. After the store closes, the rest is
     * delivered and the stream completes. It fails if the events that it has yet to deliver are forgotten.
     *
     * @throws IllegalArgumentException if the store has no such version
     */
    public Flowable<History.Entry> changesAfter(long version) {
        long first = snapshot().at(version).version();
        return Flowable.defer(() -> {
            AtomicLong reached = new AtomicLong(first);
            return snapshots()
                    .toFlowable(BackpressureStrategy.LATEST)
                    .observeOn(SharedThreads.WHEN_NEEDED, false, 1)
                    .concatMap(
                            latest -> Flowable.fromStream(latest.history().after(reached.getAndSet(latest.version()))),
                            1);
        });
    }

    /**
     * Streams the value of a cell, now and whenever it changes. While its row or column is gone, it is off.
     *
     * @throws IllegalArgumentException if the grid has no such cell now
     */
    public Observable<State> cell(String row, String column) {
        Area area = Area.cell(row, column);
        return states(
                snapshot -> snapshot.contains(area) && !snapshot.row(row).isGroup(),
                snapshot -> snapshot.cell(row, column));
    }

    /**
     * Streams the header of an area, now and whenever it changes. While a part of it is gone, it is off.
     *
     * @throws IllegalArgumentException if the grid has no such area now
     */
    public Observable<State> header(Area area) {
        return states(snapshot -> snapshot.contains(area), snapshot -> snapshot.header(area));
    }

    @SuppressWarnings("ReturnValueIgnored") // Reading once makes a misspelt id fail at the call.
    private Observable<State> states(Predicate<Snapshot> exists, Function<Snapshot, State> state) {
        state.apply(snapshot());
        return snapshots()
                .map(snapshot -> exists.test(snapshot) ? state.apply(snapshot) : State.OFF)
                .distinctUntilChanged();
    }

    /**
     * Sends an event, at once, whether or not anyone looks at the answer. A rejection is an {@link Outcome}; the future
     * fails only if the journal does, with a {@link JournalException}. Its callbacks may run on the store's own thread,
     * which writes nothing meanwhile: they may dispatch, but waiting there for an answer throws.
     *
     * @throws IllegalStateException if the store is closed, or this thread is inside one of its subscribers
     */
    public CompletableFuture<Outcome> dispatch(Event event) {
        return send(event, Request.LATEST, Request.Plain.SENT);
    }

    /**
     * Sends an event that was decided while looking at a version. It is rejected as a conflict if another store or
     * another author has since changed a cell that it addresses or would change. It is rejected too if the log has no
     * such version.
     *
     * @throws IllegalStateException as {@link #dispatch(Event)} does
     */
    public CompletableFuture<Outcome> dispatch(Event event, long seenVersion) {
        return send(event, checked(seenVersion), Request.Plain.SENT);
    }

    /**
     * As {@link #dispatch(Event, long)}, for an event that a network may deliver twice, perhaps to another store on the
     * log. If its author has sent the same event since that version, it changes nothing. Any other author's event since
     * then may conflict with it. It cannot tell a copy from the same edit made twice; {@link #dispatchOnce(Event, long,
     * String, long)} can.
     */
    public CompletableFuture<Outcome> dispatchOnce(Event event, long seenVersion) {
        return send(event, checked(seenVersion), Request.Plain.ONCE);
    }

    /**
     * As {@link #dispatch(Event, long)}, for a request that a network may deliver late or twice, perhaps to another store on
     * the log. It lands at most once, and never after a later request of its sender. A copy of one that has landed is
     * unchanged, and {@link Outcome#repeatOf} has its step. Any event of another sender may conflict with it.
     *
     * @param sender a random id of one client, such as a browser tab; it is logged in the event's {@code meta}, with the number
     * @param number one that the sender raises with each request, and keeps when it sends a request again
     */
    public CompletableFuture<Outcome> dispatchOnce(Event event, long seenVersion, String sender, long number) {
        RequestId id = new RequestId(sender, number);
        return send(id.mark(event), checked(seenVersion), new Request.Numbered(id));
    }

    private static long checked(long seenVersion) {
        if (seenVersion < 0) {
            throw new Refusal(
                    "There is no version " + seenVersion + ". Pass the version of the snapshot that the sender saw.");
        }
        return seenVersion;
    }

    /**
     * Sends each event of a stream as it comes, and streams the outcomes in the same order. Nothing is sent until
     * someone subscribes; subscribers share one connection, which ends when the last of them leaves.
     *
     * <p>The outcomes complete when the events do, or when the store closes. They fail, after those of the earlier
     * events, if the events fail or a {@link #dispatch(Event)} does. A rejection is an outcome, and ends nothing.
     */
    @CheckReturnValue
    public Observable<Outcome> connect(Observable<Event> events) {
        return events.takeUntil(health.all().ignoreElements().toObservable())
                .map(this::dispatch)
                .onErrorReturn(CompletableFuture::failedFuture)
                .concatMap(Observable::fromCompletionStage)
                .share();
    }

    /**
     * For start-up, on any number of nodes: applies a release, unless the log has had it or a later one. It applies what the
     * application has changed since the last release that this log took, and leaves users' own changes as they are. It is
     * rejected if it would lose a row or column that it does not retire, or if its number stands for another definition.
     *
     * @throws IllegalStateException as {@link #dispatch(Event)} does
     */
    public CompletableFuture<Upgrade> upgrade(Release release) {
        Request.Releasing terms = new Request.Releasing(release.plan, new AtomicReference<>());
        return send(Events.redefine(release.definition()), Request.LATEST, terms)
                .thenApply(terms::upgradeOf);
    }

    /** Returns what {@link #upgrade} would do now, and writes nothing. */
    public Upgrade previewUpgrade(Release release) {
        Request.Releasing terms = new Request.Releasing(release.plan, new AtomicReference<>());
        return terms.upgradeOf(preview(Events.redefine(release.definition()), terms));
    }

    /**
     * Redefines the grid, unless the log has had this definition before. It is rejected if a row or column would be lost.
     *
     * @deprecated Use {@link #upgrade}, which keeps what users have changed.
     */
    @Deprecated(since = "1.2")
    public CompletableFuture<Outcome> redefineIfChanged(Grid grid) {
        return send(Events.redefine(grid), Request.LATEST, new Request.Upgrading(false));
    }

    /**
     * As {@link #redefineIfChanged}, but drops the rows and columns that a new definition lacks.
     *
     * @deprecated Use {@link #upgrade}, with a release that names what it retires.
     */
    @Deprecated(since = "1.2")
    public CompletableFuture<Outcome> redefineAndDropIfChanged(Grid grid) {
        return send(Events.redefineAndDrop(grid), Request.LATEST, new Request.Upgrading(false));
    }

    /**
     * As {@link #redefineIfChanged}, for a grid whose columns are the users' own, such as roles. The rows, rules and counts
     * are the definition's. The columns stay as users have added, removed, renamed and moved them, with their cells and
     * absences. One of the definition's is added only if it is new to the log, or a rule or count names it. It is rejected
     * if a row would be lost.
     *
     * @deprecated Use {@link #upgrade}, with a release that {@linkplain Release.Builder#keepUnlisted keeps what is unlisted}.
     */
    @Deprecated(since = "1.2")
    public CompletableFuture<Outcome> redefineKeepingColumns(Grid grid) {
        return send(Events.redefine(grid), Request.LATEST, new Request.Upgrading(true));
    }

    /**
     * As {@link #redefineKeepingColumns}, but drops the rows that a new definition lacks.
     *
     * @deprecated Use {@link #upgrade}, with a release that names what it retires.
     */
    @Deprecated(since = "1.2")
    public CompletableFuture<Outcome> redefineAndDropKeepingColumns(Grid grid) {
        return send(Events.redefineAndDrop(grid), Request.LATEST, new Request.Upgrading(true));
    }

    /**
     * Deletes the oldest events of the log for good. Every later version keeps its number, its grid and its event. Other
     * stores on the log go on. The future fails with an {@link IllegalArgumentException} if the log has no such version.
     *
     * @throws IllegalStateException as {@link #dispatch(Event)} does, and in a draft
     */
    public CompletableFuture<Forgotten> forget(Forgetting forgetting) {
        return new Rewriter(this).forget(forgetting);
    }

    /** Returns what {@link #forget} would do now, and writes nothing. */
    public Forgotten previewForget(Forgetting forgetting) {
        return new Rewriter(this).previewForget(forgetting);
    }

    /**
     * Replaces a name wherever it stands as an author, for good. Grids, versions and everyone else's undo stay as they were.
     * Other stores on the log go on. The future fails with an {@link IllegalArgumentException} if the replacement is taken.
     *
     * @throws IllegalStateException as {@link #dispatch(Event)} does, and in a draft
     */
    public CompletableFuture<Erased> erase(Erasure erasure) {
        return new Rewriter(this).erase(erasure);
    }

    /** Returns what {@link #erase} would do now, and writes nothing. */
    public Erased previewErase(Erasure erasure) {
        return new Rewriter(this).previewErase(erasure);
    }

    /**
     * Takes back what an author has done since a time, as one step that can be undone. Each cell, row and column goes back, unless
     * someone else has changed it later. It never grants what someone else revoked, and the answer lists whatever is left.
     *
     * @throws IllegalStateException as {@link #dispatch(Event)} does
     */
    public CompletableFuture<TakenBack> takeBack(TakeBack takeBack) {
        AtomicReference<@Nullable TakeBackPlan> plan = new AtomicReference<>();
        return send(takeBack.carrier(), Request.LATEST, takeBack.terms(plan))
                .thenApply(outcome -> new TakenBack(outcome, plan.get()));
    }

    /** Returns what {@link #takeBack} would do now, and writes nothing. */
    public TakenBack previewTakeBack(TakeBack takeBack) {
        AtomicReference<@Nullable TakeBackPlan> plan = new AtomicReference<>();
        return new TakenBack(preview(takeBack.carrier(), takeBack.terms(plan)), plan.get());
    }

    /**
     * Returns what would become of an event now, the guard's answer included, and sends nothing. An outcome that is applied
     * has the grid as it would be.
     */
    public Outcome preview(Event event) {
        return preview(event, Request.Plain.SENT);
    }

    /**
     * As {@link #preview(Event)}, on a snapshot that has edits which are not saved yet. The guard hears all that would then differ
     * from the saved snapshot, as it does in a {@link Draft}.
     */
    public Outcome preview(Event event, Snapshot edited, Snapshot saved) {
        GuardCheck check = guard;
        return new Decider(
                        check == null
                                ? null
                                : (sent, before, after) ->
                                        after.differenceFrom(saved).isEmpty()
                                                ? Optional.empty()
                                                : check.veto(sent, saved, after))
                .decide(
                        edited,
                        new Request(stamp(event), Request.LATEST, Request.Plain.SENT, new CompletableFuture<>()),
                        edited.version());
    }

    Outcome preview(Event event, Request.Terms terms) {
        Snapshot now = snapshot();
        return decider.decide(
                now, new Request(stamp(event), Request.LATEST, terms, new CompletableFuture<>()), now.version());
    }

    /** Begins a draft from the latest snapshot, by this store's author. Its guard is asked about each edit, and on saving. */
    public Draft draft() {
        Builder settings = builder().clock(clock);
        return new Draft(this, author == null ? settings : settings.author(author), guard);
    }

    /** As {@link #draft()}, by another author. */
    public Draft draft(String by) {
        return new Draft(this, builder().clock(clock).author(by), guard);
    }

    /** Returns the draft whose private store this is, if any. */
    public Optional<Draft> owningDraft() {
        return Optional.ofNullable(draft);
    }

    boolean isClosed() {
        return subscribers.isClosed();
    }

    private Event stamp(Event event) {
        Instant at = event.time() == null ? Instant.ofEpochMilli(clock.millis()) : event.time();
        return new Event(event.action(), at, event.author() == null ? author : event.author(), event.meta());
    }

    CompletableFuture<Outcome> send(Event event, long seen, Request.Terms terms) {
        if (subscribers.isInsideSubscriber()) {
            throw new IllegalStateException(
                    "A subscriber of this store dispatched " + Request.kindOf(event)
                            + ", but subscribers only render. To make one cell follow another, add a rule to the grid. To send two events, send the second when the first one's future completes.");
        }
        Request request =
                new Request(stamp(event), seen, terms, queue == null ? new CompletableFuture<>() : queue.newAnswer());
        if (queue != null) {
            queue.submit(request);
        } else {
            synchronized (subscribers) {
                if (subscribers.isClosed()) {
                    throw request.tooLate();
                }
                pipeline.send(request);
            }
        }
        return request.answer();
    }

    /**
     * Finishes the events already sent, completes the streams and closes the journal. It waits for that, unless it is
     * called from a subscriber or on the store's own thread. Closing twice is harmless.
     */
    @Override
    public void close() {
        if (queue == null) {
            subscribers.close();
        } else {
            queue.close();
        }
    }

    /** Gathers the settings of a store. For one thread. */
    public static final class Builder {
        private Clock clock = Clock.systemUTC();
        private @Nullable GuardCheck guard;
        private @Nullable String author;

        private Builder() {}

        /** Sets the clock that stamps events, to the millisecond. */
        public Builder clock(Clock clock) {
            this.clock = requireNonNull(clock, "clock");
            return this;
        }

        /** Sets the author of the events that name none. */
        public Builder author(String author) {
            this.author = requireNonNull(author, "author");
            return this;
        }

        /** Sets the guard, which may refuse any event that is sent to this store. Other stores on the log need it too. */
        public Builder guard(Guard guard) {
            requireNonNull(guard, "guard");
            this.guard = (event, before, after) -> guard.veto(event, before, after.differenceFrom(before));
            return this;
        }

        /** Returns a store that keeps its history in memory alone. */
        public GridStore inMemory(Grid grid) {
            return new GridStore(this, Reducer.start(grid), null, null);
        }

        GridStore draft(Snapshot start, Draft owner, GuardCheck check) {
            guard = check;
            return new GridStore(this, start, null, owner);
        }

        /**
         * Folds a log on this thread, with its undo and redo, and then follows it. The store owns the journal from
         * here on, and closes it, also if this fails.
         *
         * @throws JournalException if the log is missing, damaged or out of reach
         */
        public GridStore open(Journal journal) {
            return open(journal, () -> {});
        }

        /**
         * As {@link #open(Journal)}, but starts a new log with a definition. A log that exists is never redefined: see
         * {@link GridStore#upgrade}.
         */
        public GridStore open(Journal journal, Grid grid) {
            return open(journal, () -> journal.start(grid, List.of()));
        }

        private GridStore open(Journal journal, Runnable prepare) {
            try {
                prepare.run();
                return new GridStore(this, journal.replay(), journal, null);
            } catch (RuntimeException failure) {
                Try.run(journal::close).onFailure(failure::addSuppressed);
                throw failure;
            }
        }
    }
}
