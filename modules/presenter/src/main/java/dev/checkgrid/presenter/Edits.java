package dev.checkgrid.presenter;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.content.Click;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Range;
import dev.checkgrid.presenter.content.ShownRows;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.store.Clash;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The gestures that reach the store or the clipboard. Each is one event at most. */
final class Edits {
    private Edits() {}

    /** Clicks a box that the user saw in some content. A fixed cell is sent too, so that its rejection says why. */
    static Transition click(PresenterState state, Target target, Content seen) {
        Content content = state.content();
        if (!content.shows(target)) {
            return Transition.to(state.with(Message.gone(target)));
        } else if (state.mode().is(Mode.Flag.ASKING)) {
            return Asking.why(state, target);
        } else if (!state.mode().hasBox(target)) {
            return Transition.to(state);
        } else if (content.cellOf(target).isEmpty() && content.boxOf(target).isFixed()) {
            return Transition.to(state.with(new Message(
                    Words.of("lock.all"),
                    later -> later.content().shows(target)
                            && later.content().boxOf(target).isFixed())));
        }
        State next = content.afterClick(target, state.status().valueOf(content, target));
        return send(state, Click.on(content, target, seen), seen, Map.of(target, next));
    }

    /** Returns what a Shift-click that has made a selection means, or the key of the words that say why it means nothing. */
    static Either<String, Click> shiftClick(PresenterState state, Selection selection) {
        Content content = state.content();
        Target anchor = selection.anchor();
        Area area = cellsOf(content, selection).orElse(null);
        if (anchor == null || area == null || !content.shows(anchor)) {
            return Either.left("gone");
        } else if (anchor.equals(state.status().valueless())) {
            return Either.left("range.undecided");
        }
        return Option.ofOptional(
                        Click.extending(content, area, anchor, state.status().valueOf(content, anchor)))
                .toEither("range.undecided");
    }

    /** Space: a range acts as a header does. */
    static Transition press(PresenterState state) {
        Target focus = state.selection().focus();
        if (Hovering.hasJustFlipped(state)) {
            return Transition.to(
                    state.with(state.pointer().forgetting(Long.MAX_VALUE)).with(Message.of(Words.of("flipped"))));
        }
        return state.selection().range() == null || state.mode().is(Mode.Flag.ASKING)
                ? click(state.revealing(focus), focus, state.content())
                : onSelection(state, area -> Click.over(state.content(), area));
    }

    static Transition choose(PresenterState state, Choice choice) {
        return switch (choice) {
            case WHY -> Asking.why(state, state.selection().focus());
            case ASK -> Asking.toggle(state);
            case CHECK, CLEAR ->
                onSelection(state, area -> Click.setting(state.content(), area, State.of(choice == Choice.CHECK)));
            case FOLLOW -> onSelection(state, area -> Click.of(Events.follow(area)));
            case OVERRIDE -> onSelection(state, area -> Click.of(Events.override(area)));
            case COPY -> copy(state, false);
            case PASTE -> Transition.to(state, Effect.Simple.READ_CLIPBOARD);
            case UNDO -> send(state, Events.undoOwn());
            case KEEP_MINE, TAKE_THEIRS, KEEP_ALL_MINE, TAKE_ALL_THEIRS ->
                state.mode().is(Mode.Flag.ASKING)
                        ? Transition.to(state.with(Message.of(Words.of("why.editing"))))
                        : Transition.to(
                                state.with(Message.NONE),
                                new Effect.Settle(
                                        clashesFor(state, choice),
                                        choice == Choice.KEEP_MINE || choice == Choice.KEEP_ALL_MINE));
        };
    }

    /** The menu's items are about the selection, and the buttons about all. */
    static List<Clash> clashesFor(PresenterState state, Choice choice) {
        Selection selection = state.selection();
        boolean all = choice == Choice.KEEP_ALL_MINE || choice == Choice.TAKE_ALL_THEIRS;
        return state.status().clashesAt(box -> all || box.equals(selection.focus()) || selection.contains(box));
    }

    private static Transition onSelection(PresenterState state, Function<Area, Click> meaning) {
        Content content = state.content();
        Target focus = state.selection().focus();
        Optional<Area> cells = state.selection().range() == null
                ? Optional.of(focus)
                        .filter(content::shows)
                        .filter(state.mode()::hasBox)
                        .map(content::areaOf)
                : cellsOf(content, state.selection());
        return cells.map(area -> send(state.revealing(focus), meaning.apply(area), content, Map.of()))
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
        return send(state, Click.of(event), state.content(), Map.of());
    }

    static Transition send(PresenterState state, Click click, Content seen, Map<Target, State> expected) {
        if (state.mode().is(Mode.Flag.ASKING)) {
            return Transition.to(state.with(Message.of(Words.of("why.editing"))));
        }
        return state.mode().isEditable()
                ? Transition.to(
                        state.with(Message.NONE).with(state.status().sending(new Status.Pending(click, expected))),
                        new Effect.Send(click, seen.snapshot().version()))
                : notEditable(state);
    }

    private static Transition notEditable(PresenterState state) {
        String text = Words.of(state.mode().is(Mode.Flag.CLOSED) ? "closed" : "readOnly");
        return Transition.to(state.with(new Message(text, later -> !later.mode().isEditable())));
    }
}
