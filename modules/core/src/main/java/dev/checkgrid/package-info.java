/** A grid's definition, the events that change it, and the pure reducer that folds them into snapshots. */
@NullMarked
package dev.checkgrid;

import org.jspecify.annotations.NullMarked;
