package dev.checkgrid.presenter;

import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.RecentChange;
import dev.checkgrid.presenter.content.Target;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All of a state that shows in its tiles. Equal scenes give equal pictures, so most inputs need no new one.
 *
 * @param hovered the corner if the pointer is on nothing
 * @param drop where a dragged row or column would land; empty without a drag
 */
record Scene(
        Content content,
        Mode mode,
        Layout layout,
        Scroll scroll,
        Selection selection,
        Target hovered,
        Rect drop,
        List<RecentChange> recent,
        Set<Target> clashing,
        Preview preview) {
    static Scene of(PresenterState state, Preview preview) {
        Pointer pointer = state.pointer();
        return new Scene(
                state.content(),
                state.mode(),
                state.layout(),
                state.scroll(),
                state.selection(),
                Optional.ofNullable(pointer.hover()).map(Pointer.Hover::target).orElse(Target.CORNER),
                Optional.ofNullable(pointer.press())
                        .map(Pointer.Press::drop)
                        .map(drop -> Dragging.mark(state, drop))
                        .orElse(Rect.NONE),
                state.status().recent(),
                state.status().clashes().keySet(),
                preview);
    }

    /** Whether the pointer, the focus or the preview shows in a row. */
    boolean marks(String row) {
        return row.equals(hovered.row()) || row.equals(selection.focus().row()) || preview.showsIn(row);
    }

    /** Returns the column under the pointer. A band is over none. */
    @Nullable
    String crossedColumn() {
        return hovered.band() ? null : hovered.column();
    }
}
