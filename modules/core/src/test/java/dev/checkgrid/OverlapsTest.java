package dev.checkgrid;

import static dev.checkgrid.Samples.ids;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.internal.merge.OverlapSearch;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search for overlaps, against the plain way of looking at each event's difference. */
class OverlapsTest {
    @ParameterizedTest
    @ValueSource(ints = {4, 5, 70, 90})
    void theSearchFindsJustWhatTheDifferencesShow(int rows) {
        Random random = new Random(rows);
        Snapshot now = Reducer.start(grid(random, rows));
        int found = 0;
        while (now.version() < 400) {
            Event event = event(random, rows);
            Snapshot next = Reducer.reduce(now, event);
            if (next != now) {
                long seen = Math.max(0, now.version() - random.nextInt(80));
                var expected = plainOverlaps(now, next, event, seen);
                assertThat(OverlapSearch.withLastEvent(next.now, seen)
                                .map(overlap -> Map.entry(
                                        (long) overlap.version().number,
                                        overlap.cells().get().collect(Collectors.toSet())))
                                .toList())
                        .isEqualTo(expected);
                found += expected.size();
                now = next;
            }
        }
        assertThat(found).isGreaterThan(400);
    }

    private static List<Map.Entry<Long, Set<Cell>>> plainOverlaps(Snapshot now, Snapshot next, Event event, long seen) {
        Set<Cell> mine = new HashSet<>(changed(next.differenceFrom(now)).toList());
        now.rows().stream()
                .filter(row -> !next.contains(Area.row(row.id())))
                .forEach(row -> now.columns().forEach(column -> mine.add(new Cell(row.id(), column.id()))));
        Area area = event.action() instanceof Action.Toggle toggle
                ? toggle.area()
                : event.action() instanceof Action.Set set ? set.area() : new Area(List.of(), List.of());
        next.rows()
                .forEach(row -> next.columns().forEach(column -> {
                    if ((area.rows() == null || area.rows().contains(row.id()))
                            && (area.columns() == null || area.columns().contains(column.id()))) {
                        mine.add(new Cell(row.id(), column.id()));
                    }
                }));
        mine.removeIf(cell -> !now.contains(Area.cell(cell.row(), cell.column())));
        List<Map.Entry<Long, Set<Cell>>> overlaps = new ArrayList<>();
        for (long version = now.version(); version > seen; version--) {
            Snapshot before = now.at(version - 1);
            Snapshot after = now.at(version);
            Stream<Cell> removed = mine.stream()
                    .filter(cell -> before.contains(Area.cell(cell.row(), cell.column()))
                            && !after.contains(Area.cell(cell.row(), cell.column())));
            Set<Cell> shared = Stream.concat(changed(now.history().get(version).difference()), removed)
                    .filter(mine::contains)
                    .collect(Collectors.toSet());
            if (!shared.isEmpty()) {
                overlaps.add(Map.entry(version, shared));
            }
        }
        return overlaps;
    }

    private static Stream<Cell> changed(Difference difference) {
        return difference.cells().map(Difference.CellChange::cell);
    }

    /** Each definition has its rows and columns in another order, and so in other slots. */
    private static Grid grid(Random random, int rows) {
        List<Column> columns =
                new ArrayList<>(List.of(Column.of("A"), Column.of("B"), new Column("T", "T", true, false)));
        List<Row> list = new ArrayList<>(Stream.of(ids("r", rows)).map(Row::of).toList());
        Collections.shuffle(columns, random);
        Collections.shuffle(list, random);
        return Grid.builder()
                .headers(Headers.EXPLICIT)
                .columns(columns)
                .rows(list)
                .requiresColumns("B", "A")
                .build();
    }

    private static Event event(Random random, int rows) {
        String row = (random.nextInt(3) == 0 ? "new" : "r") + random.nextInt(4);
        String column = List.of("A", "B", "T").get(random.nextInt(3));
        return switch (random.nextInt(16)) {
            case 0, 1 -> Events.toggleColumn(column);
            case 2 -> Events.set(Area.all(), State.of(random.nextBoolean()));
            case 3, 4 -> Events.undo();
            case 5 -> Events.redo();
            case 6 -> Events.addRows(Place.end(), Row.of(row).withOn("A"));
            case 7 -> Events.removeRows(row);
            case 8 -> Events.renameRow(row, "" + random.nextInt());
            case 9 -> random.nextInt(3) == 0 ? Events.redefineAndDrop(grid(random, rows)) : Events.toggleRow(row);
            case 10 -> Events.revert(random.nextInt(400));
            default -> Events.toggle(row, column);
        };
    }
}
