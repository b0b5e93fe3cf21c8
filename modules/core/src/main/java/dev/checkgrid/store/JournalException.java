package dev.checkgrid.store;

/** A journal's storage failed, or is damaged. The message names the place, the cause and the remedy. */
public final class JournalException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whether trying again is of no use. */
    private final boolean permanent;

    /** Whether the events of the failed call are certainly not in the log. */
    private final boolean nothingStored;

    /** Whether the storage works, and objects to some of the events. */
    private boolean refusal;

    /** Makes an exception with no underlying cause. */
    public JournalException(String message) {
        this(message, false, false);
    }

    /** Makes an exception with the failure that led to it. */
    public JournalException(String message, Throwable cause) {
        this(message, false, false);
        initCause(cause);
    }

    private JournalException(String message, boolean permanent, boolean nothingStored) {
        super(message);
        this.permanent = permanent;
        this.nothingStored = nothingStored;
    }

    /**
     * Makes the exception for a log that is no longer the one that was opened. A store that meets it tries no more:
     * it has {@linkplain Health.Kind#FAILED failed}.
     */
    public static JournalException permanent(String message) {
        return new JournalException(message, true, false);
    }

    /** Makes the exception for a failure after which the events are certainly not in the log, and never will be. */
    public static JournalException nothingStored(String message, Throwable cause) {
        JournalException failure = new JournalException(message, false, true);
        failure.initCause(cause);
        return failure;
    }

    /**
     * As {@link #nothingStored}, for a storage that works but objects to what some of the events do, as by a constraint. A
     * store then sends the others by themselves.
     */
    public static JournalException refused(String message, Throwable cause) {
        JournalException failure = nothingStored(message, cause);
        failure.refusal = true;
        return failure;
    }

    boolean isRefusal() {
        return refusal;
    }

    /** Returns true if the event whose dispatch failed is certainly not in the log. False means that it may be. */
    public boolean isNothingStored() {
        return nothingStored;
    }

    boolean isPermanent() {
        return permanent;
    }
}
