package dev.checkgrid.presenter;

import dev.checkgrid.presenter.content.Target;

/** Takes a component's state and one input to the next state, and to what should be done. It is pure. */
final class ViewReducer {
    private ViewReducer() {}

    @SuppressWarnings("ReferenceEquality")
    static Transition reduce(PresenterState state, Input input) {
        return route(state, input).map(next -> {
            boolean news = next.content() != state.content() || !next.mode().equals(state.mode());
            return news && !next.message().holds().test(next) ? next.with(Message.NONE) : next;
        });
    }

    private static Transition route(PresenterState state, Input input) {
        if (input instanceof Input.FromStore news) {
            return StoreNews.reduce(state, news);
        } else if (input instanceof Input.FromHost call) {
            return Transition.to(fromHost(state, call));
        } else if (state.mode().is(Mode.Flag.DISABLED) && !input.equals(new Input.Chosen(Choice.COPY))) {
            return Transition.passOn(state);
        } else if (input instanceof Input.FromMouse gesture) {
            return Mouse.reduce(state, gesture);
        } else if (input instanceof Input.FromSearch typing) {
            return SearchBox.reduce(state, typing);
        } else if (input instanceof Input.Key key) {
            return Keyboard.reduce(state, key);
        } else if (input instanceof Input.Clicked clicked) {
            return Edits.click(state, clicked.target(), state.content());
        } else if (input instanceof Input.Chosen chosen) {
            return Edits.choose(state, chosen.choice());
        }
        return Edits.paste(state, ((Input.Pasted) input).text());
    }

    private static PresenterState fromHost(PresenterState state, Input.FromHost input) {
        if (input instanceof Input.Measured measured) {
            return state.with(state.layout().with(measured.ruler(), state.content()));
        } else if (input instanceof Input.Resized size) {
            Layout layout = state.layout();
            return size.width() == layout.width && size.height() == layout.height
                    ? state
                    : state.with(layout.resized(size.width(), size.height()));
        } else if (input instanceof Input.Configured configured) {
            Mode mode = configured.change().apply(state.mode());
            return mode.is(Mode.Flag.DISABLED)
                    ? state.with(mode).with(Pointer.AWAY).with(Suggestions.NONE)
                    : state.with(mode);
        } else if (input instanceof Input.Arranged arranged) {
            return Arranging.arrange(state, arranged.state());
        } else if (input instanceof Input.SettingsGiven given) {
            return state.with(state.content().with(given.settings()));
        } else if (input instanceof Input.Focused focused) {
            Target target = focused.target();
            return state.content().shows(target)
                    ? state.with(Selection.of(target)).revealing(target)
                    : state;
        } else if (input instanceof Input.ScrolledTo to) {
            return Hovering.aimAgain(state.with(state.geometry().scrolledTo(to.x(), to.y())));
        }
        return state.with(Message.of(((Input.Told) input).text()));
    }
}
