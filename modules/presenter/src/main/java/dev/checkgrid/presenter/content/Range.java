package dev.checkgrid.presenter.content;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.table.ClipboardText;
import io.vavr.control.Either;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The rows and columns that lay between two targets when the user selected them. It keeps just those, wherever they
 * move, and takes in nothing that comes between them later.
 */
public final class Range {
    private final ShownRows origin;
    /** Positions in the origin's index. */
    private final BitSet rows = new BitSet();

    private final Set<String> columns;
    private final boolean hasHeader;
    private final boolean hasLabels;

    /**
     * Takes two targets that are shown. A header alone stands for its whole row or column, and a group for all that it
     * holds if it is folded or the last line.
     */
    public Range(Content content, Target one, Target other) {
        Spot a = content.find(one).orElseThrow();
        Spot b = content.find(other).orElseThrow();
        int top = Math.max(Spot.HEADER, Math.min(a.line(), b.line()));
        int bottom = Math.max(Spot.HEADER, Math.max(a.line(), b.line()));
        int left = Math.min(a.column(), b.column());
        int right = Math.max(content.endOf(a), content.endOf(b));
        origin = content.rows();
        hasHeader = top == Spot.HEADER;
        hasLabels = left == Spot.HEADER;
        columns = Set.copyOf(content.columns()
                .ids()
                .subList(
                        Math.max(0, left),
                        right == Spot.HEADER ? content.columns().size() : right + 1));
        int last = bottom == Spot.HEADER ? origin.size() - 1 : bottom;
        boolean folds = !origin.state().folded().isEmpty();
        for (int line = Math.max(0, top); line <= last; line++) {
            int position = origin.position(line);
            boolean whole = line == last || (folds && origin.isFolded(origin.get(line)));
            rows.set(position, whole ? origin.index().end(position) : position + 1);
        }
    }

    public boolean contains(Target target) {
        return !target.band()
                && (target.row() == null ? hasHeader : hasRow(target.row()))
                && (target.column() == null ? hasLabels : columns.contains(target.column()));
    }

    private boolean hasRow(String id) {
        int position = origin.index().positionOf(id);
        return position >= 0 && rows.get(position) && origin.isMatch(position);
    }

    /** Returns its cells that a content still shows, in the order shown. */
    public Area areaIn(Content content) {
        return new Area(
                rowsInSight(content).stream().filter(this::hasRow).toList(),
                content.columns().ids().stream().filter(columns::contains).toList());
    }

    /** Returns its cells as text. If it takes in a header, they have their labels. */
    public String copy(Content content, boolean withLabels) {
        Area area = areaIn(content);
        List<String> ids = requireNonNull(area.rows());
        return withLabels || hasHeader || hasLabels
                ? ClipboardText.copyWithLabels(content.snapshot(), ids, requireNonNull(area.columns()))
                : ClipboardText.copy(content.snapshot(), ids, requireNonNull(area.columns()));
    }

    /** Returns the event that pastes a text here, or why there is none. */
    public Either<String, Event> paste(Content content, String text) {
        Area area = areaIn(content);
        return ClipboardText.paste(
                text,
                content.snapshot(),
                rowsInSight(content),
                content.columns().ids(),
                requireNonNull(area.rows()),
                requireNonNull(area.columns()));
    }

    /** Returns all rows with cells on show, in order, with those in the folded groups that this range takes in. */
    private List<String> rowsInSight(Content content) {
        ShownRows shown = content.rows();
        RowIndex index = shown.index();
        IntStream.Builder positions = IntStream.builder();
        for (int line = 0; line < shown.size(); line++) {
            int position = shown.position(line);
            RowInfo row = index.get(position);
            positions.add(position);
            if (shown.isFolded(row) && hasRow(row.id())) {
                IntStream.range(position + 1, index.end(position))
                        .filter(held -> !shown.isStarred(index.get(held)))
                        .forEach(positions);
            }
        }
        return index.leafIds(positions.build());
    }
}
