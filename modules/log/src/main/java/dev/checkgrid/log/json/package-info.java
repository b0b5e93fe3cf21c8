/** Definitions and events as JSON, one line at a time. Not API. */
@NullMarked
package dev.checkgrid.log.json;

import org.jspecify.annotations.NullMarked;
