package dev.checkgrid.presenter;

import dev.checkgrid.model.RowInfo;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.ShownRows;
import dev.checkgrid.presenter.content.Sight;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where each spot lies in the viewport, at one scroll position. The first column is at the left; toolkits mirror. */
public final class Geometry {
    private final Content content;
    private final Layout layout;
    private final int scrollX;
    private final int scrollY;

    /** The line of the group that stays in sight above its rows, or -1. */
    private final int pinned;

    Geometry(Content content, Layout layout, Scroll scroll) {
        this.content = content;
        this.layout = layout;
        int column = scroll.column() == null ? 0 : Math.max(0, content.columns().indexOf(scroll.column()));
        int line = scroll.row() == null ? 0 : Math.max(0, content.rows().lineOf(scroll.row()));
        scrollX = within(left(column) + scroll.intoColumn(), overflowX());
        scrollY = within(top(line) + scroll.intoRow(), overflowY());
        pinned = findPinned();
    }

    private int findPinned() {
        ShownRows rows = content.rows();
        if (scrollY == 0 || firstLine() >= rows.size() || rows.isStarred(rows.get(firstLine()))) {
            return -1;
        }
        RowInfo first = rows.get(firstLine());
        boolean opens =
                firstLine() + 1 < rows.size() && rows.get(firstLine() + 1).depth() > first.depth();
        return opens ? firstLine() : first.parent() == null ? -1 : rows.lineOf(first.parent());
    }

    int pinned() {
        return pinned;
    }

    /** A pinned group stays under the header, until the end of its last row pushes it out. */
    private int yOf(int line) {
        if (line != pinned) {
            return headerHeight() + top(line) - scrollY;
        }
        int next = firstLine() + 1;
        boolean goesOn = next < content.rows().size()
                && content.rows().get(next).depth() > content.rows().get(pinned).depth();
        return headerHeight() + (goesOn ? 0 : top(firstLine()) - scrollY);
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
        return layout.fit.starts[column];
    }

    private int columnAt(int offset) {
        int found = Arrays.binarySearch(layout.fit.starts, offset);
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
        if (viewport().isEmpty()) {
            return scrolledBy(0, 0);
        }
        Rect at = boundsOf(spot);
        int dx = spot.isLabel() ? 0 : Math.min(at.x() - layout.fit.labelWidth, Math.max(0, at.right() - layout.width));
        if (spot.isInHeader()) {
            return scrolledBy(dx, 0);
        }
        int y = top(spot.line()) - scrollY;
        int underGroup = content.rows().get(spot.line()).parent() == null ? 0 : lineHeight();
        return scrolledBy(dx, Math.min(y - underGroup, Math.max(0, headerHeight() + y + lineHeight() - layout.height)));
    }

    /** A row or column is in sight if its middle, where its boxes are, can be seen. */
    Sight sight(Optional<String> kept) {
        List<String> rows = IntStream.rangeClosed(firstLine(), lastLine())
                .filter(line -> isMiddleInSight(new Spot(line, Spot.HEADER)))
                .mapToObj(line -> content.rows().get(line).id())
                .toList();
        List<String> columns = IntStream.rangeClosed(firstColumn(), lastColumn())
                .filter(column -> isMiddleInSight(new Spot(Spot.HEADER, column)))
                .mapToObj(content.columns().ids()::get)
                .toList();
        return new Sight(rows, columns, linesPerPage() - (pinned >= 0 ? 1 : 0), kept);
    }

    private boolean isMiddleInSight(Spot spot) {
        Rect at = boundsOf(spot);
        return find(at.centerX(), at.centerY()).equals(Optional.of(spot));
    }

    /** Returns the spot nearest to a point, which may lie past the last line or column. */
    Spot spotNear(int x, int y) {
        int column = x < layout.fit.labelWidth ? Spot.HEADER : columnAt(x - layout.fit.labelWidth + scrollX);
        if (y < headerHeight()) {
            return y < layout.bandHeight() && content.columns().bandAt(column).isPresent()
                    ? content.topOf(column)
                    : new Spot(Spot.HEADER, column);
        }
        return new Spot(
                pinned >= 0 && y < yOf(pinned) + lineHeight() ? pinned : lineAt(y - headerHeight() + scrollY), column);
    }

    /** Returns the spot at a point, if there is one. */
    Optional<Spot> find(int x, int y) {
        return Optional.of(spotNear(x, y)).filter(spot -> viewport().contains(x, y) && content.contains(spot));
    }

    int firstLine() {
        return lineAt(scrollY);
    }

    int lastLine() {
        return Math.min(content.rows().size() - 1, lineAt(Math.max(0, layout.height - 1 - headerHeight()) + scrollY));
    }

    int firstColumn() {
        return columnAt(scrollX);
    }

    int lastColumn() {
        return Math.min(
                content.columns().size() - 1,
                spotNear(layout.width - 1, headerHeight()).column());
    }

    public Rect boundsOf(Spot spot) {
        int column = spot.column();
        int x = spot.isLabel() ? 0 : layout.fit.labelWidth + left(column) - scrollX;
        int width = spot.isLabel() ? layout.fit.labelWidth : left(content.endOf(spot) + 1) - left(column);
        if (spot.line() == Spot.HEADER) {
            int y = content.columns().bandAt(column).isPresent() ? layout.bandHeight() : 0;
            return new Rect(x, y, width, headerHeight() - y);
        }
        return new Rect(x, spot.line() == Spot.BAND ? 0 : yOf(spot.line()), width, lineHeight());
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
        return Math.max(0, layout.fit.labelWidth + left(content.columns().size()) - layout.width);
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
        return layout.sizes().preferred();
    }

    public Rect minimumSize() {
        return layout.sizes().minimum();
    }
}
