package dev.checkgrid.web;

import dev.checkgrid.Action;
import dev.checkgrid.History;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Notices;
import dev.checkgrid.presenter.content.Report;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.JournalException;
import dev.checkgrid.store.Outcome;
import io.reactivex.rxjava3.schedulers.Schedulers;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Sends an edit to the store, and words the answer. */
final class LoggedEdit {
    private final Edit edit;
    private final Query query;

    LoggedEdit(Edit edit) {
        this.edit = edit;
        query = edit.query();
    }

    /** The answer is worded off the store's own thread. */
    CompletableFuture<Reply> send() {
        if (edit.gestures().type() == Gestures.Type.ROLE) {
            query.latest()
                    .preview(edit.event())
                    .forEach(any -> RoleEdit.requireNoNewNamesakes(
                            query.latest(), Reducer.reduce(query.latest(), edit.event()), "role.name.taken"));
        }
        return dispatch()
                .handleAsync(
                        (outcome, failure) ->
                                query.caller().speaking(() -> failure == null ? answer(outcome) : failed(failure)),
                        work -> Schedulers.computation().scheduleDirect(work));
    }

    private CompletableFuture<Outcome> dispatch() {
        GridStore store = query.caller().store();
        Optional<String> sender = query.body().text("sender");
        try {
            return sender.isEmpty()
                    ? store.dispatchOnce(edit.event(), query.seenVersion())
                    : store.dispatchOnce(
                            edit.event(),
                            query.seenVersion(),
                            sender.get(),
                            query.body().number("number").orElseThrow(() -> Fields.missing("number")));
        } catch (IllegalArgumentException wrongId) {
            throw HttpRefusal.bad(String.valueOf(wrongId.getMessage()));
        } catch (IllegalStateException closed) {
            return CompletableFuture.failedFuture(JournalException.nothingStored("The store is closed.", closed));
        }
    }

    private static Reply failed(Throwable failure) {
        return Reply.json(503, json -> {
            json.writeStringProperty("message", Notices.of(failure));
            if (Notices.storedNothing(failure)) {
                json.writeBooleanProperty("stored", false);
            }
        });
    }

    private Reply answer(Outcome outcome) {
        Snapshot snapshot = outcome.snapshot();
        Content after = query.withoutDraft(snapshot).now();
        Report report = Report.of(after, edit.click(), outcome, edit.sight());
        Optional<History.Entry> step = Edit.stepOf(outcome);
        String message = edit.messageOf(outcome, report);
        Optional<History.Entry> unseenUndo =
                step.filter(entry -> isUndoOrRedo() && !edit.sight().hasAnyOf(entry.difference()));
        return Reply.json(json -> {
            json.writeStringProperty(
                            "outcome",
                            step.isPresent() ? "applied" : outcome.kind().toString())
                    .writeNumberProperty("version", snapshot.version())
                    .writeStringProperty(
                            "message",
                            message.isEmpty()
                                    ? unseenUndo.map(History.Entry::description).orElse("")
                                    : message);
            step.filter(any -> report.large()).ifPresent(entry -> json.writeNumberProperty("step", entry.version()));
            Edit.writeKind(outcome, json);
            unseenUndo
                    .flatMap(entry -> Content.changedBy(entry.difference())
                            .flatMap(target -> after.find(target).stream())
                            .findFirst())
                    .ifPresent(spot ->
                            json.writeNumberProperty("line", spot.line()).writeNumberProperty("column", spot.column()));
            WindowWriter.addTo(json, query.withoutDraft(snapshot));
        });
    }

    private boolean isUndoOrRedo() {
        return edit.event().action() instanceof Action.UndoOwn || edit.event().action() instanceof Action.RedoOwn;
    }
}
