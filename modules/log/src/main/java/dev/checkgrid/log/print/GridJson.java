package dev.checkgrid.log.print;

import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.JsonGenerator;

/** A grid as the properties of one JSON object. */
public final class GridJson {
    private GridJson() {}

    public static void write(Snapshot snapshot, JsonGenerator json) {
        json.writeNumberProperty("version", snapshot.version())
                .writeBooleanProperty("canUndo", snapshot.canUndo())
                .writeBooleanProperty("canRedo", snapshot.canRedo())
                .writeStringProperty("state", snapshot.header(Area.all()).toString())
                .writeStringProperty("title", snapshot.title())
                .writeArrayPropertyStart("columns");
        for (Column column : snapshot.columns()) {
            start(json, column.id(), column.label(), snapshot.header(Area.column(column.id())))
                    .writeEndObject();
        }
        json.writeEndArray().writeArrayPropertyStart("rows");
        int open = 0;
        for (RowInfo row : snapshot.rows()) {
            closeGroups(json, open - row.depth());
            write(snapshot, row, json);
            open = row.depth() + (row.isGroup() ? 1 : 0);
        }
        closeGroups(json, open);
        json.writeEndArray();
    }

    /** A group is left open for what it holds. */
    private static void write(Snapshot snapshot, RowInfo row, JsonGenerator json) {
        start(json, row.id(), row.label(), snapshot.header(Area.row(row.id()))).writeObjectPropertyStart("cells");
        for (Column column : snapshot.columns()) {
            State state = row.isGroup()
                    ? snapshot.header(Area.cell(row.id(), column.id()))
                    : snapshot.cell(row.id(), column.id());
            json.writeStringProperty(column.id(), state.toString());
        }
        json.writeEndObject().writeArrayPropertyStart(row.isGroup() ? "rows" : "fixed");
        if (row.isGroup()) {
            return;
        }
        List<String> absent = new ArrayList<>();
        for (Column column : snapshot.columns()) {
            if (snapshot.isFixed(row.id(), column.id())) {
                json.writeString(column.id());
                if (snapshot.isAbsent(row.id(), column.id())) {
                    absent.add(column.id());
                }
            }
        }
        json.writeEndArray().writeArrayPropertyStart("absent");
        absent.forEach(json::writeString);
        json.writeEndArray().writeName("note");
        Note note = row.note();
        if (note == null) {
            json.writeNull();
        } else {
            json.writeStartObject()
                    .writeStringProperty("text", note.text())
                    .writeStringProperty("color", note.color().toString())
                    .writeEndObject();
        }
        json.writeEndObject();
    }

    private static JsonGenerator start(JsonGenerator json, String id, String label, State state) {
        return json.writeStartObject()
                .writeStringProperty("id", id)
                .writeStringProperty("label", label)
                .writeStringProperty("state", state.toString());
    }

    private static void closeGroups(JsonGenerator json, int count) {
        for (int i = 0; i < count; i++) {
            json.writeEndArray().writeEndObject();
        }
    }
}
