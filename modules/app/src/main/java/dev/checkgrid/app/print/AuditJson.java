package dev.checkgrid.app.print;

import dev.checkgrid.Audit;
import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Explanation;
import dev.checkgrid.History;
import dev.checkgrid.jdbc.StoredGrid;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.model.Cell;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.store.TakenBack;
import java.time.Instant;
import java.util.Optional;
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

    public static void writeWithEffect(History.Entry entry, JsonGenerator json) {
        write(entry, json);
        writeEffect(entry.difference(), json);
    }

    private static void writeEffect(Difference difference, JsonGenerator json) {
        list(json, "granted", difference.granted(), cell -> cell(cell, json));
        list(json, "revoked", difference.revoked(), cell -> cell(cell, json));
    }

    public static void write(Audit.Period period, JsonGenerator json) {
        cell(period.cell(), json).writeStringProperty("name", period.name());
        write("begunBy", period.begunBy(), json);
        write("endedBy", period.endedBy(), json);
    }

    private static void write(String key, Optional<History.Entry> entry, JsonGenerator json) {
        json.writeName(key);
        entry.ifPresentOrElse(
                it -> {
                    write(it, json.writeStartObject());
                    json.writeEndObject();
                },
                json::writeNull);
    }

    public static void write(StoredGrid grid, JsonGenerator json) {
        json.writeStringProperty("name", grid.name())
                .writeNumberProperty("version", grid.version())
                .writeStringProperty(
                        "at",
                        grid.lastEvent().map(Event::time).map(Instant::toString).orElse(null))
                .writeStringProperty("by", grid.lastEvent().map(Event::author).orElse(null));
    }

    /** Writes what a step changed, or would change. */
    public static void write(Outcome outcome, Difference difference, boolean dryRun, JsonGenerator json) {
        json.writeStringProperty("outcome", outcome.kind().toString())
                .writeNumberProperty("version", outcome.snapshot().version())
                .writeBooleanProperty("dryRun", dryRun);
        write(difference, json);
    }

    public static void write(TakenBack answer, boolean dryRun, JsonGenerator json) {
        write(answer.outcome(), answer.difference(), dryRun, json);
        list(
                json.writeNumberProperty("events", answer.events()),
                "left",
                answer.left().stream(),
                left -> json.writeStringProperty(
                                "row",
                                left.place().rows() == null
                                        ? null
                                        : left.place().rows().get(0))
                        .writeStringProperty(
                                "column",
                                left.place().columns() == null
                                        ? null
                                        : left.place().columns().get(0))
                        .writeStringProperty("description", left.description()));
    }

    public static void write(Difference difference, JsonGenerator json) {
        list(
                json,
                "cells",
                difference.cells(),
                change -> cell(change.cell(), json)
                        .writeStringProperty("from", change.from().toString())
                        .writeStringProperty("to", change.to().toString()));
        writeEffect(difference, json);
        write("others", difference.others(), json);
    }

    public static void write(String key, Stream<Difference.Change> changes, JsonGenerator json) {
        list(
                json,
                key,
                changes,
                change -> json.writeStringProperty("subject", change.subject().toString())
                        .writeStringProperty("row", change.row())
                        .writeStringProperty("column", change.column())
                        .writeStringProperty("from", change.from())
                        .writeStringProperty("to", change.to()));
    }

    public static void write(Explanation why, JsonGenerator json) {
        cell(why.cell(), json).writeStringProperty("value", why.value().toString());
        list(json, "restoredBy", why.restoredBy().stream(), entry -> write(entry, json));
        write("cause", why.cause(), json);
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
