package dev.checkgrid.presenter;

import dev.checkgrid.model.RowInfo;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Target;

/**
 * What lay under a point.
 *
 * @param zone where that part lay
 * @param content what was on show
 */
public record Hit(Target target, Part part, Rect zone, Content content) {
    public enum Part {
        BOX,
        FOLD,
        STAR,
        NOTE,
        LABEL
    }

    /** Whether a later content still shows it. A row's id may have gone to a group since. */
    boolean isIn(Content later) {
        return later.shows(target)
                && later.rowOf(target)
                        .map(RowInfo::isGroup)
                        .equals(content.rowOf(target).map(RowInfo::isGroup));
    }
}
