package dev.checkgrid.presenter;

import dev.checkgrid.Event;
import dev.checkgrid.Snapshot;
import dev.checkgrid.store.GridStore;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.schedulers.Schedulers;
import io.vavr.control.Try;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** A view's line to its store. Snapshots and answers arrive on the UI thread, and snapshots that pile up are merged. */
public final class Link {
    private final GridStore store;
    private final Executor ui;
    private final Consumer<Snapshot> view;
    private Disposable subscription = Disposable.disposed();
    private boolean closed;

    public Link(GridStore store, Executor ui, Consumer<Snapshot> view) {
        this.store = store;
        this.ui = ui;
        this.view = view;
    }

    /** Follows the store, or lets go of it. */
    public void setFollowing(boolean following) {
        subscription.dispose();
        if (following && !closed) {
            refresh();
            // A snapshot that was on its way may be older than one that an answer has brought.
            subscription = store.snapshots(Schedulers.from(ui))
                    .doOnComplete(this::close)
                    .subscribe(snapshot -> refresh());
        }
    }

    /** Lets go for good. The view stays as it is, and takes no more changes. */
    public void close() {
        if (!closed) {
            closed = true;
            subscription.dispose();
            refresh();
        }
    }

    public boolean isClosed() {
        return closed;
    }

    /** Shows the latest snapshot now, for a caller that may be ahead of the stream. */
    void catchUp() {
        if (!closed) {
            refresh();
        }
    }

    private void refresh() {
        view.accept(store.snapshot());
    }

    /** Sends an event, and hands over why it failed, or empty text. In memory that happens before it returns. */
    public void send(Event event, Snapshot seen, Consumer<String> answer) {
        CompletableFuture<String> message = Try.of(() -> store.dispatch(event, seen.version()))
                .recover(IllegalStateException.class, CompletableFuture::failedFuture)
                .get()
                .handle((outcome, failure) ->
                        failure == null ? outcome.reason().orElse("") : String.valueOf(failure.getMessage()));
        message.thenAcceptAsync(
                text -> {
                    catchUp();
                    answer.accept(text);
                },
                message.isDone() ? Runnable::run : ui);
    }
}
