package dev.checkgrid.presenter;

import dev.checkgrid.Difference;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.Box;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.presenter.Tile.Caption;
import dev.checkgrid.presenter.Tile.Flag;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.RecentChange;
import dev.checkgrid.presenter.content.ShownRows;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.presenter.content.Wording;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.ViewSettings;
import io.vavr.Lazy;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays out the tiles of a state's viewport, and no others. */
final class Tiles {
    final Scene scene;
    private final Content content;
    private final Geometry geometry;
    private final int unit;

    private final @Nullable Spot focus;
    /** What the past version on show changed. */
    private final Lazy<Difference> past;

    Tiles(PresenterState state) {
        this(Scene.of(state, Preview.NONE));
    }

    Tiles(Scene scene) {
        this.scene = scene;
        content = scene.content();
        geometry = new Geometry(content, scene.layout(), scene.scroll());
        unit = geometry.unit();
        focus = content.find(scene.selection().focus()).orElse(null);
        Snapshot shown = content.snapshot();
        past = Lazy.of(
                () -> shown.differenceFrom(shown.at(Math.max(shown.history().firstVersion(), shown.version() - 1))));
    }

    Picture picture() {
        return picture(line -> this::at);
    }

    /** Takes over the tiles of an earlier picture that a change has left alone. */
    Picture picture(Picture earlier, SceneChange change) {
        return picture(line ->
                line == Spot.HEADER || change.touches(content.rows().get(line))
                        ? this::at
                        : spot -> {
                            Tile kept = earlier.tiles().get(spot);
                            return kept == null || change.touchesColumnOf(kept.target()) ? at(spot) : kept;
                        });
    }

    private Picture picture(IntFunction<Function<Spot, Tile>> tilesOfLine) {
        Map<Spot, Tile> tiles = new LinkedHashMap<>();
        int[] columns = IntStream.rangeClosed(geometry.firstColumn(), geometry.lastColumn())
                .toArray();
        IntStream lines = IntStream.rangeClosed(geometry.firstLine(), geometry.lastLine())
                .filter(line -> line != geometry.pinned());
        for (int line : IntStream.concat(
                        lines, IntStream.of(geometry.pinned(), Spot.HEADER).distinct())
                .toArray()) {
            Function<Spot, Tile> tileAt = tilesOfLine.apply(line);
            for (int column : columns) {
                tiles.computeIfAbsent(new Spot(line, column), tileAt);
                if (line == Spot.HEADER) {
                    tiles.computeIfAbsent(content.topOf(column), tileAt);
                }
            }
            tiles.computeIfAbsent(new Spot(line, Spot.HEADER), tileAt);
        }
        return new Picture(tiles, scene.drop(), Wording.emptiness(content.rows()), tags(tiles.values()));
    }

