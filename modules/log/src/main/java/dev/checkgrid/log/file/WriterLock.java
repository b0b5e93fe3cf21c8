package dev.checkgrid.log.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The right to write one log, held as locks on {@code LOG.lock}. The log itself cannot carry them: on Windows that
 * would shut readers out, and on POSIX a process loses its locks, unawares, when it closes any handle of the file.
 *
 * <p>A backup of the folder does that to {@code LOG.lock} too. So there are two locks, on a byte each. The second is
 * the right to write, and is taken anew before each write. The first keeps newcomers from slipping in at that moment.
 */
public final class WriterLock implements Closeable {
    /** A second writer in this process is turned away before it opens the file, so that the first keeps its locks. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private static final long ENTRY_BYTE = 0;
    private static final long WRITING_BYTE = 1;

    private final Path file;
    private final Deque<FileChannel> channels = new ArrayDeque<>();
    private @Nullable FileLock writing;
    private @Nullable Object identity;

    private WriterLock(Path file) {
        this.file = file;
    }

    /** Takes the lock of a log, given by its real path, unless another writer has it. */
    public static Optional<WriterLock> tryAcquire(Path log) throws IOException {
        WriterLock lock = new WriterLock(Disk.beside(log, ".lock"));
        if (!HELD.add(lock.file)) {
            return Optional.empty();
        }
        boolean held = false;
        try {
            held = lock.renew();
            return held ? Optional.of(lock) : Optional.empty();
        } finally {
            if (!held) {
                HELD.remove(lock.file);
            }
        }
    }

    /** Makes sure that this writer has the lock now. Returns false if another has taken it. */
    public boolean renew() throws IOException {
        boolean held = false;
        try {
            held = relock() || acquire();
            return held;
        } finally {
            if (!held) {
                release();
            }
        }
    }

    private boolean relock() throws IOException {
        if (writing == null) {
            return false;
        }
        FileChannel channel = writing.channel();
        writing.release();
        writing = channel.tryLock(WRITING_BYTE, 1, false);
        try {
            return writing != null && Objects.equals(identity, identityOfName());
        } catch (NoSuchFileException deleted) {
            return false;
        }
    }

    /**
     * A leaving writer deletes the file, perhaps between our opening and our locking it. So we open the name again: the
     * JVM reports an overlap only if that is still the file that we hold.
     */
    private boolean acquire() throws IOException {
        release();
        while (true) {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            channels.push(channel);
            try {
                writing =
                        channel.tryLock(ENTRY_BYTE, 1, false) == null ? null : channel.tryLock(WRITING_BYTE, 1, false);
                if (writing == null) {
                    return false;
                }
            } catch (OverlappingFileLockException sameFile) {
                identity = identityOfName();
                return writing != null;
            }
        }
    }

    private @Nullable Object identityOfName() throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    }

    /** Deletes the file, unless it has become another writer's. */
    @Override
    public void close() throws IOException {
        try {
            if (relock()) {
                Files.deleteIfExists(file);
            }
        } finally {
            try {
                release();
            } finally {
                HELD.remove(file);
            }
        }
    }

    private void release() throws IOException {
        writing = null;
        while (!channels.isEmpty()) {
            channels.pop().close();
        }
    }
}
