package dev.checkgrid.presenter;

import dev.checkgrid.Action;
import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.text.Words;
import io.vavr.control.Try;
import java.util.List;
import java.util.stream.Stream;

/** What snapshots and answers do to a component. */
final class StoreNews {
    /** A larger change is looked for in its first cells only. */
    private static final int CHANGES_TO_LOOK_AT = 2_000;

    private StoreNews() {}

    static PresenterState reduce(PresenterState state, Input.FromStore input) {
        Mode mode = state.mode();
        if (input instanceof Input.Latest latest) {
            PresenterState told = state.with(mode.with(Mode.Flag.CLOSED, latest.closed()));
            return mode.is(Mode.Flag.PAST) ? told : show(told, latest.snapshot());
        } else if (input instanceof Input.OtherStore other) {
            Content content = Content.of(other.snapshot(), state.viewState());
            return PresenterState.start(
                    content,
                    mode.with(Mode.Flag.PAST, false).with(Mode.Flag.CLOSED, false),
                    state.layout().of(content));
        } else if (input instanceof Input.Travelled travelled) {
            return show(state.with(mode.with(Mode.Flag.PAST, travelled.past())), travelled.snapshot())
                    .with(Message.NONE);
        } else if (input instanceof Input.Stepped stepped) {
            return mode.is(Mode.Flag.PAST) ? state : pointOut(state, stepped.entry());
        }
        Input.Answered answered = (Input.Answered) input;
        return answer(state.withPending(Math.max(0, state.pending() - 1)), answered.event(), answered.answer());
    }

    private static PresenterState show(PresenterState state, Snapshot snapshot) {
        return snapshot == state.snapshot() ? state : state.with(state.content().with(snapshot));
    }

    /** Success leaves the message alone: it may be about an earlier event, and not yet read. */
    private static PresenterState answer(PresenterState state, Event event, Try<Outcome> answer) {
        if (answer.isFailure()) {
            return state.with(Message.of(String.valueOf(answer.getCause().getMessage())));
        }
        Outcome outcome = answer.get();
        return switch (outcome.kind()) {
            case APPLIED ->
                event.action() instanceof Action.MoveRows move
                        ? state.revealing(new Target(move.rows().get(0), null))
                        : state;
            case UNCHANGED ->
                state.with(new Message(Words.of("unchanged"), later -> later.snapshot() == state.snapshot()));
            case REJECTED -> {
                boolean forGood = outcome.snapshot().preview(event).isRight();
                yield state.with(new Message(
                        outcome.reason().orElseThrow(),
                        later -> forGood || later.snapshot().preview(event).isLeft()));
            }
        };
    }

    /** Brings what an undo or redo changed into view, or names it if it is not shown. */
    private static PresenterState pointOut(PresenterState state, History.Entry entry) {
        Difference difference = entry.difference();
        List<Target> changed = Stream.concat(
                        difference.cells().map(change -> Target.of(change.cell())),
                        difference.others().map(change -> new Target(change.row(), change.column())))
                .limit(CHANGES_TO_LOOK_AT)
                .toList();
        List<Target> shown = changed.stream().filter(state.content()::shows).toList();
        if (shown.isEmpty()) {
            return state.with(
                    new Message(entry.description(), later -> changed.stream().noneMatch(later.content()::shows)));
        }
        boolean inSight = shown.stream()
                        .anyMatch(target -> state.revealing(target).scroll().equals(state.scroll()))
                || new Tiles(state)
                        .picture().tiles().values().stream()
                                .anyMatch(tile -> state.content()
                                                .cellOf(tile.target())
                                                .filter(difference::changes)
                                                .isPresent()
                                        && state.revealing(tile.target())
                                                .scroll()
                                                .equals(state.scroll()));
        return inSight ? state : state.revealing(shown.get(0));
    }
}
