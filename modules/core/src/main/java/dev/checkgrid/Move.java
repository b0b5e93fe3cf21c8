package dev.checkgrid;

import dev.checkgrid.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** A version that makes no step of its own: an undo, a redo, or an event that changed nothing. */
final class Move extends Version {
    private final Event event;
    private final Step top;
    private final io.vavr.collection.List<Step> redoStack;

    private Move(Version previous, Era era, Event event, Step top, io.vavr.collection.List<Step> redoStack) {
        super(previous, era);
        this.event = event;
        this.top = top;
        this.redoStack = redoStack;
    }

    static Move nowhere(Version now, Event event) {
        Era era = event.action() instanceof Action.Redefine redefine ? now.era.restated(redefine.grid()) : now.era;
        return new Move(now, era, event, now.top(), now.redoStack());
    }

    static Move undo(Version now, Event event) {
        Step step = now.top();
        return step.depth == 0
                ? nowhere(now, event)
                : new Move(
                        now,
                        now.era.afterUndoOf(step),
                        event,
                        step.below(),
                        now.redoStack().prepend(step));
    }

    static Move redo(Version now, Event event) {
        var stack = now.redoStack();
        return stack.isEmpty()
                ? nowhere(now, event)
                : new Move(now, now.era.afterRedoOf(stack.head()), event, stack.head(), stack.tail());
    }

    @Override
    @Nullable
    Step moved() {
        Step was = previous().top();
        return was == top ? null : goesBack() ? was : top;
    }

    boolean goesBack() {
        return event.action() instanceof Action.Undo;
    }

    @Override
    Event event() {
        return event;
    }

    @Override
    Sheet before(Sheet after) {
        return cross(after, !goesBack());
    }

    @Override
    Sheet after(Sheet before) {
        return cross(before, goesBack());
    }

    private Sheet cross(Sheet sheet, boolean backwards) {
        Step step = moved();
        return step == null ? sheet : backwards ? step.before(sheet) : step.after(sheet);
    }

    @Override
    Step top() {
        return top;
    }

    @Override
    io.vavr.collection.List<Step> redoStack() {
        return redoStack;
    }
}
