package dev.checkgrid.presenter;

import dev.checkgrid.presenter.content.Content;
import java.util.stream.IntStream;

/** How wide and high each part is. Every size follows from the height of the text, and so from any scale. Immutable. */
final class Layout {
    private static final int PREFERRED_LINES = 14;
    private static final int FEWEST_LINES = 4;

    final Ruler ruler;
    final int unit;
    final int width;
    final int height;
    final ColumnFit fit;

    private final Measures measures;
    private final Sizes sizes;

    /** @param minimum the least in which labels can be read and boxes clicked; some layouts drop to it for lack of a pixel */
    record Sizes(Rect preferred, Rect minimum) {}

    Layout(Ruler ruler, Content content) {
        this(new Measures(ruler, content), 0, 0);
    }

    private Layout(Measures measures, int width, int height) {
        this(
                measures,
                new Sizes(size(measures, 64, PREFERRED_LINES), size(measures, 20, FEWEST_LINES)),
                new ColumnFit(measures, width),
                width,
                height);
    }

    private Layout(Measures measures, Sizes sizes, ColumnFit fit, int width, int height) {
        this.measures = measures;
        this.sizes = sizes;
        this.fit = fit;
        this.width = width;
        this.height = height;
        ruler = measures.ruler;
        unit = measures.unit;
    }

    private static Rect size(Measures measures, int mostUnits, int mostLines) {
        int unit = measures.unit;
        int width = Math.min(
                mostUnits * unit,
                measures.label + IntStream.of(measures.columnWidths(1)).sum() + unit);
        int lines = Math.max(2, Math.min(measures.rows(), mostLines));
        return new Rect(
                0, 0, width, headerHeight(measures, new ColumnFit(measures, width - unit)) + lines * lineHeight(unit));
    }

    Layout of(Content next) {
        Measures measured = measures.of(next);
        return measured == measures ? this : new Layout(measured, width, height);
    }

    Layout with(Ruler next, Content content) {
        return new Layout(new Measures(next, content), width, height);
    }

    Layout resized(int newWidth, int newHeight) {
        return new Layout(
                measures, sizes, newWidth == width ? fit : new ColumnFit(measures, newWidth), newWidth, newHeight);
    }

    Sizes sizes() {
        return sizes;
    }

    int lineHeight() {
        return lineHeight(unit);
    }

    private static int lineHeight(int unit) {
        return unit * 7 / 4;
    }

    int bandHeight() {
        return measures.hasBands() ? lineHeight() : 0;
    }

    int headerHeight() {
        return headerHeight(measures, fit);
    }

    private static int headerHeight(Measures measures, ColumnFit fit) {
        return (measures.hasBands() ? 2 : 1) * lineHeight(measures.unit)
                + fit.textHeight
                + fit.parentsHeight
                + measures.unit / 2;
    }

    /** Whether a movement of the pointer is too small to have been meant. */
    boolean isSlip(int dx, int dy) {
        return Math.hypot(dx, dy) <= unit / 2.0;
    }
}
