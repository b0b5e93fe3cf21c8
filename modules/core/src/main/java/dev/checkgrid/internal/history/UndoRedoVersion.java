package dev.checkgrid.internal.history;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.internal.grid.GridState;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** A version that makes no step of its own: an undo, a redo, or an event that changed nothing. */
final class UndoRedoVersion extends Version {
    private final Event event;
    private final Step top;
    private final List<Step> redoStack;

    private UndoRedoVersion(Version previous, UndoLedger ledger, Event event, Step top, List<Step> redoStack) {
        super(previous, ledger);
        this.event = event;
        this.top = top;
        this.redoStack = redoStack;
    }

    static UndoRedoVersion nowhere(Version now, Event event) {
        UndoLedger ledger = event.action() instanceof Action.Redefine redefine
                ? now.ledger.restated(redefine.grid(), now.number + 1)
                : now.ledger;
        return new UndoRedoVersion(now, ledger, event, now.top(), now.redoStack());
    }

    static UndoRedoVersion undo(Version now, Event event) {
        Step step = now.top();
        return step.depth == 0
                ? nowhere(now, event)
                : new UndoRedoVersion(
                        now,
                        now.ledger.afterUndoOf(step),
                        event,
                        step.below(),
                        now.redoStack().prepend(step));
    }

    static UndoRedoVersion redo(Version now, Event event) {
        var stack = now.redoStack();
        return stack.isEmpty()
                ? nowhere(now, event)
                : new UndoRedoVersion(now, now.ledger.afterRedoOf(stack.head()), event, stack.head(), stack.tail());
    }

    @Override
    public @Nullable Step moved() {
        Step was = previous().top();
        return was == top ? null : goesBack() ? was : top;
    }

    boolean goesBack() {
        return event.action() instanceof Action.Undo;
    }

    @Override
    public Event event() {
        return event;
    }

    @Override
    public GridState before(GridState after) {
        return cross(after, !goesBack());
    }

    @Override
    public GridState after(GridState before) {
        return cross(before, goesBack());
    }

    private GridState cross(GridState grid, boolean backwards) {
        Step step = moved();
        return step == null ? grid : backwards ? step.before(grid) : step.after(grid);
    }

    @Override
    public Step top() {
        return top;
    }

    @Override
    public List<Step> redoStack() {
        return redoStack;
    }
}
