package dev.checkgrid;

import dev.checkgrid.model.Rejection;
import dev.checkgrid.text.Words;
import io.vavr.Lazy;
import io.vavr.control.Either;
import java.util.function.Supplier;

/** What an author's own undo or redo comes to, at one snapshot. Immutable, and safe from any thread. */
public final class OwnStep {
    private final History.Entry original;
    private final boolean undo;
    private final long cellsKept;
    private final boolean passesOver;
    private final Supplier<Either<Rejection, Event>> event;

    OwnStep(History.Entry original, boolean undo, long cellsKept, Supplier<Either<Rejection, Event>> event) {
        this(original, undo, cellsKept, false, event);
    }

    private OwnStep(
            History.Entry original,
            boolean undo,
            long cellsKept,
            boolean passesOver,
            Supplier<Either<Rejection, Event>> event) {
        this.passesOver = passesOver;
        this.original = original;
        this.undo = undo;
        this.cellsKept = cellsKept;
        this.event = Lazy.of(event);
    }

    OwnStep passingOver() {
        return new OwnStep(original, undo, cellsKept, true, event);
    }

    /** Returns the step that is undone or redone. */
    public History.Entry original() {
        return original;
    }

    /** Returns a label for a button, such as {@code Undo: Check Write for Ops}. */
    public String description() {
        return Words.of(undo ? "undo.step" : "redo.step", original.description());
    }

    /** Returns how many of the step's cells stay as they are, because of what was done since. */
    public long cellsKept() {
        return cellsKept;
    }

    /** Returns whether a step that would have come first stays as it is, because nothing of it can go back. */
    public boolean passesOver() {
        return passesOver;
    }

    /** Returns what a store would log for it, or why it would refuse. */
    Either<Rejection, Event> toEvent() {
        return event.get();
    }

    @Override
    public String toString() {
        return description();
    }
}
