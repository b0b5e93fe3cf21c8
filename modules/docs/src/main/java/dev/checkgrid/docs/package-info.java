/** The examples that the manual quotes. */
@NullMarked
package dev.checkgrid.docs;

import org.jspecify.annotations.NullMarked;
