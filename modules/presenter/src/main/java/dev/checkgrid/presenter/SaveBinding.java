package dev.checkgrid.presenter;

import dev.checkgrid.internal.text.Words;
import dev.checkgrid.presenter.content.Notices;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.view.GridView;
import io.vavr.control.Try;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The Save and Cancel buttons of a draft, apart from any toolkit. For the UI thread. */
public final class SaveBinding {
    private final Draft draft;
    private final GridView view;
    private final Executor ui;
    private final Supplier<CompletableFuture<Outcome>> saving;
    private final Consumer<Boolean> enableSave;
    private final StoreConnection connection;
    private CompletableFuture<?> lastSave = CompletableFuture.completedFuture(true);
    private boolean closed;

    public SaveBinding(
            Draft draft,
            GridView view,
            Executor ui,
            Supplier<CompletableFuture<Outcome>> saving,
            Consumer<Boolean> enableSave) {
        this.draft = draft;
        this.view = view;
        this.ui = ui;
        this.saving = saving;
        this.enableSave = enableSave;
        connection = new StoreConnection(draft.store(), ui, latest -> {
            closed = latest.closed();
            render();
        });
    }

    private void render() {
        enableSave.accept(!closed
                && lastSave.isDone()
                && draft.isDirty()
                && draft.clashes().isEmpty());
    }

    public void save() {
        lastSave = Try.ofSupplier(saving)
                .getOrElseGet(CompletableFuture::failedFuture)
                .handleAsync(this::tell, ui);
        lastSave.thenRunAsync(this::render, ui);
        render();
    }

    private boolean tell(Outcome outcome, @Nullable Throwable failure) {
        if (failure != null) {
            view.showMessage(Notices.of(failure));
        } else {
            outcome.rejection().ifPresentOrElse(view::showRejection, () -> saved(outcome));
        }
        return true;
    }

    /** What others have saved is taken in, so that the view shows the grid that is now in force. */
    private void saved(Outcome outcome) {
        if (!closed && !outcome.snapshot().differenceFrom(draft.baseline()).isEmpty()) {
            // The application's own listener may have closed the draft by now.
            Try.run(draft::refresh)
                    .recover(IllegalStateException.class, closedMeanwhile -> null)
                    .get();
        }
        view.showMessage(Words.of("draft.saved"));
    }

    /** A save that is on its way cannot be called back, so this waits for its answer. */
    public void cancel() {
        lastSave.thenRunAsync(
                () -> {
                    if (!closed) {
                        // The application's own listener may have closed the draft by now.
                        Try.run(draft::discard).onSuccess(done -> view.showMessage(""));
                    }
                },
                lastSave.isDone() ? Runnable::run : ui);
    }

    public StoreConnection connection() {
        return connection;
    }
}
