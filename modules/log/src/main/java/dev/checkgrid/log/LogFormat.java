package dev.checkgrid.log;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.log.file.Line;
import dev.checkgrid.log.file.Lines;
import dev.checkgrid.log.json.LineParser;
import dev.checkgrid.log.json.LineWriter;
import dev.checkgrid.log.json.Source;
import dev.checkgrid.model.Limits;
import dev.checkgrid.store.Journal;
import io.vavr.control.Either;
import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * Definitions and events as JSON, in formats 1 to 3. Text that is wrong, and values past the {@link Limits}, are refused with
 * an {@link IllegalArgumentException} that says why. Safe from any thread.
 */
public final class LogFormat {
    private LogFormat() {}

    /** Returns the first line of a log, without a line end. */
    public static String firstLine(Grid grid) {
        return LineWriter.firstLine(grid);
    }

    /** Returns the line of the event that makes a version, without a line end. */
    public static String eventLine(Event event, long version) {
        return LineWriter.event(event, version);
    }

    /** Reads the first line of a log. */
    public static Grid parseFirstLine(String line) {
        return new LineParser().firstLine(Source.of(line));
    }

    /** Reads the line of the event that makes a version. A {@code seq} in it must be that version. */
    public static Event parseEventLine(String line, long version) {
        return new LineParser().event(Source.of(line), OptionalLong.of(version));
    }

    /** Reads a definition that stands by itself, on any number of lines. It leaves the stream open. */
    public static Grid readDefinition(InputStream in) throws IOException {
        return new LineParser().definition(new Lines(in, Lines.Position.START).rest());
    }

    /**
     * Reads events that are still to be sent, one per line, and hands each over as soon as its line has arrived: the
     * event, or what is wrong with the line. A {@code seq} is passed over. It leaves the stream open.
     */
    public static void readEvents(InputStream in, Consumer<Either<String, Event>> reader) throws IOException {
        Lines lines = new Lines(in, Lines.Position.START);
        LineParser parser = new LineParser();
        while (true) {
            Either<String, Event> next;
            try {
                Line line = lines.next();
                if (line == null) {
                    return;
                }
                next = Either.right(parser.event(line, OptionalLong.empty()));
            } catch (Refusal refusal) {
                next = Either.left("Line " + lines.startOfLast().line() + ": " + refusal.getMessage());
            }
            reader.accept(next);
        }
    }

    /**
     * Returns a journal that reads a log from a stream, once and on one thread. It leaves the stream open.
     *
     * @param name what messages call the stream
     * @param warnings hears of a torn tail
     */
    public static Journal readLog(InputStream in, String name, Consumer<String> warnings) {
        return new StreamJournal(in, name, warnings);
    }
}
