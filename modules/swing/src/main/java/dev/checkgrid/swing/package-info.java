/** Grids in Swing, in any look and feel. As everywhere in Swing, call these classes on the event dispatch thread. */
@NullMarked
package dev.checkgrid.swing;

import org.jspecify.annotations.NullMarked;
