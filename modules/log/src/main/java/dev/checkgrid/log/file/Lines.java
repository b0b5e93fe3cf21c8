package dev.checkgrid.log.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.log.json.LineParser;
import dev.checkgrid.model.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Splits a stream into lines. It never waits for more input than the line in hand needs. */
public final class Lines {
    /**
     * A place in a log, from which reading can go on.
     *
     * @param offset the bytes before it
     * @param line the number of the line that it is in
     * @param open whether that line holds text but no line end yet
     * @param charset the encoding, or null before the first byte
     */
    public record Position(
            long offset, long line, boolean open, @Nullable Charset charset) {
        public static final Position START = new Position(0, 1, false, null);
    }

    /** A line, its CR and its LF, in the widest encoding. */
    private static final int LARGEST_BUFFER = Limits.LINE + 4;

    private final InputStream in;
    private byte[] buffer = new byte[64 << 10];
    private int from;
    private int to;
    private Position position;
    private Position startOfLast;
    private boolean skipping;

    /** The stream stands at the position. */
    public Lines(InputStream in, Position position) {
        this.in = in;
        this.position = position;
        startOfLast = position;
    }

    /** Returns the place after the last line. */
    public Position position() {
        return position;
    }

    /** Returns the place before the last line. */
    public Position startOfLast() {
        return startOfLast;
    }

    /** Returns the next line that is not blank, or null. After refusing a line as too long, it goes on behind it. */
    public @Nullable Line next() throws IOException {
        Charset charset = charset();
        int width = width(charset);
        while (from < to || fill()) {
            startOfLast = position;
            int length = lengthOfLine(charset);
            boolean ended = from + length < to;
            boolean passed = skipping;
            Line line = new Line(buffer, from, length, charset);
            int bare =
                    length >= width && unit(buffer, from + length - width, charset) == '\r' ? length - width : length;
            skipping = false;
            advance(length + (ended ? width : 0), ended);
            if (bare > Limits.LINE && !passed) {
                throw LineParser.lineTooLong();
            }
            if (!passed && !line.isBlank()) {
                return line;
            }
        }
        return null;
    }

    /** Returns all the rest as one text, line ends included. */
    public Line rest() throws IOException {
        Charset charset = charset();
        while (fill()) {
            if (to - from > Limits.LINE) {
                throw LineParser.lineTooLong();
            }
        }
        return new Line(buffer, from, to - from, charset);
    }

    private int lengthOfLine(Charset charset) throws IOException {
        int width = width(charset);
        int length = 0;
        do {
            int end = width == 1 ? byteLineEnd(from + length) : wideLineEnd(from + length, charset);
            length = end - from;
            if (end + width <= to) {
                return length;
            }
            if (length > Limits.LINE + width) {
                advance(length, false);
                length = 0;
                if (!skipping) {
                    skipping = true;
                    throw LineParser.lineTooLong();
                }
            }
        } while (fill());
        return to - from;
    }

    private int byteLineEnd(int start) {
        int end = start;
        while (end < to && buffer[end] != '\n') {
            end++;
        }
        return end;
    }

    private int wideLineEnd(int start, Charset charset) {
        int end = start;
        while (end + 2 <= to && unit(buffer, end, charset) != '\n') {
            end += 2;
        }
        return end;
    }

    private void advance(int bytes, boolean ended) {
        from += bytes;
        position =
                new Position(position.offset() + bytes, position.line() + (ended ? 1 : 0), !ended, position.charset());
    }

    private Charset charset() throws IOException {
        Charset charset = position.charset();
        if (charset == null) {
            charset = startsWith(0xFF, 0xFE) ? UTF_16LE : startsWith(0xFE, 0xFF) ? UTF_16BE : UTF_8;
            from = !charset.equals(UTF_8) ? 2 : startsWith(0xEF, 0xBB, 0xBF) ? 3 : 0;
            position = new Position(from, 1, false, charset);
        }
        return charset;
    }

    private boolean startsWith(int... mark) throws IOException {
        for (int i = 0; i < mark.length; i++) {
            if ((i >= to && !fill()) || buffer[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    private boolean fill() throws IOException {
        if (to == buffer.length) {
            int grown = buffer.length < Limits.LINE / 2 ? 2 * buffer.length : LARGEST_BUFFER;
            byte[] target = from == 0 ? new byte[grown] : buffer;
            System.arraycopy(buffer, from, target, 0, to - from);
            buffer = target;
            to -= from;
            from = 0;
        }
        int read = in.read(buffer, to, Math.min(buffer.length - to, 1 << 20));
        to += Math.max(read, 0);
        return read >= 0;
    }

    static int width(Charset charset) {
        return charset.equals(UTF_8) ? 1 : 2;
    }

    static int unit(byte[] bytes, int index, Charset charset) {
        int first = bytes[index] & 0xFF;
        if (width(charset) == 1) {
            return first;
        }
        int second = bytes[index + 1] & 0xFF;
        return charset.equals(UTF_16LE) ? (second << 8) | first : (first << 8) | second;
    }
}
