package dev.checkgrid.internal.merge;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.internal.history.Step;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for what others did, since the sender of an event last looked, that the event would override.
 *
 * @param seen the version that the sender saw
 * @param writtenHere a test for the versions that the sender's store wrote
 * @param sendersOwn a test for the versions that the sender made, which are no conflict
 */
public record ConflictCheck(VersionedGrid now, long seen, LongPredicate writtenHere, Predicate<Version> sendersOwn) {
    private static final int MOST_CELLS = 1_000;

    /** Takes an event, and the version that it would make. */
    public Optional<Reason> find(Event event, VersionedGrid next) {
        Optional<Reason> borrowed = borrowedStep(event, next.head().moved());
        return borrowed.isPresent() || seen == now.head().number
                ? borrowed
                : OverlapSearch.withLastEvent(next, seen)
                        .filter(overlap -> !sendersOwn.test(overlap.version()))
                        .findFirst()
                        .map(this::describe);
    }

    /** Whether the log has the same event by the same author, after the version that the sender saw. */
    public boolean isRepeat(Event sent) {
        return Stream.iterate(now.head(), version -> version.number > seen, Version::previous)
                .map(Version::event)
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
    private Optional<Reason> borrowedStep(Event event, @Nullable Step step) {
        boolean undo = event.action() instanceof Action.Undo;
        if (step == null || !(undo || event.action() instanceof Action.Redo)) {
            return Optional.empty();
        }
        return authorsDiffer(step.event(), event) || (step.number > seen && !writtenHere.test(step.number))
                ? Optional.of(blaming(
                        step,
                        Rejection.Kind.OTHERS_STEP,
                        "The step to " + (undo ? "undo" : "redo") + " was made by " + author(step) + ": "
                                + now.describe(step) + ". Leave it to them, or change the grid directly."))
                : Optional.empty();
    }

    private Reason describe(OverlapSearch.Overlap overlap) {
        Version version = overlap.version();
        List<Cell> cells = overlap.cells().get().limit(MOST_CELLS).toList();
        return blaming(
                        version,
                        Rejection.Kind.CONFLICT,
                        "The cell " + cells.get(0) + " was changed in the meantime by " + author(version)
                                + ", in version " + version.number + ": " + now.describe(version)
                                + ". Look at the grid, and try again.")
                .about(cells);
    }

    private static Reason blaming(Version version, Rejection.Kind kind, String message) {
        return Reason.of(kind, message)
                .blaming(Stream.ofNullable(version.author()).toList());
    }

    /** Whether both name an author, and not the same one. */
    public static boolean authorsDiffer(Event one, Event other) {
        return one.author() != null && other.author() != null && !one.author().equals(other.author());
    }

    private static String author(Version version) {
        String by = version.author();
        return by == null ? "another writer" : quote(by);
    }
}
