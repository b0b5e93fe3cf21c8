package dev.checkgrid.presenter;

import dev.checkgrid.internal.text.Words;
import dev.checkgrid.presenter.content.Target;
import java.util.function.Predicate;

/**
 * Sentences for the user. They stay until the next gesture, or until they no longer hold.
 *
 * @param step the version that Undo beside them would take back, or 0
 */
record Message(String text, Predicate<PresenterState> holds, long step) {
    static final Message NONE = of("");

    Message(String text, Predicate<PresenterState> holds) {
        this(text, holds, 0);
    }

    static Message of(String text) {
        return new Message(text, state -> true);
    }

    static Message gone(Target target) {
        return new Message(Words.of("gone"), state -> !state.content().shows(target));
    }

    /** For an answer that comes while another, to a gesture before it, is still being read. */
    Message plus(Message next) {
        if (text.isEmpty() || next.text.isEmpty()) {
            return next.text.isEmpty() ? this : next;
        }
        return new Message(text + "\n" + next.text, holds.or(next.holds), next.step);
    }
}
