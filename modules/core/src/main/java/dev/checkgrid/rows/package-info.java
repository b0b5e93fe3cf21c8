/** The tree of rows and groups, and the slot that each holds in a column's bits. Not API. */
@NullMarked
package dev.checkgrid.rows;

import org.jspecify.annotations.NullMarked;
