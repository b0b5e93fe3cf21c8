package dev.checkgrid.web;

import dev.checkgrid.History;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.presenter.content.Report;
import dev.checkgrid.store.Outcome;

/** Decides an edit of a draft, and answers with the entry that the browser is to keep. It sends nothing to the store. */
final class DraftedEdit {
    private final Edit edit;
    private final Query query;

    DraftedEdit(Edit edit) {
        this.edit = edit;
        query = edit.query();
    }

    /** Settling a clash may change no cell, and is an edit all the same. */
    Reply answer() {
        DraftEntry entry = edit.gestures().toEntry(edit.click());
        query.draft().orElseThrow().requireRoomFor(entry);
        Outcome outcome = edit.tryOut();
        boolean settles = outcome.rejection().isEmpty()
                && edit.gestures().unsaved().clashes().stream().anyMatch(clash -> entry.settles(clash.place()));
        boolean kept = outcome.isApplied() || settles;
        String message = settles && !outcome.isApplied()
                ? ""
                : edit.messageOf(
                        outcome,
                        Report.of(query.withoutDraft(outcome.snapshot()).now(), edit.click(), outcome, edit.sight()));
        long lost = entry.kind() == DraftEntry.Kind.MINE && kept
                ? edit.gestures().unsaved().countLost(entry::settles)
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
                                Edit.stepOf(outcome)
                                        .map(History.Entry::description)
                                        .orElseGet(() -> Words.of(
                                                edit.gestures().type() == Gestures.Type.MINE
                                                        ? "draft.mine"
                                                        : "draft.theirs")))
                        .writeEndObject();
            }
            Edit.writeKind(outcome, json);
            WindowWriter.addTo(json, kept ? query.plus(entry) : query);
        });
    }
}
