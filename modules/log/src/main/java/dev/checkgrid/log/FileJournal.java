package dev.checkgrid.log;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.log.file.Disk;
import dev.checkgrid.log.file.Lines;
import dev.checkgrid.log.file.LogReader;
import dev.checkgrid.log.file.WriterLock;
import dev.checkgrid.log.json.LineParser;
import dev.checkgrid.log.json.LineWriter;
import dev.checkgrid.model.Limits;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import dev.checkgrid.text.FileTrouble;
import dev.checkgrid.text.Text;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.schedulers.Schedulers;
import io.vavr.control.Try;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A log in a JSON Lines file. It syncs before it acknowledges, and mends a torn tail before its first append. A file
 * has one writer, who holds {@code LOG.lock} until closed, and any number of readers. Safe from any thread.
 */
public final class FileJournal implements Journal {
    private static final long POLL_MILLIS = 100;

    private final Path file;
    private final String name;
    private final @Nullable WriterLock lock;
    private final Disk disk;
    private Consumer<String> warnings =
            warning -> System.getLogger("dev.checkgrid").log(System.Logger.Level.WARNING, warning);
    private @Nullable Grid grid;
    private LogReader.Bookmark afterGrid = LogReader.Bookmark.START;
    private LogReader.Bookmark latest = LogReader.Bookmark.START;
    private @Nullable Object identity;
    private boolean torn;
    private boolean warned;
    private boolean closed;

    private FileJournal(Path file, String name, @Nullable WriterLock lock, Disk.Sync sync) {
        this.file = file;
        this.name = Text.printable(name);
        this.lock = lock;
        disk = new Disk(file, sync);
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
            WriterLock lock = WriterLock.tryAcquire(real)
                    .orElseThrow(
                            () -> new JournalException(
                                    file
                                            + " already has a writer. Close that one, open the log read-only, or use a database, which takes many writers."));
            return new FileJournal(real, file.toString(), lock, sync);
        } catch (IOException failure) {
            throw new JournalException(file + " cannot be opened for writing: " + FileTrouble.of(failure), failure);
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
        if (grid == null && !Files.notExists(file)) {
            afterGrid = latest = reading(
                    LogReader.Bookmark.START,
                    reader -> grid = reader.firstLine().orElse(null));
        }
        return Optional.ofNullable(grid);
    }

    @Override
    public synchronized boolean start(Grid first, List<Event> events) {
        if (grid().isPresent()) {
            return false;
        }
        Iterator<String> lines = IntStream.rangeClosed(0, events.size())
                .mapToObj(seq -> seq == 0 ? LineWriter.firstLine(first) : LineWriter.event(events.get(seq - 1), seq))
                .iterator();
        writing(() -> disk.create(lines));
        return true;
    }

    @Override
    public synchronized void read(long after, Predicate<Event> reader) {
        if (grid().isPresent()) {
            latest = reading(latest.version() <= after ? latest : afterGrid, log -> {
                log.read(after, reader);
                torn = log.endsTorn();
            });
        }
    }

    @Override
    public synchronized boolean append(long version, List<Event> events) {
        read(Long.MAX_VALUE, event -> true);
        if (grid == null || latest.version() != version) {
            return false;
        }
        Lines.Position end = latest.position();
        byte[] bytes = encode(events, version, end);
        writing(() -> {
            if (torn) {
                disk.setAside(end.offset());
            }
            disk.append(end.offset(), bytes);
        });
        long line = end.line() + (end.open() ? 1 : 0) + events.size();
        latest = new LogReader.Bookmark(
                new Lines.Position(end.offset() + bytes.length, line, false, end.charset()), version + events.size());
        return true;
    }

    private static byte[] encode(List<Event> events, long version, Lines.Position end) {
        Charset charset = requireNonNull(end.charset());
        byte[] newline = "\n".getBytes(charset);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(newline, 0, end.open() ? newline.length : 0);
        for (Event event : events) {
            byte[] line = LineWriter.event(event, ++version).getBytes(charset);
            if (line.length > Limits.LINE) {
                throw LineParser.lineTooLong();
            }
            out.writeBytes(line);
            out.writeBytes(newline);
        }
        return out.toByteArray();
    }

    /** A reader polls the file's size. The writer has nobody to watch. */
    @Override
    public Disposable watch(Runnable listener) {
        if (lock != null) {
            return Disposable.empty();
        }
        return Observable.interval(POLL_MILLIS, TimeUnit.MILLISECONDS, Schedulers.io())
                .map(tick -> Try.of(() -> Files.size(file)).getOrElse(-1L))
                .distinctUntilChanged()
                .subscribe(size -> listener.run());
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

    private interface Reading {
        void run(LogReader reader) throws IOException;
    }

    private LogReader.Bookmark reading(LogReader.Bookmark from, Reading reading) {
        try {
            disk.takeBackFailedAppend();
            try (SeekableByteChannel channel = Files.newByteChannel(file)) {
                requireSameFile(channel.size() >= from.position().offset());
                LogReader reader = new LogReader(
                        Channels.newInputStream(channel.position(from.position().offset())),
                        name,
                        from,
                        this::warnOnce);
                reading.run(reader);
                return reader.bookmark();
            }
        } catch (IOException failure) {
            throw new JournalException(name + " cannot be read: " + FileTrouble.of(failure), failure);
        }
    }

    /** A bookmark means nothing in another file. Where files have no key, as on Windows, only a shorter one shows. */
    private void requireSameFile(boolean longEnough) throws IOException {
        Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
        if (grid != null && !(longEnough && Objects.equals(key, identity))) {
            throw new JournalException(
                    name + " has been replaced, or has become shorter, while it was open. Open it again.");
        }
        identity = key;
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
            throw new JournalException(name + " cannot be written: " + FileTrouble.of(failure), failure);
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
