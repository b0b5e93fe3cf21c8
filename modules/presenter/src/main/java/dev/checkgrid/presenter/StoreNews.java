package dev.checkgrid.presenter;

import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.Action;
import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.presenter.content.Click;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Notices;
import dev.checkgrid.presenter.content.RecentChange;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.store.Outcome;
import io.vavr.control.Try;
import java.util.List;

/** What snapshots and answers do to a component. */
final class StoreNews {

    private StoreNews() {}

    static Transition reduce(PresenterState state, Input.FromStore input) {
        Mode mode = state.mode();
        if (input instanceof Input.Latest latest) {
            return follow(state, latest);
        } else if (input instanceof Input.Answered answered) {
            return answer(state.with(state.status().plusPending(-1)), answered.click(), answered.answer());
        } else if (input instanceof Input.OtherStore other) {
            Content content = Content.of(
                    other.snapshot(),
                    other.snapshot(),
                    state.viewState(),
                    state.content().settings());
            return Transition.to(PresenterState.start(
                    content,
                    mode.with(Mode.Flag.PAST, false).with(Mode.Flag.CLOSED, false),
                    state.layout().of(content)));
        } else if (input instanceof Input.Travelled travelled) {
            return Transition.to(show(
                            state.with(mode.with(Mode.Flag.PAST, travelled.past())),
                            travelled.snapshot(),
                            state.content().baseline())
                    .with(Message.NONE)
                    .with(state.status().without(Long.MAX_VALUE)));
        } else if (input instanceof Input.Stepped stepped) {
            return Transition.to(mode.is(Mode.Flag.PAST) ? state : pointOut(state, stepped.entry()));
        }
        return Transition.to(state.with(state.status().without(((Input.Faded) input).version())));
    }

    private static Transition follow(PresenterState state, Input.Latest latest) {
        PresenterState told = state.with(
                state.mode().with(Mode.Flag.CLOSED, latest.closed()).with(Mode.Flag.DRAFT, latest.saved() != null));
        if (state.mode().is(Mode.Flag.PAST)) {
            return Transition.to(told.with(state.status().plus(List.of(), latest.health())));
        }
        Snapshot snapshot = latest.snapshot();
        List<RecentChange> others = RecentChange.since(state.snapshot().version(), snapshot, latest.author());
        PresenterState next = show(
                        told,
                        snapshot,
                        requireNonNullElse(latest.saved(), state.content().baseline()))
                .with(state.status().plus(others, latest.health()));
        return others.isEmpty() ? Transition.to(next) : Transition.to(next, new Effect.FadeLater(snapshot.version()));
    }

    private static PresenterState show(PresenterState state, Snapshot snapshot, Snapshot baseline) {
        return snapshot == state.snapshot() && baseline == state.content().baseline()
                ? state
                : state.with(state.content().with(snapshot, baseline));
    }

    /** Success leaves the message alone: it may be about an earlier event, and not yet read. */
    private static Transition answer(PresenterState state, Click click, Try<Outcome> answer) {
        if (answer.isFailure()) {
            return Transition.to(state.with(Message.of(Notices.of(answer.getCause()))));
        }
        Outcome outcome = answer.get();
        Event event = click.event();
        String text = Notices.of(state.content(), click, outcome);
        return switch (outcome.kind()) {
            case APPLIED ->
                Transition.to(keepInSight(text.isEmpty() ? state : state.with(Message.of(text)), event.action()));
            case UNCHANGED ->
                Transition.to(state.with(new Message(text, later -> later.snapshot() == state.snapshot())));
            case REJECTED -> {
                boolean forGood = outcome.snapshot().preview(event).isRight();
                yield Transition.to(
                        state.with(new Message(
                                text,
                                later -> forGood
                                        || later.snapshot().preview(event).isLeft())),
                        new Effect.Report(outcome.rejection().orElseThrow()));
            }
        };
    }

    private static PresenterState keepInSight(PresenterState state, Action action) {
        if (action instanceof Action.MoveRows move) {
            return state.revealing(new Target(move.rows().get(0), null));
        }
        return action instanceof Action.MoveColumns move
                ? state.revealing(new Target(null, move.columns().get(0)))
                : state;
    }

    /** Brings what an undo or redo changed into view, or names it if it is not shown. */
    private static PresenterState pointOut(PresenterState state, History.Entry entry) {
        Difference difference = entry.difference();
        List<Target> changed = Content.changedBy(difference).toList();
        List<Target> shown = changed.stream().filter(state.content()::shows).toList();
        if (shown.isEmpty()) {
            return !state.message().text().isEmpty()
                    ? state
                    : state.with(new Message(
                            entry.description(), later -> changed.stream().noneMatch(later.content()::shows)));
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
