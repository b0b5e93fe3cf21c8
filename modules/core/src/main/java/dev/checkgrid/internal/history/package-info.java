/** The reducer, and the line of versions that it makes: undo and redo, descriptions, and why a cell has its value. */
@NullMarked
package dev.checkgrid.internal.history;

import org.jspecify.annotations.NullMarked;
