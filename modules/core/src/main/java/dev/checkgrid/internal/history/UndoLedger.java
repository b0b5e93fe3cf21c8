package dev.checkgrid.internal.history;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.internal.grid.bits.Bits;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What changes only at an undo, a redo, a correction or a redefinition, and is shared by the versions in between. A
 * correction is a batch that undoes or redoes an earlier original of its author.
 *
 * @param first the first version of the log
 * @param floor the version of the last applied redefinition, or the first
 * @param redefinitions the versions of all redefinitions, also of those that changed nothing, latest first
 * @param undone the steps that a plain undo has taken off the stack
 * @param originals the original of each correction, by version
 * @param corrected for each original, whether each of its corrections on the undo stack redoes it, from the top
 * @param shortcuts what searches for authors' own steps remember; it changes no answer
 * @param saved in a draft, the log that the grid at the floor comes from
 */
public record UndoLedger(
        Grid definition,
        int first,
        int floor,
        List<Integer> redefinitions,
        Bits undone,
        Map<Integer, Step> originals,
        Map<Integer, List<Boolean>> corrected,
        ConcurrentHashMap<String, Memo> shortcuts,
        @Nullable VersionedGrid saved) {
    /** Whatever a search wants to remember. */
    public interface Memo {}

    static UndoLedger startingWith(Grid definition) {
        int first = (int) definition.firstVersion();
        return new UndoLedger(
                definition,
                first,
                first,
                List.empty(),
                Bits.EMPTY,
                HashMap.empty(),
                HashMap.empty(),
                new ConcurrentHashMap<>(),
                null);
    }

    /** For a draft that starts, or starts over, from a saved log. */
    UndoLedger basedOn(VersionedGrid log, int version) {
        return new UndoLedger(
                definition,
                first,
                version,
                redefinitions,
                undone,
                originals,
                corrected,
                new ConcurrentHashMap<>(),
                log);
    }

    UndoLedger redefined(Grid definition, int version) {
        return new UndoLedger(
                definition,
                first,
                version,
                redefinitions.prepend(version),
                undone,
                originals,
                corrected,
                new ConcurrentHashMap<>(),
                null);
    }

    /** After a redefinition that changed nothing. */
    UndoLedger restated(Grid definition, int version) {
        return new UndoLedger(
                definition,
                first,
                floor,
                redefinitions.prepend(version),
                undone,
                originals,
                corrected,
                shortcuts,
                saved);
    }

    UndoLedger afterStep(Version previous, Event event) {
        if (!(event.action() instanceof Action.Batch batch)) {
            return this;
        }
        Long named = batch.undoes() != null ? batch.undoes() : batch.redoes();
        if (named != null
                && named > first
                && named <= previous.number
                && previous.find(named) instanceof Step original
                && original.depth > 0
                && originalOf(original) == original
                && Objects.equals(original.author(), event.author())) {
            Map<Integer, Step> more = originals.put(previous.number + 1, original);
            return new UndoLedger(
                    definition, first, floor, redefinitions, undone, more, stacked(original, batch), shortcuts, saved);
        }
        return this;
    }

    UndoLedger afterUndoOf(Step step) {
        return flipped(
                step,
                original -> corrected.put(
                        original.number, correctionsOf(original.number).tail()));
    }

    UndoLedger afterRedoOf(Step step) {
        return flipped(
                step, original -> stacked(original, (Action.Batch) step.event().action()));
    }

    private UndoLedger flipped(Step step, Function<Step, Map<Integer, List<Boolean>>> ifItCorrects) {
        Step original = originalOf(step);
        var nowCorrected = original == step ? corrected : ifItCorrects.apply(original);
        return new UndoLedger(
                definition,
                first,
                floor,
                redefinitions,
                undone.flip(step.number),
                originals,
                nowCorrected,
                shortcuts,
                saved);
    }

    private Map<Integer, List<Boolean>> stacked(Step original, Action.Batch correction) {
        return corrected.put(original.number, correctionsOf(original.number).prepend(correction.undoes() == null));
    }

    private List<Boolean> correctionsOf(int version) {
        return corrected.getOrElse(version, List.empty());
    }

    /** Returns what a correction corrects, or an original itself. */
    public Step originalOf(Step step) {
        return originals.isEmpty() || step instanceof DeltaStep.Click ? step : originals.getOrElse(step.number, step);
    }

    /** Whether, of a step and its corrections, the highest on the undo stack is itself or redoes it. */
    public boolean stands(int version) {
        return corrected.isEmpty()
                ? !undone.contains(version)
                : correctionsOf(version).headOption().getOrElse(!undone.contains(version));
    }
}
