/** The immutable values that describe a grid. Each refuses bad parts with an {@link IllegalArgumentException}. */
@NullMarked
package dev.checkgrid.model;

import org.jspecify.annotations.NullMarked;
