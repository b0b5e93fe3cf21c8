package dev.checkgrid.app.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.text.SafeJsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;

/** Writes one JSON object per line, in UTF-8 whatever the locale, and safe to show on a terminal. */
public final class JsonLines {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    private final Writer out;

    public JsonLines(OutputStream out) {
        this.out = new SafeJsonWriter(new OutputStreamWriter(out, UTF_8));
    }

    /** Writes an object with the given properties, and flushes it. */
    public void line(Consumer<JsonGenerator> properties) {
        try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), out)) {
            properties.accept(json.writeStartObject());
            json.writeEndObject().writeRaw('\n').flush();
            out.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
