package dev.checkgrid.presenter;

import dev.checkgrid.Events;
import dev.checkgrid.model.Place;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Range;
import dev.checkgrid.presenter.content.RowMoves;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.view.Feature;
import java.util.Optional;
import java.util.function.BiFunction;

/** The keyboard, after the WAI-ARIA grid pattern. A key that means nothing here is passed on to the window. */
final class Keyboard {
    private Keyboard() {}

    static Transition reduce(PresenterState state, Input.Key key) {
        String name = state.mode().is(Mode.Flag.RIGHT_TO_LEFT) ? mirrored(key.key()) : key.key();
        if (key.alt()
                && !key.shortcut()
                && (name.equals("LEFT") || name.equals("RIGHT"))
                && ColumnMoves.isMovable(state, state.selection().focus())) {
            return ColumnMoves.step(state, state.selection().focus(), name.equals("RIGHT"));
        } else if (key.alt()) {
            return key.shortcut() || !state.mode().has(Feature.REORDERING)
                    ? Transition.passOn(state)
                    : reorder(state, name);
        }
        return navigate(state, name, key)
                .orElseGet(() -> key.shortcut() ? command(state, name, key.shift()) : act(state, name, key.shift()));
    }

    private static String mirrored(String key) {
        return key.equals("LEFT") ? "RIGHT" : key.equals("RIGHT") ? "LEFT" : key;
    }

    private static Optional<Transition> navigate(PresenterState state, String name, Input.Key key) {
        Content content = state.content();
        Selection selection = state.selection();
        Spot from = content.find(selection.resume()).orElseThrow();
        int line = from.line();
        int column = from.column();
        int page = state.geometry().linesPerPage();
        // With the focus gone, an arrow lands on what took its place.
        int step = content.shows(selection.focus()) ? 1 : 0;
        Spot to = switch (name) {
            case "UP" -> line - step < Spot.HEADER ? content.topOf(column) : content.clamp(line - step, column);
            case "DOWN" -> content.clamp(line + step, column);
            case "LEFT" -> along(content, from, column - step);
            case "RIGHT" -> along(content, from, content.endOf(from) + step);
            case "PAGE_UP" -> content.clamp(Math.max(line - page, Math.min(line, 0)), column);
            case "PAGE_DOWN" -> content.clamp(line + page, column);
            case "HOME" -> content.clamp(key.shortcut() ? Spot.HEADER : line, Spot.HEADER);
            case "END" -> content.clamp(key.shortcut() ? Integer.MAX_VALUE : line, Integer.MAX_VALUE);
            default -> null;
        };
        Target anchor = selection.range() == null ? selection.focus() : selection.anchor();
        return Optional.ofNullable(to)
                .map(content::targetAt)
                .map(target -> state.with(Selection.between(content, key.shift() ? anchor : null, target))
                        .with(state.pointer().leftForKeys())
                        .with(Message.NONE)
                        .revealing(target))
                .map(next -> Transition.to(Hovering.aimAgain(next)));
    }

    private static Spot along(Content content, Spot from, int column) {
        Spot to = content.clamp(from.line(), column);
        return from.line() == Spot.BAND ? content.topOf(to.column()) : to;
    }

    private static Transition act(PresenterState state, String key, boolean shift) {
        return switch (key) {
            case "SPACE" ->
                shift ? selectLine(state, new Target(state.selection().focus().row(), null)) : Edits.press(state);
            case "DELETE", "BACK_SPACE" -> shift ? Transition.passOn(state) : Edits.choose(state, Choice.CLEAR);
            case "F1" -> state.mode().has(Feature.MENU) ? Edits.choose(state, Choice.WHY) : Transition.passOn(state);
            case "ENTER" -> Arranging.open(state, state.selection().focus());
            case "ESCAPE" -> Arranging.escape(state);
            default -> Transition.passOn(state);
        };
    }

    private static Transition command(PresenterState state, String key, boolean shift) {
        Mode mode = state.mode();
        return switch (key) {
            case "Z" -> Edits.send(state, shift ? Events.redoOwn() : Events.undoOwn());
            case "SPACE" ->
                selectLine(state, new Target(null, state.selection().focus().column()));
            case "Y" -> Edits.send(state, Events.redoOwn());
            case "C" -> Edits.copy(state, shift);
            case "V" -> Transition.to(state, Effect.Simple.READ_CLIPBOARD);
            case "A" -> Transition.to(selectAll(state));
            case "D" ->
                mode.has(Feature.STARS)
                        ? Transition.to(Arranging.star(state, state.selection().focus()))
                        : Transition.passOn(state);
            case "F" ->
                mode.has(Feature.SEARCH) ? Transition.to(state, Effect.Simple.FOCUS_SEARCH) : Transition.passOn(state);
            default -> Transition.passOn(state);
        };
    }

    /** Selects the row or the column of a header, and leaves the focus where it is. */
    private static Transition selectLine(PresenterState state, Target header) {
        Target focus = state.selection().focus();
        return Transition.to(
                state.content().shows(focus)
                        ? state.with(new Selection(focus, focus, focus, new Range(state.content(), header, header)))
                                .with(Message.NONE)
                        : state.with(Message.gone(focus)));
    }

    private static PresenterState selectAll(PresenterState state) {
        Content content = state.content();
        Target last = content.targetAt(content.clamp(Integer.MAX_VALUE, Integer.MAX_VALUE));
        return state.with(Selection.between(content, last, content.targetAt(content.clamp(0, 0))))
                .with(Message.NONE);
    }

    private static Transition reorder(PresenterState state, String key) {
        BiFunction<RowMoves, Integer, Optional<Place>> move = switch (key) {
            case "UP" -> RowMoves::up;
            case "DOWN" -> RowMoves::down;
            case "LEFT" -> RowMoves::out;
            case "RIGHT" -> RowMoves::in;
            default -> null;
        };
        return move == null
                ? Transition.passOn(state)
                : Edits.move(
                        state,
                        state.selection().focus(),
                        line -> move.apply(new RowMoves(state.content().rows()), line));
    }
}
