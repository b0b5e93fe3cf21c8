package dev.checkgrid.store;

import dev.checkgrid.Action;
import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import java.util.concurrent.CompletableFuture;

/** An event on its way into the fold, with the terms on which it may be applied and the future that its sender holds. */
record Request(Event event, long seen, Terms terms, CompletableFuture<Outcome> answer) {
    /** The {@code seen} of a sender that names no version. */
    static final long LATEST = -1;

    sealed interface Terms {}

    enum Plain implements Terms {
        /** Sent by this store's user, and subject to every check. */
        SENT,
        /** As sent, but it may be a repeat, and only its author's own events are no conflict. */
        ONCE,
        /** Already in the journal, so it makes a version whatever it does. */
        LOGGED
    }

    /** A redefinition that is wanted only if it adds something to the last one in the log. */
    record Shipping(boolean keepingColumns) implements Terms {}

    /** A draft's change, to be made to whatever the grid is by then. The event lends its time, author and facts. */
    record Saving(Difference change, long begunAt, String label) implements Terms {}

    static Request logged(Event event) {
        return new Request(event, LATEST, Plain.LOGGED, new CompletableFuture<>());
    }

    static String kindOf(Event event) {
        return event.action().getClass().getSimpleName();
    }

    boolean hasSeen(long version) {
        return seen == LATEST || seen >= version;
    }

    /** Returns the event that is logged in place of the one that was sent. */
    Event as(Action action) {
        return new Event(action, event.time(), event.author(), event.meta());
    }

    IllegalStateException tooLate() {
        return new IllegalStateException(
                "The store is closed, so it did not take this " + kindOf(event) + ". Open a new store.");
    }
}
