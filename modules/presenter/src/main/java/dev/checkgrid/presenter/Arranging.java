package dev.checkgrid.presenter;

import dev.checkgrid.model.RowInfo;
import dev.checkgrid.presenter.content.ShownRows;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.ViewState;

/** The gestures that change what is shown, and not the grid: searching, folding and starring. */
final class Arranging {
    private Arranging() {}

    static PresenterState arrange(PresenterState state, ViewState view) {
        if (view.equals(state.viewState())) {
            return state;
        }
        PresenterState next = state.with(state.content().with(view)).with(Message.NONE);
        if (!view.search().equals(state.viewState().search())
                || view.filter() != state.viewState().filter()) {
            next = next.with(next.selection().afterSearch(next.content()))
                    .with(next.geometry().scrolledTo(next.geometry().scrollX(), 0));
            next = next.content().rows().isFiltered()
                    ? next
                    : next.revealing(next.selection().focus());
        }
        return Hovering.aimAgain(next);
    }

    /** Folds or unfolds a group, or hands a row or column to the application. */
    static Transition open(PresenterState state, Target target) {
        if (!state.content().shows(target)) {
            return Transition.to(state.with(Message.gone(target)));
        }
        ShownRows rows = state.content().rows();
        RowInfo row = state.content().rowOf(target).orElse(null);
        if (row != null && row.isGroup() && !rows.isFiltered()) {
            return Transition.to(arrange(state, state.viewState().withFolded(row.id(), !rows.isFolded(row)))
                            .revealing(target))
                    .map(Hovering::aimAgain);
        }
        boolean opens = row == null
                ? target.column() != null && !target.band() && state.mode().is(Mode.Flag.OPENS_COLUMNS)
                : !row.isGroup() && state.mode().is(Mode.Flag.OPENS_ROWS);
        return opens ? Transition.to(state, new Effect.Open(target)) : Transition.passOn(state);
    }

    static PresenterState star(PresenterState state, Target target) {
        if (!state.content().shows(target)) {
            return state.with(Message.gone(target));
        }
        return state.content()
                .rowOf(target)
                .filter(row -> !row.isGroup())
                .map(row -> arrange(
                        state,
                        state.viewState()
                                .withStarred(row.id(), !state.content().rows().isStarred(row))))
                .orElse(state);
    }

    /** Ends a drag, a range and asking, and dismisses a message. With none of those, it clears the search. */
    static Transition escape(PresenterState state) {
        if (state.pointer().press() != null
                || state.selection().range() != null
                || state.mode().is(Mode.Flag.ASKING)
                || !state.message().text().isEmpty()) {
            Selection was = state.selection();
            return Transition.to(state.with(state.pointer().pressing(null))
                    .with(state.mode().with(Mode.Flag.ASKING, false))
                    .with(new Selection(was.focus(), was.resume(), was.focus(), null))
                    .with(Message.NONE));
        }
        return state.mode().has(Feature.SEARCH) && !state.viewState().search().isEmpty()
                ? Transition.to(arrange(state, state.viewState().withSearch("")))
                : Transition.passOn(state);
    }
}
