/** The grids that the demo comes with. */
@NullMarked
package dev.checkgrid.app.example;

import org.jspecify.annotations.NullMarked;
