/** What the library's other packages and modules need of a snapshot, beyond the API. Nothing here is promised. */
@NullMarked
package dev.checkgrid.internal;

import org.jspecify.annotations.NullMarked;
