package dev.checkgrid.app.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.log.json.SafeJsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;

/** Writes one JSON object per line, in UTF-8 whatever the locale, and safe to show on a terminal. */
public final class JsonLines {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .rootValueSeparator("")
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    private final Writer out;

    public JsonLines(OutputStream out) {
        this.out = new SafeJsonWriter(new OutputStreamWriter(out, UTF_8));
    }

    /** Writes an object with the given properties, and flushes it. */
    public void line(Consumer<JsonGenerator> properties) {
        lines(Stream.of(properties), Consumer::accept);
    }

    /** Writes an object for each item, and flushes at the end. */
    public <T> void lines(Stream<T> items, BiConsumer<T, JsonGenerator> properties) {
        try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), out)) {
            items.forEachOrdered(item -> {
                properties.accept(item, json.writeStartObject());
                json.writeEndObject().writeRaw('\n');
            });
            json.flush();
            out.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
