/** What the first line of a log holds besides its grid, once the log has been forgotten up to a version. */
@NullMarked
package dev.checkgrid.internal.start;

import org.jspecify.annotations.NullMarked;
