package dev.checkgrid.store;

import static dev.checkgrid.text.Text.quote;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.History;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import io.vavr.control.Either;
import java.util.Optional;
import java.util.function.LongPredicate;

/** Decides a request: the reducer's verdict, and the checks between writers that are no part of the fold. */
final class Referee {
    private final LongPredicate writtenHere;

    /** Takes a test for the versions that this store wrote. */
    Referee(LongPredicate writtenHere) {
        this.writtenHere = writtenHere;
    }

    Outcome decide(Snapshot now, Request request) {
        Event event = request.event();
        if (request.seen() > now.version()) {
            return Outcome.rejected(
                    now,
                    "The sender saw version " + request.seen() + ", and the log ends at version " + now.version()
                            + ". It saw another grid, or the log has been restored since. Look at the grid, and try again.");
        }
        if (request.terms() == Request.Terms.IF_NEW && bringsNothingNew(now, event)) {
            return Outcome.unchanged(now);
        }
        Either<String, Snapshot> attempt = Reducer.attempt(now, event);
        if (attempt.isLeft()) {
            return Outcome.rejected(now, attempt.getLeft());
        }
        Snapshot next = attempt.get();
        if (request.terms() == Request.Terms.LOGGED) {
            return Outcome.applied(next);
        }
        Optional<String> objection = borrowedStep(now, request).or(() -> conflict(now, next, request));
        if (objection.isPresent()) {
            return Outcome.conflict(now, objection.get());
        }
        return isApplied(next) ? Outcome.applied(next) : Outcome.unchanged(now);
    }

    /**
     * A definition that only differs in its starting values, or in leaving the rows out, changes nothing and so is never
     * logged. Judged against the present grid, it would take back at some later start what users have done since.
     */
    private static boolean bringsNothingNew(Snapshot now, Event event) {
        if (((Action.Redefine) event.action()).grid().equals(now.history().definition())) {
            return true;
        }
        return Reducer.attempt(now.at(now.history().earliestRevert()), event).exists(next -> !isApplied(next));
    }

    private static boolean isApplied(Snapshot next) {
        return next.history().get(next.version()).isApplied();
    }

    /** Objects to undoing or redoing the step of another author, or of another writer that the sender never saw. */
    private Optional<String> borrowedStep(Snapshot now, Request request) {
        Event event = request.event();
        boolean undo = event.action() instanceof Action.Undo;
        if (!undo && !(event.action() instanceof Action.Redo)) {
            return Optional.empty();
        }
        return (undo ? now.undoStep() : now.redoStep())
                .filter(step -> authorsDiffer(step.event(), event)
                        || (!request.hasSeen(step.version()) && !writtenHere.test(step.version())))
                .map(step -> "The step to " + (undo ? "undo" : "redo") + " was made by " + author(step) + ": "
                        + step.description() + ". Leave it to them, or change the grid directly.");
    }

    private Optional<String> conflict(Snapshot now, Snapshot next, Request request) {
        if (request.hasSeen(now.version())) {
            return Optional.empty();
        }
        return next.history()
                .get(next.version())
                .overlapsAfter(request.seen())
                .filter(overlap -> !isSendersOwn(overlap.entry(), request.event()))
                .findFirst()
                .map(Referee::describe);
    }

    private boolean isSendersOwn(History.Entry entry, Event sent) {
        return writtenHere.test(entry.version()) && (sent.author() == null || !authorsDiffer(entry.event(), sent));
    }

    private static String describe(History.Overlap overlap) {
        History.Entry entry = overlap.entry();
        return "The cell " + overlap.cells().findFirst().orElseThrow() + " was changed in the meantime by "
                + author(entry) + ", in version " + entry.version() + ": " + entry.description()
                + ". Look at the grid, and try again.";
    }

    private static boolean authorsDiffer(Event one, Event other) {
        return one.author() != null && other.author() != null && !one.author().equals(other.author());
    }

    private static String author(History.Entry entry) {
        String by = entry.event().author();
        return by == null ? "another writer" : quote(by);
    }
}
