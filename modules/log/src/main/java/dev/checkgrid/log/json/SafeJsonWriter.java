package dev.checkgrid.log.json;

import dev.checkgrid.internal.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/**
 * Passes JSON on, and escapes what JSON allows in a string but an encoder would lose or a terminal obey: halves of
 * surrogate pairs, the upper control characters, and direction overrides.
 */
public final class SafeJsonWriter extends Writer {
    private final Writer out;
    private char high;

    public SafeJsonWriter(Writer out) {
        this.out = out;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        int end = offset + length;
        for (int from = offset; from < end; ) {
            int to = high == 0 ? endOfAscii(text, from, end) : from;
            out.write(text, from, to - from);
            if (to < end) {
                writeWithCare(text[to++]);
            }
            from = to;
        }
    }

    private static int endOfAscii(char[] text, int from, int end) {
        int at = from;
        while (at < end && text[at] < 0x7F) {
            at++;
        }
        return at;
    }

    private void writeWithCare(char c) throws IOException {
        char waiting = high;
        high = Character.isHighSurrogate(c) ? c : 0;
        if (Character.isSurrogatePair(waiting, c)) {
            out.write(new char[] {waiting, c});
            return;
        }
        if (waiting != 0) {
            escape(waiting);
        }
        if (Character.isLowSurrogate(c) || Text.steers(c)) {
            escape(c);
        } else if (high == 0) {
            out.write(c);
        }
    }

    private void escape(char c) throws IOException {
        out.write(String.format(Locale.ROOT, "\\u%04x", (int) c));
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
