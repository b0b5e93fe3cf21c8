package dev.checkgrid.bench;

import dev.checkgrid.Grid;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The work that every contender does: ten columns, the first two linked, and clicks on rows all over the grid. */
final class Work {
    static final int ROWS = 100_000;
    static final String[] COLUMNS = {"A", "B", "C", "D", "E", "F", "G", "H", "I", "J"};

    private final int rows;
    private long dice = 1;

    Work(int rows) {
        this.rows = rows;
    }

    /** Returns the row of the next click: the same series for every contender, and almost free. */
    int nextRow() {
        dice = dice * 6_364_136_223_846_793_005L + 1_442_695_040_888_963_407L;
        return (int) (((dice >>> 32) * rows) >>> 32);
    }

    static String[] ids(int rows) {
        return IntStream.range(0, rows).mapToObj(row -> "row " + row).toArray(String[]::new);
    }

    static Grid.Builder withoutRows() {
        return Grid.builder().columns(COLUMNS).linkColumns("A", "B");
    }

    static Grid grid(String[] ids) {
        return withoutRows().rows(ids).build();
    }

    /** As {@link #grid}, in 1,000 groups, each with a rule between two of its rows. */
    static Grid groupedGrid(String[] ids) {
        Grid.Builder grid = withoutRows();
        int size = ids.length / 1_000;
        for (int first = 0; first < ids.length; first += size) {
            grid.rows(Row.group(
                    "group " + first,
                    "",
                    Arrays.stream(ids, first, first + size).map(Row::of).toList()));
            grid.rule(Rule.ofRows(Rule.Kind.REQUIRES, ids[first], ids[first + 1]));
        }
        return grid.build();
    }
}
