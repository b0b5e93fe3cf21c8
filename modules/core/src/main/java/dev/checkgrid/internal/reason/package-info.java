/** Rejections as data, as the library makes and throws them. */
@NullMarked
package dev.checkgrid.internal.reason;

import org.jspecify.annotations.NullMarked;
