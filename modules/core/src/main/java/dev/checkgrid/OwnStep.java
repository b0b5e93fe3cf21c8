package dev.checkgrid;

import dev.checkgrid.internal.merge.OwnUndo;
import dev.checkgrid.internal.text.Words;

/** What an author's own undo or redo comes to, at one snapshot. Immutable, and safe from any thread. */
public final class OwnStep {
    private final OwnUndo undo;
    private final History.Entry original;

    OwnStep(OwnUndo undo) {
        this.undo = undo;
        original = new History(undo.now()).get(undo.original().number);
    }

    /** Returns the step that is undone or redone. */
    public History.Entry original() {
        return original;
    }

    /** Returns a label for a button, such as {@code Undo: Check Write for Ops}. */
    public String description() {
        return Words.of(undo.isUndo() ? "undo.step" : "redo.step", original.description());
    }

    /** Returns how many of the step's cells stay as they are, because of what was done since. */
    public long cellsKept() {
        return undo.cellsKept();
    }

    /** Returns whether a step that would have come first stays as it is, because nothing of it can go back. */
    public boolean passesOver() {
        return undo.passesOver();
    }

    @Override
    public String toString() {
        return description();
    }
}
