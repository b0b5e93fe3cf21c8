/** The columns, and the tree of rows and groups, with the slot that each row keeps in a column's bits. */
@NullMarked
package dev.checkgrid.internal.grid.rows;

import org.jspecify.annotations.NullMarked;
