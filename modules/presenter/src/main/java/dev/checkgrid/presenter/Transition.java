package dev.checkgrid.presenter;

import java.util.List;
import java.util.function.UnaryOperator;

/** The next state, and what to do once it stands. */
record Transition(PresenterState state, List<Effect> effects) {
    static Transition to(PresenterState state, Effect... effects) {
        return new Transition(state, List.of(effects));
    }

    static Transition passOn(PresenterState state) {
        return to(state, Effect.Simple.PASS_ON);
    }

    Transition map(UnaryOperator<PresenterState> change) {
        return new Transition(change.apply(state), effects);
    }
}
