package dev.checkgrid.internal.merge;

import dev.checkgrid.Action;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A draft's change from one grid to another, and what it knows of the log that it is for.
 *
 * @param seen the version of that log at which the draft was begun, or last refreshed
 * @param ownSaves the versions that the draft itself has saved since
 */
public record DraftChange(GridState from, GridState to, long seen, io.vavr.collection.Set<Long> ownSaves) {
    /**
     * Returns the batch that grants and revokes exactly what the draft shows, or throws a {@link Refusal}. It overrides no
     * cell that others have changed since, even if they have changed it back.
     */
    public Action batchFor(VersionedGrid now, String label) {
        try {
            GridState present = now.grid();
            Rebase rebase = new Rebase(
                    from, to, present, OthersEdits.ofRemovals(now, seen, version -> ownSaves.contains((long) version)));
            Action batch = new Action.Batch(rebase.actions(), label, null, null);
            Rebase.refuseAny(
                    changedByOthers(now).and(Rebase.going(from, to, present).or(CellSet.changed(from, to))));
            for (State value : List.of(State.ON, State.MIXED)) {
                CellSet shown = CellSet.with(to, value).minus(CellSet.with(from, value));
                CellSet made = CellSet.with(rebase.result(), value).minus(CellSet.with(present, value));
                Rebase.refuseAny(shown.minus(CellSet.with(rebase.result(), value)));
                Rebase.refuseAny(made.minus(shown));
                Rebase.refuseAny(CellSet.with(from, value)
                        .minus(CellSet.with(to, value))
                        .and(CellSet.with(rebase.result(), value)));
            }
            return batch;
        } catch (Refusal refusal) {
            Reason reason = blame(Reason.of(refusal), now);
            throw (reason.kind() == Rejection.Kind.CONFLICT
                            ? reason.saying((hasMissedForgottenVersions(now)
                                            ? "The log has forgotten versions that the draft has not seen, so others may have changed any of its cells."
                                            : reason.message())
                                    + " Refresh the draft, settle what clashes, and save again.")
                            : reason)
                    .toException();
        }
    }

    private Stream<VersionedGrid> othersVersions(VersionedGrid now) {
        return now.after(Math.max(seen, now.head().ledger.first()))
                .filter(version -> !ownSaves.contains((long) version.head().number));
    }

    /** Returns the present cells that others have changed or removed at some time since. If that is forgotten, they may have changed any. */
    CellSet changedByOthers(VersionedGrid now) {
        if (hasMissedForgottenVersions(now)) {
            return CellSet.all(now.grid());
        }
        return othersVersions(now)
                .map(version -> {
                    GridState before = version.head().before(version.grid());
                    return CellSet.changed(before, version.grid())
                            .in(now.grid())
                            .or(CellSet.missing(version.grid(), before));
                })
                .reduce(CellSet.none(now.grid()), CellSet::or);
    }

    private boolean hasMissedForgottenVersions(VersionedGrid now) {
        return LongStream.rangeClosed(seen + 1, now.head().ledger.first())
                .anyMatch(version -> !ownSaves.contains(version));
    }

    Reason blame(Reason reason, VersionedGrid now) {
        return ConflictAuthors.on(reason, othersVersions(now));
    }
}
