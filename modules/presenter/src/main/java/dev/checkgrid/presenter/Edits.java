package dev.checkgrid.presenter;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.content.Click;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Range;
import dev.checkgrid.presenter.content.ShownRows;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** The gestures that reach the store or the clipboard. Each is one event at most. */
final class Edits {
    private Edits() {}

    /** Clicks a box that the user saw in some content. A fixed cell is sent too, so that its rejection says why. */
    static Transition click(PresenterState state, Target target, Content seen) {
        Content content = state.content();
        if (!content.shows(target)) {
            return Transition.to(state.with(Message.gone(target)));
        } else if (!state.mode().hasBox(target)) {
            return Transition.to(state);
        } else if (content.cellOf(target).isEmpty() && content.isFixed(target)) {
            return Transition.to(state.with(new Message(
                    Words.of("lock.all"),
                    later -> later.content().shows(target) && later.content().isFixed(target))));
        }
        return send(state, Click.on(content, target, seen), seen);
    }

    /** A Shift-click gives a range the value of the box where it began. */
    static Optional<Click> shiftClick(Content content, Selection selection) {
        return Optional.ofNullable(selection.anchor())
                .filter(content::shows)
                .flatMap(anchor -> cellsOf(content, selection)
                        .map(area -> Click.setting(content, area, State.of(content.stateOf(anchor) == State.ON))));
    }

    /** Space: a range acts as a header does. */
    static Transition press(PresenterState state) {
        Selection selection = state.selection();
        PresenterState revealed = state.revealing(selection.focus());
        return selection.range() == null
                ? click(revealed, selection.focus(), state.content())
                : cellsOf(state.content(), selection)
                        .map(area -> send(revealed, Click.setting(state.content(), area, State.ON), state.content()))
                        .orElseGet(() -> nothingSelected(state));
    }

    /** Returns the selected cells that are shown, if there are any. */
    static Optional<Area> cellsOf(Content content, Selection selection) {
        return selection
                .asRange(content)
                .map(range -> range.areaIn(content))
                .filter(area -> !requireNonNull(area.rows()).isEmpty()
                        && !requireNonNull(area.columns()).isEmpty());
    }

    private static Transition nothingSelected(PresenterState state) {
        Target focus = state.selection().focus();
        return Transition.to(state.with(
                state.content().shows(focus) ? Message.of(Words.of("selection.empty")) : Message.gone(focus)));
    }

    /** Moves a row to the place that a function finds for its line. */
    static Transition move(PresenterState state, Target target, IntFunction<Optional<Place>> place) {
        String row = target.row();
        if (row == null) {
            return Transition.to(state);
        }
        return obstacle(state, target)
                .map(message -> Transition.to(state.with(message)))
                .or(() -> place.apply(state.content().rows().lineOf(row))
                        .map(to -> send(unfolded(state, to), Events.moveRows(to, row))))
                .orElseGet(() -> Transition.to(state));
    }

    private static PresenterState unfolded(PresenterState state, Place place) {
        return place.into() != null && state.mode().isEditable()
                ? Arranging.arrange(state, state.viewState().withFolded(place.into(), false))
                : state;
    }

    /** Says why a row cannot move. */
    static Optional<Message> obstacle(PresenterState state, Target target) {
        ShownRows rows = state.content().rows();
        if (!state.content().shows(target)) {
            return Optional.of(Message.gone(target));
        }
        return rows.isFiltered()
                ? Optional.of(Message.of(Words.of("move.search")))
                : state.content()
                        .rowOf(target)
                        .filter(rows::isStarred)
                        .map(row -> Message.of(Words.of("move.starred")));
    }

    /** A selection with no cell on show copies nothing. */
    static Transition copy(PresenterState state, boolean withLabels) {
        return selected(state)
                .map(range -> Transition.to(
                        state.with(Message.NONE), new Effect.Copy(range.copy(state.content(), withLabels))))
                .orElseGet(() -> nothingSelected(state));
    }

    private static Optional<Range> selected(PresenterState state) {
        return cellsOf(state.content(), state.selection())
                .flatMap(cells -> state.selection().asRange(state.content()));
    }

    static Transition paste(PresenterState state, String text) {
        if (!state.mode().isEditable()) {
            return notEditable(state);
        }
        return selected(state)
                .map(range -> range.paste(state.content(), text)
                        .fold(
                                reason -> Transition.to(state.with(Message.of(reason))),
                                event -> send(state.revealing(state.selection().focus()), event)))
                .orElseGet(() -> nothingSelected(state));
    }

    static Transition send(PresenterState state, Event event) {
        return send(state, new Click(event, List.of()), state.content());
    }

    static Transition send(PresenterState state, Click click, Content seen) {
        return state.mode().isEditable()
                ? Transition.to(
                        state.with(Message.NONE).with(state.status().plusPending(1)),
                        new Effect.Send(click, seen.snapshot().version()))
                : notEditable(state);
    }

    private static Transition notEditable(PresenterState state) {
        String text = Words.of(state.mode().is(Mode.Flag.CLOSED) ? "closed" : "readOnly");
        return Transition.to(state.with(new Message(text, later -> !later.mode().isEditable())));
    }
}
