package dev.checkgrid.presenter;

import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Place;
import dev.checkgrid.text.Words;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The mouse: hovering previews, a click toggles, a drag over cells selects, and a drag from a label moves its row. */
public final class Pointer {
    private enum Part {
        BOX,
        FOLD,
        STAR,
        NOTE,
        LABEL
    }

    private record Hit(Spot spot, Part part) {}

    private record Preview(Board board, Selection range, Optional<Difference> difference) {}

    private final Presenter presenter;
    private int x = -1;
    private int y = -1;
    private boolean shift;
    private @Nullable Hit pressed;
    private boolean dragging;
    private @Nullable Place drop;
    private Rect dropMark = Rect.NONE;
    private @Nullable Preview preview;

    Pointer(Presenter presenter) {
        this.presenter = presenter;
    }

    public void move(int newX, int newY, boolean withShift) {
        x = newX;
        y = newY;
        shift = withShift;
        presenter.render();
    }

    public void leave() {
        move(-1, -1, false);
    }

    public void press(int atX, int atY, boolean withShift) {
        x = atX;
        y = atY;
        shift = withShift;
        cancel();
        pressed = hit().orElse(null);
        if (pressed != null) {
            presenter.select(rangeTo(pressed.spot()), false);
        }
    }

    /** For a context menu: takes the focus to a point, unless that lies in the selection. */
    public void point(int atX, int atY) {
        move(atX, atY, false);
        hit().map(Hit::spot)
                .filter(spot -> !presenter.selection().contains(spot))
                .ifPresent(spot -> presenter.select(Selection.of(spot), false));
    }

    public void drag(int toX, int toY) {
        x = toX;
        y = toY;
        Hit start = pressed;
        Geometry geometry = presenter.geometry();
        Spot near = geometry.spotAt(x, y);
        if (start == null || (!dragging && near.equals(start.spot()))) {
            return;
        }
        dragging = true;
        int above = geometry.spotAt(x, geometry.headerHeight()).line() - 1;
        Spot spot = presenter
                .board()
                .clamp(
                        near.isInHeader() && !start.spot().isInHeader() ? Math.max(0, above) : near.line(),
                        near.column());
        geometry.reveal(spot);
        if (start.spot().isLabel() && presenter.edits().canDrag(start.spot())) {
            aim(spot.line(), near.line() > spot.line());
            presenter.render();
        } else {
            presenter.select(new Selection(presenter.selection().anchor(), spot), false);
        }
    }

    private void aim(int line, boolean pastTheEnd) {
        Lines lines = presenter.board().lines();
        Geometry geometry = presenter.geometry();
        Rect over = geometry.boundsOf(new Spot(line, Spot.HEADER));
        boolean upper = y < over.centerY();
        Place place = pastTheEnd ? Place.end() : new Moves(lines).drop(line, upper);
        Snapshot snapshot = presenter.board().snapshot();
        int depth = place.before() != null
                ? snapshot.row(place.before()).depth()
                : place.into() != null ? snapshot.row(place.into()).depth() + 1 : 0;
        int indent = geometry.unit() * (1 + depth);
        drop = lines.isStarred(lines.get(line))
                        || lines.get(presenter.selection().focus().line()).id().equals(place.before())
                ? null
                : place;
        dropMark = drop == null
                ? Rect.NONE
                : new Rect(
                        indent,
                        (upper ? over.y() : over.bottom()) - 1,
                        geometry.viewport().width() - indent,
                        2);
    }

    public void release(int clicks) {
        Hit start = pressed;
        Place place = drop;
        boolean clicked = !dragging;
        cancel();
        if (place != null) {
            presenter.edits().move(moves -> Optional.of(place));
        } else if (start != null && clicked) {
            click(start, clicks);
        }
        presenter.render();
    }

    private void click(Hit hit, int clicks) {
        switch (hit.part()) {
            case BOX -> presenter.edits().click();
            case FOLD -> presenter.open();
            case STAR -> presenter.star();
            case NOTE, LABEL -> {
                if (clicks == (hit.part() == Part.NOTE ? 1 : 2)) {
                    presenter.open();
                }
            }
        }
    }

    /** Ends a gesture without effect, as when the rows move under it. Returns whether there was one. */
    boolean cancel() {
        boolean busy = pressed != null;
        pressed = null;
        dragging = false;
        drop = null;
        dropMark = Rect.NONE;
        return busy;
    }

    /** Returns the tooltip for where the pointer rests. */
    public Optional<String> tooltip() {
        Board board = presenter.board();
        return hit().flatMap(hit -> switch (hit.part()) {
                    case BOX -> Speech.lock(board.snapshot(), board.areaOf(hit.spot()), board.cellAt(hit.spot()));
                    case STAR ->
                        board.rowAt(hit.spot())
                                .map(row -> Words.of(board.lines().isStarred(row) ? "star.remove" : "star.add"));
                    case FOLD -> Optional.empty();
                    case NOTE, LABEL ->
                        hit.spot().isLabel()
                                ? board.rowAt(hit.spot()).map(Speech::label)
                                : Optional.of(board.column(hit.spot().column()).label());
                })
                .filter(text -> !text.isBlank());
    }

    private Optional<Hit> hit() {
        Spot spot = presenter.geometry().spotAt(x, y);
        if (!presenter.geometry().viewport().contains(x, y)
                || !presenter.board().clamp(spot.line(), spot.column()).equals(spot)) {
            return Optional.empty();
        }
        Tile tile = new Tiles(presenter).at(spot);
        Tile.Caption caption = tile.caption();
        if (caption == null || tile.box().contains(x, y)) {
            return Optional.of(new Hit(spot, Part.BOX));
        }
        boolean onNote = caption.note() != null && caption.asideBounds().contains(x, y);
        return Optional.of(new Hit(
                spot,
                caption.fold().contains(x, y)
                        ? Part.FOLD
                        : caption.star().contains(x, y) ? Part.STAR : onNote ? Part.NOTE : Part.LABEL));
    }

    private Selection rangeTo(Spot spot) {
        return new Selection(shift ? presenter.selection().anchor() : spot, spot);
    }

    /** Works out what a click would change, unless that is known. */
    @SuppressWarnings("ReferenceEquality")
    void foresee() {
        Board board = presenter.board();
        Selection range = hit().filter(hit -> hit.part() == Part.BOX && !dragging && presenter.isEditable())
                .map(hit -> rangeTo(hit.spot()))
                .orElse(null);
        if (range == null) {
            preview = null;
        } else if (preview == null
                || preview.board() != board
                || !preview.range().equals(range)) {
            Event click = range.isRange() ? board.clickRange(range) : board.click(range.focus());
            preview = new Preview(board, range, board.snapshot().preview(click).toJavaOptional());
        }
    }

    boolean wouldChange(Cell cell) {
        return preview != null
                && preview.difference()
                        .filter(difference -> difference.changes(cell))
                        .isPresent();
    }

    boolean isOver(int line) {
        return y >= 0 && presenter.geometry().spotAt(x, y).line() == line;
    }

    Rect dropMark() {
        return dropMark;
    }
}
