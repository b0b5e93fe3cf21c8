package dev.checkgrid.log.json;

import dev.checkgrid.model.Limits;
import java.io.Writer;

/** Gathers a line, and refuses it as soon as its UTF-8 form is too long to be read back. */
final class BoundedLine extends Writer {
    private final StringBuilder line = new StringBuilder(128);
    private long bytes;

    @Override
    public void write(char[] text, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            bytes += text[i] < 0x80 ? 1 : text[i] < 0x800 || Character.isSurrogate(text[i]) ? 2 : 3;
        }
        if (bytes > Limits.LINE) {
            throw LineParser.lineTooLong();
        }
        line.append(text, offset, length);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    @Override
    public String toString() {
        return line.toString();
    }
}
