package dev.checkgrid.presenter;

import dev.checkgrid.model.Place;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.content.Target;
import org.jspecify.annotations.Nullable;

/** Where the mouse rests, and the press in progress. */
record Pointer(@Nullable Hover hover, @Nullable Press press) {
    static final Pointer AWAY = new Pointer(null, null);

    /**
     * The pointer at rest.
     *
     * @param target what lay there when the user last aimed, if anything did
     * @param since the version that was shown when it came onto that target
     */
    record Hover(int x, int y, boolean shift, @Nullable Target target, long since) {}

    /** @param value what the box showed, or null if this component's own events were still on their way to it */
    record Press(
            int x,
            int y,
            Hit hit,
            @Nullable State value,
            boolean dragging,
            @Nullable Drop drop) {
        Press draggedTo(@Nullable Drop place) {
            return new Press(x, y, hit, value, true, place);
        }
    }

    /** Where what is dragged would land. */
    sealed interface Drop {}

    /** With the row at whose upper or lower edge the place is marked. */
    record RowDrop(Place place, String beside, boolean above) implements Drop {}

    record ColumnDrop(@Nullable String before) implements Drop {}

    Pointer with(@Nullable Hover next) {
        return new Pointer(next, press);
    }

    Pointer pressing(@Nullable Press next) {
        return new Pointer(hover, next);
    }
}
