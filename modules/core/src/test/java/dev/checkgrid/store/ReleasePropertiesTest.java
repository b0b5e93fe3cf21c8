package dev.checkgrid.store;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.RowInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** An application changes its definition at random, while users change their grid. */
@StatisticsReport(onFailureOnly = true)
class ReleasePropertiesTest {
    /** An application's rows, in two groups, with what its releases have done to them. */
    private static final class Application {
        private final Random random;
        private final List<Row> rows = new ArrayList<>(
                List.of(Row.of("p0").withOn("c0"), Row.of("p1"), Row.of("p2").withOn("c0", "c1")));
        private final List<String> columns = new ArrayList<>(List.of("c0", "c1"));
        private final Set<String> inSecondGroup = new HashSet<>();
        private final List<Cell> absent = new ArrayList<>();
        private final List<Consumer<Release.Builder>> steps = new ArrayList<>();
        final List<Release> releases = new ArrayList<>();

        /** Of the latest release. */
        final Map<String, String> newIds = new HashMap<>();

        final Map<String, String> sources = new HashMap<>();
        final Set<String> retired = new HashSet<>();

        Application(Random random) {
            this.random = random;
            ship();
        }

        Release change() {
            Stream.of(newIds, sources).forEach(Map::clear);
            retired.clear();
            int number = releases.size() + 1;
            int at = random.nextInt(rows.size());
            Row row = rows.get(at);
            String id = "n" + number;
            steps.add(release -> release.in(number));
            switch (random.nextInt(rows.size() > 2 ? 9 : 8)) {
                case 0 -> rows.add(at, Row.of(id).withOn("c1"));
                case 1 -> columns.add(random.nextInt(columns.size()), id);
                case 2 ->
                    rows.set(at, new Row(row.id(), "label " + number, row.on(), List.of(), List.of(), null, null));
                case 3 -> rows.add(random.nextInt(rows.size()), rows.remove(at));
                case 4 -> inSecondGroup.add(row.id());
                case 5 -> {
                    if (row.on().isEmpty() && !absent.remove(new Cell(row.id(), "c0"))) {
                        absent.add(new Cell(row.id(), "c0"));
                    }
                }
                case 6 -> {
                    rows.add(at, Row.of(id));
                    sources.put(id, row.id());
                    steps.add(release -> release.startRowFrom(id, row.id()));
                }
                case 7 -> {
                    rows.set(at, new Row(id, row.label(), row.on(), List.of(), List.of(), null, null));
                    absent.replaceAll(cell -> cell.row().equals(row.id()) ? new Cell(id, cell.column()) : cell);
                    if (inSecondGroup.contains(row.id())) {
                        inSecondGroup.add(id);
                    }
                    newIds.put(row.id(), id);
                    steps.add(release -> release.renameRow(row.id(), id));
                }
                default -> {
                    rows.remove(at);
                    absent.removeIf(cell -> cell.row().equals(row.id()));
                    retired.add(row.id());
                    steps.add(release -> release.retireRows(row.id()));
                }
            }
            return ship();
        }

        private Release ship() {
            Map<Boolean, List<Row>> groups =
                    rows.stream().collect(Collectors.partitioningBy(row -> inSecondGroup.contains(row.id())));
            Release.Builder release = Release.builder(
                    releases.size() + 1,
                    Grid.builder()
                            .columns(columns.toArray(String[]::new))
                            .rows(Row.group("g", "g", groups.get(false)), Row.group("h", "h", groups.get(true)))
                            .absent(absent.stream()
                                    .map(cell -> Area.cell(cell.row(), cell.column()))
                                    .toList())
                            .build());
            steps.forEach(step -> step.accept(release));
            releases.add(release.build());
            return release.build();
        }
    }

    private static <T> T pick(Random random, List<T> some) {
        return some.get(random.nextInt(some.size()));
    }

    private static Event usersEdit(Random random, Snapshot grid) {
        String row = pick(
                random,
                grid.rows().isEmpty()
                        ? List.of("none")
                        : grid.rows().stream().map(RowInfo::id).toList());
        String column = pick(random, grid.columns()).id();
        String own = "own" + grid.version();
        Event edit = switch (random.nextInt(14)) {
            case 0 -> Events.addRows(Place.before(row), Row.of(own));
            case 1 -> Events.addColumns(Column.of(own));
            case 2 -> random.nextBoolean() ? Events.removeRows(row) : Events.removeColumns(column);
            case 3 -> Events.renameRow(row, own);
            case 4 -> Events.moveRows(random.nextBoolean() ? Place.end() : Place.into("h"), row);
            case 5 -> Events.setAbsent(Area.cell(row, column), random.nextBoolean());
            case 6 -> Events.undoOwn();
            default -> Events.toggle(Area.cell(row, column));
        };
        return edit.withAuthor(random.nextBoolean() ? "ann" : "bob");
    }

