package dev.checkgrid.internal.merge;

import dev.checkgrid.internal.grid.CellState;
import dev.checkgrid.internal.grid.CellState.Kind;
import dev.checkgrid.internal.grid.GridLabels;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.model.Cell;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one author and everyone else did to one cell, read from the latest change backwards. The rule: the cell goes back to
 * what it was before the author's last run of changes, unless another has given it a new value since. For one thread.
 */
final class CellTrail {
    final GridLabels labels;
    private final CellState present;

    /** What the cell was before the earliest change of that run so far. */
    private CellState wanted;

    /** What it was before the author's earliest change so far, or null if there is none. */
    private @Nullable CellState original;

    /** What the author's latest change made of it. */
    private CellState leftByAuthor;

    private @Nullable Version changedByOther;

    private boolean authorChangedValue;
    private boolean replaced;
    private boolean hasRun;
    private boolean runHasEnded;
    private boolean setByOtherLast;
    private boolean followsByOthersChoice;
    private @Nullable Version lastFlipByOther;
    private boolean revokedByOther;

    /** @param labels those of the latest grid in which the cell changed */
    CellTrail(CellState present, GridLabels labels) {
        this.labels = labels;
        this.present = present;
        wanted = present;
        leftByAuthor = present;
    }

    /** @param replaced whether another has since removed or added its row or column, so that the id may mean something else */
    void changedByAuthor(CellState before, CellState after, boolean replaced) {
        leftByAuthor = original == null ? after : leftByAuthor;
        original = before;
        authorChangedValue |= !before.looksLike(after) || before.isFixed() != after.isFixed();
        // What others did and undid has been passed over. If that has left a trace, it counts after all.
        this.replaced |= replaced;
        runHasEnded |= replaced || (differ(after, wanted) && !after.follows() && !wanted.follows());
        if (!runHasEnded) {
            wanted = before;
            hasRun = true;
        }
    }

    /** @param stands false for a step that has been undone, and for an undo or redo */
    void changedByOther(CellState before, CellState after, Version version, boolean stands) {
        if (lastFlipByOther == null && before.isOn() != after.isOn()) {
            lastFlipByOther = version;
            revokedByOther = before.isOn();
        }
        if (runHasEnded) {
            return;
        }
        // A cell that only follows its parents is nobody's choice, unless someone has since made it keep that value.
        boolean chosen = followsByOthersChoice || !before.follows() || !after.follows();
        runHasEnded = stands && chosen && differ(before, after);
        setByOtherLast = runHasEnded && !hasRun;
        followsByOthersChoice |= stands && !runHasEnded && before.kind() != after.kind();
        changedByOther = changedByOther == null || runHasEnded ? version : changedByOther;
    }

    private static boolean differ(CellState one, CellState other) {
        return !one.looksLike(other) || one.exists() != other.exists();
    }

    /** Returns what to make of the cell in a grid, or nothing if it stays as it is. */
    Optional<CellState> wishIn(GridState grid, Cell cell) {
        CellState now = CellState.of(grid, cell);
        if (!hasRun || !now.exists() || now.isFixed() || (now.isAbsent() && !wanted.exists())) {
            return Optional.empty();
        } else if (wanted.isAbsent()) {
            return Optional.of(wanted);
        }
        boolean heir = grid.schema().parents().isHeir(grid.columns().index(cell.column()));
        boolean asBefore = !followsByOthersChoice && (wanted.follows() || wanted.kind() == Kind.OVERRIDE);
        Kind kind = !heir ? Kind.OWN : asBefore ? wanted.kind() : wanted.isOn() ? Kind.OVERRIDE : Kind.FOLLOWING;
        boolean othersException = followsByOthersChoice && now.kind() == Kind.OVERRIDE && !now.isOn();
        boolean wouldGrantRevoked = revokedByOther && wanted.isOn() && !now.isOn() && kind != Kind.FOLLOWING;
        return wouldGrantRevoked || othersException || (heir && followsByOthersChoice && now.looksLike(wanted))
                ? Optional.empty()
                : Optional.of(new CellState(wanted.value(), kind));
    }

    /** Whether the take-back may give the cell this value of its own. */
    boolean goesBackTo(CellState state) {
        return hasRun && wanted.looksLike(state);
    }

    /** Whether a change of the author's still shows in the cell, or has been overtaken by something else. */
    boolean isLeft(CellState now) {
        if (original == null || !(hasRun || authorChangedValue)) {
            return false;
        }
        CellState aim = hasRun && !replaced ? wanted : original;
        // A release may have given a cell that is gone another id.
        return now.exists()
                ? hasAuthorsLock(now) || !now.looksLike(aim)
                : aim.isOn() || (aim.exists() && leftByAuthor.isOn());
    }

    /** Whether the author, and nobody since, has locked or freed the cell, which no event can take back. */
    boolean hasAuthorsLock(CellState now) {
        return hasRun
                && now.exists()
                && wanted.isFixed() != now.isFixed()
                && leftByAuthor.isFixed() == present.isFixed();
    }

    boolean goesOff() {
        return !wanted.isOn();
    }

    boolean hasRun() {
        return hasRun;
    }

    /** Returns the step by which another gave the cell its present value, if the author has not changed it since. */
    Optional<Version> setByOther() {
        return setByOtherLast ? changedByOther() : Optional.empty();
    }

    Optional<Version> changedByOther() {
        return Optional.ofNullable(changedByOther);
    }

    /** Returns the last event of others that turned the cell on or off, if that turned it off. */
    Optional<Version> revokedByOther() {
        return revokedByOther ? Optional.ofNullable(lastFlipByOther) : Optional.empty();
    }
}
