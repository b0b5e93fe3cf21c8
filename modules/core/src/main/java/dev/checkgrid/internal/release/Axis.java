package dev.checkgrid.internal.release;

import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Grid;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows or the columns. An upgrade treats both alike: the columns are rows that have no groups. */
public enum Axis {
    ROWS("row"),
    COLUMNS("column");

    /** A row, a group or a column, without its cells. */
    record Item(String id, String label, @Nullable String parent, boolean isGroup) {}

    final String noun;

    Axis(String noun) {
        this.noun = noun;
    }

    /** In grid order. */
    List<Item> itemsOf(Grid definition) {
        if (this == COLUMNS) {
            return itemsOf(definition.columns());
        }
        List<Item> items = new ArrayList<>();
        RowTree.walk(
                definition.rows(),
                (row, parent) -> items.add(
                        new Item(row.id(), row.label(), parent == null ? null : parent.id(), row.rows() != null)));
        return items;
    }

    List<Item> itemsOf(GridState grid) {
        return this == COLUMNS
                ? itemsOf(grid.columns().list())
                : grid.rows().infos().stream()
                        .map(row -> new Item(row.id(), row.label(), row.parent(), row.isGroup()))
                        .toList();
    }

    private static List<Item> itemsOf(List<Column> columns) {
        return columns.stream()
                .map(column -> new Item(column.id(), column.label(), null, false))
                .toList();
    }

    Area areaOf(String id) {
        return this == ROWS ? Area.row(id) : Area.column(id);
    }

    Set<String> namedByRulesAndCounts(Grid grid) {
        Stream<String> byRules = grid.rules().stream()
                .flatMap(rule -> Stream.concat(
                        (this == ROWS ? rule.rows() : rule.columns()).stream(),
                        rule.cells().stream().map(this == ROWS ? Cell::row : Cell::column)));
        Stream<String> byCounts = grid.counts().stream()
                .flatMap(count -> Stream.ofNullable(
                        this == ROWS ? count.area().rows() : count.area().columns()))
                .flatMap(List::stream);
        return Stream.concat(byRules, byCounts).collect(toSet());
    }
}
