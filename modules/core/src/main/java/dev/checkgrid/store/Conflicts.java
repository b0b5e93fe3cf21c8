package dev.checkgrid.store;

import static dev.checkgrid.text.Text.quote;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.Internals;
import dev.checkgrid.internal.Overlap;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.reason.Reason;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.Stream;

/** The checks between writers. It takes a test for the versions that this store wrote. */
record Conflicts(LongPredicate writtenHere) {
    private static final int MOST_CELLS = 1_000;

    /** Takes the event that a request came to, and the grid before and after it. */
    Optional<Reason> find(Snapshot now, Snapshot next, Event event, Request request) {
        Optional<Reason> borrowed = borrowedStep(now, event, request);
        return borrowed.isPresent() || request.hasSeen(now.version())
                ? borrowed
                : Internals.get()
                        .overlapsOfLastEvent(next, request.seen())
                        .filter(overlap -> request.terms() == Request.Plain.ONCE
                                ? !Objects.equals(overlap.entry().event().author(), event.author())
                                : !isSendersOwn(overlap.entry(), event))
                        .findFirst()
                        .map(Conflicts::describe);
    }

    /** Whether the log has the same event by the same author, after the version that the sender saw. */
    static boolean isRepeat(Snapshot now, Request request) {
        Event sent = request.event();
        return now.history().events().subList((int) request.seen(), (int) now.version()).stream()
                .anyMatch(logged -> Objects.equals(logged.author(), sent.author())
                        && (logged.action().equals(sent.action()) || cameOf(logged.action(), sent.action())));
    }

    private static boolean cameOf(Action logged, Action sent) {
        boolean undoes =
                logged instanceof Action.Undo || (logged instanceof Action.Batch batch && batch.undoes() != null);
        boolean redoes =
                logged instanceof Action.Redo || (logged instanceof Action.Batch batch && batch.redoes() != null);
        return sent instanceof Action.UndoOwn ? undoes : sent instanceof Action.RedoOwn && redoes;
    }

    /** Objects to undoing or redoing the step of another author, or of another writer that the sender never saw. */
    private Optional<Reason> borrowedStep(Snapshot now, Event event, Request request) {
        boolean undo = event.action() instanceof Action.Undo;
        if (!undo && !(event.action() instanceof Action.Redo)) {
            return Optional.empty();
        }
        return (undo ? now.undoStep() : now.redoStep())
                .filter(step -> authorsDiffer(step.event(), event)
                        || (!request.hasSeen(step.version()) && !writtenHere.test(step.version())))
                .map(step -> blaming(
                        step,
                        Rejection.Kind.OTHERS_STEP,
                        "The step to " + (undo ? "undo" : "redo") + " was made by " + author(step) + ": "
                                + step.description() + ". Leave it to them, or change the grid directly."));
    }

    private boolean isSendersOwn(History.Entry entry, Event sent) {
        return writtenHere.test(entry.version()) && (sent.author() == null || !authorsDiffer(entry.event(), sent));
    }

    private static Reason describe(Overlap overlap) {
        History.Entry entry = overlap.entry();
        List<Cell> cells = overlap.cells().get().limit(MOST_CELLS).toList();
        return blaming(
                        entry,
                        Rejection.Kind.CONFLICT,
                        "The cell " + cells.get(0) + " was changed in the meantime by " + author(entry)
                                + ", in version " + entry.version() + ": " + entry.description()
                                + ". Look at the grid, and try again.")
                .about(cells);
    }

    private static Reason blaming(History.Entry entry, Rejection.Kind kind, String message) {
        return Reason.of(kind, message)
                .blaming(Stream.ofNullable(entry.event().author()).toList());
    }

    private static boolean authorsDiffer(Event one, Event other) {
        return one.author() != null && other.author() != null && !one.author().equals(other.author());
    }

    private static String author(History.Entry entry) {
        String by = entry.event().author();
        return by == null ? "another writer" : quote(by);
    }
}
