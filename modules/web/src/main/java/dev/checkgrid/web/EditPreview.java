package dev.checkgrid.web;

import dev.checkgrid.Difference;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.presenter.content.Report;
import dev.checkgrid.store.Outcome;

/** Says what would become of an edit, and sends nothing. */
final class EditPreview {
    private static final int MOST_PREVIEWED = 5_000;

    private final Edit edit;
    private final Query query;

    EditPreview(Edit edit) {
        this.edit = edit;
        query = edit.query();
    }

    /** Says, role by role, all that the edit would change at the version that the user saw, or why it would be refused. */
    Reply byRole() {
        Snapshot seen = query.at(query.seenVersion());
        Outcome outcome =
                edit.drafted() ? edit.tryOut() : query.caller().store().preview(edit.event(), seen, seen);
        return Reply.json(json -> {
            json.writeNumberProperty("version", seen.version());
            if (outcome.isApplied()) {
                new ChangeWriter(Edit.stepOf(outcome).orElseThrow().difference(), json).writeByRole();
            } else {
                json.writeStringProperty(
                        "refusal",
                        outcome.rejection().isPresent()
                                ? Report.warning(query.seen(), edit.click(), outcome)
                                : Words.of("unchanged"));
            }
        });
    }

    /** Lists the cells of the rows in sight that the edit would change, and says why it would be refused. */
    Reply inSight() {
        Outcome outcome = edit.tryOut();
        Snapshot after = outcome.snapshot();
        return Reply.json(json -> {
            json.writeBooleanProperty("refused", outcome.rejection().isPresent())
                    .writeStringProperty("message", Report.warning(query.seen(), edit.click(), outcome))
                    .writeArrayPropertyStart("cells");
            if (outcome.isApplied()) {
                after.history()
                        .get(after.version())
                        .difference()
                        .cells(new Area(edit.sight().rows(), null))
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
