package dev.checkgrid.presenter;

import dev.checkgrid.model.Place;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.content.Target;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the mouse rests, and the press in progress.
 *
 * @param earlier what was on the screen a moment ago, before others changed it; a finger may be on its way to that
 * @param unused whether keys have moved the focus since the last press
 */
record Pointer(@Nullable Hover hover, @Nullable Press press, List<Geometry> earlier, boolean unused) {
    static final Pointer AWAY = new Pointer(null, null, List.of(), false);

    private static final int MOST_EARLIER = 50;

    /**
     * The pointer at rest.
     *
     * @param target what lay there when the user last aimed, if anything did
     * @param since the version that was shown when it came onto that target
     */
    record Hover(int x, int y, boolean shift, @Nullable Target target, long since) {}

    /**
     * A button that is down.
     *
     * @param shift whether it extends a range from an anchor
     * @param value what the box showed, or null if this component's own events were still on their way to it
     */
    record Press(
            int x,
            int y,
            boolean shift,
            Hit hit,
            @Nullable State value,
            boolean dragging,
            @Nullable Drop drop) {
        Press draggedTo(@Nullable Drop place) {
            return new Press(x, y, shift, hit, value, true, place);
        }
    }

    /** Where what is dragged would land. */
    sealed interface Drop {}

    /** With the row at whose upper or lower edge the place is marked. */
    record RowDrop(Place place, String beside, boolean above) implements Drop {}

    record ColumnDrop(@Nullable String before) implements Drop {}

    Pointer with(@Nullable Hover next) {
        return new Pointer(next, press, earlier, unused);
    }

    Pointer pressing(@Nullable Press next) {
        return new Pointer(hover, next, earlier, unused);
    }

    Pointer leftForKeys() {
        return new Pointer(hover, press, earlier, true);
    }

    Pointer remembering(Geometry screen) {
        return new Pointer(
                hover,
                press,
                Stream.concat(earlier.stream().limit(MOST_EARLIER), Stream.of(screen))
                        .toList(),
                unused);
    }

    Pointer forgetting(long beforeVersion) {
        return new Pointer(
                hover,
                press,
                earlier.stream()
                        .filter(screen -> screen.content().snapshot().version() >= beforeVersion)
                        .toList(),
                unused);
    }
}
