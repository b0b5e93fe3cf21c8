/** A snapshot, written out as JSON or drawn as text. */
@NullMarked
package dev.checkgrid.log.print;

import org.jspecify.annotations.NullMarked;
