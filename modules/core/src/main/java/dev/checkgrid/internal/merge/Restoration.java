package dev.checkgrid.internal.merge;

import dev.checkgrid.Action;
import dev.checkgrid.internal.action.OverrideActions;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridChange;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.Parents;
import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Gives cells the values and overrides that they have in another grid. A cell that follows its parents there follows them
 * here, and so is never set. For one thread.
 *
 * @param now the grid with the actions so far
 */
record Restoration(Supplier<GridState> now, Consumer<Action> apply) {
    /**
     * @param cells those to be as in the source
     * @param rest as which the other cells of heirs must stay, since an edit of a parent can make overrides on the way
     */
    void run(CellSet cells, GridState source, GridState rest) {
        GridState start = now.get();
        Parents parents = start.schema().parents();
        // A value that came from a parent is nobody's own, so a column that does not inherit here does not take it.
        CellSet wanted =
                cells.in(start).minus(CellSet.all(start).minus(ofHeirs(start)).and(CellSet.following(source)));
        CellSet ofHeirs = ofHeirs(start);
        // An heir that was none in the source has only values to take.
        CellSet inheriting = ofHeirs.and(ofHeirs(source));
        setting(wanted.minus(ofHeirs).and(CellSet.changed(source, start)), source);
        if (parents.isEmpty()) {
            return;
        }
        CellSet taken = wanted.and(inheriting);
        CellSet kept = ofHeirs.minus(wanted);
        CellSet pinned = taken.and(CellSet.overrides(source)).or(kept.and(CellSet.overrides(rest)));
        CellSet following = taken.and(CellSet.following(source)).or(kept.and(CellSet.following(rest)));
        CellSet on = wanted.and(CellSet.on(source)).or(kept.and(CellSet.on(rest)));
        CellSet valued = wanted.minus(inheriting);
        for (int heir : parents.heirs()) {
            restoreHeir(heir, start.free(pinned.rows(heir), heir), on.rows(heir), following.rows(heir));
            CellSet own = CellSet.of(start, column -> column == heir ? valued.rows(heir) : Bits.EMPTY);
            if (!own.isEmpty()) {
                setting(own.and(GridChange.of(source, now.get()).cells()), source);
            }
        }
    }

    /**
     * As {@link #run}, with the absences too. A cell cannot come back while one that is on needs it, so its cluster is cleared first, and set again after.
     *
     * @param more further cells to take their values and overrides alone
     */
    void withAbsences(CellSet cells, CellSet more, GridState source, GridState rest) {
        GridState start = now.get();
        CellSet returning = cells.and(CellSet.absent(start)).minus(CellSet.absent(source));
        CellSet cleared = returning
                .clusters()
                .and(CellSet.on(start))
                .minus(CellSet.of(start, start.locks().fixed()::get));
        cleared.toAreas().forEach(area -> apply.accept(new Action.Set(area, State.OFF)));
        returning.toAreas().forEach(area -> apply.accept(new Action.SetAbsent(area, false)));
        cells.and(CellSet.absent(source))
                .minus(CellSet.absent(now.get()))
                .toAreas()
                .forEach(area -> apply.accept(new Action.SetAbsent(area, true)));
        run(cells.in(now.get()).or(more), source, rest);
        if (!cleared.isEmpty()) {
            run(cleared.in(now.get()).minus(cells), rest, now.get());
        }
    }

    private static CellSet ofHeirs(GridState grid) {
        return CellSet.of(
                grid,
                column -> grid.schema().parents().isHeir(column) ? grid.rows().leaves() : Bits.EMPTY);
    }

    /** No rule moves the cells on the way. */
    private void setting(CellSet cells, GridState source) {
        for (State value : State.values()) {
            cells.and(CellSet.with(source, value)).toAreas().forEach(area -> apply.accept(new Action.Set(area, value)));
        }
    }

    private void restoreHeir(int heir, Bits pinned, Bits on, Bits following) {
        GridState grid = now.get();
        String id = grid.columns().get(heir).id();
        Bits wrong = pinned.minus(grid.values().overrides(heir))
                .or(pinned.and(on.xor(grid.values().on(heir))));
        OverrideActions.pinning(
                        id, grid.rows().idsOf(wrong.and(on)), grid.rows().idsOf(wrong.minus(on)))
                .forEach(apply);
        OverrideActions.following(
                        id, grid.rows().idsOf(now.get().values().overrides(heir).and(following)))
                .forEach(apply);
    }

    /** Returns a batch that gives a column the parents and overrides that it has in a grid, in the rows of another. */
    static Action ofParents(String column, GridState source, GridState now) {
        List<Action> actions = new ArrayList<>(
                List.of(new Action.SetParents(column, source.schema().parents().idsOf(column))));
        if (!source.schema().parents().idsOf(column).isEmpty()) {
            CellSet free = CellSet.of(now, Area.column(column))
                    .minus(CellSet.of(now, now.locks().fixed()::get));
            CellSet pinned = free.and(CellSet.overrides(source));
            Function<CellSet, List<String>> rows =
                    some -> some.stream().map(Cell::row).toList();
            actions.addAll(OverrideActions.pinning(
                    column, rows.apply(pinned.and(CellSet.on(source))), rows.apply(pinned.minus(CellSet.on(source)))));
            actions.addAll(OverrideActions.following(column, rows.apply(free.and(CellSet.following(source)))));
        }
        return new Action.Batch(actions, null, null, null);
    }

    /** Returns a batch that gives one cell the absence, value and override that it has in a grid, whatever its parents are now. */
    static Action of(Cell cell, GridState source) {
        Area area = Area.cell(cell.row(), cell.column());
        List<Action> actions = new ArrayList<>(List.of(new Action.SetAbsent(area, source.isAbsent(cell))));
        if (!source.isOverride(cell)) {
            actions.add(new Action.SetOverride(area, false));
        }
        actions.add(new Action.Set(area, Objects.requireNonNullElse(source.find(cell), State.OFF)));
        if (source.isOverride(cell)) {
            actions.add(new Action.SetOverride(area, true));
        }
        if (source.schema().parents().isEmpty()) {
            actions.removeIf(Action.SetOverride.class::isInstance);
        }
        return new Action.Batch(actions, null, null, null);
    }
}
