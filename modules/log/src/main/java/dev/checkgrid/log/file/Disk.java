package dev.checkgrid.log.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.vavr.control.Try;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes a log file so that each change is either durable or taken back. */
public final class Disk {
    /** Makes written bytes durable. */
    public interface Sync {
        Sync REAL = channel -> channel.force(true);

        void force(FileChannel channel) throws IOException;
    }

    private record Append(long offset, ByteBuffer bytes) {}

    private final Path file;
    private final Sync sync;

    /** A failed append, while its bytes may still be in the file. */
    private @Nullable Append unwanted;

    private boolean inDoubt;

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
            Rights.createLike(file, draft);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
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

    /** As {@link #create}, over a log. First the other files go that hold its text: torn tails, and what a crash left of a new log. */
    public void replace(Iterator<String> lines) throws IOException {
        Pattern leftOver =
                Pattern.compile(Pattern.quote(String.valueOf(file.getFileName())) + "\\.(torn|[0-9a-f-]{36}\\.new)");
        try (Stream<Path> folder =
                Files.list(requireNonNull(file.toAbsolutePath().getParent()))) {
            for (Path other : folder.filter(path ->
                            leftOver.matcher(String.valueOf(path.getFileName())).matches())
                    .toList()) {
                Files.deleteIfExists(other);
            }
        }
        create(lines);
    }

    /**
     * Adds bytes to a file that ends at an offset. Should another program be writing in spite of the lock, nothing of
     * theirs is overwritten: the bytes go to the end, wherever that is, and count only if they are found at the offset.
     */
    public void append(long offset, byte[] bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.APPEND)) {
            if (channel.size() != offset) {
                throw anotherWriter();
            }
            unwanted = new Append(offset, ByteBuffer.wrap(bytes));
            Channels.newOutputStream(channel).write(bytes);
            sync.force(channel);
            if (!read(offset, bytes.length).equals(ByteBuffer.wrap(bytes))) {
                unwanted = new Append(Math.max(offset, channel.size() - bytes.length), ByteBuffer.wrap(bytes));
                throw anotherWriter();
            }
            unwanted = null;
            inDoubt = false;
        } catch (IOException failure) {
            boolean gone = Try.of(this::takeBackFailedAppend)
                    .onFailure(failure::addSuppressed)
                    .getOrElse(false);
            inDoubt = !gone;
            throw failure;
        }
    }

    /** Whether the last append failed, and its bytes may have stayed in the file. */
    public boolean isInDoubt() {
        return inDoubt;
    }

    private static IOException anotherWriter() {
        return new IOException("another program is writing it");
    }

    /**
     * After a failed sync the bytes may or may not be on the disk, and only cutting them off settles it. They stay if
     * another writer has built on them. An interrupt waits until this is done. Returns false if they stay.
     */
    public boolean takeBackFailedAppend() throws IOException {
        Append failed = unwanted;
        boolean gone = true;
        if (failed != null) {
            boolean interrupted = Thread.interrupted();
            try {
                int length = failed.bytes().limit();
                ByteBuffer tail = read(failed.offset(), length + 1);
                gone = tail.limit() <= length && tail.equals(failed.bytes().slice(0, tail.limit()));
                if (gone) {
                    cut(failed.offset());
                }
                unwanted = null;
            } finally {
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }
        return gone;
    }

    private ByteBuffer read(long offset, int most) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return ByteBuffer.wrap(
                    Channels.newInputStream(channel.position(offset)).readNBytes(most));
        }
    }

    /** Adds the bytes from an offset on to {@code LOG.torn}, and only then cuts them off. */
    public void setAside(long offset) throws IOException {
        Path aside = beside(file, ".torn");
        if (Files.exists(aside)) {
            Rights.narrowTo(file, aside);
        } else {
            Rights.createLike(file, aside);
        }
        try (InputStream tail = Files.newInputStream(file);
                FileChannel torn = FileChannel.open(aside, StandardOpenOption.APPEND)) {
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
        if (Rights.arePosix(file)) {
            try (FileChannel folder =
                    FileChannel.open(requireNonNull(file.toAbsolutePath().getParent()))) {
                folder.force(true);
            }
        }
    }
}
