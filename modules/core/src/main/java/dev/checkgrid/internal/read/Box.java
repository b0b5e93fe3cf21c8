package dev.checkgrid.internal.read;

import dev.checkgrid.model.State;

/** What stands where a row meets a column: a cell or, for a group, its header. An absent cell is fixed and off. */
public record Box(State state, boolean isFixed, boolean isAbsent, Origin origin) {
    /** Where the value of a box comes from. */
    public enum Origin {
        /** Nothing inherits there. */
        OWN,
        PARENTS,
        OVERRIDE
    }

    public Box(State state, boolean isFixed, boolean isAbsent) {
        this(state, isFixed, isAbsent, Origin.OWN);
    }

    /** Whether it is on because its column inherits that. */
    public boolean isInherited() {
        return origin == Origin.PARENTS && state == State.ON;
    }

    public boolean isOverride() {
        return origin == Origin.OVERRIDE;
    }
}
