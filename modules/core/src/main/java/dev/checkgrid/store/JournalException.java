package dev.checkgrid.store;

/** A journal's storage failed, or is damaged. The message names the place, the cause and the remedy. */
public final class JournalException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whether trying again is of no use. */
    private final boolean permanent;

    /** Makes an exception with no underlying cause. */
    public JournalException(String message) {
        this(message, false);
    }

    /** Makes an exception with the failure that led to it. */
    public JournalException(String message, Throwable cause) {
        super(message, cause);
        permanent = false;
    }

    private JournalException(String message, boolean permanent) {
        super(message);
        this.permanent = permanent;
    }

    /**
     * Makes the exception for a log that is no longer the one that was opened. A store that meets it tries no more:
     * it has {@linkplain Health.Kind#FAILED failed}.
     */
    public static JournalException permanent(String message) {
        return new JournalException(message, true);
    }

    boolean isPermanent() {
        return permanent;
    }
}
