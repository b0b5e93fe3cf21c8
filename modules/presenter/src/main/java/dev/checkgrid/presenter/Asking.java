package dev.checkgrid.presenter;

import dev.checkgrid.internal.text.Words;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Target;

/** Asking why a cell has its value, which changes nothing. */
final class Asking {
    private Asking() {}

    static Transition why(PresenterState state, Target target) {
        Content content = state.content();
        if (!content.shows(target)) {
            return Transition.to(state.with(Message.gone(target)));
        }
        Message standIn = new Message(
                "",
                later -> later.content().shows(target) && later.content().stateOf(target) == content.stateOf(target));
        return content.cellOf(target)
                .map(cell -> Transition.to(
                        state.revealing(target).with(standIn), new Effect.Explain(content, cell, standIn)))
                .orElseGet(() -> Transition.to(state.with(Message.of(Words.of("why.one")))));
    }

    /** Begins with the cell that the user has chosen, if there is one. */
    static Transition toggle(PresenterState state) {
        boolean on = !state.mode().is(Mode.Flag.ASKING);
        PresenterState next =
                state.with(state.mode().with(Mode.Flag.ASKING, on)).with(Message.NONE);
        Target focus = state.selection().focus();
        return on
                        && state.selection().anchor() != null
                        && state.content().shows(focus)
                        && state.content().cellOf(focus).isPresent()
                ? why(next, focus)
                : Transition.to(next);
    }
}
