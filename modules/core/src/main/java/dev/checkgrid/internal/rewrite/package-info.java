/** The two changes to a log that are no appends: forgetting its oldest part, and erasing a name. */
@NullMarked
package dev.checkgrid.internal.rewrite;

import org.jspecify.annotations.NullMarked;
