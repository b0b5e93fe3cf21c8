package dev.checkgrid.store;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Action;
import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.Bridge;
import dev.checkgrid.internal.action.AddressedCells;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.merge.ApprovedEffect;
import dev.checkgrid.internal.merge.DraftChange;
import dev.checkgrid.internal.merge.DraftClash;
import dev.checkgrid.internal.merge.DraftRefresh;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Rejection;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.subjects.PublishSubject;
import io.reactivex.rxjava3.subjects.Subject;
import io.vavr.control.Either;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Edits that nobody else sees until they are saved, for a dialog with Save and Cancel. It saves exactly what it showed, or
 * says what is in the way. It takes in what others do only when it is {@linkplain #refresh refreshed}. Safe from any thread.
 */
public final class Draft implements AutoCloseable {
    private final GridStore origin;
    private final GridStore store;
    private final Subject<Boolean> news = PublishSubject.<Boolean>create().toSerialized();
    private final AtomicReference<Basis> basis;
    private CompletableFuture<?> lastSave = CompletableFuture.completedFuture(true);

    /**
     * What the draft's edits are edits of.
     *
     * @param baseline the draft's own snapshot as it was begun, refreshed or last saved
     * @param seen the version of the origin that it last took in
     * @param ownSaves the versions of the origin that it has saved since
     */
    private record Basis(Snapshot baseline, long seen, io.vavr.collection.Set<Long> ownSaves, List<Clash> clashes) {
        Basis(Snapshot baseline, long seen, List<Clash> clashes) {
            this(baseline, seen, io.vavr.collection.HashSet.empty(), clashes);
        }

        DraftChange changeTo(Snapshot shown) {
            return new DraftChange(gridOf(baseline), gridOf(shown), seen, ownSaves);
        }

        List<Clash> clashesIn(Snapshot shown) {
            return clashes.stream()
                    .filter(clash -> clash.clash.standsIn(gridOf(shown)))
                    .toList();
        }

        Basis saved(Snapshot shown, Outcome outcome) {
            return new Basis(
                    shown,
                    seen,
                    outcome.isApplied() ? ownSaves.add(outcome.snapshot().version()) : ownSaves,
                    List.of());
        }

        Basis without(Collection<Clash> settled) {
            Set<Clash> gone = Set.copyOf(settled);
            return new Basis(
                    baseline,
                    seen,
                    ownSaves,
                    clashes.stream().filter(clash -> !gone.contains(clash)).toList());
        }
    }

    Draft(GridStore origin, GridStore.Builder settings, @Nullable GuardCheck guard) {
        this.origin = origin;
        Snapshot saved = origin.snapshot();
        Grid definition = saved.toGrid();
        Bridge bridge = Bridge.get();
        Snapshot start = bridge.wrap(bridge.unwrap(saved).draft(definition));
        store = settings.draft(start, this, (event, before, after) -> veto(event, after, guard));
        basis = new AtomicReference<>(new Basis(start, saved.version(), List.of()));
    }

    private static GridState gridOf(Snapshot snapshot) {
        return Bridge.get().unwrap(snapshot).grid();
    }

    private Basis basis() {
        return requireNonNull(basis.get());
    }

    /** The guard hears what saving would change, so taking back an unsaved edit grants nothing. */
    private Optional<String> veto(Event event, Snapshot after, @Nullable GuardCheck guard) {
        if (event.action() instanceof Action.Redefine) {
            return Optional.of("A draft cannot be redefined. Redefine the store, and begin a new draft.");
        }
        Snapshot baseline = baseline();
        return guard == null || after.differenceFrom(baseline).isEmpty()
                ? Optional.empty()
                : guard.veto(event, baseline, after);
    }

    /** Returns the private store's snapshot as the draft was begun, refreshed or last saved. */
    public Snapshot baseline() {
        return basis().baseline();
    }

    /** Returns the private store to show and to send to. It is in memory, starts at version 0, and has its own undo.
     * Its {@link dev.checkgrid.History#saved} is the history of the log.
     */
    public GridStore store() {
        return store;
    }

    /** Returns what saving would change. */
    public Difference difference() {
        return store.snapshot().differenceFrom(baseline());
    }

    /** Returns whether there is anything to save. The latch of a header is not saved, and does not count. */
    public boolean isDirty() {
        Difference unsaved = difference();
        return unsaved.cellCount() > 0
                || unsaved.others().anyMatch(change -> change.subject() != Difference.Subject.LATCH);
    }

    /** Streams {@link #isDirty}, now and after every edit, save and refresh, on the thread of that. It completes on closing. */
    public Observable<Boolean> dirty() {
        return Observable.merge(
                        store.snapshots(),
                        news.takeUntil(store.snapshots().ignoreElements().toObservable()))
                .map(any -> isDirty());
    }

    /** As {@link #save(String, Map)}, with no facts. */
    public CompletableFuture<Outcome> save(String label) {
        return save(label, Map.of());
    }

    /**
     * Sends the draft's change as one step, with exactly the effect that the draft shows. It is rejected as a conflict if
     * others have since changed a cell that it changes, if it would now have another effect, or while there are
     * {@link #clashes}. The draft then stays as it is: {@link #refresh} it, settle what clashes, and save again.
     *
     * @param label names the step
     * @param meta the application's own facts, such as a ticket
     * @throws IllegalStateException if the draft is closed
     */
    public synchronized CompletableFuture<Outcome> save(String label, Map<String, String> meta) {
        requireOpen();
        Event carrier = carrier(label, meta);
        Snapshot shown = store.snapshot();
        // A save that is still on its way has taken part of the change.
        CompletableFuture<Outcome> answer = lastSave.handle((outcome, failure) -> saving(shown, label))
                .thenCompose(terms -> origin.send(carrier, Request.LATEST, terms))
                .thenApply(outcome -> {
                    if (outcome.rejection().isEmpty()) {
                        basis.updateAndGet(before -> before.saved(shown, outcome));
                        news.onNext(true);
                    }
                    return outcome;
                });
        lastSave = answer;
        return answer.copy();
    }

    /**
     * Returns the one event that {@link #save} would send now, or why that would be rejected, and saves nothing. Have it
     * approved, and dispatch it to the store later. It then grants and revokes the same cells, or is rejected as a conflict.
     */
    public Either<Rejection, Event> toEvent(String label) {
        Event carrier = carrier(label, Map.of());
        Outcome outcome = origin.preview(carrier, saving(store.snapshot(), label));
        return outcome.rejection().<Either<Rejection, Event>>map(Either::left).orElseGet(() -> {
            Event event = outcome.isApplied()
                    ? ApprovedEffect.markedEventOf(Bridge.get().unwrap(outcome.snapshot()))
                    : carrier;
            return Either.right(new Event(event.action(), null, event.author(), event.meta()));
        });
    }

    private Event carrier(String label, Map<String, String> meta) {
        return new Event(Events.batch(label).action(), null, store.author().orElse(null), meta);
    }

    private Request.Saving saving(Snapshot shown, String label) {
        Basis now = basis();
        List<Clash> open = now.clashesIn(shown);
        return new Request.Saving(log -> {
            if (!open.isEmpty()) {
                throw Reason.of(
                                Rejection.Kind.CONFLICT,
                                "The draft still has a clash at the " + open.get(0)
                                        + ". Settle each clash, and save again.")
                        .about(open.stream()
                                .flatMap(clash -> clash.cell().stream())
                                .toList())
                        .at(open.stream()
                                .filter(clash -> clash.cell().isEmpty())
                                .map(Clash::place)
                                .toList())
                        .blaming(open.stream()
                                .flatMap(clash -> clash.authors().stream())
                                .distinct()
                                .toList())
                        .toException();
            }
            return now.changeTo(shown).batchFor(log, label);
        });
    }

    /**
     * Takes in what others have saved, and keeps the draft's own edits. Where the two do not go together there is a clash.
     * The draft's earlier steps become one, as far as undo goes. It is rejected, and the draft stays as it is, only if the
     * rows and columns that it adds or removes would now break a count.
     *
     * @throws IllegalStateException if the draft is closed, or a save is on its way
     */
    public Outcome refresh() {
        return startOver(true);
    }

    /**
     * Drops whatever is not saved, and takes in what others have saved. The draft can go on being used.
     *
     * @throws IllegalStateException if the draft is closed, or a save is on its way
     */
    public void discard() {
        startOver(false);
    }

    private synchronized Outcome startOver(boolean keepingEdits) {
        requireOpen();
        if (!lastSave.isDone()) {
            throw new IllegalStateException("A save of this draft is on its way. Wait for its answer.");
        }
        VersionedGrid log = Bridge.get().unwrap(origin.snapshot());
        return store.send(
                        carrier(Words.of("draft.refresh"), Map.of()),
                        Request.LATEST,
                        new Request.StartingOver((shown, event) -> {
                            Basis before = basis();
                            if (keepingEdits && log.head().number == before.seen()) {
                                return shown;
                            }
                            DraftRefresh refresh = new DraftRefresh(
                                    before.changeTo(keepingEdits ? shown : before.baseline()),
                                    log,
                                    keepingEdits
                                            ? before.clashesIn(shown).stream()
                                                    .map(clash -> clash.clash)
                                                    .toList()
                                            : List.of());
                            VersionedGrid baseline = Bridge.get().unwrap(shown).startingOverFrom(log, event);
                            VersionedGrid edited = baseline.next(new Event(
                                    new Action.Batch(refresh.actions(), Words.of("draft.kept"), null, null),
                                    event.time(),
                                    event.author(),
                                    Map.of()));
                            basis.set(new Basis(
                                    Bridge.get().wrap(baseline),
                                    log.head().number,
                                    refresh.clashes().stream().map(Clash::new).toList()));
                            return Bridge.get().wrap(edited.isApplied() ? edited : baseline);
                        }))
                .join();
    }

    /**
     * Returns what the last {@link #refresh} left to decide. A cell shows the draft's own value if that is still possible. A
     * row or column shows the other's change. Editing a cell settles its clash.
     */
    public List<Clash> clashes() {
        return basis().clashesIn(store.snapshot());
    }

    /** Settles some clashes for the draft's side, in one step. If a rule, count or lock forbids that, they stay. */
    public Outcome keepMine(Collection<Clash> clashes) {
        return settle(clashes, "draft.mine", clash -> Optional.of(clash.mine()));
    }

    /** Settles some clashes for the saved side, in one step. If a rule, count or lock forbids that, they stay. */
    public Outcome takeTheirs(Collection<Clash> clashes) {
        return settle(clashes, "draft.theirs", clash -> clash.theirs(gridOf(baseline())));
    }

    private synchronized Outcome settle(
            Collection<Clash> clashes, String word, Function<DraftClash, Optional<Action>> side) {
        Set<Clash> open = Set.copyOf(clashes());
        List<Action> actions = clashes.stream()
                .filter(open::contains)
                .flatMap(clash -> side.apply(clash.clash).stream())
                .flatMap(action -> AddressedCells.parts(action).stream())
                .toList();
        Outcome outcome = store.dispatch(Event.of(new Action.Batch(actions, Words.of(word), null, null)))
                .join();
        if (outcome.rejection().isEmpty()) {
            basis.updateAndGet(before -> before.without(clashes));
            news.onNext(true);
        }
        return outcome;
    }

    private void requireOpen() {
        if (store.isClosed()) {
            throw new IllegalStateException("The draft is closed, so it was not saved or changed. Begin a new one.");
        }
    }

    /** Drops whatever is not saved. It touches nobody else's edits, and a save that is on its way goes on. */
    @Override
    public void close() {
        store.close();
    }
}
