package dev.checkgrid.store;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.Internals;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.reason.Reason;
import io.vavr.control.Either;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Decides a request: what it comes to, the reducer's verdict, and the checks that are no part of the fold. */
final class Referee {
    private final Conflicts conflicts;
    private final @Nullable Guard guard;

    /** Takes a test for the versions that this store wrote. */
    Referee(LongPredicate writtenHere, @Nullable Guard guard) {
        conflicts = new Conflicts(writtenHere);
        this.guard = guard;
    }

    Outcome decide(Snapshot now, Request request) {
        Action action = request.event().action();
        if (request.terms() == Request.Plain.LOGGED) {
            return Reducer.attempt(now, request.event())
                    .fold(reason -> Outcome.rejected(now, reason), Outcome::applied);
        } else if (request.seen() > now.version()) {
            return Outcome.rejected(
                    now,
                    "The sender saw version " + request.seen() + ", and the log ends at version " + now.version()
                            + ". It saw another grid, or the log has been restored since. Look at the grid, and try again.");
        } else if (request.terms() == Request.Plain.ONCE && Conflicts.isRepeat(now, request)) {
            return Outcome.unchanged(now);
        } else if (request.terms() instanceof Request.Shipping shipping) {
            return Reason.attempt(() -> Shipments.toSend(now, (Action.Redefine) action, shipping.keepingColumns()))
                    .fold(
                            rejection -> Outcome.rejected(now, rejection),
                            toSend -> toSend.map(redefine -> judge(now, request, request.as(redefine)))
                                    .orElseGet(() -> Outcome.unchanged(now)));
        } else if (request.terms() instanceof Request.Saving saving) {
            return judge(
                    now, request, Internals.get().asStepOn(now, saving.change(), saving.begunAt(), saving.label()));
        } else if (action instanceof Action.UndoOwn || action instanceof Action.RedoOwn) {
            return own(now, request, action instanceof Action.UndoOwn);
        } else if (action instanceof Action.Batch batch && (batch.undoes() != null || batch.redoes() != null)) {
            return Outcome.rejected(
                    now,
                    "Only a store marks a batch with undoes or redoes. Leave that out, or send an undo or redo with \"own\".");
        }
        return judge(now, request, request.event());
    }

    private Outcome own(Snapshot now, Request request, boolean undo) {
        String author = request.event().author();
        if (author == null) {
            return judge(now, request, request.as(undo ? new Action.Undo() : new Action.Redo()));
        }
        return (undo ? now.ownUndo(author) : now.ownRedo(author))
                .map(step -> judge(now, request, Internals.get().eventOf(step)).taking(step))
                .orElseGet(() -> Outcome.unchanged(now));
    }

    private Outcome judge(Snapshot now, Request request, Either<Rejection, Event> resolved) {
        return resolved.fold(
                rejection -> Outcome.rejected(now, rejection),
                event -> judge(now, request, request.as(event.action())));
    }

    private Outcome judge(Snapshot now, Request request, Event event) {
        Snapshot next = Reducer.reduce(now, event);
        if (next == now) {
            return Outcome.rejected(now, now.rejectionOf(event).orElseThrow());
        }
        Optional<Reason> conflict = conflicts.find(now, next, event, request);
        if (conflict.isPresent()) {
            return Outcome.rejected(now, conflict.get());
        } else if (!isApplied(next)) {
            return Outcome.unchanged(now);
        }
        return guard == null
                ? Outcome.applied(next)
                : guard.veto(event, now, next.differenceFrom(now))
                        .map(message -> Outcome.rejected(now, Reason.of(Rejection.Kind.VETO, message)))
                        .orElseGet(() -> Outcome.applied(next));
    }

    static boolean isApplied(Snapshot next) {
        return next.history().get(next.version()).isApplied();
    }
}
