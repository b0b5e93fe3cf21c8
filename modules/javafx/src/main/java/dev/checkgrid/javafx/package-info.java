/** Grids in JavaFX, styled through CSS. Call these classes on the JavaFX application thread. */
@NullMarked
package dev.checkgrid.javafx;

import org.jspecify.annotations.NullMarked;
