/** What the text of one spreadsheet cell means. */
@NullMarked
package dev.checkgrid.table.mark;

import org.jspecify.annotations.NullMarked;
