package dev.checkgrid.store;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Action;
import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.subjects.BehaviorSubject;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Edits that nobody else sees until they are saved, for a dialog with Save and Cancel. It does not follow what others
 * do meanwhile. To cancel, close it. Safe from any thread.
 */
public final class Draft implements AutoCloseable {
    private final GridStore origin;
    private final long begunAt;
    private final GridStore store;
    /** The draft's own snapshot as it was begun or last saved. */
    private final BehaviorSubject<Snapshot> saved;

    private CompletableFuture<?> lastSave = CompletableFuture.completedFuture(true);

    Draft(GridStore origin, GridStore.Builder settings, @Nullable Guard guard) {
        this.origin = origin;
        Snapshot start = origin.snapshot();
        begunAt = start.version();
        store = settings.guard((event, grid, change) -> veto(event, grid, guard))
                .draft(start.toGrid(), this);
        saved = BehaviorSubject.createDefault(store.snapshot());
    }

    /** The guard hears what saving would change, so taking back an unsaved edit grants nothing. */
    private Optional<String> veto(Event event, Snapshot grid, @Nullable Guard guard) {
        if (event.action() instanceof Action.Redefine) {
            return Optional.of("A draft cannot be redefined. Redefine the store, and begin a new draft.");
        }
        return guard == null
                ? Optional.empty()
                : Optional.of(Reducer.reduce(grid, event).differenceFrom(baseline()))
                        .filter(unsaved -> !unsaved.isEmpty())
                        .flatMap(unsaved -> guard.veto(event, baseline(), unsaved));
    }

    /** Returns the private store's snapshot as the draft was begun, or last saved. */
    public Snapshot baseline() {
        return requireNonNull(saved.getValue());
    }

    /** Returns the private store to show and to send to. It is in memory, starts at version 0, and has its own undo. */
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

    /** Streams {@link #isDirty}, now and after every edit and save, on the thread of that. It completes on closing. */
    public Observable<Boolean> dirty() {
        return Observable.merge(
                        store.snapshots(),
                        saved.skip(1)
                                .takeUntil(store.snapshots().ignoreElements().toObservable()))
                .map(any -> isDirty());
    }

    /**
     * Sends the draft's change as one step with a name, with exactly the effect that the draft shows. If others have
     * since changed a cell that it changes, or one that it would now reach through a rule, it is rejected as a conflict
     * that names those cells and authors. Either way the draft stays as it is, and can be edited and saved again.
     *
     * @throws IllegalStateException if the draft is closed
     */
    public synchronized CompletableFuture<Outcome> save(String label) {
        if (store.isClosed()) {
            throw new IllegalStateException("The draft is closed, so it was not saved. Begin a new one.");
        }
        Event carrier = store.author().map(Events.batch(label)::withAuthor).orElse(Events.batch(label));
        Snapshot shown = store.snapshot();
        // A save that is still on its way has taken part of the change.
        CompletableFuture<Outcome> answer = lastSave.handle(
                        (outcome, failure) -> new Request.Saving(shown.differenceFrom(baseline()), begunAt, label))
                .thenCompose(saving -> origin.send(carrier, Request.LATEST, saving))
                .thenApply(outcome -> {
                    if (outcome.rejection().isEmpty()) {
                        saved.onNext(shown);
                    }
                    return outcome;
                });
        lastSave = answer;
        return answer.copy();
    }

    /** Drops whatever is not saved. It touches nobody else's edits, and a save that is on its way goes on. */
    @Override
    public void close() {
        store.close();
    }
}
