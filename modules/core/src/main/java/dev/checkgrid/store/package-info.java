/** The store, its journal, and all of core's threads and streams. To read the source, start with {@code Pipeline}. */
@NullMarked
package dev.checkgrid.store;

import org.jspecify.annotations.NullMarked;
