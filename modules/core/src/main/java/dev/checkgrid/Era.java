package dev.checkgrid;

import dev.checkgrid.bits.Bits;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What changes only at an undo, a redo, a correction or a redefinition, and is shared by the versions in between. A
 * correction is a batch that undoes or redoes an earlier original of its author.
 *
 * @param floor the version of the last applied redefinition, or 0
 * @param undone the steps that a plain undo has taken off the stack
 * @param originals the original of each correction, by version
 * @param corrected for each original, whether each of its corrections on the undo stack redoes it, from the top
 * @param shortcuts what searches for authors' own steps remember; it changes no answer
 */
record Era(
        Grid definition,
        int floor,
        Bits undone,
        io.vavr.collection.Map<Integer, Step> originals,
        io.vavr.collection.Map<Integer, io.vavr.collection.List<Boolean>> corrected,
        Map<String, OwnStepSearch.Shortcut> shortcuts) {
    static Era first(Grid definition) {
        return new Era(
                definition,
                0,
                Bits.EMPTY,
                io.vavr.collection.HashMap.empty(),
                io.vavr.collection.HashMap.empty(),
                new ConcurrentHashMap<>());
    }

    Era redefined(Grid grid, int version) {
        return new Era(grid, version, undone, originals, corrected, new ConcurrentHashMap<>());
    }

    /** After a redefinition that changed nothing. */
    Era restated(Grid grid) {
        return new Era(grid, floor, undone, originals, corrected, shortcuts);
    }

    Era afterStep(Version previous, Event event) {
        if (!(event.action() instanceof Action.Batch batch)) {
            return this;
        }
        Long named = batch.undoes() != null ? batch.undoes() : batch.redoes();
        if (named != null
                && named > 0
                && named <= previous.number
                && previous.find(named) instanceof Step original
                && original.depth > 0
                && originalOf(original) == original
                && Objects.equals(original.author(), event.author())) {
            return new Era(
                    definition,
                    floor,
                    undone,
                    originals.put(previous.number + 1, original),
                    stacked(original, batch),
                    shortcuts);
        }
        return this;
    }

    Era afterUndoOf(Step step) {
        Step original = originalOf(step);
        return flipped(
                step,
                original == step
                        ? corrected
                        : corrected.put(
                                original.number, correctionsOf(original.number).tail()));
    }

    Era afterRedoOf(Step step) {
        Step original = originalOf(step);
        return flipped(
                step,
                original == step
                        ? corrected
                        : stacked(original, (Action.Batch) step.event().action()));
    }

    private Era flipped(Step step, io.vavr.collection.Map<Integer, io.vavr.collection.List<Boolean>> nowCorrected) {
        return new Era(definition, floor, undone.flip(step.number), originals, nowCorrected, shortcuts);
    }

    private io.vavr.collection.Map<Integer, io.vavr.collection.List<Boolean>> stacked(
            Step original, Action.Batch correction) {
        return corrected.put(original.number, correctionsOf(original.number).prepend(correction.undoes() == null));
    }

    private io.vavr.collection.List<Boolean> correctionsOf(int version) {
        return corrected.getOrElse(version, io.vavr.collection.List.empty());
    }

    /** Returns what a correction corrects, or an original itself. */
    Step originalOf(Step step) {
        return originals.isEmpty() || step instanceof SmallStep.Click ? step : originals.getOrElse(step.number, step);
    }

    /** Whether, of a step and its corrections, the highest on the undo stack is itself or redoes it. */
    boolean stands(int version) {
        return correctionsOf(version).headOption().getOrElse(!undone.contains(version));
    }
}
