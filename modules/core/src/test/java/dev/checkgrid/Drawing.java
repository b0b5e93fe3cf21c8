package dev.checkgrid;

import static dev.checkgrid.model.State.MIXED;
import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.State;
import java.util.List;

/**
 * A grid as text. A line holds a row's header, its cells and its id; the first line holds the corner and the column
 * headers. On is {@code x}, off is {@code .} and mixed is {@code -}; a fixed cell is {@code X}, {@code _} or {@code =},
 * and an absent one is blank.
 */
public final class Drawing {
    private Drawing() {}

    public static String of(Snapshot grid) {
        return line(grid, null, "All")
                + grid.rows().stream()
                        .map(row -> line(grid, row, "  ".repeat(row.depth()) + row.id()))
                        .collect(joining());
    }

    private static String line(Snapshot grid, RowInfo row, String name) {
        List<String> rows = row == null ? null : List.of(row.id());
        StringBuilder line = new StringBuilder(mark(grid.header(new Area(rows, null)), false)).append(' ');
        for (Column column : grid.columns()) {
            line.append(
                    row == null || row.isGroup()
                            ? mark(grid.header(new Area(rows, List.of(column.id()))), false)
                            : grid.isAbsent(row.id(), column.id())
                                    ? " "
                                    : mark(grid.cell(row.id(), column.id()), grid.isFixed(row.id(), column.id())));
        }
        return line + " " + name + "\n";
    }

    public static String mark(State state, boolean fixed) {
        return switch (state) {
            case ON -> fixed ? "X" : "x";
            case MIXED -> fixed ? "=" : "-";
            case OFF -> fixed ? "_" : ".";
        };
    }
}
