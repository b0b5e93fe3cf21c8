package dev.checkgrid.presenter;

import dev.checkgrid.model.Note;
import dev.checkgrid.model.State;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that there is to draw at one spot. Two equal tiles look the same, so comparing them shows what to repaint.
 *
 * @param bounds what the tile covers
 * @param box where its checkbox is centred; empty if that is hidden
 * @param caption its label, for all but a cell
 */
public record Tile(
        Spot spot,
        Rect bounds,
        Rect box,
        State state,
        Set<Flag> flags,
        @Nullable Caption caption) {
    public enum Flag {
        GROUP,
        FOLDED,
        STARRED,
        /** No click can change it. */
        FIXED,
        /** A click where the pointer rests would change it. */
        PREVIEWED,
        /** The past version on show changed it. */
        CHANGED,
        SELECTED,
        FOCUSED
    }

    /** A label, with the muted text that follows it and its controls. A part that is absent is empty. */
    public record Caption(
            String text,
            Rect bounds,
            String aside,
            Note.@Nullable Color note,
            Rect asideBounds,
            Rect fold,
            Rect star) {}

    public boolean is(Flag flag) {
        return flags.contains(flag);
    }

    /** Returns true for a cell proper, which is what a column's style applies to. */
    public boolean isCell() {
        return caption == null && !is(Flag.GROUP);
    }
}
