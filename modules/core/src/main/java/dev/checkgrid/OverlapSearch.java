package dev.checkgrid;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * Searches a history backwards for the versions that changed one of some cells. It builds no sheet on the way: a
 * small step is judged by its flips, and any other has kept its sheets. For one thread.
 */
final class OverlapSearch {
    private final AffectedCells affected;
    private final long after;
    private Version version;

    /** A sheet with the rows and columns of that version. Its values may be those of a later one. */
    private Sheet frame;

    /** The cells in that frame, once a small step has needed it. */
    private Bits @Nullable [] wanted;

    OverlapSearch(AffectedCells affected, Version newest, Sheet sheet, long after) {
        this.affected = affected;
        this.after = after;
        version = newest;
        frame = sheet;
    }

    /** Returns the next such version, or null if there is no more. */
    @Nullable
    Version next() {
        while (version.number > after && !affected.isEmpty()) {
            Version passed = version;
            version = passed.previous();
            if (pass(passed)) {
                return passed;
            }
        }
        return null;
    }

    private boolean pass(Version passed) {
        Step step = passed instanceof Move move ? move.moved() : (Step) passed;
        if (step == null) {
            return false;
        }
        if (step instanceof SmallStep small) {
            wanted = wanted == null ? affected.in(frame) : wanted;
            return small.changesAny(wanted);
        }
        Sheet before = passed.before(frame);
        boolean changed =
                affected.changed(before, passed.after(before)).findAny().isPresent();
        wanted = before.sharesFrameWith(frame) ? wanted : null;
        frame = before;
        return changed;
    }
}
