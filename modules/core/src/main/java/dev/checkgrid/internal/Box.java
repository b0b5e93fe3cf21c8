package dev.checkgrid.internal;

import dev.checkgrid.model.State;

/** What stands where a row meets a column: a cell or, for a group, its header. An absent cell is fixed and off. */
public record Box(State state, boolean isFixed, boolean isAbsent) {}
