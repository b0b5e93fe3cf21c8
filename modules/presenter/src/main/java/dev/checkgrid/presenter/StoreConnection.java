package dev.checkgrid.presenter;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.schedulers.Schedulers;
import io.reactivex.rxjava3.subjects.PublishSubject;
import io.reactivex.rxjava3.subjects.Subject;
import io.vavr.control.Try;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** A view's connection to its store. Snapshots and answers arrive on the UI thread, and snapshots that pile up are merged. */
public final class StoreConnection {
    private record Step(GridStore store, History.Entry entry) {}

    /** The undos and redos that this program's users ask for, so that a component can show what a button took back. */
    private static final Subject<Step> STEPS = PublishSubject.<Step>create().toSerialized();

    private final GridStore store;
    private final Executor ui;
    private final Runnable onChange;
    private final Consumer<History.Entry> onStep;
    private final CompositeDisposable subscriptions = new CompositeDisposable();
    private Snapshot latest;
    private boolean closed;

    StoreConnection(GridStore store, Executor ui, Runnable onChange, Consumer<History.Entry> onStep) {
        this.store = store;
        this.ui = ui;
        this.onChange = onChange;
        this.onStep = onStep;
        latest = store.snapshot();
    }

    GridStore store() {
        return store;
    }

    /** Returns the store's snapshot, or the last one seen before closing. */
    Snapshot latest() {
        latest = closed ? latest : store.snapshot();
        return latest;
    }

    /** Follows the store, or lets go of it. */
    public void setFollowing(boolean following) {
        subscriptions.clear();
        if (following && !closed) {
            onChange.run();
            subscriptions.add(store.snapshots(Schedulers.from(ui))
                    .doOnComplete(this::close)
                    .subscribe(snapshot -> onChange.run()));
            // The first value of each says nothing new.
            subscriptions.add(Observable.<Object>merge(
                            store.healthChanges().skip(1),
                            store.owningDraft()
                                    .map(Draft::dirty)
                                    .orElse(Observable.empty())
                                    .skip(1))
                    .subscribe(news -> ui.execute(onChange)));
            subscriptions.add(STEPS.filter(step -> step.store() == store)
                    .observeOn(Schedulers.from(ui))
                    .subscribe(step -> {
                        onChange.run();
                        onStep.accept(step.entry());
                    }));
        }
    }

    /** Lets go for good. The view stays as it is, and takes no more changes. */
    public void close() {
        if (!closed) {
            latest = store.snapshot();
            closed = true;
            subscriptions.dispose();
            onChange.run();
        }
    }

    boolean isClosed() {
        return closed;
    }

    /** Sends an event, and hands over the answer once its snapshot is shown. In memory that is before it returns. */
    void send(Event event, long seen, Consumer<Try<Outcome>> onAnswer) {
        CompletableFuture<Try<Outcome>> answer = Try.of(() -> store.dispatch(event, seen))
                .recover(IllegalStateException.class, CompletableFuture::failedFuture)
                .get()
                .handle((outcome, failure) -> failure == null ? Try.success(outcome) : Try.failure(failure));
        answer.thenAcceptAsync(
                result -> {
                    onChange.run();
                    onAnswer.accept(result);
                    result.filter(outcome -> outcome.isApplied() && isStep(event))
                            .map(Outcome::snapshot)
                            .forEach(after ->
                                    STEPS.onNext(new Step(store, after.history().get(after.version()))));
                },
                answer.isDone() ? Runnable::run : ui);
    }

    private static boolean isStep(Event event) {
        return event.action() instanceof Action.UndoOwn || event.action() instanceof Action.RedoOwn;
    }
}
