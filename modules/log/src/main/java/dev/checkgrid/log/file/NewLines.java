package dev.checkgrid.log.file;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.log.file.LogReader.Bookmark;
import dev.checkgrid.log.json.LineParser;
import dev.checkgrid.log.json.LineWriter;
import dev.checkgrid.model.Limits;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.List;

/** Events as the bytes that continue a log from a place, in its encoding. */
public final class NewLines {
    private final byte[] bytes;
    private Bookmark beforeLast;
    private Bookmark end;

    public NewLines(Bookmark from, List<Event> events) {
        Lines.Position start = from.position();
        Charset charset = requireNonNull(start.charset());
        byte[] newline = "\n".getBytes(charset);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(newline, 0, start.open() ? newline.length : 0);
        long number = start.line() + (start.open() ? 1 : 0);
        end = new Bookmark(new Lines.Position(start.offset() + out.size(), number, false, charset), from.version());
        beforeLast = end;
        for (Event event : events) {
            long version = end.version() + 1;
            byte[] line = LineWriter.event(event, version).getBytes(charset);
            if (line.length > Limits.LINE) {
                throw LineParser.lineTooLong();
            }
            out.writeBytes(line);
            out.writeBytes(newline);
            beforeLast = end;
            end = new Bookmark(new Lines.Position(start.offset() + out.size(), ++number, false, charset), version);
        }
        bytes = out.toByteArray();
    }

    public byte[] bytes() {
        return bytes;
    }

    Bookmark beforeLast() {
        return beforeLast;
    }

    Bookmark end() {
        return end;
    }
}
