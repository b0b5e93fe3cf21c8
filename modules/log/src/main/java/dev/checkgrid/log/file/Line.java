package dev.checkgrid.log.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.log.json.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;

/** The bytes of one line, without its line end. They are valid until the next line is read. */
public final class Line implements Source {
    private static final int DECODED_AT_ONCE = 1 << 20;

    private final byte[] bytes;
    private final int from;
    private final int length;
    private final Charset charset;

    Line(byte[] bytes, int from, int length, Charset charset) {
        this.bytes = bytes;
        this.from = from;
        this.length = length;
        this.charset = charset;
    }

    @Override
    public JsonParser open() {
        if (charset.equals(UTF_8) && isPlainAscii()) {
            return FACTORY.createParser(ObjectReadContext.empty(), bytes, from, length);
        }
        if (charset.equals(UTF_8) && length > 1 && (bytes[from] == 0 || bytes[from + 1] == 0)) {
            throw new Refusal(
                    "The text holds zero bytes, as damage or UTF-16 without a byte-order mark does. Restore the file, or save it as UTF-8.");
        }
        try {
            // The JDK's decoder is strict, and Jackson's is not.
            if (length <= DECODED_AT_ONCE) {
                CharBuffer text = charset.newDecoder().decode(ByteBuffer.wrap(bytes, from, length));
                return FACTORY.createParser(ObjectReadContext.empty(), text.array(), 0, text.limit());
            }
            reader().transferTo(java.io.Writer.nullWriter());
            return FACTORY.createParser(ObjectReadContext.empty(), reader());
        } catch (IOException undecodable) {
            throw new Refusal("The text is not valid " + charset + ". Save the file as UTF-8.");
        }
    }

    @Override
    public @Nullable String shortText(int most) {
        return length <= most ? new String(bytes, from, length, charset) : null;
    }

    private Reader reader() {
        return new InputStreamReader(new ByteArrayInputStream(bytes, from, length), charset.newDecoder());
    }

    private boolean isPlainAscii() {
        int signs = 0;
        for (int i = from; i < from + length; i++) {
            signs |= bytes[i] - 1;
        }
        return signs >= 0;
    }

    boolean isBlank() {
        int width = Lines.width(charset);
        for (int i = from; i + width <= from + length; i += width) {
            int unit = Lines.unit(bytes, i, charset);
            if (unit != ' ' && unit != '\t' && unit != '\r') {
                return false;
            }
        }
        return length % width == 0;
    }
}
