package dev.checkgrid.presenter;

import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Spot;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The wheel, and keeping the view where it is when rows and columns come and go. */
final class Scrolling {
    private Scrolling() {}

    /** A grid that can go no further leaves the wheel to the page around it. */
    static Transition wheel(PresenterState state, Input.Wheel wheel) {
        Geometry geometry = state.geometry();
        boolean sideways = geometry.overflowY() == 0;
        Scroll next = geometry.scrolledBy(pixels(wheel.across() + (sideways ? wheel.down() : 0)), pixels(wheel.down()));
        return next.equals(geometry.scrolledBy(0, 0))
                ? Transition.passOn(state)
                : Transition.to(Hovering.aimAgain(state.with(next)));
    }

    /** The least turn of a fine wheel moves a pixel, so that it is not taken for the end. */
    private static int pixels(double distance) {
        return (int) (Math.signum(distance) * Math.ceil(Math.abs(distance)));
    }

    /**
     * Returns the scroll position at which a row and a column in sight stay where they are: those under the pointer, or
     * else the first. One that was itself moved is not followed.
     */
    static Scroll carry(PresenterState state, Geometry next) {
        Geometry old = state.geometry();
        Content from = state.content();
        Content to = next.content();
        Spot hovered = Optional.ofNullable(state.pointer().hover())
                .map(Pointer.Hover::target)
                .flatMap(from::find)
                .orElse(new Spot(-1, -1));
        int y = staying(
                        hovered.line(),
                        old.firstLine(),
                        old.lastLine(),
                        from.rows().size(),
                        line -> to.rows().lineOf(from.rows().get(line).id()))
                .map(kept -> next.top(kept.to()) - old.top(kept.from()))
                .orElse(0);
        int x = staying(
                        hovered.column(),
                        old.firstColumn(),
                        old.lastColumn(),
                        from.columns().size(),
                        column ->
                                to.columns().indexOf(from.columns().get(column).id()))
                .map(kept -> next.left(kept.to()) - old.left(kept.from()))
                .orElse(0);
        return next.scrolledTo(old.scrollX() + x, old.scrollY() + y);
    }

    private record Kept(int from, int to) {}

    /** Finds a line or column that is still next to one of its neighbours. */
    private static Optional<Kept> staying(int hovered, int first, int last, int size, IntUnaryOperator now) {
        return IntStream.concat(IntStream.of(hovered), IntStream.rangeClosed(first, last))
                .filter(index -> index >= first && index < size)
                .mapToObj(index -> new Kept(index, now.applyAsInt(index)))
                .filter(kept -> kept.to() >= 0
                        && ((kept.from() + 1 < size && now.applyAsInt(kept.from() + 1) == kept.to() + 1)
                                || (kept.from() > 0
                                        && kept.to() > 0
                                        && now.applyAsInt(kept.from() - 1) == kept.to() - 1)))
                .findFirst();
    }
}
