/** The rule engine: what follows from giving a cell a value, and why. Not API. */
@NullMarked
package dev.checkgrid.rule;

import org.jspecify.annotations.NullMarked;
