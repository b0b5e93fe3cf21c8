package dev.checkgrid.web;

import dev.checkgrid.Event;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.UnsavedEdits;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.presenter.content.Click;
import dev.checkgrid.presenter.content.Report;
import dev.checkgrid.presenter.content.Sight;
import dev.checkgrid.store.Outcome;
import java.util.Locale;
import java.util.Optional;
import tools.jackson.core.JsonGenerator;

/**
 * The change that a browser's gesture asks for.
 *
 * @param drafted whether it goes into the browser's draft, and not into the log
 */
record Edit(Query query, Gestures gestures, Click click, Event event, Sight sight, boolean drafted) {
    /** Whatever is wrong with the request is found here, before anything is sent. */
    static Edit of(Query query) {
        Caller caller = query.caller();
        Gestures gestures = new Gestures(query);
        Click click = gestures.click();
        boolean drafted = query.draft().isPresent()
                && gestures.type() != Gestures.Type.SAVE
                && gestures.type() != Gestures.Type.RESTORE;
        if (drafted ? !caller.keepsDrafts() : caller.may(Power.FORM)) {
            // The page and the server disagree on whether an edit is saved at once.
            throw new HttpRefusal(409, Words.of("draft.forbidden"));
        }
        Event event = caller.sign(click.event());
        Fields body = query.body();
        Sight sight = new Sight(
                body.ids("rows"),
                body.ids("columns"),
                body.number("count").orElse(Integer.MAX_VALUE),
                body.text("kept"));
        return new Edit(query, gestures, click, event, sight, drafted);
    }

    /** Asks the rules and the guard, and sends nothing. */
    Outcome tryOut() {
        if (drafted) {
            UnsavedEdits unsaved = gestures.unsaved();
            return query.caller().store().preview(event, unsaved.shown(), unsaved.saved());
        }
        return query.caller().store().preview(event);
    }

    static void writeKind(Outcome outcome, JsonGenerator json) {
        outcome.rejection()
                .ifPresent(rejection ->
                        json.writeStringProperty("kind", rejection.kind().name().toLowerCase(Locale.ROOT)));
    }

    static Optional<History.Entry> stepOf(Outcome outcome) {
        Snapshot snapshot = outcome.snapshot();
        return outcome.isApplied() ? Optional.of(snapshot.history().get(snapshot.version())) : outcome.repeatOf();
    }

    String messageOf(Outcome outcome, Report report) {
        return stepOf(outcome)
                .filter(step -> gestures.type().isWhole())
                .map(step -> gestures.type() == Gestures.Type.SAVE
                        ? Words.of("draft.saved")
                        : (step.description() + ". " + step.difference().summary()).strip())
                .orElse(report.text());
    }
}
