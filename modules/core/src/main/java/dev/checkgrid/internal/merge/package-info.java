/** Whatever compares two lines of change: conflicts, own undo, drafts and upgrades. None of it is part of the fold. */
@NullMarked
package dev.checkgrid.internal.merge;

import org.jspecify.annotations.NullMarked;
