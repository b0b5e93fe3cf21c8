package dev.checkgrid.presenter;

import static dev.checkgrid.text.Text.quote;

import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.presenter.Tile.Caption;
import dev.checkgrid.presenter.Tile.Flag;
import dev.checkgrid.text.Text;
import dev.checkgrid.text.Words;
import dev.checkgrid.view.Feature;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Lays out the tiles of a presenter's viewport, and no others. */
final class Tiles {
    private static final int LONGEST_TEXT = 200;

    private final Presenter presenter;
    private final Board board;
    private final Geometry geometry;
    private final int unit;

    Tiles(Presenter presenter) {
        this.presenter = presenter;
        board = presenter.board();
        geometry = presenter.geometry();
        unit = geometry.unit();
    }

    static String oneLine(String text) {
        return Text.printable(
                Text.shorten(text, LONGEST_TEXT).replace('\n', ' ').replace('\t', ' '));
    }

    Picture picture() {
        Spot first = geometry.spotAt(geometry.labelWidth(), geometry.headerHeight());
        Spot beyond = geometry.spotAt(
                geometry.viewport().right() - 1, geometry.viewport().bottom() - 1);
        Spot last = board.clamp(beyond.line(), beyond.column());
        Map<Spot, Tile> tiles = new LinkedHashMap<>();
        for (int line : thenHeader(first.line(), last.line())) {
            for (int column : thenHeader(first.column(), last.column())) {
                tiles.computeIfAbsent(new Spot(line, column), this::at);
            }
        }
        Lines lines = board.lines();
        String emptiness = lines.size() > 0
                ? ""
                : lines.isFiltered() ? Words.of("empty.search", quote(lines.state.search())) : Words.of("empty");
        return new Picture(tiles, presenter.pointer().dropMark(), emptiness);
    }

    private static int[] thenHeader(int first, int last) {
        return IntStream.concat(IntStream.rangeClosed(first, last), IntStream.of(Spot.HEADER))
                .toArray();
    }

    Tile at(Spot spot) {
        Rect bounds = geometry.boundsOf(spot);
        Rect line =
                new Rect(bounds.x(), bounds.bottom() - geometry.lineHeight(), bounds.width(), geometry.lineHeight());
        if (spot.isLabel()) {
            return label(spot, bounds, line);
        }
        Caption caption = spot.isInHeader()
                ? new Caption(
                        oneLine(board.column(spot.column()).label()),
                        new Rect(bounds.x() + unit / 4, unit / 2, bounds.width() - unit / 2, unit),
                        "",
                        null,
                        Rect.NONE,
                        Rect.NONE,
                        Rect.NONE)
                : null;
        return new Tile(spot, bounds, line, board.stateAt(spot), flags(spot), caption);
    }

    /** From the left: the indent, the fold arrow, the box, the label, the note or group, and the star. */
    private Tile label(Spot spot, Rect bounds, Rect line) {
        Lines lines = board.lines();
        RowInfo row = board.rowAt(spot)
                .orElseGet(() ->
                        new RowInfo("", Words.of(lines.isFiltered() ? "all.matching" : "all"), true, null, 0, null));
        boolean starred = lines.isStarred(row);
        int x = unit / 3 + (starred ? 0 : row.depth() * unit);
        Rect fold = row.isGroup() && !spot.isInHeader() ? slice(line, x, unit) : Rect.NONE;
        x += lines.catalog.leaves() < lines.catalog.size() ? unit : 0;
        Rect box = presenter.hasBox(spot) ? slice(line, x, unit * 3 / 2) : Rect.NONE;
        x += box.width() + unit / 5;

        int end = bounds.right() - unit * 3 / 2;
        boolean atHand = presenter.pointer().isOver(spot.line())
                || presenter.selection().focus().equals(spot);
        Rect star = starred || (atHand && !row.isGroup() && presenter.has(Feature.STARS))
                ? slice(line, end, unit * 3 / 2)
                : Rect.NONE;
        String text = spot.isInHeader() && box.isEmpty() ? "" : oneLine(row.label());
        Note note = row.note();
        int room = end - x - (note == null ? 0 : unit * 3 / 2);
        Rect label = slice(line, x, Math.min(room, presenter.surface().textWidth(text, row.isGroup()) + 2));
        String aside = note != null
                ? note.text()
                : starred && row.parent() != null
                        ? board.snapshot().row(row.parent()).label()
                        : "";
        Rect asideBounds =
                aside.isEmpty() ? Rect.NONE : slice(line, label.right() + unit / 2, end - label.right() - unit / 2);
        return new Tile(
                spot,
                bounds,
                box,
                board.stateAt(spot),
                flags(spot),
                new Caption(text, label, oneLine(aside), note == null ? null : note.color(), asideBounds, fold, star));
    }

    private static Rect slice(Rect line, int x, int width) {
        return new Rect(x, line.y(), width, line.height());
    }

    private Set<Flag> flags(Spot spot) {
        Optional<RowInfo> row = board.rowAt(spot);
        Optional<Cell> cell = board.cellAt(spot);
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        for (Flag flag : Flag.values()) {
            boolean holds = switch (flag) {
                case GROUP -> row.filter(RowInfo::isGroup).isPresent();
                case FOLDED -> row.filter(board.lines()::isFolded).isPresent();
                case STARRED -> row.filter(board.lines()::isStarred).isPresent();
                case FIXED -> board.isFixed(spot);
                case PREVIEWED -> cell.filter(presenter.pointer()::wouldChange).isPresent();
                case CHANGED -> cell.filter(presenter::wasChanged).isPresent();
                case SELECTED -> presenter.selection().contains(spot);
                case FOCUSED -> presenter.selection().focus().equals(spot);
            };
            if (holds) {
                flags.add(flag);
            }
        }
        return flags;
    }
}
