package dev.checkgrid;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.sheet.CellSet;
import dev.checkgrid.sheet.Sheet;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Walks a history backwards to the step that an author's own undo or redo takes, and gathers on the way what the
 * standing steps of others claim. It builds no sheet for a click. For one thread.
 */
final class OwnStepSearch {
    private static final int MOST_SHORTCUTS = 256;

    /** The way from a version back to the author's last turn, so that asking again costs only the versions since. */
    record Shortcut(Version from, Version to, Sheet frame, Claims claims, Bits passed) {}

    private final Snapshot now;
    private final String author;
    private Version version;
    /** A sheet with the rows and columns of that version. Its values may be those of a later one. */
    private Sheet frame;

    private Claims claims;
    /** Claims by clicks within that frame, which are not yet among the others. */
    private CellSet.Builder clicked;
    /** The earlier originals that began or stopped standing at a version already passed. */
    private Bits passed = Bits.EMPTY;

    private int oldestPassed = Integer.MAX_VALUE;

    private OwnStepSearch(Snapshot now, String author) {
        this.now = now;
        this.author = author;
        version = now.head;
        frame = now.sheet;
        claims = Claims.none(frame);
        clicked = new CellSet.Builder(frame);
    }

    static Optional<OwnStep> find(Snapshot now, String author, boolean undo) {
        return new OwnStepSearch(now, author).find(undo);
    }

    private Optional<OwnStep> find(boolean undo) {
        Map<String, Shortcut> shortcuts = now.head.era.shortcuts();
        Step original = toAuthorsTurn(shortcuts.get(author));
        if (shortcuts.size() > MOST_SHORTCUTS) {
            shortcuts.clear();
        }
        shortcuts.put(author, new Shortcut(now.head, version, frame, claims(), passed));
        for (boolean first = true; original != null; original = toAuthorsTurn(null)) {
            if (isLastTurnOf(original) && version.era.stands(original.number) == undo) {
                Optional<OwnStep> found = new TakingBack(now, original, version, claims()).attempt();
                if (found.isPresent()) {
                    return first ? found : found.map(OwnStep::passingOver);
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
        while (version.number > now.head.era.floor()) {
            if (shortcut != null && version == shortcut.from() && take(shortcut)) {
                return toAuthorsTurn(null);
            }
            Step moved = version.moved();
            Step original = moved == null ? null : version.era.originalOf(moved);
            if (original != null && author.equals(original.author())) {
                return original;
            }
            if (original != null
                    && isLastTurnOf(original)
                    && (original == version || version.era.stands(original.number))) {
                claim(original, requireNonNull(moved));
            }
            stepBack();
        }
        return null;
    }

    /** It holds unless the rows or columns have changed since, or one of the steps that it covers has had another turn. */
    private boolean take(Shortcut shortcut) {
        if (oldestPassed <= version.number || !shortcut.claims().cells().sheet().sharesFrameWith(now.sheet)) {
            return false;
        }
        claims = claims().plus(shortcut.claims());
        passed = passed.or(shortcut.passed());
        version = shortcut.to();
        enter(shortcut.frame());
        return true;
    }

    /** Whether an original last began or stopped standing at this version. Ask once for each version. */
    private boolean isLastTurnOf(Step original) {
        if (passed.contains(original.number)) {
            return false;
        } else if (original == version) {
            return true;
        } else if (version.era.stands(original.number) == version.previous().era.stands(original.number)) {
            return false;
        }
        passed = passed.with(original.number, true);
        oldestPassed = Math.min(oldestPassed, original.number);
        return true;
    }

    /** Whatever a click, set or paste changes lies in the clusters that it addresses. */
    private void claim(Step original, Step moved) {
        if (original == moved && original instanceof SmallStep.Click click && click.isOnCell()) {
            clicked.add(click.slot, frame.columns().index(click.column));
        } else if (original == moved && original instanceof SmallStep) {
            claims = claims.plus(original.event().action(), frame);
        } else {
            Sheet after = moved instanceof KeptStep ? version.after(frame) : now.head.sheetOf(version, now.sheet);
            Sheet before = version.before(after);
            claims = claims.plus(original.event().action(), original == moved ? after : original.result())
                    .plus(CellSet.changed(before, after).or(CellSet.missing(before, after)));
        }
    }

    private void stepBack() {
        if (version.moved() instanceof KeptStep) {
            enter(version.before(frame));
        }
        version = version.previous();
    }

    private void enter(Sheet earlier) {
        if (!earlier.sharesFrameWith(frame)) {
            claims = claims();
            clicked = new CellSet.Builder(earlier);
        }
        frame = earlier;
    }

    private Claims claims() {
        claims = claims.plus(clicked.build());
        return claims;
    }
}
