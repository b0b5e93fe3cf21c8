/** What follows from giving a cell a value under the rules, and why. */
@NullMarked
package dev.checkgrid.internal.grid.rule;

import org.jspecify.annotations.NullMarked;
