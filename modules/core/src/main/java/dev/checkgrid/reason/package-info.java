/** Rejections, as the library makes and throws them. */
@NullMarked
package dev.checkgrid.reason;

import org.jspecify.annotations.NullMarked;
