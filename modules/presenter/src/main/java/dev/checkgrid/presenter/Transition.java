package dev.checkgrid.presenter;

import java.util.Optional;
import java.util.function.UnaryOperator;

/** The next state, and what to do once it stands. */
record Transition(PresenterState state, Optional<Effect> effect) {
    static Transition to(PresenterState state) {
        return new Transition(state, Optional.empty());
    }

    static Transition to(PresenterState state, Effect effect) {
        return new Transition(state, Optional.of(effect));
    }

    static Transition passOn(PresenterState state) {
        return to(state, Effect.Simple.PASS_ON);
    }

    Transition map(UnaryOperator<PresenterState> change) {
        return new Transition(change.apply(state), effect);
    }
}
