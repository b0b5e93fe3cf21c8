/** A program that is built against the installed artifacts. */
@NullMarked
package dev.checkgrid.docs.outside;

import org.jspecify.annotations.NullMarked;
