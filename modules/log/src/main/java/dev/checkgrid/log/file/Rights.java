package dev.checkgrid.log.file;

import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;

import io.vavr.control.Try;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;

/** Keeps the files that hold a log's text from being open to more people than the log is. */
final class Rights {
    private Rights() {}

    static boolean arePosix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    /** Creates an empty file with the mode of the log, if that exists, and with its owner and group where it may. */
    static void createLike(Path log, Path file) throws IOException {
        if (!arePosix(log) || Files.notExists(log)) {
            Files.createFile(file);
            return;
        }
        PosixFileAttributes model = Files.readAttributes(log, PosixFileAttributes.class);
        Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        Set<PosixFilePermission> mode = new HashSet<>(model.permissions());
        if (Try.run(() -> view.setGroup(model.group())).isFailure()) {
            mode.removeAll(Set.of(GROUP_READ, GROUP_WRITE, GROUP_EXECUTE));
        }
        // A disk without modes refuses these, and only root may give a file away. Either way it is no wider.
        Try.run(() -> view.setPermissions(mode)).andThenTry(() -> view.setOwner(model.owner()));
    }

    /** Takes from a file whatever the mode of the log does not allow. */
    static void narrowTo(Path log, Path file) throws IOException {
        if (arePosix(log)) {
            Set<PosixFilePermission> mode = new HashSet<>(Files.getPosixFilePermissions(file));
            if (mode.retainAll(Files.getPosixFilePermissions(log))) {
                Files.setPosixFilePermissions(file, mode);
            }
        }
    }
}
