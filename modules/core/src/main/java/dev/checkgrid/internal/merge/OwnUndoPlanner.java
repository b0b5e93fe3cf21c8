package dev.checkgrid.internal.merge;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.internal.action.ActionApplier;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridChange;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.StructureChange;
import dev.checkgrid.internal.history.Step;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.model.Rejection;
import io.vavr.Lazy;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One try at an author's own undo or redo.
 *
 * @param request lends its time, author and facts to the event that is logged
 * @param version where the original last began to stand, for an undo, or stopped, for a redo
 * @param claims what others have claimed since
 * @param passesOver whether an earlier try came to nothing
 */
record OwnUndoPlanner(
        VersionedGrid now, Event request, Step original, Version version, OthersEdits claims, boolean passesOver) {
    private boolean isUndo() {
        return version.ledger.stands(original.number);
    }

    /** Returns nothing if the search should pass on to the next step. */
    Optional<OwnUndo> attempt() {
        VersionedGrid plain = next(isUndo() ? new Action.Undo() : new Action.Redo());
        if (plain.head().ledger.stands(original.number) != isUndo()) {
            return found(0, () -> Either.right(plain));
        }
        GridState left = now.head().gridOf(version, now.grid());
        GridState found = version.before(left);
        return changedOnlyCells(found, left) ? cells(found, left) : whole(found, left);
    }

    private boolean changedOnlyCells(GridState found, GridState left) {
        Action action = original.event().action();
        return found.sharesStructureWith(left)
                || ((action instanceof Action.Batch || action instanceof Action.Revert)
                        && GridChange.of(found, left)
                                .others()
                                .allMatch(change -> change.subject() == StructureChange.Subject.LATCH
                                        || change.subject() == StructureChange.Subject.OVERRIDE));
    }

    /** Each cluster goes back whole, unless it is claimed or no longer as the version left it, or would take along a claimed cell of an heir. */
    private Optional<OwnUndo> cells(GridState found, GridState left) {
        CellSet all = CellSet.changed(found, left);
        CellSet changed = all.in(now.grid());
        CellSet claimed = claims.cells().withFollowers();
        // A cell that only followed goes back with its parent, whatever its value is by now.
        CellSet followed =
                CellSet.following(now.grid()).and(CellSet.following(found)).and(CellSet.following(left));
        CellSet blocked = changed.clusters()
                .and(claimed.or(CellSet.changed(left, now.grid()).minus(followed)))
                .clusters();
        while (true) {
            CellSet back = changed.minus(blocked);
            if (back.isEmpty()
                    || (back.count() < all.count() && original.event().action() instanceof Action.Batch)) {
                return Optional.empty();
            }
            Either<Rejection, VersionedGrid> result = Reason.attempt(() -> next(correction(restoring(back, found))));
            CellSet moved = CellSet.changed(result.map(VersionedGrid::grid).getOrElse(now.grid()), now.grid());
            CellSet inTheWay = moved.and(claimed).withAncestors().clusters().and(back);
            if (inTheWay.isEmpty()) {
                boolean exact = !moved.isEmpty()
                        && moved.and(claimed).isEmpty()
                        && back.minus(followed).minus(moved).isEmpty()
                        && moved.minus(back)
                                .minus(CellSet.following(now.grid()))
                                .isEmpty();
                return exact ? found(all.count() - all.and(moved).count(), () -> result) : Optional.empty();
            }
            blocked = blocked.or(inTheWay);
        }
    }

    private List<Action> restoring(CellSet cells, GridState source) {
        List<Action> actions = new ArrayList<>();
        GridState[] grid = {now.grid()};
        new Restoration(() -> grid[0], action -> {
                    grid[0] = ActionApplier.apply(grid[0], action);
                    actions.add(action);
                })
                .run(cells, source, now.grid());
        return actions;
    }

    /** Working out the events looks at every row, so it waits until they are wanted, unless a count could refuse them, or others may
     * have removed all that there was to take back. */
    private Optional<OwnUndo> whole(GridState found, GridState left) {
        Lazy<Either<Rejection, Action>> correction =
                Lazy.of(() -> Reason.attempt(() -> correction(new Rebase(left, found, now.grid(), claims).actions()))
                        .mapLeft(this::refusal));
        Lazy<Either<Rejection, VersionedGrid>> result =
                Lazy.of(() -> correction.get().flatMap(this::corrected));
        boolean breaksCount = !now.grid().schema().counts().isEmpty()
                && correction.get().isRight()
                && result.get().isLeft();
        boolean nothingLeft = claims.parts().exists(part -> part.aspect() == OthersEdits.Aspect.EXISTENCE)
                && result.get().exists(next -> !next.isApplied());
        return breaksCount || nothingLeft ? Optional.empty() : found(0, result);
    }

    private Rejection refusal(Rejection cause) {
        Reason blamed = ConflictAuthors.on(
                (Reason) cause,
                now.after(version.number)
                        .filter(later -> !Objects.equals(later.head().author(), original.author())));
        return blamed.saying("The step \"" + now.describe(original) + "\" cannot be " + (isUndo() ? "undone" : "redone")
                + ". " + blamed.message());
    }

    private Action correction(List<Action> actions) {
        Long number = (long) original.number;
        return new Action.Batch(actions, null, isUndo() ? number : null, isUndo() ? null : number);
    }

    private Either<Rejection, VersionedGrid> corrected(Action correction) {
        return Reason.attempt(() -> next(correction));
    }

    private VersionedGrid next(Action action) {
        return now.next(new Event(action, request.time(), request.author(), request.meta()));
    }

    private Optional<OwnUndo> found(long kept, Supplier<Either<Rejection, VersionedGrid>> result) {
        return Optional.of(new OwnUndo(now, original, isUndo(), kept, passesOver, result));
    }
}
