package dev.checkgrid.internal.merge;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.history.DeltaStep;
import dev.checkgrid.internal.history.KeyframeStep;
import dev.checkgrid.internal.history.Step;
import dev.checkgrid.internal.history.UndoLedger;
import dev.checkgrid.internal.history.Version;
import dev.checkgrid.internal.history.VersionedGrid;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Walks a history backwards to the step that an author's own undo or redo takes, and gathers on the way what the
 * standing steps of others claim. It builds no grid for a click. For one thread.
 */
public final class OwnUndoSearch {
    private static final int MOST_SHORTCUTS = 256;

    /** The way from a version back to the author's last turn, so that asking again costs only the versions since. */
    record Shortcut(Version from, Version to, GridState layout, OthersEdits claims, Bits passed)
            implements UndoLedger.Memo {}

    private final VersionedGrid now;
    private final Event request;
    private final String author;
    private Version version;
    /** A grid with the rows and columns of that version. Its values may be those of a later one. */
    private GridState layout;

    private OthersEdits claims;
    /** Claims by clicks within that layout, which are not yet among the others. */
    private CellSet.Builder clicked;
    /** The earlier originals that began or stopped standing at a version already passed. */
    private Bits passed = Bits.EMPTY;

    private int oldestPassed = Integer.MAX_VALUE;

    private OwnUndoSearch(VersionedGrid now, Event request) {
        this.now = now;
        this.request = request;
        author = requireNonNull(request.author());
        version = now.head();
        layout = now.grid();
        claims = OthersEdits.none(layout);
        clicked = new CellSet.Builder(layout);
    }

    /** Takes a request for an own undo or redo that names its author. Returns nothing if no step is left. */
    public static Optional<OwnUndo> find(VersionedGrid now, Event request) {
        return new OwnUndoSearch(now, request).find(request.action() instanceof Action.UndoOwn);
    }

    private Optional<OwnUndo> find(boolean undo) {
        Map<String, UndoLedger.Memo> shortcuts = now.head().ledger.shortcuts();
        Step original = toAuthorsTurn((Shortcut) shortcuts.get(author));
        if (shortcuts.size() > MOST_SHORTCUTS) {
            shortcuts.clear();
        }
        shortcuts.put(author, new Shortcut(now.head(), version, layout, claims(), passed));
        for (boolean first = true; original != null; original = toAuthorsTurn(null)) {
            if (isLastTurnOf(original) && version.ledger.stands(original.number) == undo) {
                Optional<OwnUndo> found =
                        new OwnUndoPlanner(now, request, original, version, claims(), !first).attempt();
                if (found.isPresent()) {
                    return found;
                }
                first = false;
            }
            // A new step empties its author's redo.
            if (!undo && original == version) {
                break;
            }
            stepBack();
        }
        return Optional.empty();
    }

    /** Goes back to the next version that moved a step of the author's, and returns that original, or null at the floor. */
    private @Nullable Step toAuthorsTurn(@Nullable Shortcut shortcut) {
        while (version.number > now.head().ledger.floor()) {
            if (shortcut != null && version == shortcut.from() && take(shortcut)) {
                return toAuthorsTurn(null);
            }
            Step moved = version.moved();
            Step original = moved == null ? null : version.ledger.originalOf(moved);
            if (original != null && author.equals(original.author())) {
                return original;
            }
            if (original != null
                    && isLastTurnOf(original)
                    && (original == version || version.ledger.stands(original.number))) {
                claim(original, requireNonNull(moved));
            }
            stepBack();
        }
        return null;
    }

    /** It holds unless the rows or columns have changed since, or one of the steps that it covers has had another turn. */
    private boolean take(Shortcut shortcut) {
        if (oldestPassed <= version.number || !shortcut.claims().cells().grid().sharesStructureWith(now.grid())) {
            return false;
        }
        claims = claims().plus(shortcut.claims());
        passed = passed.or(shortcut.passed());
        version = shortcut.to();
        enter(shortcut.layout());
        return true;
    }

    /** Whether an original last began or stopped standing at this version. Ask once for each version. */
    private boolean isLastTurnOf(Step original) {
        if (passed.contains(original.number)) {
            return false;
        } else if (original == version) {
            return true;
        } else if (version.ledger.stands(original.number)
                == version.previous().ledger.stands(original.number)) {
            return false;
        }
        passed = passed.with(original.number, true);
        oldestPassed = Math.min(oldestPassed, original.number);
        return true;
    }

    /** Whatever a click, set or paste changes lies in the clusters that it addresses, or in heirs. */
    private void claim(Step original, Step moved) {
        if (original == moved
                && original instanceof DeltaStep delta
                && !layout.schema().parents().isEmpty()) {
            delta.addChanged(clicked, layout.columns().size());
        }
        if (original == moved && original instanceof DeltaStep.Click click && click.isOnCell()) {
            clicked.add(click.slot, layout.columns().index(click.column));
        } else if (original == moved && original instanceof DeltaStep) {
            claims = claims.plus(original.event().action(), layout);
        } else {
            GridState after = moved instanceof KeyframeStep
                    ? version.after(layout)
                    : now.head().gridOf(version, now.grid());
            GridState before = version.before(after);
            claims = claims.plus(original.event().action(), original == moved ? after : original.result())
                    .plus(CellSet.changed(before, after).or(CellSet.missing(before, after)));
        }
    }

    private void stepBack() {
        if (version.moved() instanceof KeyframeStep) {
            enter(version.before(layout));
        }
        version = version.previous();
    }

    private void enter(GridState earlier) {
        if (!earlier.sharesStructureWith(layout)) {
            claims = claims();
            clicked = new CellSet.Builder(earlier);
        }
        layout = earlier;
    }

    private OthersEdits claims() {
        claims = claims.plus(clicked.build());
        return claims;
    }
}
