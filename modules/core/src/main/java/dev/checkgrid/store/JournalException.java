package dev.checkgrid.store;

/** A journal's storage failed, or is damaged. The message names the place, the cause and the remedy. */
public final class JournalException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Makes an exception with no underlying cause. */
    public JournalException(String message) {
        super(message);
    }

    /** Makes an exception with the failure that led to it. */
    public JournalException(String message, Throwable cause) {
        super(message, cause);
    }
}
