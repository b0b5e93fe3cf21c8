package dev.checkgrid.bench;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Rule;
import dev.checkgrid.table.TableImport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Jobs at one size and at ten times that size. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Growth {
    @Param({"1", "10"})
    public int times;

    private String[] ids;
    private String[] ruled;
    private Snapshot start;
    private Event move;
    private Path table;

    @Setup
    public void prepare() throws IOException {
        ids = Work.ids(10_000 * times);
        ruled = Work.ids(1_000 * times);
        start = Reducer.start(Work.grid(ids));
        move = Events.moveRows(
                Place.end(),
                IntStream.range(0, ids.length / 2).mapToObj(i -> ids[2 * i]).toArray(String[]::new));
        table = Files.createTempFile(Path.of(""), "table", ".csv");
        Files.writeString(
                table,
                Stream.of(ids)
                        .map(id -> id + ",x,,yes,no,,x,,,x,")
                        .collect(joining("\n", "Name," + String.join(",", Work.COLUMNS) + "\n", "\n")));
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(table);
    }

    @Benchmark
    public Grid definition() {
        return Work.grid(ids);
    }

    /** Builds a chain of rules, and clicks its first link. */
    @Benchmark
    public Snapshot chain() {
        Grid.Builder grid = Work.withoutRows().rows(ruled);
        IntStream.range(1, ruled.length)
                .forEach(i -> grid.rule(Rule.ofRows(Rule.Kind.REQUIRES, ruled[i - 1], ruled[i])));
        return Reducer.reduce(Reducer.start(grid.build()), Events.toggle(ruled[0], "A"));
    }

    /** Builds one exclusive rule over all rows, and clicks the corner. */
    @Benchmark
    public Snapshot exclusive() {
        Grid grid = Work.withoutRows()
                .rows(ruled)
                .rule(Rule.ofRows(Rule.Kind.EXCLUSIVE, ruled))
                .build();
        return Reducer.reduce(Reducer.start(grid), Events.toggle(Area.all()));
    }

    /** Moves every other row to the end. */
    @Benchmark
    public Snapshot move() {
        return Reducer.reduce(start, move);
    }

    @Benchmark
    public Grid table() throws IOException {
        return new TableImport().read(table).grid();
    }
}
