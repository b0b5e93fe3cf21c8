package dev.checkgrid.log.file;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.log.json.LineParser;
import dev.checkgrid.store.JournalException;
import dev.checkgrid.text.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a log from its start or from a bookmark, stops before a torn tail, and names the line of any damage. */
public final class LogReader {
    /** The place after a version. */
    public record Bookmark(Lines.Position position, long version) {
        public static final Bookmark START = new Bookmark(Lines.Position.START, 0);
    }

    private final String name;
    private final Consumer<String> warnings;
    private final Lines lines;
    private final LineParser parser = new LineParser();
    private Bookmark bookmark;
    private @Nullable Bookmark beforeLastEvent;
    private boolean torn;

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
            bookmark = new Bookmark(lines.position(), 0);
            return grid;
        } catch (Refusal refusal) {
            throw damage(refusal);
        }
    }

    /** Hands over the events after a version. */
    public void read(long after, Predicate<Event> reader) throws IOException {
        try {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                if (lines.position().open() && !LineParser.isWhole(line)) {
                    stopBeforeTornTail();
                    return;
                }
                long version = bookmark.version() + 1;
                Event event = parser.event(line, OptionalLong.of(version));
                boolean more = version <= after || reader.test(event);
                beforeLastEvent = bookmark;
                bookmark = new Bookmark(lines.position(), version);
                if (!more) {
                    return;
                }
            }
            bookmark = new Bookmark(lines.position(), bookmark.version());
        } catch (IllegalArgumentException refusal) {
            throw damage(refusal);
        }
    }

    private void stopBeforeTornTail() {
        torn = true;
        bookmark = new Bookmark(lines.startOfLast(), bookmark.version());
        warnings.accept(
                place()
                        + "The last line is cut short, as after a crash, and is left out. The next writer moves it to a .torn file.");
    }

    private JournalException damage(IllegalArgumentException refusal) {
        return new JournalException(place() + refusal.getMessage(), refusal);
    }

    private String place() {
        return name + ", line " + lines.startOfLast().line() + ": ";
    }
}
