package dev.checkgrid.log;

import dev.checkgrid.Snapshot;
import dev.checkgrid.log.json.SafeJsonWriter;
import dev.checkgrid.log.print.GridJson;
import dev.checkgrid.log.print.GridText;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;

/** A snapshot as the {@code replay} command prints it. Safe from any thread. */
public final class Snapshots {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private Snapshots() {}

    /** Returns one line of JSON, without a line end. Later releases may add keys. */
    public static String toJson(Snapshot snapshot) {
        StringWriter out = new StringWriter();
        writeJson(snapshot, out);
        return out.toString();
    }

    /**
     * As {@link #toJson}, for a large grid. It flushes the writer, and leaves it open.
     *
     * @throws UncheckedIOException if the writer fails
     */
    public static void writeJson(Snapshot snapshot, Writer out) {
        try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), new SafeJsonWriter(out))) {
            GridJson.write(snapshot, json.writeStartObject());
            json.writeEndObject();
        } catch (JacksonIOException failure) {
            throw new UncheckedIOException(failure.getCause());
        }
    }

    /**
     * Returns a drawing for people, such as the message of a failing test. {@code [x]} is on and {@code [-]} mixed. Round
     * brackets mean that a click cannot change it, and an absent cell has no box.
     */
    public static String toText(Snapshot snapshot) {
        StringWriter out = new StringWriter();
        writeText(snapshot, out);
        return out.toString();
    }

    /**
     * As {@link #toText}, for a large grid. It flushes the writer, and leaves it open.
     *
     * @throws UncheckedIOException if the writer fails
     */
    public static void writeText(Snapshot snapshot, Writer out) {
        try {
            GridText.write(snapshot, out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
