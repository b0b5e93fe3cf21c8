package dev.checkgrid.presenter;

import dev.checkgrid.model.Note;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.view.ViewSettings;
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
        Target target,
        Rect bounds,
        Rect box,
        State state,
        ViewSettings.Style style,
        Set<Flag> flags,
        @Nullable Caption caption) {
    public enum Flag {
        GROUP,
        FOLDED,
        STARRED,
        /** A group that stays in sight above its rows. */
        PINNED,
        BAND,
        /** Its caption runs upwards. */
        UPRIGHT,
        /** It has no box. */
        ABSENT,
        /** It is in the row or the column under the pointer. */
        CROSSED,
        /** A click where the pointer rests would be refused. */
        REFUSED,
        /** Someone else has just changed it. */
        RECENT,
        /** A draft has changed it. */
        UNSAVED,
        /** A draft's change of it does not go together with one that someone else has saved. */
        CLASHING,
        /** It is on because its column inherits that. */
        INHERITED,
        /** It keeps its value whatever its column inherits: if on it is granted here, and if off it is an exception. */
        OVERRIDE,
        /** No click can change it. */
        FIXED,
        /** A click where the pointer rests would change it. */
        PREVIEWED,
        /** The component takes no edits. */
        READ_ONLY,
        /** The past version on show changed it. */
        CHANGED,
        SELECTED,
        FOCUSED
    }

    /** A label, with the muted text that follows it and its controls. A name may have line breaks. A part that is absent is empty. */
    public record Caption(
            String text,
            Rect bounds,
            String aside,
            Note.@Nullable Color note,
            Rect asideBounds,
            Rect fold,
            Rect star) {}

    /** Returns the part at a point of this tile. A box that sums up other cells is no larger than it is drawn. */
    Hit hitAt(int x, int y, Content content) {
        if (isCell() || box.contains(x, y)) {
            return new Hit(target, Hit.Part.BOX, isCell() ? bounds : box, content);
        } else if (caption != null && caption.fold().contains(x, y)) {
            return new Hit(target, Hit.Part.FOLD, caption.fold(), content);
        } else if (caption != null && caption.star().contains(x, y)) {
            return new Hit(target, Hit.Part.STAR, caption.star(), content);
        }
        boolean onNote = caption != null
                && caption.note() != null
                && caption.asideBounds().contains(x, y);
        return new Hit(target, onNote ? Hit.Part.NOTE : Hit.Part.LABEL, bounds, content);
    }

    /** Returns where the sign of an inherited value or an override stands: before the box, as a lock stands after it. */
    public Rect sign(int unit) {
        int reach = style == ViewSettings.Style.SWITCH ? 2 * unit : 3 * unit / 2;
        return is(Flag.INHERITED) || is(Flag.OVERRIDE)
                ? new Rect(Math.max(bounds.x(), box.centerX() - reach), box.y(), unit, box.height())
                : Rect.NONE;
    }

    /** Whether its box looks as if it could be clicked. */
    public boolean isEnabled() {
        return !is(Flag.FIXED) && !is(Flag.READ_ONLY);
    }

    public boolean is(Flag flag) {
        return flags.contains(flag);
    }

    /** Returns true for a cell proper, which is what a column's style applies to. */
    public boolean isCell() {
        return caption == null && !is(Flag.GROUP);
    }
}
