/** Persistent sets of bits. Not API. */
@NullMarked
package dev.checkgrid.bits;

import org.jspecify.annotations.NullMarked;
