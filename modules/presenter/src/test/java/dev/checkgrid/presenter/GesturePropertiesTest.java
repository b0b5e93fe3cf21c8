package dev.checkgrid.presenter;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Difference;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Report;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.scenario.DesktopPlayer;
import dev.checkgrid.scenario.PresenterDriver;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.GridView;
import dev.checkgrid.view.ViewState;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** The rules of what a gesture means, on random grids with rules, locks, absences and counts, that do not fit their window. */
@StatisticsReport(onFailureOnly = true)
class GesturePropertiesTest {
    private static final List<String> COLUMNS = List.of("A", "B", "C", "X", "Y");

    /** X and Y exclude each other, and no other rule ever clears a cell for one that is checked. */
    private static Grid grid(Random random) {
        List<Row> rows = IntStream.range(10, 40)
                .mapToObj(i -> Row.of("r" + i))
                .map(row -> random.nextBoolean() ? row.withOn(COLUMNS.get(random.nextInt(5))) : row)
                .toList();
        Grid.Builder grid = Grid.builder()
                .columns(COLUMNS.toArray(String[]::new))
                .rows(Row.of("r09").withOn("B").withLocked("B", "C"), Row.group("g", "g", rows.subList(0, 4)))
                .rows(rows.subList(4, rows.size()))
                .requiresColumns("B", "A")
                .rule(Rule.ofColumns(Rule.Kind.EXCLUSIVE, "X", "Y"))
                .absent(Area.cell("r09", "X"))
                .atMost(2, Area.row("r15"));
        IntStream.range(0, 6)
                .forEach(i -> grid.rule(Rule.ofCells(
                        Rule.Kind.REQUIRES,
                        new Cell("r" + (30 + random.nextInt(10)), "C"),
                        new Cell("r" + (10 + random.nextInt(5)), "A"))));
        return grid.build();
    }

    @Property(tries = 80, seed = "23")
    void aGestureKeepsItsDirectionAndWhatItDidIsInSightOrTold(@ForAll long seed) {
        Random random = new Random(seed);
        PresenterDriver ui = new PresenterDriver();
        DesktopPlayer user = new DesktopPlayer(ui);
        GridStore played = GridStore.inMemory(grid(random));
        user.show(played);
        for (int step = 0; step < 25; step++) {
            ui.wheel(random.nextInt(7) - 4);
            List<Target> boxes = inSight(ui.picture(0)).map(Tile::target).toList();
            Target one = boxes.get(random.nextInt(boxes.size()));
            Target other = boxes.get(random.nextInt(boxes.size()));
            int kind = random.nextInt(5);
            user.press("ESCAPE");
            if (kind > 0) {
                user.rightClick(one);
            }
            Snapshot before = played.snapshot();
            State anchor = Content.of(before, ViewState.initial()).stateOf(one);
            boolean checks = switch (kind) {
                case 0 -> {
                    user.click(one, false);
                    yield canCheckMore(before, one.area());
                }
                case 1 -> {
                    user.click(other, true);
                    yield anchor == State.ON;
                }
                case 2 -> {
                    user.press("SHIFT DOWN");
                    user.press("SHIFT RIGHT");
                    Area range = ui.ask(GridView::selectedArea);
                    user.press("SPACE");
                    yield canCheckMore(before, range);
                }
                default -> {
                    user.chooseItem(kind == 3 ? "Check" : "Clear");
                    yield kind == 3;
                }
            };
            Difference change = played.snapshot().differenceFrom(before);
            keepsItsDirection(checks, change);
            isInSightOrTold(change, ui.picture(0), ui.message());
        }
    }

    private static boolean canCheckMore(Snapshot grid, Area area) {
        List<String> columns = area.columns() == null ? COLUMNS : area.columns();
        return grid.rows().stream()
                .filter(row -> !row.isGroup()
                        && (area.rows() == null
                                || area.rows().contains(row.id())
                                || (row.parent() != null && area.rows().contains(row.parent()))))
                .anyMatch(row -> columns.stream()
                        .filter(column -> !grid.isOn(row.id(), column) && !grid.isFixed(row.id(), column))
                        .anyMatch(column -> rivalOf(column)
                                .filter(rival -> columns.contains(rival) && grid.isOn(row.id(), rival))
                                .isEmpty()));
    }

    private static Optional<String> rivalOf(String column) {
        return Optional.ofNullable(Map.of("X", "Y", "Y", "X").get(column));
    }

    private static void keepsItsDirection(boolean checks, Difference change) {
        List<Cell> granted = change.granted().toList();
        if (checks) {
            assertThat(change.revoked())
                    .allMatch(cell -> rivalOf(cell.column())
                            .filter(rival -> granted.contains(new Cell(cell.row(), rival)))
                            .isPresent());
        } else {
            assertThat(granted).isEmpty();
        }
    }

    private static Stream<Tile> inSight(Picture picture) {
        List<Tile> tiles = List.copyOf(picture.tiles().values());
        return tiles.stream().filter(tile -> {
            Rect box = tile.box().isEmpty() ? tile.bounds() : tile.box();
            return box.centerY() < 380
                    && tiles.stream()
                            .filter(each -> each.bounds().contains(box.centerX(), box.centerY()))
                            .reduce((back, front) -> front)
                            .equals(Optional.of(tile));
        });
    }

    private static void isInSightOrTold(Difference change, Picture picture, String message) {
        Set<Target> seen = inSight(picture).map(Tile::target).collect(toSet());
        List<Cell> unseen = change.cells()
                .map(Difference.CellChange::cell)
                .filter(cell -> !seen.contains(Target.of(cell)))
                .toList();
        String kind = change.isEmpty()
                ? "none"
                : change.cellCount() > Report.MOST_NAMED ? "large" : unseen.isEmpty() ? "seen" : "unseen";
        Statistics.label("change")
                .collect(kind)
                .coverage(all -> Stream.of("none", "large", "seen", "unseen")
                        .forEach(each -> all.check(each).count(count -> count > 25)));
        if (change.isEmpty()) {
            assertThat(message).isNotEmpty();
            return;
        }
        assertThat(message).doesNotContainIgnoringCase("nothing");
        if (kind.equals("large")) {
            Map.of(
                            "Checked ",
                            change.granted().count(),
                            "Cleared ",
                            change.revoked().count())
                    .forEach((verb, count) -> assertThat(message.contains(verb + (count == 1 ? "one" : count) + " box"))
                            .as(message)
                            .isEqualTo(count > 0));
        } else {
            unseen.forEach(cell -> assertThat(message).containsPattern(cell.column() + "(, [A-Y])* for " + cell.row()));
        }
    }
}
