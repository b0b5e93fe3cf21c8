/** What a view shows of a snapshot, in any toolkit and without pixels: search, folds, stars, ranges and wording. */
@NullMarked
package dev.checkgrid.presenter.content;

import org.jspecify.annotations.NullMarked;
