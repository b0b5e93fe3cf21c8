/** How a component shows a grid, in any toolkit. None of it is in the log. */
@NullMarked
package dev.checkgrid.view;

import org.jspecify.annotations.NullMarked;
