/** The fast reads of a snapshot that the other modules need. Nothing here changes a grid. */
@NullMarked
package dev.checkgrid.internal.read;

import org.jspecify.annotations.NullMarked;
