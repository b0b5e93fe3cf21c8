/** What an action means for one grid: what it does there, and which cells it names. Nothing here knows of history. */
@NullMarked
package dev.checkgrid.internal.action;

import org.jspecify.annotations.NullMarked;
