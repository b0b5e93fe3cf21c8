package dev.checkgrid.log;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.log.file.Disk;
import dev.checkgrid.log.file.FileFailures;
import dev.checkgrid.log.file.FilePoller;
import dev.checkgrid.log.file.LogFile;
import dev.checkgrid.log.file.LogReader.Bookmark;
import dev.checkgrid.log.file.NewLines;
import dev.checkgrid.log.file.WriterLock;
import dev.checkgrid.log.json.LineWriter;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import io.reactivex.rxjava3.disposables.Disposable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A log in a JSON Lines file. It syncs before it acknowledges, and mends a torn tail before its first append. A file
 * has one writer, who holds {@code LOG.lock} until closed, and any number of readers. Each append makes sure
 * that it still holds the lock, and that the file ends where it last saw it end. Safe from any thread.
 */
public final class FileJournal implements Journal {
    private static final Duration READERS_POLL = Duration.ofMillis(100);
    private static final Duration WRITERS_POLL = Duration.ofSeconds(1);

    private final Path file;
    private final String name;
    private final @Nullable WriterLock lock;
    private final Disk disk;
    private final LogFile log;
    private Consumer<String> warnings =
            warning -> System.getLogger("dev.checkgrid").log(System.Logger.Level.WARNING, warning);
    private boolean warned;
    private boolean closed;

    private FileJournal(Path file, String name, @Nullable WriterLock lock, Disk.Sync sync) {
        this.file = file;
        this.name = Text.printable(name);
        this.lock = lock;
        disk = new Disk(file, sync);
        log = new LogFile(file, this.name, this::warnOnce);
    }

    /**
     * Becomes the one writer of a file, which need not exist yet.
     *
     * @throws JournalException if it has a writer, here or in another process, or its folder cannot be written
     */
    public static FileJournal open(Path file) {
        return open(file, Disk.Sync.REAL);
    }

    static FileJournal open(Path file, Disk.Sync sync) {
        try {
            Path absolute = file.toAbsolutePath();
            Path real = Files.exists(file)
                    ? file.toRealPath()
                    : requireNonNull(absolute.getParent()).toRealPath().resolve(absolute.getFileName());
            WriterLock lock = WriterLock.tryAcquire(real).orElseThrow(() -> taken(file.toString()));
            return new FileJournal(real, file.toString(), lock, sync);
        } catch (IOException failure) {
            throw FileFailures.of(file.toString(), "opened for writing", failure);
        }
    }

    /** Reads and follows a file beside its writer. It never creates or changes anything. */
    public static FileJournal readOnly(Path file) {
        return new FileJournal(file, file.toString(), null, Disk.Sync.REAL);
    }

    /** Sends the warning about a torn tail to a listener instead of the platform's logger. Returns this journal. */
    public synchronized FileJournal onWarning(Consumer<String> listener) {
        warnings = listener;
        return this;
    }

    @Override
    public synchronized Optional<Grid> grid() {
        try {
            return log.grid();
        } catch (IOException failure) {
            throw FileFailures.of(name, "read", failure);
        }
    }

    @Override
    public synchronized boolean start(Grid first, List<Event> events) {
        renewLock();
        if (grid().isPresent()) {
            return false;
        }
        writing(() -> disk.create(linesOf(first, events)));
        return true;
    }

    private static Iterator<String> linesOf(Grid first, List<Event> events) {
        return IntStream.rangeClosed(0, events.size())
                .mapToObj(line -> line == 0
                        ? LineWriter.firstLine(first)
                        : LineWriter.event(events.get(line - 1), first.firstVersion() + line))
                .iterator();
    }

    @Override
    public boolean startAsCopyOf(Snapshot snapshot) {
        return start(snapshot.history().firstDefinition(), snapshot.history().events());
    }

    /** Writes a new file, and gives it the name of the old one. It also deletes {@code LOG.torn}. */
    @Override
    public synchronized boolean replace(Snapshot from, Snapshot to) {
        if (!endsAt(from.version())) {
            return false;
        }
        writing(() -> disk.replace(
                linesOf(to.history().firstDefinition(), to.history().events())));
        log.startOver();
        return true;
    }

    private boolean endsAt(long version) {
        renewLock();
        read(Long.MAX_VALUE, event -> true);
        return grid().isPresent() && log.latest().version() == version;
    }

    @Override
    public synchronized void read(long after, Predicate<Event> reader) {
        try {
            disk.takeBackFailedAppend();
            log.read(after, reader);
        } catch (IOException failure) {
            throw FileFailures.of(name, "read", failure);
        }
    }

    @Override
    public synchronized boolean append(long version, List<Event> events) {
        if (!endsAt(version)) {
            return false;
        }
        Bookmark from = log.latest();
        NewLines lines = new NewLines(from, events);
        writing(() -> {
            if (log.endsTorn()) {
                disk.setAside(from.position().offset());
            }
            disk.append(from.position().offset(), lines.bytes());
        });
        log.appended(lines);
        return true;
    }

    /** The writer looks too, if seldom: its file may be restored, or its lock lost to another writer. */
    @Override
    public Disposable watch(Runnable listener) {
        return FilePoller.watch(file, lock == null ? READERS_POLL : WRITERS_POLL, listener);
    }

    @Override
    public synchronized void close() {
        if (!closed && lock != null) {
            writing(() -> {
                try (lock) {
                    disk.takeBackFailedAppend();
                } finally {
                    closed = true;
                }
            });
        }
    }

    private void renewLock() {
        if (lock != null && !closed) {
            writing(() -> {
                if (!lock.renew()) {
                    throw taken(name);
                }
            });
        }
    }

    private static JournalException taken(String name) {
        return new JournalException(
                name
                        + " already has a writer. Close that one, open the log read-only, or use a database, which takes many writers.");
    }

    private interface Writing {
        void run() throws IOException;
    }

    private void writing(Writing writing) {
        if (lock == null || closed) {
            throw new JournalException(
                    name + (closed ? " is closed" : " is open read-only") + ". Open it for writing.");
        }
        try {
            writing.run();
        } catch (IOException failure) {
            JournalException worded = FileFailures.of(name, "written", failure);
            throw disk.isInDoubt()
                    ? worded
                    : JournalException.nothingStored(String.valueOf(worded.getMessage()), failure);
        }
    }

    private void warnOnce(String warning) {
        if (!warned) {
            warned = true;
            warnings.accept(warning);
        }
    }

    /** Returns the path, as it was given. */
    @Override
    public String toString() {
        return name;
    }
}
