package dev.checkgrid.log.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The right to write one log, held as a lock on {@code LOG.lock}. The log itself cannot carry the lock: on Windows that
 * would shut readers out, and on POSIX any reader in this process would release it by closing the file.
 */
public final class WriterLock implements Closeable {
    /** For the same POSIX reason, a second writer in this process is turned away before it opens the file. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final Deque<FileChannel> channels = new ArrayDeque<>();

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
            held = lock.acquire();
            return held ? Optional.of(lock) : Optional.empty();
        } finally {
            if (!held) {
                lock.release();
            }
        }
    }

    /**
     * A leaving writer deletes the file, perhaps between our opening and our locking it. So we open the name again: the
     * JVM reports an overlap only if that is still the file that we hold.
     */
    private boolean acquire() throws IOException {
        while (true) {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            channels.push(channel);
            try {
                if (channel.tryLock() == null) {
                    return false;
                }
            } catch (OverlappingFileLockException sameFile) {
                return channels.size() > 1;
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            Files.deleteIfExists(file);
        } finally {
            release();
        }
    }

    private void release() throws IOException {
        try {
            while (!channels.isEmpty()) {
                channels.pop().close();
            }
        } finally {
            HELD.remove(file);
        }
    }
}
