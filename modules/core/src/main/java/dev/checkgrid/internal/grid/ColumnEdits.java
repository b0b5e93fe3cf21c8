package dev.checkgrid.internal.grid;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.Objects.requireNonNull;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rows.Columns;
import dev.checkgrid.internal.grid.rule.RuleSet;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The edits of columns. Each returns the same grid if it changes nothing. */
public final class ColumnEdits {
    private ColumnEdits() {}

    public static GridState add(GridState grid, List<Column> added, @Nullable String before) {
        for (Column column : added) {
            if (grid.columns().find(column.id()) >= 0) {
                throw new Refusal("The id " + quote(column.id()) + " is already taken by a column. Choose another.");
            }
        }
        List<Column> columns = new ArrayList<>(grid.columns().list());
        columns.addAll(before == null ? columns.size() : grid.columns().index(before), added);
        Checks.atMost(Limits.CELLS, (long) grid.rows().leaves().count() * columns.size(), "cells");
        return arrange(grid, columns);
    }

    public static GridState remove(GridState grid, List<String> ids) {
        List<Column> removed = named(grid, ids);
        removed.forEach(column -> grid.schema().rules().requireUnnamed(column.id()));
        List<Column> columns = without(grid, removed);
        if (columns.isEmpty()) {
            throw new Refusal("No column would be left. Add another before the last one is removed.");
        }
        CountIndex.requireUnnamed(grid.schema().counts(), grid.rows(), new Columns(columns));
        return arrange(grid, columns);
    }

    public static GridState move(GridState grid, List<String> ids, @Nullable String before) {
        List<Column> moved = named(grid, ids);
        List<Column> columns = without(grid, moved);
        int place = before == null
                ? columns.size()
                : columns.indexOf(grid.columns().get(grid.columns().index(before)));
        if (place < 0) {
            throw new Refusal("Columns cannot move before " + quote(requireNonNull(before))
                    + ", which moves with them. Choose another place.");
        }
        columns.addAll(place, moved);
        return arrange(grid, columns);
    }

    public static GridState rename(GridState grid, String id, String label) {
        GridSchema schema = grid.schema();
        int index = schema.columns().index(id);
        if (schema.columns().get(index).label().equals(label)) {
            return grid;
        }
        GridSchema renamed = schema.with(schema.columns().renamed(index, label), schema.rules());
        return new GridState(renamed, grid.rows(), grid.locks(), grid.values());
    }

    private static List<Column> named(GridState grid, List<String> ids) {
        return IntStream.of(grid.columns().indexes(ids))
                .mapToObj(grid.columns()::get)
                .toList();
    }

    private static List<Column> without(GridState grid, List<Column> some) {
        List<Column> rest = new ArrayList<>(grid.columns().list());
        rest.removeAll(Set.copyOf(some));
        return rest;
    }

    /** No rule names a new column, so its lock holds nothing outside it. */
    private static GridState arrange(GridState grid, List<Column> list) {
        if (list.equals(grid.columns().list())) {
            return grid;
        }
        GridSchema old = grid.schema();
        Columns columns = new Columns(list);
        int[] formers = list.stream()
                .mapToInt(column -> old.columns().find(column.id()))
                .toArray();
        Locks locks = grid.locks()
                .rearranged(formers)
                .plus(
                        column -> Bits.EMPTY,
                        column -> formers[column] < 0 && list.get(column).locked()
                                ? grid.rows().leaves()
                                : Bits.EMPTY);
        RuleSet rules = new RuleSet(old.rules().list(), grid.rows(), columns);
        return new GridState(
                old.with(columns, rules), grid.rows(), locks, grid.values().rearranged(formers));
    }
}
