package dev.checkgrid.store;

import dev.checkgrid.Event;
import java.util.concurrent.CompletableFuture;

/** An event on its way into the fold, with the terms on which it may be applied and the future that its sender holds. */
record Request(Event event, long seen, Terms terms, CompletableFuture<Outcome> answer) {
    /** The {@code seen} of a sender that names no version. */
    static final long LATEST = -1;

    enum Terms {
        /** Sent by this store's user, and subject to every check. */
        SENT,
        /** A redefinition that is wanted only if it differs from the last one in the log. */
        IF_NEW,
        /** Already in the journal, so it makes a version whatever it does. */
        LOGGED
    }

    static Request logged(Event event) {
        return new Request(event, LATEST, Terms.LOGGED, new CompletableFuture<>());
    }

    static String kindOf(Event event) {
        return event.action().getClass().getSimpleName();
    }

    boolean hasSeen(long version) {
        return seen == LATEST || seen >= version;
    }

    IllegalStateException tooLate() {
        return new IllegalStateException(
                "The store is closed, so it did not take this " + kindOf(event) + ". Open a new store.");
    }
}
