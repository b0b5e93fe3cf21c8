/** The JSON Lines format, and the journal that keeps a log in a file. */
@NullMarked
package dev.checkgrid.log;

import org.jspecify.annotations.NullMarked;
