package dev.checkgrid.presenter;

/** Typing in the search box, and the keys that pick a suggestion. */
final class SearchBox {
    private SearchBox() {}

    static Transition reduce(PresenterState state, Input.FromSearch input) {
        if (input instanceof Input.Typed typed) {
            if (typed.text().equals(state.viewState().search())) {
                return Transition.to(state);
            }
            PresenterState next = search(state, typed.text());
            return Transition.to(next.with(new Suggestions(next.content().suggestions(), -1)));
        } else if (input instanceof Input.Picked picked) {
            return Transition.to(search(state, picked.suggestion()));
        } else if (input instanceof Input.Filtered filtered) {
            return Transition.to(Arranging.arrange(state, state.viewState().withFilter(filtered.filter())));
        } else if (input instanceof Input.SearchKey key) {
            return press(state, key.key());
        }
        return Transition.to(state.with(Suggestions.NONE));
    }

    private static Transition press(PresenterState state, String key) {
        Suggestions offered = state.suggestions();
        boolean offering = !offered.labels().isEmpty();
        if (offering && (key.equals("UP") || key.equals("DOWN"))) {
            return Transition.to(state.with(offered.step(key.equals("DOWN"))));
        } else if (key.equals("ENTER") && offered.chosen() >= 0) {
            return Transition.to(search(state, offered.labels().get(offered.chosen())));
        } else if (key.equals("ENTER") || key.equals("DOWN")) {
            return Transition.to(
                    state.with(Suggestions.NONE).revealing(state.selection().focus()), Effect.Simple.FOCUS_CELLS);
        } else if (key.equals("ESCAPE")) {
            return offering ? Transition.to(state.with(Suggestions.NONE)) : Arranging.escape(state);
        }
        return Transition.passOn(state);
    }

    private static PresenterState search(PresenterState state, String text) {
        return Arranging.arrange(
                state.with(Suggestions.NONE), state.viewState().withSearch(text.replaceAll("\\p{Cntrl}", " ")));
    }
}
