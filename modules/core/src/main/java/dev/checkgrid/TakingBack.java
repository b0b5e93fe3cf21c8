package dev.checkgrid;

import dev.checkgrid.model.Rejection;
import dev.checkgrid.reason.Reason;
import dev.checkgrid.sheet.CellSet;
import dev.checkgrid.sheet.Sheet;
import io.vavr.Lazy;
import io.vavr.control.Either;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One try at an author's own undo or redo.
 *
 * @param version where the original last began to stand, for an undo, or stopped, for a redo
 * @param claims what others have claimed since
 */
record TakingBack(Snapshot now, Step original, Version version, Claims claims) {
    private boolean isUndo() {
        return version.era.stands(original.number);
    }

    /** Returns nothing if the search should pass on to the next step. */
    Optional<OwnStep> attempt() {
        Event plain = isUndo() ? Events.undo() : Events.redo();
        if (Reducer.next(now, plain).head.era.stands(original.number) != isUndo()) {
            return found(0, () -> Either.right(plain));
        }
        Sheet left = now.head.sheetOf(version, now.sheet);
        Sheet found = version.before(left);
        return changedOnlyCells(found, left) ? cells(found, left) : whole(found, left);
    }

    private boolean changedOnlyCells(Sheet found, Sheet left) {
        Action action = original.event().action();
        return found.sharesFrameWith(left)
                || ((action instanceof Action.Batch || action instanceof Action.Revert)
                        && new Difference(found, left)
                                .others()
                                .allMatch(change -> change.subject() == Difference.Subject.LATCH));
    }

    /** Each cluster goes back whole, unless it is claimed or no longer as the version left it. */
    private Optional<OwnStep> cells(Sheet found, Sheet left) {
        CellSet all = CellSet.changed(found, left);
        CellSet changed = all.in(now.sheet);
        CellSet blocked = changed.clusters()
                .and(claims.cells().or(CellSet.changed(left, now.sheet)))
                .clusters();
        CellSet back = changed.minus(blocked);
        long kept = all.count() - back.count();
        if (back.isEmpty() || (kept > 0 && original.event().action() instanceof Action.Batch)) {
            return Optional.empty();
        }
        Event correction = correction(Actions.setting(back, found));
        return Reducer.attempt(now, correction)
                        .exists(next -> CellSet.changed(now.sheet, next.sheet).count() == back.count())
                ? found(kept, () -> Either.right(correction))
                : Optional.empty();
    }

    /** Working out the events looks at every row, so it waits until they are wanted, unless a count could refuse them. */
    private Optional<OwnStep> whole(Sheet found, Sheet left) {
        Supplier<Either<Rejection, Event>> correction =
                Lazy.of(() -> Reason.attempt(() -> correction(new Merge(left, found, now.sheet, claims).actions()))
                        .mapLeft(this::refusal));
        boolean breaksCount = !now.counts().isEmpty()
                && correction.get().exists(event -> now.rejectionOf(event).isPresent());
        return breaksCount ? Optional.empty() : found(0, correction);
    }

    private Rejection refusal(Rejection cause) {
        Reason blamed = Blame.on(
                cause,
                now.history()
                        .after(version.number)
                        .filter(entry -> !Objects.equals(entry.event().author(), original.author())));
        return blamed.saying("The step \"" + entry().description() + "\" cannot be " + (isUndo() ? "undone" : "redone")
                + ". " + blamed.message());
    }

    private Event correction(List<Action> actions) {
        Long number = (long) original.number;
        return Event.of(new Action.Batch(actions, null, isUndo() ? number : null, isUndo() ? null : number));
    }

    private Optional<OwnStep> found(long kept, Supplier<Either<Rejection, Event>> event) {
        return Optional.of(new OwnStep(entry(), isUndo(), kept, event));
    }

    private History.Entry entry() {
        return now.history().get(original.number);
    }
}
