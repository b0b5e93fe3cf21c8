package dev.checkgrid.presenter;

import dev.checkgrid.Difference;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.presenter.Tile.Caption;
import dev.checkgrid.presenter.Tile.Flag;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.ShownRows;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.presenter.content.Wording;
import dev.checkgrid.text.Words;
import dev.checkgrid.view.Feature;
import io.vavr.Lazy;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Lays out the tiles of a state's viewport, and no others. */
final class Tiles {
    private final PresenterState state;
    private final Content content;
    private final Geometry geometry;
    private final int unit;
    private final Preview preview;
    /** What the past version on show changed. */
    private final Lazy<Difference> past;

    Tiles(PresenterState state) {
        this(state, Preview.NONE);
    }

    Tiles(PresenterState state, Preview preview) {
        this.state = state;
        this.preview = preview;
        content = state.content();
        geometry = state.geometry();
        unit = geometry.unit();
        Snapshot shown = content.snapshot();
        past = Lazy.of(() -> shown.differenceFrom(shown.at(Math.max(0, shown.version() - 1))));
    }

    Picture picture() {
        Map<Spot, Tile> tiles = new LinkedHashMap<>();
        for (int line : thenHeader(geometry.firstLine(), geometry.lastLine())) {
            for (int column : thenHeader(geometry.firstColumn(), geometry.lastColumn())) {
                tiles.computeIfAbsent(new Spot(line, column), this::at);
            }
        }
        Rect drop = Optional.ofNullable(state.pointer().press())
                .map(Pointer.Press::drop)
                .map(it -> Dragging.mark(state, it))
                .orElse(Rect.NONE);
        return new Picture(tiles, drop, Wording.emptiness(content.rows()));
    }

    private static int[] thenHeader(int first, int last) {
        return IntStream.concat(IntStream.rangeClosed(first, last), IntStream.of(Spot.HEADER))
                .toArray();
    }

    Optional<Hit> hitAt(int x, int y) {
        return geometry.find(x, y).map(spot -> at(spot).hitAt(x, y, content));
    }

    Tile at(Spot spot) {
        Target target = content.targetAt(spot);
        Rect bounds = geometry.boundsOf(spot);
        Rect line =
                new Rect(bounds.x(), bounds.bottom() - geometry.lineHeight(), bounds.width(), geometry.lineHeight());
        if (spot.isLabel()) {
            return label(spot, target, bounds, line);
        }
        Caption caption = spot.isInHeader()
                ? new Caption(
                        Wording.oneLine(content.columns().get(spot.column()).label()),
                        new Rect(bounds.x() + unit / 4, unit / 2, bounds.width() - unit / 2, unit),
                        "",
                        null,
                        Rect.NONE,
                        Rect.NONE,
                        Rect.NONE)
                : null;
        return new Tile(
                spot,
                target,
                bounds,
                slice(line, line.centerX() - unit, 2 * unit),
                content.stateOf(target),
                flags(target),
                caption);
    }

    /** From the left: the indent, the fold arrow, the box, the label, the note or group, and the star. */
    private Tile label(Spot spot, Target target, Rect bounds, Rect line) {
        ShownRows rows = content.rows();
        RowInfo row = content.rowOf(target)
                .orElseGet(() ->
                        new RowInfo("", Words.of(rows.isFiltered() ? "all.matching" : "all"), true, null, 0, null));
        boolean starred = rows.isStarred(row);
        int x = unit / 3 + (starred ? 0 : row.depth() * unit);
        Rect fold = row.isGroup() && !spot.isInHeader() ? slice(line, x, unit) : Rect.NONE;
        x += rows.index().leaves() < rows.index().size() ? unit : 0;
        Rect box = state.mode().hasBox(target) ? slice(line, x, unit * 3 / 2) : Rect.NONE;
        x += box.width() + unit / 5;

        int end = bounds.right() - unit * 3 / 2;
        boolean atHand =
                row.id().equals(hovered().row()) || state.selection().focus().equals(target);
        Rect star = starred || (atHand && !row.isGroup() && state.mode().has(Feature.STARS))
                ? slice(line, end, unit * 3 / 2)
                : Rect.NONE;
        String text = spot.isInHeader() && box.isEmpty() ? "" : Wording.oneLine(row.label());
        Note note = row.note();
        int room = end - x - (note == null ? 0 : unit * 3 / 2);
        Rect label = slice(line, x, Math.min(room, state.layout().ruler.width(text, row.isGroup()) + 2));
        String aside = note != null
                ? note.text()
                : starred && row.parent() != null
                        ? content.snapshot().row(row.parent()).label()
                        : "";
        Rect asideBounds =
                aside.isEmpty() ? Rect.NONE : slice(line, label.right() + unit / 2, end - label.right() - unit / 2);
        return new Tile(
                spot,
                target,
                bounds,
                box,
                content.stateOf(target),
                flags(target),
                new Caption(
                        text,
                        label,
                        Wording.oneLine(aside),
                        note == null ? null : note.color(),
                        asideBounds,
                        fold,
                        star));
    }

    private Target hovered() {
        return Optional.ofNullable(state.pointer().hover())
                .map(Pointer.Hover::target)
                .orElse(Target.CORNER);
    }

    private static Rect slice(Rect line, int x, int width) {
        return new Rect(x, line.y(), width, line.height());
    }

    private Set<Flag> flags(Target target) {
        Optional<RowInfo> row = content.rowOf(target);
        Optional<Cell> cell = content.cellOf(target);
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        for (Flag flag : Flag.values()) {
            boolean holds = switch (flag) {
                case GROUP -> row.filter(RowInfo::isGroup).isPresent();
                case FOLDED -> row.filter(content.rows()::isFolded).isPresent();
                case STARRED -> row.filter(content.rows()::isStarred).isPresent();
                case FIXED -> content.isFixed(target);
                case READ_ONLY -> !state.mode().isEditable();
                case PREVIEWED -> cell.filter(preview::changes).isPresent();
                case CHANGED ->
                    state.mode().is(Mode.Flag.PAST)
                            && cell.filter(past.get()::changes).isPresent();
                case SELECTED -> state.selection().contains(target);
                case FOCUSED -> state.selection().focus().equals(target);
            };
            if (holds) {
                flags.add(flag);
            }
        }
        return flags;
    }
}
