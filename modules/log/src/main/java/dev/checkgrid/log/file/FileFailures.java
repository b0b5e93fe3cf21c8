package dev.checkgrid.log.file;

import dev.checkgrid.store.JournalException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.SocketTimeoutException;
import java.nio.channels.ClosedByInterruptException;

/** Words the failure of an operation on a log. */
public final class FileFailures {
    private FileFailures() {}

    /** Takes what could not be done, such as {@code read}. */
    public static JournalException of(String log, String done, IOException failure) {
        boolean interrupted = failure instanceof ClosedByInterruptException
                || (failure instanceof InterruptedIOException && !(failure instanceof SocketTimeoutException));
        return new JournalException(
                interrupted
                        ? log + " was not " + done
                                + ", because the thread was interrupted. Try again on one that is not."
                        : log + " cannot be " + done + ": " + FileTrouble.of(failure),
                failure);
    }
}
