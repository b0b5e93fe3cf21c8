/** The commands. */
@NullMarked
package dev.checkgrid.app.cli;

import org.jspecify.annotations.NullMarked;
