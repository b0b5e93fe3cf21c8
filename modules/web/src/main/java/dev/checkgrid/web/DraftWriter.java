package dev.checkgrid.web;

import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Difference;
import dev.checkgrid.internal.read.UnsavedEdits;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.presenter.content.Notices;
import io.vavr.control.Either;
import java.util.List;
import java.util.Set;
import tools.jackson.core.JsonGenerator;

/** Writes what a page says about its draft: how much is unsaved, what clashes, and what undo would take back. */
final class DraftWriter {
    private DraftWriter() {}

    static String clashesOf(UnsavedEdits draft, Caller caller) {
        List<UnsavedEdits.Clash> clashes = draft.clashes();
        return new Notices(draft.shown(), caller.settings())
                .clashes(
                        clashes.stream().map(UnsavedEdits.Clash::place).toList(),
                        clashes.stream()
                                .flatMap(clash -> clash.authors().stream())
                                .distinct()
                                .toList());
    }

    /** Takes the draft, or why it does not work. */
    static void write(Query query, Either<String, UnsavedEdits> state, JsonGenerator json) {
        Caller caller = query.caller();
        json.writeObjectPropertyStart("draft").writeStringProperty("owner", BrowserDraft.ownerOf(caller));
        if (caller.may(Power.FORM)) {
            json.writeBooleanProperty("form", true);
        }
        state.peekLeft(trouble -> json.writeStringProperty("broken", trouble)).peek(draft -> {
            Difference unsaved = draft.shown().differenceFrom(draft.saved());
            // The overrides that come and go with other parents are no changes of their own.
            Set<String> reparented = unsaved.others()
                    .filter(change -> change.subject() == Difference.Subject.PARENTS)
                    .map(Difference.Change::column)
                    .collect(toSet());
            long count = unsaved.cellCount()
                    + unsaved.others()
                            .filter(change -> isCounted(change, unsaved))
                            .filter(change -> change.subject() != Difference.Subject.OVERRIDE
                                    || !reparented.contains(change.column()))
                            .count();
            json.writeNumberProperty("count", count).writeStringProperty("text", Words.of("draft.count", count));
            if (!draft.clashes().isEmpty()) {
                json.writeStringProperty("clashes", clashesOf(draft, caller));
            }
            if (caller.may(Power.FORM)) {
                json.writeStringProperty(
                        "value",
                        FormValue.write(draft.shown().checked(Area.all()).toList()));
            }
        });
        json.writeEndObject();
    }

    /** A cell that has a new value and has become an override is one change. */
    private static boolean isCounted(Difference.Change change, Difference unsaved) {
        return change.subject() != Difference.Subject.LATCH
                && !(change.row() != null
                        && change.column() != null
                        && unsaved.changes(new Cell(change.row(), change.column())));
    }
}
