/** Finds the header, labels, groups, notes and marks in cells of text. */
@NullMarked
package dev.checkgrid.table.guess;

import org.jspecify.annotations.NullMarked;
