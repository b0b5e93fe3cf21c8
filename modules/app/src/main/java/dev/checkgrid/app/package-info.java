/** Starts the command line. */
@NullMarked
package dev.checkgrid.app;

import org.jspecify.annotations.NullMarked;
