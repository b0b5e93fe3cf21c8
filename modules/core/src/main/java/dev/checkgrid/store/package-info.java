/** The store that applications dispatch to, and the journal that keeps its events. */
@NullMarked
package dev.checkgrid.store;

import org.jspecify.annotations.NullMarked;
