/** A servlet that shows a grid in a browser, and the {@code check-grid} element that it serves. */
@NullMarked
package dev.checkgrid.web;

import org.jspecify.annotations.NullMarked;
