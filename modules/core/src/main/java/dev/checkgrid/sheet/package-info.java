/** A grid at one moment, without its history, and the edits that lead to the next. Not API. */
@NullMarked
package dev.checkgrid.sheet;

import org.jspecify.annotations.NullMarked;
