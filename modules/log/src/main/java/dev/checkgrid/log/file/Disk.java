package dev.checkgrid.log.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.vavr.control.Try;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.UUID;

/** Changes a log file so that each change is either durable or taken back. */
public final class Disk {
    /** Makes written bytes durable. */
    public interface Sync {
        Sync REAL = channel -> channel.force(true);

        void force(FileChannel channel) throws IOException;
    }

    private static final long NOTHING = Long.MAX_VALUE;

    private final Path file;
    private final Sync sync;

    /** Where the bytes of a failed append begin, while they are still in the file. */
    private long unwantedFrom = NOTHING;

    public Disk(Path file, Sync sync) {
        this.file = file;
        this.sync = sync;
    }

    static Path beside(Path file, String suffix) {
        return file.resolveSibling(file.getFileName() + suffix);
    }

    /** Writes a whole new log under another name first, so that it appears complete or not at all. */
    public void create(Iterator<String> lines) throws IOException {
        Path draft = beside(file, "." + UUID.randomUUID() + ".new");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                while (lines.hasNext()) {
                    out.write(lines.next().getBytes(UTF_8));
                    out.write('\n');
                }
                out.flush();
                sync.force(channel);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            syncFolder();
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    public void append(long offset, byte[] bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            unwantedFrom = offset;
            Channels.newOutputStream(channel.position(offset)).write(bytes);
            sync.force(channel);
            unwantedFrom = NOTHING;
        } catch (IOException failure) {
            Try.run(this::takeBackFailedAppend).onFailure(failure::addSuppressed);
            throw failure;
        }
    }

    /** After a failed sync the bytes may or may not be on the disk, and only cutting them off settles it. */
    public void takeBackFailedAppend() throws IOException {
        if (unwantedFrom != NOTHING) {
            cut(unwantedFrom);
            unwantedFrom = NOTHING;
        }
    }

    /** Adds the bytes from an offset on to {@code LOG.torn}, and only then cuts them off. */
    public void setAside(long offset) throws IOException {
        try (InputStream tail = Files.newInputStream(file);
                FileChannel torn =
                        FileChannel.open(beside(file, ".torn"), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            tail.skipNBytes(offset);
            tail.transferTo(Channels.newOutputStream(torn));
            sync.force(torn);
        }
        syncFolder();
        cut(offset);
    }

    private void cut(long offset) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            sync.force(channel.truncate(offset));
        }
    }

    /** A new name is durable only once its folder is synced. Windows cannot open a folder, and logs names itself. */
    private void syncFolder() throws IOException {
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel folder =
                    FileChannel.open(requireNonNull(file.toAbsolutePath().getParent()))) {
                folder.force(true);
            }
        }
    }
}
