package dev.checkgrid.presenter;

import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import java.util.Arrays;
import java.util.Optional;

/** Where each spot lies in the viewport, at one scroll position. The first column is at the left; toolkits mirror. */
public final class Geometry {
    private final Content content;
    private final Layout layout;
    private final int scrollX;
    private final int scrollY;

    Geometry(Content content, Layout layout, Scroll scroll) {
        this.content = content;
        this.layout = layout;
        int column = scroll.column() == null ? 0 : Math.max(0, content.indexOf(scroll.column()));
        int line = scroll.row() == null ? 0 : Math.max(0, content.rows().lineOf(scroll.row()));
        scrollX = within(left(column) + scroll.intoColumn(), overflowX());
        scrollY = within(top(line) + scroll.intoRow(), overflowY());
    }

    private static int within(int value, int most) {
        return Math.max(0, Math.min(value, most));
    }

    Content content() {
        return content;
    }

    /** Returns where a line starts, from the top of the first. */
    int top(int line) {
        return line * lineHeight();
    }

    private int lineAt(int offset) {
        return offset / lineHeight();
    }

    /** Returns where a column starts, from the start of the first. */
    int left(int column) {
        return layout.columnStarts[column];
    }

    private int columnAt(int offset) {
        int found = Arrays.binarySearch(layout.columnStarts, offset);
        return found >= 0 ? found : -found - 2;
    }

    Scroll scrolledTo(int toX, int toY) {
        int x = within(toX, overflowX());
        int y = within(toY, overflowY());
        Spot first = content.clamp(lineAt(y), columnAt(x));
        Target target = content.targetAt(first);
        return new Scroll(
                target.row(),
                y - top(Math.max(0, first.line())),
                target.column(),
                x - left(Math.max(0, first.column())));
    }

    Scroll scrolledBy(int dx, int dy) {
        return scrolledTo(scrollX + dx, scrollY + dy);
    }

    Scroll revealing(Spot spot) {
        Rect at = boundsOf(spot);
        return viewport().isEmpty()
                ? scrolledBy(0, 0)
                : scrolledBy(
                        spot.isLabel()
                                ? 0
                                : Math.min(at.x() - layout.labelWidth, Math.max(0, at.right() - layout.width)),
                        spot.isInHeader()
                                ? 0
                                : Math.min(at.y() - headerHeight(), Math.max(0, at.bottom() - layout.height)));
    }

    /** Returns the spot nearest to a point, which may lie past the last line or column. */
    Spot spotNear(int x, int y) {
        return new Spot(
                y < headerHeight() ? Spot.HEADER : lineAt(y - headerHeight() + scrollY),
                x < layout.labelWidth ? Spot.HEADER : columnAt(x - layout.labelWidth + scrollX));
    }

    /** Returns the spot at a point, if there is one. */
    Optional<Spot> find(int x, int y) {
        return Optional.of(spotNear(x, y)).filter(spot -> viewport().contains(x, y) && content.contains(spot));
    }

    int firstLine() {
        return lineAt(scrollY);
    }

    int lastLine() {
        return Math.min(
                content.rows().size() - 1, spotNear(0, layout.height - 1).line());
    }

    int firstColumn() {
        return columnAt(scrollX);
    }

    int lastColumn() {
        return Math.min(
                content.columns().size() - 1, spotNear(layout.width - 1, 0).column());
    }

    public Rect boundsOf(Spot spot) {
        int column = spot.column();
        return new Rect(
                spot.isLabel() ? 0 : layout.labelWidth + left(column) - scrollX,
                spot.isInHeader() ? 0 : headerHeight() + top(spot.line()) - scrollY,
                spot.isLabel() ? layout.labelWidth : left(column + 1) - left(column),
                spot.isInHeader() ? headerHeight() : top(spot.line() + 1) - top(spot.line()));
    }

    public Rect viewport() {
        return new Rect(0, 0, layout.width, layout.height);
    }

    public int unit() {
        return layout.unit;
    }

    public int lineHeight() {
        return layout.lineHeight();
    }

    public int headerHeight() {
        return layout.headerHeight();
    }

    int linesPerPage() {
        return Math.max(1, (layout.height - headerHeight()) / lineHeight());
    }

    int scrollX() {
        return scrollX;
    }

    int scrollY() {
        return scrollY;
    }

    private int overflowX() {
        return Math.max(0, layout.labelWidth + left(content.columns().size()) - layout.width);
    }

    int overflowY() {
        return Math.max(0, headerHeight() + top(content.rows().size()) - layout.height);
    }

    /** What a scroll bar shows, in pixels. */
    public record Bar(int value, int overflow, int extent, int line) {
        public boolean isNeeded() {
            return overflow > 0 && extent > 0;
        }

        public int page() {
            return Math.max(line, extent / 2);
        }
    }

    public Bar across() {
        return new Bar(scrollX, overflowX(), layout.width, lineHeight());
    }

    public Bar down() {
        return new Bar(scrollY, overflowY(), layout.height, lineHeight());
    }

    public Rect preferredSize() {
        return layout.preferred();
    }

    public Rect minimumSize() {
        return layout.minimum();
    }
}
