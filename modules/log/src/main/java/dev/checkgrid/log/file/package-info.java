/** Lines, encodings, locks and syncs. Not API. */
@NullMarked
package dev.checkgrid.log.file;

import org.jspecify.annotations.NullMarked;
