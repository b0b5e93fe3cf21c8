package dev.checkgrid.model;

import java.util.List;
import java.util.Optional;

/**
 * Why something was refused, as data, so that a view can word it with labels and in its user's language. Immutable.
 * Later releases add methods, so do not implement it.
 */
public interface Rejection {
    /** The cause, and what {@link #cells} and {@link #places} then hold. Later releases may add more. */
    enum Kind {
        /** A lock holds a cell. The cells are that one and the locked one, which may be the same. */
        FIXED,
        /** A cell is absent. */
        ABSENT,
        /** Two cells, in this order, cannot have their values together under a rule. */
        RULE,
        /** Too few cells would be on for a count, at its places. */
        TOO_FEW,
        /** Too many cells would be on for a count, at its places. */
        TOO_MANY,
        /** The row or column at its place cannot be removed, since a rule or count names it. */
        IN_USE,
        /** The grid has no such row or column as its place names. */
        UNKNOWN_ID,
        /** Others have since changed its cells, of which it may list only 1,000, or the label, note or position at its places. */
        CONFLICT,
        /** The step to undo or redo is someone else's. */
        OTHERS_STEP,
        /** The application's guard said no, and the message is the guard's own. */
        VETO,
        /** Anything else. */
        OTHER,
        /** The columns at its places would inherit in a circle, each from the next. */
        CIRCLE,
        /** The column at its first place cannot be removed, since those at the others inherit from it. */
        HAS_HEIRS,
        /** The column at its place cannot take part in inheritance, since its rule names it or, with no rule, it is tri-state. */
        CANNOT_INHERIT
    }

    /** Returns the cause. */
    Kind kind();

    /** Returns a sentence in English, with ids, for logs and developers. */
    String message();

    /** Returns the cells concerned, if any. */
    List<Cell> cells();

    /** Returns the rows, columns or areas concerned, if any. */
    List<Area> places();

    /** Returns the rule concerned, if any. */
    Optional<Rule> rule();

    /** Returns the count concerned, if any. */
    Optional<Count> count();

    /** Returns who else was at work, as far as their events name them. */
    List<String> authors();
}
