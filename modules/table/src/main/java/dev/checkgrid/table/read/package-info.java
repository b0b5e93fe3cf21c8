/** Reads files into cells of text, without interpreting them. */
@NullMarked
package dev.checkgrid.table.read;

import org.jspecify.annotations.NullMarked;
