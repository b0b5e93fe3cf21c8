package dev.checkgrid.presenter;

import dev.checkgrid.text.Words;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Where each spot lies in the viewport. Every size follows from the height of the text, and so from any scale. */
public final class Geometry {
    private static final int ROWS_TO_MEASURE = 100;
    private static final int PREFERRED_LINES = 14;

    private int unit;
    private int naturalLabelWidth;
    private int[] columnWidths = {};
    private int labelWidth;
    private int[] columnStarts = {0};
    private int lines;
    private int rows;
    private int width;
    private int height;
    private int scrollX;
    private int scrollY;

    Geometry() {}

    /** Measures the columns, and the first and last rows. Measuring a million would take seconds. */
    void measure(Board board, Surface surface) {
        unit = surface.textHeight();
        Catalog catalog = board.lines().catalog;
        rows = catalog.size();
        int widest = IntStream.concat(
                        IntStream.range(0, Math.min(rows, ROWS_TO_MEASURE)),
                        IntStream.range(Math.max(ROWS_TO_MEASURE, rows - ROWS_TO_MEASURE), rows))
                .mapToObj(catalog::get)
                .mapToInt(row -> row.depth() * unit
                        + surface.textWidth(Tiles.oneLine(row.label()), row.isGroup())
                        + (row.note() == null
                                ? 0
                                : Math.min(
                                        12 * unit,
                                        2 * unit
                                                + surface.textWidth(
                                                        Tiles.oneLine(row.note().text()), false))))
                .max()
                .orElse(0);
        naturalLabelWidth =
                Math.min(28 * unit, 5 * unit + Math.max(widest, surface.textWidth(Words.of("all.matching"), true)));
        columnWidths = board.snapshot().columns().stream()
                .mapToInt(column -> surface.textWidth(Tiles.oneLine(column.label()), true))
                .map(text -> Math.max(9 * unit / 2, Math.min(11 * unit, text + unit)))
                .toArray();
        shareWidth();
    }

    /** Room to spare widens the labels and the columns a little. When it is short, the labels give way, to two fifths. */
    private void shareWidth() {
        int spare = width - naturalLabelWidth - IntStream.of(columnWidths).sum();
        int each = Math.max(0, Math.min(5 * unit, spare / (columnWidths.length + 1)));
        labelWidth = spare < 0
                ? Math.min(naturalLabelWidth, Math.max(width * 2 / 5, naturalLabelWidth + spare))
                : naturalLabelWidth + Math.min(12 * unit, spare - each * columnWidths.length);
        columnStarts = new int[columnWidths.length + 1];
        for (int i = 0; i < columnWidths.length; i++) {
            columnStarts[i + 1] = columnStarts[i] + columnWidths[i] + each;
        }
    }

    void show(int lineCount) {
        lines = lineCount;
        scrollTo(scrollX, scrollY);
    }

    void resize(int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        shareWidth();
        scrollTo(scrollX, scrollY);
    }

    void scrollTo(int x, int y) {
        scrollX = Math.max(0, Math.min(x, overflowX()));
        scrollY = Math.max(0, Math.min(y, overflowY()));
    }

    void reveal(Spot spot) {
        Rect at = boundsOf(spot);
        if (!viewport().isEmpty()) {
            scrollTo(
                    scrollX + (spot.isLabel() ? 0 : Math.min(at.x() - labelWidth(), Math.max(0, at.right() - width))),
                    scrollY
                            + (spot.isInHeader()
                                    ? 0
                                    : Math.min(at.y() - headerHeight(), Math.max(0, at.bottom() - height))));
        }
    }

    /** Returns the spot nearest to a point, which may lie past the last line or column. */
    Spot spotAt(int x, int y) {
        int found = Arrays.binarySearch(columnStarts, x - labelWidth() + scrollX);
        return new Spot(
                y < headerHeight() ? Spot.HEADER : (y - headerHeight() + scrollY) / lineHeight(),
                x < labelWidth() ? Spot.HEADER : found >= 0 ? found : -found - 2);
    }

    public Rect boundsOf(Spot spot) {
        int column = spot.column();
        return new Rect(
                spot.isLabel() ? 0 : labelWidth() + columnStarts[column] - scrollX,
                spot.isInHeader() ? 0 : headerHeight() + spot.line() * lineHeight() - scrollY,
                spot.isLabel() ? labelWidth() : columnStarts[column + 1] - columnStarts[column],
                spot.isInHeader() ? headerHeight() : lineHeight());
    }

    public Rect viewport() {
        return new Rect(0, 0, width, height);
    }

    public int unit() {
        return unit;
    }

    public int lineHeight() {
        return unit * 7 / 4;
    }

    int headerHeight() {
        return lineHeight() + unit * 3 / 2;
    }

    int labelWidth() {
        return labelWidth;
    }

    private int columnsWidth() {
        return columnStarts[columnStarts.length - 1];
    }

    int linesPerPage() {
        return Math.max(1, (height - headerHeight()) / lineHeight());
    }

    public int scrollX() {
        return scrollX;
    }

    public int scrollY() {
        return scrollY;
    }

    /** Returns how far the grid can scroll to the side. */
    public int overflowX() {
        return Math.max(0, labelWidth() + columnsWidth() - width);
    }

    public int overflowY() {
        return Math.max(0, headerHeight() + lines * lineHeight() - height);
    }

    public int preferredWidth() {
        return Math.min(
                60 * unit, naturalLabelWidth + IntStream.of(columnWidths).sum());
    }

    public int preferredHeight() {
        return headerHeight() + Math.max(2, Math.min(rows, PREFERRED_LINES)) * lineHeight();
    }
}
