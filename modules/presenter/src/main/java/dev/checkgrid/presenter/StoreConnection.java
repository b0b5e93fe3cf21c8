package dev.checkgrid.presenter;

import dev.checkgrid.Event;
import dev.checkgrid.Snapshot;
import dev.checkgrid.presenter.content.Notices;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.schedulers.Schedulers;
import io.vavr.control.Try;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * A view's connection to its store. It hands the view each snapshot on the UI thread, skips those that pile up, and never
 * goes back to an earlier one.
 */
public final class StoreConnection {
    private final GridStore store;
    private final Executor ui;

    private final CompositeDisposable subscriptions = new CompositeDisposable();
    private Consumer<Input.Latest> view;
    private Snapshot latest;
    private boolean closed;

    StoreConnection(GridStore store, Executor ui, Consumer<Input.Latest> view) {
        this.store = store;
        this.ui = ui;
        this.view = view;
        latest = store.snapshot();
    }

    GridStore store() {
        return store;
    }

    /** For the application's calls, which may be about an event that it has just sent. After closing, it is the last one shown. */
    Snapshot ask() {
        return closed ? latest : store.snapshot();
    }

    void show(Snapshot snapshot) {
        // A draft's baseline and clashes are read below, and a refresh may have moved those on already.
        Snapshot newest = store.owningDraft().isPresent() ? ask() : snapshot;
        if (!closed && newest.version() > latest.version()) {
            latest = newest;
        }
        view.accept(new Input.Latest(
                latest,
                closed,
                store.owningDraft().map(Draft::baseline).orElse(null),
                store.owningDraft().map(Draft::clashes).orElse(List.of()),
                store.author().orElse(null),
                closed ? "" : Notices.of(store.health())));
    }

    /** Follows the store, or lets go of it. */
    public void setFollowing(boolean following) {
        subscriptions.clear();
        if (following && !closed) {
            show(ask());
            subscriptions.add(store.snapshots(Schedulers.from(ui))
                    .doOnComplete(this::close)
                    .subscribe(this::show));
            // The first value of each says nothing new.
            subscriptions.add(Observable.<Object>merge(
                            store.healthChanges().skip(1),
                            store.owningDraft()
                                    .map(Draft::dirty)
                                    .orElse(Observable.empty())
                                    .skip(1))
                    .subscribe(news -> ui.execute(() -> show(latest))));
        }
    }

    /** For a view that moves on to another store: answers still arrive, and no snapshot does. */
    void abandon() {
        setFollowing(false);
        view = ignored -> {};
    }

    /** Lets go for good. The view stays as it is, and takes no more changes. */
    public void close() {
        if (!closed) {
            latest = ask();
            closed = true;
            subscriptions.dispose();
            show(latest);
        }
    }

    /** Sends an event, and hands over the answer once its snapshot is shown. In memory that is before it returns. */
    void send(Event event, long seen, Consumer<Try<Outcome>> onAnswer) {
        CompletableFuture<Try<Outcome>> answer = Try.of(() -> store.dispatch(event, seen))
                .recover(IllegalStateException.class, CompletableFuture::failedFuture)
                .get()
                .handle((outcome, failure) -> failure == null ? Try.success(outcome) : Try.failure(failure));
        answer.thenAcceptAsync(
                result -> {
                    show(result.map(Outcome::snapshot).getOrElse(latest));
                    onAnswer.accept(result);
                },
                answer.isDone() ? Runnable::run : ui);
    }
}
