package dev.checkgrid.log;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.log.file.FileFailures;
import dev.checkgrid.log.file.LogReader;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import io.reactivex.rxjava3.disposables.Disposable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A log that arrives as a stream, and so can be read once, forwards. */
final class StreamJournal implements Journal {
    private final String name;
    private final LogReader log;
    private final io.vavr.Lazy<Optional<Grid>> grid;
    private @Nullable Event last;

    StreamJournal(InputStream in, String name, Consumer<String> warnings) {
        this.name = name;
        log = new LogReader(in, name, LogReader.Bookmark.START, warnings);
        grid = io.vavr.Lazy.of(() -> {
            try {
                return log.firstLine();
            } catch (IOException failure) {
                throw unreadable(failure);
            }
        });
    }

    @Override
    public Optional<Grid> grid() {
        return grid.get();
    }

    @Override
    public void read(long after, Predicate<Event> reader) {
        long first = grid().map(Grid::firstVersion).orElse(0L);
        long version = log.bookmark().version();
        if (after < first) {
            throw new JournalException(
                    name + " has forgotten the events up to version " + first + ". Read it from there.");
        }
        // A store reads the last event that it knows again.
        if (after == version - 1 && last != null) {
            if (!reader.test(last)) {
                return;
            }
        } else if (after < version) {
            throw new JournalException(name + " is a stream, and cannot be read twice. Save it to a file.");
        }
        try {
            if (grid().isPresent()) {
                last = after > version ? null : last;
                log.read(after, event -> {
                    boolean more = reader.test(event);
                    last = event;
                    return more;
                });
            }
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    @Override
    public boolean start(Grid first, List<Event> events) {
        return append(0, events);
    }

    @Override
    public boolean append(long version, List<Event> events) {
        throw new JournalException(name + " is a stream, and cannot be written. Save it to a file.");
    }

    private JournalException unreadable(IOException failure) {
        return FileFailures.of(name, "read", failure);
    }

    @Override
    public String toString() {
        return name;
    }

    /** A stream cannot be read again, so there is nothing to poll. */
    @Override
    public Disposable watch(Runnable listener) {
        return Disposable.empty();
    }
}
