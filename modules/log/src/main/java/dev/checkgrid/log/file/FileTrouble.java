package dev.checkgrid.log.file;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Says in words why a file operation failed, where the JDK gives only a path. */
public final class FileTrouble {
    private FileTrouble() {}

    public static String of(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder. Check the path.";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied. Check the rights on the file and its folder.";
        }
        String cause = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return requireNonNullElse(cause, failure.getClass().getSimpleName())
                + ". Check the path and the disk, and try again.";
    }
}
