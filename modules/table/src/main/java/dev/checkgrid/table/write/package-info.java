/** Writes a grid as lines of text cells. */
@NullMarked
package dev.checkgrid.table.write;

import org.jspecify.annotations.NullMarked;
