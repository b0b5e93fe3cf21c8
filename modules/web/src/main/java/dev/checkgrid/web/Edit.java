package dev.checkgrid.web;

import dev.checkgrid.Action;
import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.History;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.UnsavedEdits;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.presenter.content.Click;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Notices;
import dev.checkgrid.presenter.content.Report;
import dev.checkgrid.presenter.content.Sight;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.JournalException;
import dev.checkgrid.store.Outcome;
import io.reactivex.rxjava3.schedulers.Schedulers;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import tools.jackson.core.JsonGenerator;

/** Takes a browser's gesture to the store, or only asks what would become of it, and words the answer. */
final class Edit {
    private static final int MOST_PREVIEWED = 5_000;

    private final Query query;
    private final Caller caller;
    private final Click click;
    private final Event event;

    private final Sight sight;
    private final Gestures gestures;

    /** Whether it goes into the browser's draft, and not into the log. */
    private final boolean drafted;

    /** Whatever is wrong with the request is found here, before anything is sent. */
    Edit(Query query) {
        this.query = query;
        caller = query.caller();
        gestures = new Gestures(query);
        click = gestures.click();
        drafted = query.draft().isPresent()
                && gestures.type() != Gestures.Type.SAVE
                && gestures.type() != Gestures.Type.RESTORE;
        if (drafted ? !caller.keepsDrafts() : caller.may(Power.FORM)) {
            // The page and the server disagree on whether an edit is saved at once.
            throw new HttpRefusal(409, Words.of("draft.forbidden"));
        }
        event = caller.sign(click.event());
        Fields body = query.body();
        sight = new Sight(
                body.ids("rows"), body.ids("columns"), body.number("count").orElse(Integer.MAX_VALUE));
    }

    /** The answer is worded off the store's own thread. */
    CompletableFuture<Reply> send() {
        if (drafted) {
            return CompletableFuture.completedFuture(draft());
        } else if (gestures.type() == Gestures.Type.ROLE) {
            query.latest()
                    .preview(event)
                    .forEach(any -> RoleEdit.requireNoNewNamesakes(
                            query.latest(), Reducer.reduce(query.latest(), event), "role.name.taken"));
        }
        return dispatch()
                .handleAsync(
                        (outcome, failure) ->
                                caller.speaking(() -> failure == null ? answer(outcome) : failed(failure)),
                        work -> Schedulers.computation().scheduleDirect(work));
    }

    /** Settling a clash may change no cell, and is an edit all the same. */
    private Reply draft() {
        DraftEntry entry = gestures.toEntry(click);
        query.draft().orElseThrow().requireRoomFor(entry);
        Outcome outcome = tryOut();
        boolean settles = outcome.rejection().isEmpty()
                && gestures.unsaved().clashes().stream().anyMatch(clash -> entry.settles(clash.place()));
        boolean kept = outcome.isApplied() || settles;
        String message = settles && !outcome.isApplied()
                ? ""
                : messageOf(
                        outcome,
                        Report.of(query.withoutDraft(outcome.snapshot()).now(), click, outcome, sight));
        long lost = entry.kind() == DraftEntry.Kind.MINE && kept
                ? gestures.unsaved().countLost(entry::settles)
                : 0;
        String whole = lost == 0 ? message : (Words.of("draft.lost", lost) + " " + message).strip();
        return Reply.json(json -> {
            json.writeStringProperty(
                            "outcome", kept ? "drafted" : outcome.kind().toString())
                    .writeNumberProperty("version", query.seenVersion())
                    .writeStringProperty("message", whole);
            if (kept) {
                json.writeObjectPropertyStart("entry")
                        .writeStringProperty("line", entry.toLine())
                        .writeStringProperty(
                                "description",
                                stepOf(outcome)
                                        .map(History.Entry::description)
                                        .orElseGet(() -> Words.of(
                                                gestures.type() == Gestures.Type.MINE ? "draft.mine" : "draft.theirs")))
                        .writeEndObject();
            }
            writeKind(outcome, json);
            WindowWriter.addTo(json, kept ? query.plus(entry) : query);
        });
    }

    /** Asks the rules and the guard, and sends nothing. */
    private Outcome tryOut() {
        if (drafted) {
            UnsavedEdits unsaved = gestures.unsaved();
            return caller.store().preview(event, unsaved.shown(), unsaved.saved());
        }
        return caller.store().preview(event);
    }

    private static void writeKind(Outcome outcome, JsonGenerator json) {
        outcome.rejection()
                .ifPresent(rejection ->
                        json.writeStringProperty("kind", rejection.kind().name().toLowerCase(Locale.ROOT)));
    }

    private static Optional<History.Entry> stepOf(Outcome outcome) {
        Snapshot snapshot = outcome.snapshot();
        return outcome.isApplied() ? Optional.of(snapshot.history().get(snapshot.version())) : outcome.repeatOf();
    }

    private String messageOf(Outcome outcome, Report report) {
        return stepOf(outcome)
                .filter(step -> gestures.type().isWhole())
                .map(step -> gestures.type() == Gestures.Type.SAVE
                        ? Words.of("draft.saved")
                        : (step.description() + ". " + step.difference().summary()).strip())
                .orElse(report.text());
    }

    private CompletableFuture<Outcome> dispatch() {
        GridStore store = caller.store();
        Optional<String> sender = query.body().text("sender");
        try {
            return sender.isEmpty()
                    ? store.dispatchOnce(event, query.seenVersion())
                    : store.dispatchOnce(
                            event,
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
        Report report = Report.of(after, click, outcome, sight);
        Optional<History.Entry> step = stepOf(outcome);
        String message = messageOf(outcome, report);
        Optional<History.Entry> unseenUndo =
                step.filter(entry -> isUndoOrRedo() && !sight.hasAnyOf(entry.difference()));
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
            writeKind(outcome, json);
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
        return event.action() instanceof Action.UndoOwn || event.action() instanceof Action.RedoOwn;
    }

    /** Says, role by role, all that the edit would change at the version that the user saw, or why it would be refused. */
    Reply review() {
        Snapshot seen = query.at(query.seenVersion());
        Outcome outcome = drafted ? tryOut() : caller.store().preview(event, seen, seen);
        return Reply.json(json -> {
            json.writeNumberProperty("version", seen.version());
            if (outcome.isApplied()) {
                new ChangeWriter(stepOf(outcome).orElseThrow().difference(), json).writeByRole();
            } else {
                json.writeStringProperty(
                        "refusal",
                        outcome.rejection().isPresent()
                                ? Report.warning(query.seen(), click, outcome)
                                : Words.of("unchanged"));
            }
        });
    }

    /** Lists the cells of the rows in sight that the edit would change, and says why it would be refused. */
    Reply preview() {
        Outcome outcome = tryOut();
        Snapshot after = outcome.snapshot();
        return Reply.json(json -> {
            json.writeBooleanProperty("refused", outcome.rejection().isPresent())
                    .writeStringProperty("message", Report.warning(query.seen(), click, outcome))
                    .writeArrayPropertyStart("cells");
            if (outcome.isApplied()) {
                after.history()
                        .get(after.version())
                        .difference()
                        .cells(new Area(sight.rows(), null))
                        .limit(MOST_PREVIEWED)
                        .map(Difference.CellChange::cell)
                        .forEach(cell -> json.writeStartObject()
                                .writeStringProperty("row", cell.row())
                                .writeStringProperty("column", cell.column())
                                .writeEndObject());
            }
            json.writeEndArray();
        });
    }
}
