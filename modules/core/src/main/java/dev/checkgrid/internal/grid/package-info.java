/** A grid at one moment, the edits that lead to the next, and how two differ. Nothing here knows of events. */
@NullMarked
package dev.checkgrid.internal.grid;

import org.jspecify.annotations.NullMarked;
