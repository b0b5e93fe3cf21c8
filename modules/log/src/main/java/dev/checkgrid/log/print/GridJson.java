package dev.checkgrid.log.print;

import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.Box;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.internal.read.RowBoxes;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.State;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.io.SerializedString;

/** A grid as the properties of one JSON object. */
public final class GridJson {
    // What stands in every row is quoted once.
    private static final SerializedString ID = new SerializedString("id");
    private static final SerializedString LABEL = new SerializedString("label");
    private static final SerializedString STATE = new SerializedString("state");
    private static final SerializedString CELLS = new SerializedString("cells");
    private static final SerializedString FIXED = new SerializedString("fixed");
    private static final SerializedString ABSENT = new SerializedString("absent");
    private static final SerializedString OVERRIDES = new SerializedString("overrides");
    private static final SerializedString NOTE = new SerializedString("note");

    private final Snapshot snapshot;
    private final RowBoxes rowBoxes;
    private final JsonGenerator json;

    /** For each column and value, its property in {@code cells}.  */
    private final String[][] properties;

    private final StringBuilder cells = new StringBuilder();

    private GridJson(Snapshot snapshot, JsonGenerator json) {
        this.snapshot = snapshot;
        this.json = json;
        rowBoxes = new RowBoxes(snapshot);
        properties = snapshot.columns().stream()
                .map(column -> String.valueOf(new SerializedString(column.id()).asQuotedChars()))
                .map(id -> Stream.of(State.values())
                        .map(value -> '"' + id + "\":\"" + value + '"')
                        .toArray(String[]::new))
                .toArray(String[][]::new);
    }

    public static void write(Snapshot snapshot, JsonGenerator json) {
        new GridJson(snapshot, json).write();
    }

    private void write() {
        json.writeNumberProperty("version", snapshot.version())
                .writeBooleanProperty("canUndo", snapshot.canUndo())
                .writeBooleanProperty("canRedo", snapshot.canRedo())
                .writeStringProperty("state", snapshot.header(Area.all()).toString())
                .writeStringProperty("title", snapshot.title())
                .writeArrayPropertyStart("columns");
        for (Column column : snapshot.columns()) {
            start(column.id(), column.label(), snapshot.header(Area.column(column.id())));
            if (Reads.inherits(snapshot)) {
                json.writeArrayPropertyStart("inherits");
                snapshot.parentsOf(column.id()).forEach(json::writeString);
                json.writeEndArray();
            }
            json.writeEndObject();
        }
        json.writeEndArray().writeArrayPropertyStart("rows");
        int open = 0;
        int position = 0;
        for (RowInfo row : snapshot.rows()) {
            closeGroups(open - row.depth());
            write(row, position++);
            open = row.depth() + (row.isGroup() ? 1 : 0);
        }
        closeGroups(open);
        json.writeEndArray();
    }

    /** A group is left open for what it holds. */
    @SuppressWarnings("EnumOrdinal")
    private void write(RowInfo row, int position) {
        Box[] boxes = rowBoxes.at(position);
        cells.setLength(0);
        for (int i = 0; i < boxes.length; i++) {
            cells.append(i == 0 ? '{' : ',')
                    .append(properties[i][boxes[i].state().ordinal()]);
        }
        start(row.id(), row.label(), rowBoxes.headerAt(position, boxes).state())
                .writeName(CELLS)
                .writeRawValue(cells.append('}').toString());
        if (row.isGroup()) {
            json.writeArrayPropertyStart("rows");
        } else {
            writeColumns(FIXED, boxes, Box::isFixed);
            writeColumns(ABSENT, boxes, Box::isAbsent);
            if (Reads.inherits(snapshot)) {
                writeColumns(OVERRIDES, boxes, Box::isOverride);
            }
            writeNote(row.note());
            json.writeEndObject();
        }
    }

    private void writeColumns(SerializedString name, Box[] boxes, Predicate<Box> listed) {
        json.writeName(name).writeStartArray();
        for (int i = 0; i < boxes.length; i++) {
            if (listed.test(boxes[i])) {
                json.writeString(snapshot.columns().get(i).id());
            }
        }
        json.writeEndArray();
    }

    private void writeNote(@Nullable Note note) {
        if (note == null) {
            json.writeName(NOTE).writeNull();
        } else {
            json.writeName(NOTE)
                    .writeStartObject()
                    .writeStringProperty("text", note.text())
                    .writeStringProperty("color", note.color().toString())
                    .writeEndObject();
        }
    }

    private JsonGenerator start(String id, String label, State header) {
        return json.writeStartObject()
                .writeName(ID)
                .writeString(id)
                .writeName(LABEL)
                .writeString(label)
                .writeName(STATE)
                .writeString(header.toString());
    }

    private void closeGroups(int count) {
        for (int i = 0; i < count; i++) {
            json.writeEndArray().writeEndObject();
        }
    }
}
