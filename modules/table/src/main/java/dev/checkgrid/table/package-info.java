/** Turns spreadsheets into grids and back, through files and through the clipboard. */
@NullMarked
package dev.checkgrid.table;

import org.jspecify.annotations.NullMarked;
