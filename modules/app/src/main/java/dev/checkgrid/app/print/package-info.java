/** Grids, histories and differences as text and as JSON. */
@NullMarked
package dev.checkgrid.app.print;

import org.jspecify.annotations.NullMarked;