    @Property(tries = 60, seed = "24")
    void anyInterleavingOfOldAndNewNodesEndsAsOneUpgradeWould(@ForAll long seed) {
        Random random = new Random(seed);
        Application application = new Application(random);
        Journal journal = Journal.inMemory();
        Grid first = application.releases.get(0).definition();
        GridStore alone = GridStore.inMemory(first);
        long highest = 0;
        try (GridStore one = GridStore.open(journal, first);
                GridStore two = GridStore.open(journal)) {
            for (int step = 0; step < 30; step++) {
                GridStore node = random.nextBoolean() ? one : two;
                Release release = random.nextInt(4) == 0 ? application.change() : pick(random, application.releases);
                List<CompletableFuture<Upgrade>> racing = List.of(one.upgrade(release), two.upgrade(release));
                assertThat(racing.stream()
                                .map(CompletableFuture::join)
                                .map(Upgrade::orElseThrow)
                                .filter(Upgrade::isRecorded))
                        .hasSize(release.number() > highest ? 1 : 0);
                if (release.number() > highest) {
                    highest = release.number();
                    alone.upgrade(release);
                }
                Event edit = usersEdit(random, alone.snapshot());
                alone.dispatch(edit);
                Snapshot shared = node.dispatch(edit).join().snapshot();
                assertThat(shared.version()).isEqualTo(alone.snapshot().version());
                assertThat(shared.toGrid()).isEqualTo(alone.snapshot().toGrid());
            }
        }
    }

    @Property(tries = 200, seed = "24")
    void aReleaseAppliesWhatTheApplicationChangedAndNothingElse(@ForAll long seed) {
        Random random = new Random(seed);
        Application application = new Application(random);
        GridStore store = GridStore.inMemory(application.releases.get(0).definition());
        for (int round = 0; round < 8; round++) {
            IntStream.range(0, 4).forEach(i -> store.dispatch(usersEdit(random, store.snapshot())));
            Snapshot last = Reducer.start(application.releases.get(round).definition());
            Release release = application.change();
            Snapshot before = store.snapshot();
            Upgrade dry = store.previewUpgrade(release);
            Upgrade upgrade = store.upgrade(release).join().orElseThrow();
            assertThat(dry.outcome().snapshot().toGrid())
                    .isEqualTo(store.snapshot().toGrid());
            Statistics.label("overrides users")
                    .collect(!upgrade.overridden().isEmpty())
                    .coverage(all -> all.check(true).count(count -> count > 20));
            new Check(application, last, Reducer.start(release.definition()), before, store.snapshot()).run();
        }
    }

    private record Check(Application application, Snapshot last, Snapshot next, Snapshot before, Snapshot after) {
        void run() {
            List<RowInfo> staying = before.rows().stream()
                    .filter(row -> !application.retired.contains(row.id()))
                    .toList();
            staying.forEach(this::staysUnlessTheReleaseChangedIt);
            Set<String> carried = staying.stream().map(row -> newId(row.id())).collect(toSet());
            Set<String> shippedBefore =
                    last.rows().stream().map(row -> newId(row.id())).collect(toSet());
            List<RowInfo> added = after.rows().stream()
                    .filter(row -> !row.isGroup() && !carried.contains(row.id()))
                    .toList();
            assertThat(added)
                    .extracting(RowInfo::id)
                    .containsExactlyElementsOf(next.rows().stream()
                            .map(RowInfo::id)
                            .filter(id -> !shippedBefore.contains(id))
                            .toList());
            added.forEach(this::startsAsShippedOrAsItsSource);
            assertThat(after.columns().stream()
                            .filter(column -> last.contains(Area.column(column.id()))
                                    || !next.contains(Area.column(column.id()))))
                    .isEqualTo(before.columns());
            if (next.rows().stream()
                            .map(RowInfo::id)
                            .filter(shippedBefore::contains)
                            .toList()
                            .equals(last.rows().stream()
                                    .map(row -> newId(row.id()))
                                    .filter(id -> next.contains(Area.row(id)))
                                    .toList())
                    && next.differenceFrom(last)
                            .others()
                            .noneMatch(change -> change.subject() == Difference.Subject.ROW_PLACE)) {
                assertThat(after.rows().stream().map(RowInfo::id).filter(carried::contains))
                        .isEqualTo(staying.stream().map(row -> newId(row.id())).toList());
            }
        }

        private String newId(String id) {
            return application.newIds.getOrDefault(id, id);
        }

        private void staysUnlessTheReleaseChangedIt(RowInfo row) {
            String id = newId(row.id());
            boolean shipped = last.contains(Area.row(row.id()));
            boolean relabelled =
                    shipped && !last.row(row.id()).label().equals(next.row(id).label());
            assertThat(after.row(id).label())
                    .isEqualTo(relabelled ? next.row(id).label() : row.label());
            for (Column column : row.isGroup() ? List.<Column>of() : before.columns()) {
                boolean changed = shipped
                        && last.contains(Area.column(column.id()))
                        && last.isAbsent(row.id(), column.id()) != next.isAbsent(id, column.id());
                boolean absent = changed ? next.isAbsent(id, column.id()) : before.isAbsent(row.id(), column.id());
                assertThat(after.isAbsent(id, column.id())).isEqualTo(absent);
                assertThat(after.isOn(id, column.id())).isEqualTo(!absent && before.isOn(row.id(), column.id()));
            }
        }

        private void startsAsShippedOrAsItsSource(RowInfo row) {
            String source = application.sources.getOrDefault(row.id(), "none");
            for (Column column : after.columns()) {
                BiPredicate<Snapshot, String> has =
                        (grid, id) -> grid.contains(Area.cell(id, column.id())) && grid.isOn(id, column.id());
                assertThat(after.isOn(row.id(), column.id()))
                        .isEqualTo(has.test(next, row.id()) || has.test(before, source));
            }
        }
    }
}
