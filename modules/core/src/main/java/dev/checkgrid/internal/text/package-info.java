/** Words for people, text made safe to print, and the checks that many values share. Nothing here knows of grids. */
@NullMarked
package dev.checkgrid.internal.text;

import org.jspecify.annotations.NullMarked;
