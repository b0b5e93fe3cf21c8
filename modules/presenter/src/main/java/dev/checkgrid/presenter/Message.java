package dev.checkgrid.presenter;

import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.text.Words;
import java.util.function.Predicate;

/** A sentence for the user. It stays until their next gesture, or until it no longer holds. */
record Message(String text, Predicate<PresenterState> holds) {
    static final Message NONE = of("");

    static Message of(String text) {
        return new Message(text, state -> true);
    }

    static Message gone(Target target) {
        return new Message(Words.of("gone"), state -> !state.content().shows(target));
    }
}
