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
import dev.checkgrid.presenter.content.Report;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.store.Outcome;
import io.vavr.control.Try;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/** What snapshots and answers do to a component. */
final class StoreNews {

    /** How long others' steps are marked. */
    private static final Duration GLANCE = Duration.ofSeconds(4);

    /** How long a finger takes from being aimed to landing. */
    private static final Duration REACH = Duration.ofSeconds(1);

    private StoreNews() {}

    static Transition reduce(PresenterState state, Input.FromStore input) {
        Mode mode = state.mode();
        if (input instanceof Input.Latest latest) {
            return follow(state, latest);
        } else if (input instanceof Input.Answered answered) {
            return answer(
                    state.with(state.status()
                            .answered(
                                    answered.click(),
                                    answered.answer()
                                            .exists(outcome ->
                                                    outcome.rejection().isEmpty()))),
                    answered.click(),
                    answered.answer());
        } else if (input instanceof Input.Settled settled) {
            return Transition.to(state.with(state.pointer().forgetting(settled.version())));
        } else if (input instanceof Input.Explained explained) {
            Message standIn = explained.standIn();
            return Transition.to(
                    state.message().equals(standIn)
                            ? state.with(new Message(explained.text(), standIn.holds()))
                            : state);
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
        } else if (input instanceof Input.VersionChosen chosen) {
            return Transition.to(show(
                            state.with(mode.with(Mode.Flag.PAST, chosen.past())),
                            chosen.snapshot(),
                            state.content().baseline())
                    .with(Message.NONE)
                    .with(state.status().without(Long.MAX_VALUE)));
        }
        return Transition.to(state.with(state.status().without(((Input.Faded) input).version())));
    }

    private static Transition follow(PresenterState state, Input.Latest latest) {
        PresenterState told = state.with(
                state.mode().with(Mode.Flag.CLOSED, latest.closed()).with(Mode.Flag.DRAFT, latest.saved() != null));
        if (state.mode().is(Mode.Flag.PAST)) {
            return Transition.to(told.with(state.status().plus(List.of(), latest)));
        }
        Snapshot snapshot = latest.snapshot();
        long seen = state.snapshot().version();
        List<RecentChange> others = RecentChange.since(
                seen, snapshot, latest.author(), state.content().settings());
        PresenterState next = show(
                        told,
                        snapshot,
                        requireNonNullElse(
                                latest.saved(),
                                baselineIn(snapshot, state.content().baseline())))
                .with(state.status().plus(others, latest));
        for (History.Entry entry : RecentChange.entriesSince(seen, snapshot)) {
            if (isUndoOrRedo(entry) && Objects.equals(entry.event().author(), latest.author())) {
                next = pointOut(next, entry);
            }
        }
        return others.isEmpty()
                ? Transition.to(next)
                : Transition.to(
                        next.with(next.pointer().remembering(state.geometry())),
                        new Effect.Later(REACH, new Input.Settled(snapshot.version())),
                        new Effect.Later(GLANCE, new Input.Faded(snapshot.version())));
    }

    /** A baseline from before the log was forgotten would keep the old history in memory. */
    private static Snapshot baselineIn(Snapshot latest, Snapshot baseline) {
        long first = latest.history().firstVersion();
        return baseline.history().firstVersion() < first ? latest.at(Math.max(first, baseline.version())) : baseline;
    }

    private static boolean isUndoOrRedo(History.Entry entry) {
        Action action = entry.event().action();
        return action instanceof Action.Batch batch
                ? batch.undoes() != null || batch.redoes() != null
                : entry.isApplied() && (action instanceof Action.Undo || action instanceof Action.Redo);
    }

    private static PresenterState show(PresenterState state, Snapshot snapshot, Snapshot baseline) {
        return snapshot == state.snapshot() && baseline == state.content().baseline()
                ? state
                : state.with(state.content().with(snapshot, baseline));
    }

    /** An answer that the user's next gesture has overtaken is still told, so that nothing is refused or changed in silence. */
    private static Transition answer(PresenterState state, Click click, Try<Outcome> answer) {
        Message message =
                answer.fold(failure -> Message.of(Notices.of(failure)), outcome -> report(state, click, outcome));
        boolean overtaken =
                !state.status().pending().isEmpty() && !message.text().isEmpty();
        PresenterState told = state.with(state.message()
                .plus(
                        overtaken
                                ? new Message(Notices.of(state.content()).late(click, message.text()), message.holds())
                                : message));
        return answer.toJavaOptional()
                .flatMap(Outcome::rejection)
                .map(rejection -> Transition.to(told, new Effect.Reject(rejection)))
                .orElseGet(() -> Transition.to(keepInSight(told, click.event().action())));
    }

    private static Message report(PresenterState state, Click click, Outcome outcome) {
        Report report = Report.of(state.content(), click, outcome, state.sight());
        Event event = click.event();
        return switch (outcome.kind()) {
            case APPLIED ->
                new Message(
                        report.text(),
                        later -> true,
                        report.large() ? outcome.snapshot().version() : 0);
            case UNCHANGED -> new Message(report.text(), later -> later.snapshot() == state.snapshot());
            case REJECTED -> {
                boolean forGood = outcome.snapshot().preview(event).isRight();
                yield new Message(
                        report.text(),
                        later -> forGood || later.snapshot().preview(event).isLeft());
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

    /**
     * Brings what the user's undo or redo changed into view, and names what stays out of sight. If this component has
     * sent it, the answer does the naming.
     */
    private static PresenterState pointOut(PresenterState state, History.Entry entry) {
        Difference difference = entry.difference();
        List<Target> shown =
                Content.changedBy(difference).filter(state.content()::shows).toList();
        boolean inSight = shown.stream()
                        .anyMatch(target -> state.revealing(target).scroll().equals(state.scroll()))
                || state.sight().hasAnyOf(difference);
        PresenterState next = inSight || shown.isEmpty() ? state : state.revealing(shown.get(0));
        if (shown.isEmpty() && difference.cellCount() == 0) {
            return next.with(Message.of(entry.description()));
        }
        return state.status().pending().isEmpty()
                ? next.with(
                        Message.of(Report.ofStep(next.content(), next.snapshot().at(entry.version()), next.sight())
                                .text()))
                : next;
    }
}