    /** Each author is named once, at the first of their changes in sight. */
    private List<Picture.NameTag> tags(Collection<Tile> tiles) {
        Map<String, Picture.NameTag> tags = new LinkedHashMap<>();
        tiles.stream()
                .filter(tile -> tile.is(Flag.RECENT)
                        && (tile.spot().isInHeader() || tile.bounds().y() >= geometry.headerHeight()))
                .forEach(tile -> tags.computeIfAbsent(
                        RecentChange.authorOf(scene.recent(), content, tile.target())
                                .orElseThrow(),
                        author -> {
                            int width = Math.min(12 * unit, scene.layout().ruler.width(author, false)) + unit / 2 + 2;
                            Rect at = tile.bounds();
                            return new Picture.NameTag(
                                    author,
                                    new Rect(
                                            Math.min(
                                                    at.right() - unit / 2,
                                                    geometry.viewport().width() - width),
                                            Math.max(0, at.y() - unit * 2 / 3),
                                            width,
                                            unit));
                        }));
        return List.copyOf(tags.values());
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
        } else if (target.band()) {
            return band(spot, target, bounds);
        }
        Caption caption = spot.isInHeader() ? name(spot.column(), line) : null;
        int width = Math.min(2 * unit, bounds.width() - unit / 4);
        return tile(spot, target, bounds, slice(line, line.centerX() - width / 2, width), caption);
    }

    /** Above a column's box stands whom it extends, and above that its name. */
    private Caption name(int column, Rect line) {
        ColumnFit fit = scene.layout().fit;
        String parents = fit.parents.get(column);
        Rect under = new Rect(line.x(), line.y() - fit.parentsHeight, line.width(), fit.parentsHeight);
        return new Caption(
                fit.texts.get(column),
                new Rect(line.x(), under.y() - fit.textHeight, line.width(), fit.textHeight),
                parents,
                null,
                parents.isEmpty() ? Rect.NONE : under,
                Rect.NONE,
                Rect.NONE);
    }

    private static Caption caption(String text, Rect bounds) {
        return new Caption(text, bounds, "", null, Rect.NONE, Rect.NONE, Rect.NONE);
    }

    /** Its box and name stand in the middle of the part that is in sight. */
    private Tile band(Spot spot, Target target, Rect bounds) {
        String text = Wording.oneLine(content.columns().get(spot.column()).band());
        int start = Math.max(bounds.x(), scene.layout().fit.labelWidth);
        int room = Math.min(bounds.right(), geometry.viewport().width()) - start;
        int width =
                Math.max(0, Math.min(room - unit * 7 / 4, scene.layout().ruler.width(text, true) + 2));
        Rect box = slice(bounds, start + (room - width - unit * 3 / 2) / 2, unit * 3 / 2);
        return tile(spot, target, bounds, box, caption(text, slice(bounds, box.right(), width)));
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
        Rect box = scene.mode().hasBox(target) ? slice(line, x, unit * 3 / 2) : Rect.NONE;
        x += box.width() + unit / 5;

        int end = bounds.right() - unit * 3 / 2;
        boolean atHand = row.id().equals(scene.hovered().row())
                || scene.selection().focus().equals(target);
        Rect star = starred || (atHand && !row.isGroup() && scene.mode().has(Feature.STARS))
                ? slice(line, end, unit * 3 / 2)
                : Rect.NONE;
        String text = spot.isInHeader() && box.isEmpty() ? "" : Wording.oneLine(row.label());
        Note note = row.note();
        int room = end - x - (note == null ? 0 : unit * 3 / 2);
        Rect label = slice(line, x, Math.min(room, scene.layout().ruler.width(text, row.isGroup()) + 2));
        String aside = note != null
                ? note.text()
                : starred && row.parent() != null
                        ? content.snapshot().row(row.parent()).label()
                        : Wording.help(content, target).orElse("");
        if (note == null && end - label.right() < 4 * unit) {
            // With no room for its help, a row still shows that it has some.
            aside = Wording.help(content, target).map(help -> "?").orElse("");
        }
        Rect asideBounds = aside.isEmpty()
                ? Rect.NONE
                : slice(line, label.right() + unit / 2, Math.max(unit * 2 / 3, end - label.right() - unit / 2));
        return tile(
                spot,
                target,
                bounds,
                box,
                new Caption(
                        text,
                        label,
                        Wording.oneLine(aside),
                        note == null ? null : note.color(),
                        asideBounds,
                        fold,
                        star));
    }

    private static Rect slice(Rect line, int x, int width) {
        return new Rect(x, line.y(), width, line.height());
    }

    private Tile tile(Spot spot, Target target, Rect bounds, Rect boxBounds, @Nullable Caption caption) {
        Box box = content.boxOf(target);
        Optional<Cell> cell = content.cellOf(target);
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        if (!spot.isInHeader()) {
            RowInfo row = content.rows().get(spot.line());
            mark(flags, Flag.GROUP, row.isGroup());
            mark(flags, Flag.FOLDED, content.rows().isFolded(row));
            mark(flags, Flag.STARRED, content.rows().isStarred(row));
            mark(flags, Flag.PINNED, spot.line() == geometry.pinned());
        }
        mark(flags, Flag.BAND, target.band());
        mark(flags, Flag.UPRIGHT, scene.layout().fit.upright && spot.line() == Spot.HEADER && !spot.isLabel());
        mark(flags, Flag.ABSENT, box.isAbsent());
        mark(flags, Flag.FIXED, box.isFixed() && !box.isAbsent());
        mark(flags, Flag.INHERITED, box.isInherited());
        mark(flags, Flag.OVERRIDE, box.isOverride());
        mark(flags, Flag.CROSSED, isCrossed(target));
        mark(flags, Flag.REFUSED, scene.preview().refuses(target));
        mark(flags, Flag.PREVIEWED, cell.isPresent() && scene.preview().changes(cell.get()));
        mark(
                flags,
                Flag.RECENT,
                RecentChange.authorOf(scene.recent(), content, target).isPresent());
        mark(flags, Flag.UNSAVED, scene.mode().is(Mode.Flag.DRAFT) && content.isChanged(target));
        mark(flags, Flag.CLASHING, scene.clashing().contains(target));
        mark(flags, Flag.READ_ONLY, !scene.mode().isEditable());
        mark(
                flags,
                Flag.CHANGED,
                scene.mode().is(Mode.Flag.PAST)
                        && cell.filter(past.get()::changes).isPresent());
        mark(flags, Flag.SELECTED, scene.selection().contains(target));
        mark(flags, Flag.FOCUSED, spot.equals(focus));
        return new Tile(
                spot,
                target,
                bounds,
                box.isAbsent() ? Rect.NONE : boxBounds,
                box.state(),
                cell.isPresent() ? content.columns().get(spot.column()).style() : ViewSettings.Style.CHECK_BOX,
                flags,
                caption);
    }

    private static void mark(Set<Flag> flags, Flag flag, boolean holds) {
        if (holds) {
            flags.add(flag);
        }
    }

    private boolean isCrossed(Target target) {
        return (target.row() != null && target.row().equals(scene.hovered().row()))
                || (target.column() != null && target.column().equals(scene.crossedColumn()) && !target.band());
    }
}
