package dev.checkgrid.presenter;

import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Place;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.RowMoves;
import dev.checkgrid.presenter.content.ShownRows;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.view.Feature;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A press that leaves the part where it began: it selects a range or, from a label, moves a row or column. */
final class Dragging {
    private Dragging() {}

    static PresenterState drag(PresenterState state, int x, int y) {
        Pointer.Press press = state.pointer().press();
        if (press == null
                || (!press.dragging()
                        && (press.hit().zone().contains(x, y)
                                || state.layout().isSlip(x - press.x(), y - press.y())))) {
            return state;
        }
        Content content = state.content();
        Geometry geometry = state.geometry();
        Target start = press.hit().target();
        Spot near = geometry.spotNear(x, y);
        // Over the header or a pinned group, a drag that began below them scrolls up.
        boolean above = start.row() != null && near.line() < geometry.firstLine();
        Spot spot = content.clamp(
                above ? Math.max(0, geometry.firstLine() - (near.isInHeader() ? 1 : 0)) : near.line(), near.column());
        if (press.hit().part() == Hit.Part.LABEL
                && state.selection().range() == null
                && state.mode().isEditable()
                && ColumnMoves.isMovable(state, start)) {
            PresenterState next = state.with(geometry.revealing(
                    new Spot(Spot.HEADER, spot.isLabel() ? Math.max(0, geometry.firstColumn() - 1) : spot.column())));
            return next.with(next.pointer()
                    .pressing(press.draggedTo(ColumnMoves.dropAt(
                            next, start, spot.isLabel() ? next.geometry().firstColumn() : spot.column(), x))));
        }
        PresenterState next = Hovering.aim(state.with(geometry.revealing(spot)), x, y, false);
        if (movesRow(state, press)) {
            return next.with(next.pointer()
                    .pressing(press.draggedTo(dropAt(next, start, spot.line(), near.line() > spot.line(), y))));
        }
        Target anchor = state.selection().anchor();
        return next.with(next.pointer().pressing(press.draggedTo(null)))
                .with(
                        anchor != null && content.shows(anchor)
                                ? Selection.between(content, anchor, content.targetAt(spot))
                                : state.selection());
    }

    private static boolean movesRow(PresenterState state, Pointer.Press press) {
        Hit hit = press.hit();
        return (hit.part() == Hit.Part.LABEL || hit.part() == Hit.Part.NOTE)
                && hit.target().row() != null
                && hit.target().column() == null
                && state.mode().has(Feature.REORDERING)
                && state.mode().isEditable()
                && state.selection().range() == null
                && Edits.obstacle(state, hit.target()).isEmpty();
    }

    private static Pointer.@Nullable Drop dropAt(
            PresenterState state, Target dragged, int line, boolean pastTheEnd, int y) {
        ShownRows rows = state.content().rows();
        boolean above =
                y < state.geometry().boundsOf(new Spot(line, Spot.HEADER)).centerY();
        Place place = pastTheEnd ? Place.end() : new RowMoves(rows).drop(line, above);
        return rows.isStarred(rows.get(line)) || Objects.equals(dragged.row(), place.before())
                ? null
                : new Pointer.RowDrop(place, rows.get(line).id(), above);
    }

    static Transition drop(PresenterState state, Target dragged, Pointer.Drop drop) {
        if (mark(state, drop).isEmpty()) {
            return Transition.to(state.with(Message.of(Words.of("gone"))));
        }
        return drop instanceof Pointer.RowDrop row
                ? Edits.move(state, dragged, line -> Optional.of(row.place()))
                : ColumnMoves.move(state, dragged, ((Pointer.ColumnDrop) drop).before());
    }

    /** Returns the line that shows where a drop would land. It is empty if that place is gone. */
    static Rect mark(PresenterState state, Pointer.Drop drop) {
        return drop instanceof Pointer.RowDrop row
                ? mark(state, row)
                : ColumnMoves.mark(state, (Pointer.ColumnDrop) drop);
    }

    private static Rect mark(PresenterState state, Pointer.RowDrop drop) {
        Place place = drop.place();
        String named = place.before() != null ? place.before() : place.into();
        int line = state.content().rows().lineOf(drop.beside());
        if (line < 0 || (named != null && !state.snapshot().contains(Area.row(named)))) {
            return Rect.NONE;
        }
        int depth = named == null ? 0 : state.snapshot().row(named).depth() + (place.into() == null ? 0 : 1);
        Geometry geometry = state.geometry();
        Rect over = geometry.boundsOf(new Spot(line, Spot.HEADER));
        int indent = geometry.unit() * (1 + depth);
        return new Rect(
                indent,
                (drop.above() ? over.y() : over.bottom()) - 1,
                geometry.viewport().width() - indent,
                2);
    }
}
