package dev.checkgrid.log.file;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.log.file.LogReader.Bookmark;
import dev.checkgrid.store.JournalException;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a log file on from where it last stopped, having made sure that it is still that log. For one thread at a time. */
public final class LogFile {
    private static final int REMEMBERED_BYTES = 1_024;

    private final Path file;
    private final String name;
    private final Consumer<String> warnings;
    private @Nullable Grid grid;
    private Bookmark afterGrid = Bookmark.START;

    /** A store reads the last event that it knows again, each time. */
    private Bookmark beforeLatest = Bookmark.START;

    private Bookmark latest = Bookmark.START;
    private byte[] bytesBeforeLatest = {};
    private @Nullable Object identity;
    private boolean torn;

    public LogFile(Path file, String name, Consumer<String> warnings) {
        this.file = file;
        this.name = name;
        this.warnings = warnings;
    }

    public Optional<Grid> grid() throws IOException {
        if (grid == null && !Files.notExists(file)) {
            try (SeekableByteChannel channel = Files.newByteChannel(file)) {
                identity = identityOfName();
                LogReader log = readerAt(Bookmark.START, channel);
                Grid first = log.firstLine().orElse(null);
                remember(log.bookmark(), log.bookmark(), channel);
                afterGrid = latest;
                grid = first;
            }
        }
        return Optional.ofNullable(grid);
    }

    public void read(long after, Predicate<Event> reader) throws IOException {
        if (grid().isPresent()) {
            try (SeekableByteChannel channel = Files.newByteChannel(file)) {
                if (!isSameLog(channel)) {
                    requireRewritten();
                    startOver();
                    read(after, reader);
                    return;
                } else if (after < afterGrid.version()) {
                    throw new JournalException(name + " has forgotten the events up to version " + afterGrid.version()
                            + ". Read it again from there.");
                }
                Bookmark from =
                        latest.version() <= after ? latest : beforeLatest.version() <= after ? beforeLatest : afterGrid;
                LogReader log = readerAt(from, channel);
                log.readAhead(after, reader);
                torn = log.endsTorn();
                if (!log.bookmark().equals(latest)) {
                    remember(log.beforeLastEvent().orElse(beforeLatest), log.bookmark(), channel);
                }
            }
        }
    }

    /** Returns the place after what was last read or appended. */
    public Bookmark latest() {
        return latest;
    }

    public boolean endsTorn() {
        return torn;
    }

    /** Takes note of lines that were appended at the latest place. */
    public void appended(NewLines lines) {
        byte[] bytes = lines.bytes();
        beforeLatest = lines.beforeLast();
        latest = lines.end();
        bytesBeforeLatest = Arrays.copyOfRange(bytes, Math.max(0, bytes.length - REMEMBERED_BYTES), bytes.length);
    }

    private LogReader readerAt(Bookmark from, SeekableByteChannel channel) throws IOException {
        return new LogReader(
                Channels.newInputStream(channel.position(from.position().offset())), name, from, warnings);
    }

    private void remember(Bookmark beforeLast, Bookmark end, SeekableByteChannel channel) throws IOException {
        bytesBeforeLatest = bytesBefore(end, REMEMBERED_BYTES, channel);
        beforeLatest = beforeLast;
        latest = end;
    }

    /** Drops all that it remembers, for a file that has been written anew. */
    public void startOver() {
        grid = null;
        torn = false;
    }

    /** A bookmark means nothing in another file, or in one that a backup was copied over. */
    private boolean isSameLog(SeekableByteChannel channel) throws IOException {
        return Objects.equals(identity, identityOfName())
                && Arrays.equals(bytesBeforeLatest, bytesBefore(latest, bytesBeforeLatest.length, channel));
    }

    /** Another file is the same log only if it records, after all that has been read, that it was rewritten. */
    private void requireRewritten() throws IOException {
        LogFile other = new LogFile(file, name, warning -> {});
        boolean[] found = {false};
        long first = other.grid().map(Grid::firstVersion).orElse(0L);
        other.read(Math.max(latest.version(), first), event -> {
            found[0] = Reads.isRewrite(event);
            return !found[0];
        });
        if (!found[0]) {
            throw JournalException.permanent(
                    name
                            + " has been replaced, or has lost events, while it was open, as after a restore from a backup. Open it again.");
        }
    }

    private static byte[] bytesBefore(Bookmark end, int most, SeekableByteChannel channel) throws IOException {
        long offset = end.position().offset();
        int length = (int) Math.min(most, offset);
        return Channels.newInputStream(channel.position(offset - length)).readNBytes(length);
    }

    /** Where files have no key, as on Windows, only their bytes tell them apart. */
    private @Nullable Object identityOfName() throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    }
}
