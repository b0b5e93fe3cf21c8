package dev.checkgrid;

import static dev.checkgrid.model.State.MIXED;
import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Definitions that several tests start from. */
public final class Samples {
    private Samples() {}

    public static Grid.Builder plain() {
        return Grid.builder().columns("A", "B").rows("1", "2", "3");
    }

    public static Grid.Builder pairs(Headers headers) {
        return Grid.builder().headers(headers).columns("A", "B").rows("1", "2").linkColumns("A", "B");
    }

    public static Grid.Builder access() {
        return Grid.builder()
                .columns("read", "write", "admin")
                .requiresColumns("admin", "write", "read")
                .rows(
                        Row.of("owner").withOn("write").withLocked("write"),
                        Row.of("guest").withLocked("write"),
                        group("team", "dev", "qa"));
    }

    public static Row group(String id, String... rows) {
        return Row.group(id, id, Stream.of(rows).map(Row::of).toList());
    }

    public static String[] ids(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(i -> prefix + i).toArray(String[]::new);
    }

    public static Area area(String rows, String columns) {
        return new Area(
                rows == null ? null : List.of(rows.split(" ", -1)),
                columns == null ? null : List.of(columns.split(" ", -1)));
    }

    /** Takes one line of marks per row, in which {@code ?} is no wish. */
    public static Event paste(Area area, String... lines) {
        Map<Integer, State> marks = Map.of((int) 'x', ON, (int) '.', OFF, (int) '-', MIXED);
        return Events.paste(
                area.rows(),
                area.columns(),
                Stream.of(lines)
                        .map(line -> line.chars()
                                .mapToObj(mark -> Optional.ofNullable(marks.get(mark)))
                                .toList())
                        .toList());
    }
}
