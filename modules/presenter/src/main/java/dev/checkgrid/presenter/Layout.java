package dev.checkgrid.presenter;

import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.RowIndex;
import dev.checkgrid.presenter.content.Wording;
import dev.checkgrid.text.Words;
import java.util.stream.IntStream;

/** How wide and high each part is. Every size follows from the height of the text, and so from any scale. Immutable. */
final class Layout {
    private static final int ROWS_TO_MEASURE = 100;
    private static final int PREFERRED_LINES = 14;
    private static final int FEWEST_LINES = 4;

    /** The widths that the texts ask for. */
    private static final class Natural {
        final int label;
        final int[] columns;

        /** Measures the columns, and the first and last rows. Measuring a million would take seconds. */
        Natural(Ruler ruler, Content content) {
            int unit = ruler.height();
            RowIndex index = content.rows().index();
            int rows = index.size();
            int widest = IntStream.concat(
                            IntStream.range(0, Math.min(rows, ROWS_TO_MEASURE)),
                            IntStream.range(Math.max(ROWS_TO_MEASURE, rows - ROWS_TO_MEASURE), rows))
                    .mapToObj(index::get)
                    .mapToInt(row -> row.depth() * unit
                            + ruler.width(Wording.oneLine(row.label()), row.isGroup())
                            + (row.note() == null
                                    ? 0
                                    : Math.min(
                                            12 * unit,
                                            2 * unit
                                                    + ruler.width(
                                                            Wording.oneLine(
                                                                    row.note().text()),
                                                            false))))
                    .max()
                    .orElse(0);
            label = Math.min(28 * unit, 5 * unit + Math.max(widest, ruler.width(Words.of("all.matching"), true)));
            columns = content.columns().stream()
                    .mapToInt(column -> ruler.width(Wording.oneLine(column.label()), true))
                    .map(text -> Math.max(9 * unit / 2, Math.min(11 * unit, text + unit)))
                    .toArray();
        }

        int width() {
            return label + IntStream.of(columns).sum();
        }
    }

    final Ruler ruler;
    final int unit;
    final int width;
    final int height;
    final int labelWidth;
    /** Where each column starts, from the end of the labels, and then where the last one ends. */
    final int[] columnStarts;

    private final Content content;
    private final Natural natural;

    Layout(Ruler ruler, Content content) {
        this(ruler, content, new Natural(ruler, content), 0, 0);
    }

    /** Room to spare widens the labels and the columns a little. When it is short, the labels give way, to two fifths. */
    private Layout(Ruler ruler, Content content, Natural natural, int width, int height) {
        this.ruler = ruler;
        this.content = content;
        this.natural = natural;
        this.width = width;
        this.height = height;
        unit = ruler.height();
        int columns = natural.columns.length;
        int spare = width - natural.width();
        int each = Math.max(0, Math.min(5 * unit, spare / (columns + 1)));
        labelWidth = spare < 0
                ? Math.min(natural.label, Math.max(width * 2 / 5, natural.label + spare))
                : natural.label + Math.min(12 * unit, spare - each * columns);
        columnStarts = new int[columns + 1];
        for (int i = 0; i < columns; i++) {
            columnStarts[i + 1] = columnStarts[i] + natural.columns[i] + each;
        }
    }

    Layout of(Content next) {
        return new Layout(
                ruler,
                next,
                next.rows().index() == content.rows().index() ? natural : new Natural(ruler, next),
                width,
                height);
    }

    Layout with(Ruler next) {
        return new Layout(next, content, new Natural(next, content), width, height);
    }

    Layout resized(int newWidth, int newHeight) {
        return new Layout(ruler, content, natural, newWidth, newHeight);
    }

    int lineHeight() {
        return unit * 7 / 4;
    }

    int headerHeight() {
        return lineHeight() + unit * 3 / 2;
    }

    /** Whether a movement of the pointer is too small to have been meant. */
    boolean isSlip(int dx, int dy) {
        return Math.hypot(dx, dy) <= unit / 2.0;
    }

    Rect preferred() {
        return new Rect(0, 0, Math.min(60 * unit, natural.width()), heightOf(PREFERRED_LINES));
    }

    /** The least in which labels can be read and boxes clicked. Some layouts drop to it when they lack one pixel. */
    Rect minimum() {
        return new Rect(0, 0, Math.min(20 * unit, natural.width()), heightOf(FEWEST_LINES));
    }

    private int heightOf(int mostLines) {
        return headerHeight() + Math.max(2, Math.min(content.rows().index().size(), mostLines)) * lineHeight();
    }
}
