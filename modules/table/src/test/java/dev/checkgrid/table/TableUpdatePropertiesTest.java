package dev.checkgrid.table;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import io.vavr.control.Either;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** The rule of an update: afterwards each cell of the table has the table's value, or nothing has changed. */
class TableUpdatePropertiesTest {
    private static final List<String> ROWS = List.of("View", "Edit", "Pay", "Refund", "Export", "Audit");
    private static final List<String> COLUMNS = List.of("Viewer", "Editor", "Intern", "Admin");

    @Property(tries = 300, seed = "27")
    void anyTableLandsWholeOrNotAtAll(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Snapshot before = used(anyGrid(random), random);
        List<String> rows = some(ROWS, random);
        List<String> columns = some(COLUMNS, random);
        BiPredicate<String, String> values =
                (row, column) -> new Random(seed + (row + column).hashCode()).nextInt(3) == 0;

        Either<String, Snapshot> after = update(before, rows, columns, values);

        Statistics.collect(after.isRight());
        Statistics.coverage(landed -> {
            landed.check(true).percentage(share -> share > 20);
            landed.check(false).percentage(share -> share > 20);
        });
        after.forEach(grid -> assertThat(table(rows, columns, grid::isOn)).isEqualTo(table(rows, columns, values)));
    }

    @Property(tries = 300, seed = "27")
    void theValuesOfAnotherVersionAlwaysLand(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Snapshot exported = used(anyGrid(random), random);

        Snapshot after = update(used(exported, random), ROWS, COLUMNS, exported::isOn)
                .getOrElseThrow(reason -> new AssertionError(reason));

        assertThat(after.differenceFrom(exported).cells()).isEmpty();
    }

    private static Snapshot anyGrid(Random random) {
        Grid.Builder grid = Grid.builder().columns(COLUMNS.toArray(String[]::new));
        ROWS.forEach(
                row -> grid.rows(random.nextInt(8) == 0 ? Row.of(row).withLocked(any(COLUMNS, random)) : Row.of(row)));
        // Rules along a chain cannot contradict each other.
        List<String> chain = some(ROWS, random);
        for (int link = 1; link < Math.min(4, chain.size()); link++) {
            grid.rule(Rule.ofRows(any(List.of(Rule.Kind.values()), random), chain.get(link - 1), chain.get(link)));
        }
        for (int heir = 1; heir < COLUMNS.size(); heir++) {
            if (random.nextBoolean()) {
                grid.inherit(COLUMNS.get(heir), any(COLUMNS.subList(0, heir), random));
            }
        }
        if (random.nextBoolean()) {
            grid.count(Count.atMost(2, Area.row(any(ROWS, random))));
        }
        if (random.nextInt(4) == 0) {
            grid.absent(Area.cell(any(ROWS, random), any(COLUMNS, random)));
        }
        return Reducer.start(grid.build());
    }

    private static Snapshot used(Snapshot start, Random random) {
        Snapshot grid = start;
        for (int step = 0; step < 12; step++) {
            String row = any(ROWS, random);
            String column = any(COLUMNS, random);
            grid = Reducer.reduce(
                    grid,
                    random.nextInt(5) == 0 ? Events.override(Area.cell(row, column)) : Events.toggle(row, column));
        }
        return grid;
    }

    private static Either<String, Snapshot> update(
            Snapshot grid, List<String> rows, List<String> columns, BiPredicate<String, String> values)
            throws IOException {
        Path file = Files.writeString(Files.createTempFile("update", ".csv"), table(rows, columns, values));
        try {
            Event event = new TableImport().readUpdate(file, grid).event();
            return Reducer.attempt(grid, event);
        } finally {
            Files.delete(file);
        }
    }

    private static String table(List<String> rows, List<String> columns, BiPredicate<String, String> values) {
        return rows.stream()
                .map(row -> columns.stream()
                        .map(column -> values.test(row, column) ? "x" : "")
                        .collect(joining(",", row + ",", "\n")))
                .collect(joining("", "Task," + String.join(",", columns) + "\n", ""));
    }

    private static <T> T any(List<T> all, Random random) {
        return all.get(random.nextInt(all.size()));
    }

    /** Returns two or more, in any order. */
    private static List<String> some(List<String> all, Random random) {
        List<String> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, 2 + random.nextInt(all.size() - 1));
    }
}
