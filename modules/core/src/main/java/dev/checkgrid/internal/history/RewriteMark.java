package dev.checkgrid.internal.history;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import java.util.List;
import java.util.Optional;

/**
 * The event that follows each rewriting of a log. An erasure is recorded as an empty batch with a fact of its own, so that
 * older releases can still read the log.
 */
public final class RewriteMark {
    private static final String ERASED = "checkgrid.erasedAs";

    private RewriteMark() {}

    public static boolean isOn(Event event) {
        return event.action() instanceof Action.Forget || replacementIn(event).isPresent();
    }

    /** Takes the event that lends its time, author and facts, and the text that now stands for the name. */
    public static Event ofErasure(Event sent, String replacement) {
        return new Event(
                        new Action.Batch(List.of(), "Erase a name", null, null),
                        sent.time(),
                        sent.author(),
                        sent.meta())
                .withMeta(ERASED, replacement);
    }

    /** Returns what an erasure has put in place of a name, if an event records one. */
    public static Optional<String> replacementIn(Event event) {
        return event.action() instanceof Action.Batch batch && batch.actions().isEmpty()
                ? Optional.ofNullable(event.meta().get(ERASED))
                : Optional.empty();
    }
}
