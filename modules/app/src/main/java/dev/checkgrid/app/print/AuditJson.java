package dev.checkgrid.app.print;

import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Explanation;
import dev.checkgrid.History;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.model.Cell;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tools.jackson.core.JsonGenerator;

/** Histories, differences and explanations as the properties of JSON objects. */
public final class AuditJson {
    private AuditJson() {}

    public static void write(History.Entry entry, JsonGenerator json) {
        Event event = entry.event();
        json.writeNumberProperty("version", entry.version())
                .writeStringProperty(
                        "at", event.time() == null ? null : event.time().toString())
                .writeStringProperty("by", event.author())
                .writeStringProperty("description", entry.description())
                .writeBooleanProperty("applied", entry.isApplied())
                .writeBooleanProperty("undone", entry.isUndone())
                .writeName("event")
                .writeRawValue(LogFormat.eventLine(event, entry.version()));
    }

    public static void write(Difference difference, JsonGenerator json) {
        list(
                json,
                "cells",
                difference.cells(),
                change -> cell(change.cell(), json)
                        .writeStringProperty("from", change.from().toString())
                        .writeStringProperty("to", change.to().toString()));
        list(json, "granted", difference.granted(), cell -> cell(cell, json));
        list(json, "revoked", difference.revoked(), cell -> cell(cell, json));
        list(
                json,
                "others",
                difference.others(),
                change -> json.writeStringProperty("subject", change.subject().toString())
                        .writeStringProperty("row", change.row())
                        .writeStringProperty("column", change.column())
                        .writeStringProperty("from", change.from())
                        .writeStringProperty("to", change.to()));
    }

    public static void write(Explanation why, JsonGenerator json) {
        cell(why.cell(), json).writeStringProperty("value", why.value().toString());
        list(json, "restoredBy", why.restoredBy().stream(), entry -> write(entry, json));
        json.writeName("cause");
        why.cause()
                .ifPresentOrElse(
                        entry -> {
                            write(entry, json.writeStartObject());
                            json.writeEndObject();
                        },
                        json::writeNull);
        cell(why.source(), json.writeObjectPropertyStart("source")).writeEndObject();
        list(
                json,
                "chain",
                why.chain().stream(),
                step -> cell(step.cell(), json)
                        .writeStringProperty("value", step.value().toString())
                        .writeStringProperty("rule", step.rule().kind().toString())
                        .writeStringProperty("description", step.rule().toString()));
    }

    private static JsonGenerator cell(Cell cell, JsonGenerator json) {
        return json.writeStringProperty("row", cell.row()).writeStringProperty("column", cell.column());
    }

    private static <T> void list(JsonGenerator json, String name, Stream<T> items, Consumer<T> properties) {
        json.writeArrayPropertyStart(name);
        items.forEachOrdered(item -> {
            json.writeStartObject();
            properties.accept(item);
            json.writeEndObject();
        });
        json.writeEndArray();
    }
}
