/** The wording of messages and labels. Not API. */
@NullMarked
package dev.checkgrid.text;

import org.jspecify.annotations.NullMarked;
