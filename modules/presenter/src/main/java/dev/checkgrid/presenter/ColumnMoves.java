package dev.checkgrid.presenter;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.presenter.content.ShownColumns;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moving a column, by dragging its name or by keyboard. */
final class ColumnMoves {
    private ColumnMoves() {}

    static boolean isMovable(PresenterState state, Target target) {
        return target.row() == null
                && target.column() != null
                && !target.band()
                && state.content().settings().hasMovableColumns();
    }

    /** Moves a column one place. */
    static Transition step(PresenterState state, Target target, boolean forwards) {
        List<String> ids = state.content().columns().ids();
        int index = ids.indexOf(target.column());
        int before = forwards ? index + 2 : index - 1;
        return index >= 0 && (before < 0 || before > ids.size())
                ? Transition.to(state)
                : move(state, target, index >= 0 && before < ids.size() ? ids.get(before) : null);
    }

    static Transition move(PresenterState state, Target target, @Nullable String before) {
        if (!state.content().shows(target)) {
            return Transition.to(state.with(Message.gone(target)));
        }
        return state.content().columns().isFiltered()
                ? Transition.to(state.with(Message.of(Words.of("move.columns.search"))))
                : Edits.send(state, Event.of(new Action.MoveColumns(List.of(requireNonNull(target.column())), before)));
    }

    static Pointer.@Nullable Drop dropAt(PresenterState state, Target dragged, int column, int x) {
        List<String> ids = state.content().columns().ids();
        int gap = column < 0
                ? 0
                : column
                        + (x
                                        < state.geometry()
                                                .boundsOf(new Spot(Spot.HEADER, column))
                                                .centerX()
                                ? 0
                                : 1);
        int index = ids.indexOf(dragged.column());
        return gap == index || gap == index + 1 ? null : new Pointer.ColumnDrop(gap < ids.size() ? ids.get(gap) : null);
    }

    /** Returns the line that shows where a column would land. It is empty if that place is gone. */
    static Rect mark(PresenterState state, Pointer.ColumnDrop drop) {
        ShownColumns columns = state.content().columns();
        int column = drop.before() == null ? columns.size() - 1 : columns.indexOf(drop.before());
        Geometry geometry = state.geometry();
        Rect beside = geometry.boundsOf(new Spot(Spot.HEADER, column));
        return column < 0
                ? Rect.NONE
                : new Rect(
                        (drop.before() == null ? beside.right() : beside.x()) - 1,
                        0,
                        2,
                        geometry.viewport().height());
    }
}
