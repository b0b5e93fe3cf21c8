package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rule.Clusters;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Some cells of one grid, as rows by column. A set of another grid is matched to it by ids. Immutable. */
public final class CellSet {
    private final GridState grid;
    private final Bits[] rows;

    private CellSet(GridState grid, Bits[] rows) {
        this.grid = grid;
        this.rows = rows;
    }

    public static CellSet of(GridState grid, IntFunction<Bits> rowsOfColumn) {
        Bits[] rows = new Bits[grid.columns().size()];
        Arrays.setAll(rows, rowsOfColumn);
        return new CellSet(grid, rows);
    }

    /** Passes over ids that the grid lacks. */
    public static CellSet of(GridState grid, Area area) {
        return of(grid, new ResolvedArea(grid, grid.known(area))::rowsIn);
    }

    /** Passes over cells that the grid lacks. */
    public static CellSet of(GridState grid, Iterable<Cell> cells) {
        Builder builder = new Builder(grid);
        for (Cell cell : cells) {
            int slot = grid.rows().findLeaf(cell.row());
            int column = grid.columns().find(cell.column());
            if (slot >= 0 && column >= 0) {
                builder.add(slot, column);
            }
        }
        return builder.build();
    }

    public static CellSet none(GridState grid) {
        return of(grid, column -> Bits.EMPTY);
    }

    public static CellSet all(GridState grid) {
        return of(grid, column -> grid.rows().leaves());
    }

    public static CellSet on(GridState grid) {
        return of(grid, grid.values()::on);
    }

    public static CellSet with(GridState grid, State value) {
        CellSet mixed = of(grid, grid.values()::mixed);
        return value == State.ON
                ? on(grid)
                : value == State.MIXED ? mixed : all(grid).minus(on(grid)).minus(mixed);
    }

    public static CellSet absent(GridState grid) {
        return of(grid, grid.locks().absent()::get);
    }

    public static CellSet overrides(GridState grid) {
        return of(grid, grid.values()::overrides);
    }

    /** Returns the free cells of heirs that are no overrides. */
    public static CellSet following(GridState grid) {
        return of(
                grid,
                column -> grid.schema().parents().isHeir(column)
                        ? grid.free(grid.rows().leaves(), column)
                                .minus(grid.values().overrides(column))
                        : Bits.EMPTY);
    }

    /** Returns the cells of a grid whose value, absence or override differs in another. One that the other lacks counts as off. */
    public static CellSet changed(GridState other, GridState grid) {
        GridAlignment aligned = new GridAlignment(other, grid);
        return of(
                grid,
                column -> aligned.changedCells(column)
                        .or(aligned.changedAbsences(column))
                        .or(aligned.changedOverrides(column)));
    }

    /** Returns the cells of a grid that another lacks. */
    public static CellSet missing(GridState other, GridState grid) {
        return other.sharesStructureWith(grid) ? none(grid) : all(grid).minus(all(other));
    }

    public GridState grid() {
        return grid;
    }

    public Bits rows(int column) {
        return rows[column];
    }

    /** Returns those that another grid has too, as cells of that. */
    public CellSet in(GridState other) {
        if (other.sharesStructureWith(grid)) {
            return new CellSet(other, rows);
        }
        UnaryOperator<Bits> translate = other.rows().translatorFrom(grid.rows());
        return of(other, column -> {
            int here = grid.columns().find(other.columns().get(column).id());
            return here < 0 ? Bits.EMPTY : translate.apply(rows[here]);
        });
    }

    public CellSet or(CellSet other) {
        return combine(other, Bits::or);
    }

    public CellSet and(CellSet other) {
        return combine(other, Bits::and);
    }

    public CellSet minus(CellSet other) {
        return combine(other, Bits::minus);
    }

    private CellSet combine(CellSet other, BinaryOperator<Bits> operator) {
        Bits[] theirs = other.in(grid).rows;
        return of(grid, column -> operator.apply(rows[column], theirs[column]));
    }

    /** Returns these cells with all that rules connect them to. */
    public CellSet clusters() {
        return new CellSet(grid, Clusters.around(grid.schema().rules(), rows));
    }

    /** Returns these cells with all that follow them, directly or through others. */
    public CellSet withFollowers() {
        Parents parents = grid.schema().parents();
        Bits[] all = rows.clone();
        for (int heir : parents.heirs()) {
            for (int parent : parents.of(heir)) {
                all[heir] = all[heir].or(
                        grid.free(all[parent], heir).minus(grid.values().overrides(heir)));
            }
        }
        return new CellSet(grid, all);
    }

    /** Returns these cells with those of the same rows in all their columns' ancestors. */
    public CellSet withAncestors() {
        Parents parents = grid.schema().parents();
        Bits[] all = rows.clone();
        for (int i = parents.heirs().length - 1; i >= 0; i--) {
            int heir = parents.heirs()[i];
            for (int parent : parents.of(heir)) {
                all[parent] = all[parent].or(all[heir]);
            }
        }
        return new CellSet(grid, all);
    }

    public boolean contains(Cell cell) {
        int slot = grid.rows().findLeaf(cell.row());
        int column = grid.columns().find(cell.column());
        return slot >= 0 && column >= 0 && rows[column].contains(slot);
    }

    public boolean isEmpty() {
        return Arrays.stream(rows).allMatch(Bits::isEmpty);
    }

    public long count() {
        return Arrays.stream(rows).mapToLong(Bits::count).sum();
    }

    /** In grid order. */
    public Stream<Cell> stream() {
        return isEmpty() ? Stream.empty() : new ResolvedArea(grid, Area.all()).cells(this::rows);
    }

    /** Returns areas that list just these cells. Columns with the same rows share one. */
    public List<Area> toAreas() {
        Map<List<String>, List<String>> columnsByRows = new LinkedHashMap<>();
        for (int column = 0; column < rows.length; column++) {
            if (!rows[column].isEmpty()) {
                columnsByRows
                        .computeIfAbsent(grid.rows().idsOf(rows[column]), ids -> new ArrayList<>())
                        .add(grid.columns().get(column).id());
            }
        }
        return columnsByRows.entrySet().stream()
                .map(area -> new Area(area.getKey(), area.getValue()))
                .toList();
    }

    /** Gathers many cells in place. */
    public static final class Builder {
        private final GridState grid;
        private final Bits.Builder[] rows;

        public Builder(GridState grid) {
            this.grid = grid;
            rows = new Bits.Builder[grid.columns().size()];
            Arrays.setAll(rows, column -> new Bits.Builder());
        }

        public void add(int slot, int column) {
            rows[column].add(slot);
        }

        /** Hands over the cells, and is empty again. */
        public CellSet build() {
            return of(grid, column -> rows[column].build());
        }
    }
}
