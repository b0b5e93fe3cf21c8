/** Finds the log or the definition that a user names. */
@NullMarked
package dev.checkgrid.app.storage;

import org.jspecify.annotations.NullMarked;
