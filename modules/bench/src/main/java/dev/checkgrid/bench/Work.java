package dev.checkgrid.bench;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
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

    /** As {@link #grid}, with an absent cell in each tenth row, and a count per row that every click checks and none breaks. */
    static Grid countedGrid(String[] ids) {
        List<String> tenths = IntStream.range(0, ids.length / 10)
                .mapToObj(row -> ids[10 * row])
                .toList();
        return withoutRows()
                .rows(ids)
                .absent(new Area(tenths, List.of("B")))
                .count(Count.atMost(5, Area.all()).perRow())
                .build();
    }

    /** As {@link #grid}, with ten more columns that inherit from the one that is clicked. Each has ten exceptions of its own. */
    static Grid gridWithHeirs(String[] ids) {
        Grid.Builder grid = withoutRows().rows(ids);
        Work exceptions = new Work(ids.length);
        for (int heir = 0; heir < 10; heir++) {
            grid.columns("heir " + heir)
                    .inherit(new Inheritance(
                            "heir " + heir,
                            List.of("A"),
                            IntStream.generate(exceptions::nextRow)
                                    .limit(10)
                                    .mapToObj(row -> ids[row])
                                    .toList()));
        }
        return grid.build();
    }

    /** Returns the grid that a contender's name ends with. */
    static Grid gridFor(String who, String[] ids) {
        return switch (who.substring(who.lastIndexOf(' ') + 1)) {
            case "groups" -> groupedGrid(ids);
            case "counts" -> countedGrid(ids);
            case "heirs" -> gridWithHeirs(ids);
            default -> grid(ids);
        };
    }

    /** Writes stamped clicks and then undos. The first click is by {@code first}, on a row that no other touches. */
    static void writeLog(Path file, int rows, int events, int undos) throws IOException {
        String[] ids = ids(rows);
        Work work = new Work(rows - 1);
        Instant start = Instant.parse("2026-03-01T09:30:00Z");
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(LogFormat.firstLine(grid(ids)) + "\n");
            for (int seq = 1; seq <= events; seq++) {
                Event event = seq > events - undos
                        ? Events.undo()
                        : Events.toggle(ids[seq == 1 ? rows - 1 : work.nextRow()], COLUMNS[seq % COLUMNS.length]);
                out.write(LogFormat.eventLine(
                                event.withAuthor(seq == 1 ? "first" : "admin").withTime(start.plusMillis(37L * seq)),
                                seq)
                        + "\n");
            }
        }
    }
}
