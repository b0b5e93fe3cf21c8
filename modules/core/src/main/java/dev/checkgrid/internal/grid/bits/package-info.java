/** Persistent sets of small integers. The cells of a column are one such set. */
@NullMarked
package dev.checkgrid.internal.grid.bits;

import org.jspecify.annotations.NullMarked;
