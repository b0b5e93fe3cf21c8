package dev.checkgrid.log.file;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.log.json.LineParser;
import dev.checkgrid.store.JournalException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a log from its start or from a bookmark, stops before a torn tail, and names the line of any damage. */
public final class LogReader {
    /** The place after a version. */
    public record Bookmark(Lines.Position position, long version) {
        public static final Bookmark START = new Bookmark(Lines.Position.START, 0);
    }

    /** One line. Without an event it is the last: the end of the log, a torn tail or a fault. */
    private record Parsed(
            Lines.Position start,
            Lines.Position end,
            @Nullable Event event,
            boolean torn,
            @Nullable Exception fault) {}

    private final String name;
    private final Consumer<String> warnings;
    private final Lines lines;
    private final LineParser parser = new LineParser();
    private Bookmark bookmark;
    private @Nullable Bookmark beforeLastEvent;
    private boolean torn;

    /** The version of the last line parsed, which may be ahead of the bookmark. */
    private long parsed;

    /** The stream stands at the bookmark. */
    public LogReader(InputStream in, String name, Bookmark bookmark, Consumer<String> warnings) {
        this.name = name;
        this.bookmark = bookmark;
        this.warnings = warnings;
        lines = new Lines(in, bookmark.position());
    }

    /** Returns the place after all that is read and sound. */
    public Bookmark bookmark() {
        return bookmark;
    }

    /** Returns the place before the last event that this reader has passed. */
    Optional<Bookmark> beforeLastEvent() {
        return Optional.ofNullable(beforeLastEvent);
    }

    public boolean endsTorn() {
        return torn;
    }

    public Optional<Grid> firstLine() throws IOException {
        try {
            Line line = lines.next();
            Optional<Grid> grid = line == null ? Optional.empty() : Optional.of(parser.firstLine(line));
            bookmark =
                    new Bookmark(lines.position(), grid.map(Grid::firstVersion).orElse(0L));
            return grid;
        } catch (Refusal refusal) {
            throw damage(lines.startOfLast(), refusal);
        }
    }

    /** Hands over the events after a version, and reads no line before the reader has had the last. */
    public void read(long after, Predicate<Event> reader) throws IOException {
        parsed = bookmark.version();
        handOver(this::parseNext, after, reader);
    }

    /** As {@link #read}, for a stream that never blocks and is not read on afterwards. It parses on a second core. */
    void readAhead(long after, Predicate<Event> reader) throws IOException {
        parsed = bookmark.version();
        try (ReadAhead<Parsed> ahead = new ReadAhead<>(
                this::parseNext, line -> line.end().offset() - line.start().offset(), line -> line.event() == null)) {
            handOver(ahead::next, after, reader);
        }
    }

    private Parsed parseNext() {
        try {
            Line line = lines.next();
            boolean cut = line != null && lines.position().open() && !LineParser.isWhole(line);
            Event event = line == null || cut ? null : parser.event(line, OptionalLong.of(++parsed));
            return new Parsed(lines.startOfLast(), lines.position(), event, cut, null);
        } catch (IOException | IllegalArgumentException fault) {
            return new Parsed(lines.startOfLast(), lines.position(), null, false, fault);
        }
    }

    private void handOver(Supplier<Parsed> source, long after, Predicate<Event> reader) throws IOException {
        for (boolean more = true; more; ) {
            Parsed line = source.get();
            if (line.event() == null) {
                stopAt(line);
                return;
            }
            long version = bookmark.version() + 1;
            try {
                more = version <= after || reader.test(line.event());
            } catch (IllegalArgumentException refusal) {
                throw damage(line.start(), refusal);
            }
            beforeLastEvent = bookmark;
            bookmark = new Bookmark(line.end(), version);
        }
    }

    private void stopAt(Parsed line) throws IOException {
        if (line.fault() instanceof IOException failure) {
            throw failure;
        } else if (line.fault() != null) {
            throw damage(line.start(), line.fault());
        }
        torn |= line.torn();
        bookmark = new Bookmark(line.torn() ? line.start() : line.end(), bookmark.version());
        if (line.torn()) {
            warnings.accept(
                    place(line.start())
                            + "The last line is cut short, as after a crash, and is left out. The next writer moves it to a .torn file.");
        }
    }

    private JournalException damage(Lines.Position start, Exception refusal) {
        return new JournalException(place(start) + refusal.getMessage(), refusal);
    }

    private String place(Lines.Position start) {
        return name + ", line " + start.line() + ": ";
    }
}
