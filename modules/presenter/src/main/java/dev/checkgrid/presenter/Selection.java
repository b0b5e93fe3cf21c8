package dev.checkgrid.presenter;

import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Range;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the keyboard and the menus act on.
 *
 * @param focus it stays the focus while it is gone or hidden, and nothing acts on it then
 * @param resume where the arrow keys go on from: the focus or, while that is not shown, what took its place
 * @param anchor where a range would begin, once the user has chosen a box
 */
record Selection(
        Target focus,
        Target resume,
        @Nullable Target anchor,
        @Nullable Range range) {
    static Selection initial(Content content) {
        return new Selection(content.firstCell(0), content.firstCell(0), null, null);
    }

    static Selection of(Target target) {
        return new Selection(target, target, target, null);
    }

    /** Selects from one target to another. With no anchor in sight, that is the target alone. */
    static Selection between(Content content, @Nullable Target anchor, Target target) {
        return anchor == null || anchor.equals(target) || !content.shows(anchor)
                ? of(target)
                : new Selection(target, target, anchor, new Range(content, anchor, target));
    }

    Selection withFocus(Target target) {
        return new Selection(target, target, anchor, range);
    }

    boolean contains(Target target) {
        return range != null && range.contains(target);
    }

    /** Returns the range, or else the focus as one, unless that is not shown. */
    Optional<Range> asRange(Content content) {
        return Optional.ofNullable(range).or(() -> content.find(focus).map(spot -> new Range(content, focus, focus)));
    }

    Selection carry(Content from, Content to) {
        if (to.shows(focus)) {
            return withFocus(focus);
        }
        Spot was = from.find(resume).orElseGet(() -> new Spot(0, 0));
        Spot line = to.find(new Target(resume.row(), null)).orElse(was);
        Spot column = to.find(new Target(null, resume.column())).orElse(was);
        return new Selection(focus, to.targetAt(to.clamp(line.line(), column.column())), anchor, range);
    }

    /** A new search takes the focus back to what the user last chose if it shows that, and else keeps it on a match. */
    Selection afterSearch(Content content) {
        if (range == null && anchor != null && content.shows(anchor)) {
            return withFocus(anchor);
        }
        int column = content.find(resume).map(Spot::column).orElse(0);
        return content.shows(focus)
                ? this
                : withFocus(content.rows().isFiltered() ? content.firstCell(column) : resume);
    }
}
