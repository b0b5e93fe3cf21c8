package dev.checkgrid.presenter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Action;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.scenario.PresenterDriver;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.view.ViewState;
import io.vavr.control.Try;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/**
 * Plays a user against another writer. The user remembers, by id and apart from the reducer, what they pointed at and
 * what they saw focused or selected after their own gestures. No event may name anything else.
 */
@StatisticsReport(onFailureOnly = true)
class ViewReducerPropertiesTest {
    private static final List<String> KEYS =
            List.of("UP", "DOWN", "LEFT", "RIGHT", "HOME", "END", "PAGE_DOWN", "ENTER", "ESCAPE");

    @Property(tries = 400, seed = "11")
    void eventsNameOnlyWhatWasPointedAtFocusedOrSelected(@ForAll long seed) {
        Play play = new Play(new Random(seed));
        for (int step = 0; step < 120; step++) {
            play.step();
        }
        Statistics.label("sent five events or more")
                .collect(play.sent >= 5)
                .coverage(check -> check.check(true).percentage(share -> share > 80));
    }

    private static final class Play {
        private final Random random;
        private final GridStore store;
        private PresenterState state;
        private PresenterState painted;
        /** The cells under the focus or in the range when the user last chose them. */
        private Set<Target> chosen;

        private int x;
        private int y;
        private boolean down;
        private Target pressed;
        private int sent;
        private int added;

        Play(Random random) {
            this.random = random;
            store = GridStore.inMemory(Grid.builder()
                    .columns("A", "B", "C")
                    .rows(IntStream.range(0, 8)
                            .mapToObj(i -> i % 3 == 1
                                    ? Row.group("g" + i, "g" + i, Row.of("a" + i), Row.of("b" + i))
                                    : Row.of("a" + i))
                            .toList())
                    .build());
            Content content = Content.of(store.snapshot(), ViewState.initial());
            state = PresenterState.start(
                    content, Mode.INITIAL, new Layout(PresenterDriver.RULER, content).resized(360, 260));
            painted = state;
            chosen = Set.of(state.selection().focus());
        }

        void step() {
            switch (random.nextInt(14)) {
                case 0, 1, 2 -> otherWriter();
                case 3, 4 -> move();
                case 5, 6, 7 -> button();
                case 8 -> choose(new Input.Key(pick(KEYS), false, random.nextBoolean(), false));
                case 9 -> feed(new Input.Key("SPACE", false, false, false));
                case 10 ->
                    feed(
                            random.nextBoolean()
                                    ? new Input.Pasted("TRUE")
                                    : new Input.Key(pick(KEYS), false, false, true));
                case 11 -> feed(new Input.Wheel(0, random.nextInt(200) - 100));
                case 12 -> choose(new Input.Typed(pick(List.of("", "", "a", "b", "4"))));
                default -> feed(new Input.Resized(300 + random.nextInt(200), 150 + random.nextInt(300)));
            }
            painted = random.nextInt(4) == 0 ? painted : state;
        }

        private void move() {
            x = random.nextInt(360);
            y = random.nextInt(260);
            if (down) {
                choose(new Input.Dragged(x, y));
            } else {
                feed(new Input.Moved(x, y, false));
            }
        }

        private void button() {
            down = !down;
            if (down) {
                pressed = new Tiles(painted)
                        .picture().tiles().values().stream()
                                .filter(tile -> tile.bounds().contains(x, y))
                                .reduce((back, front) -> front)
                                .map(Tile::target)
                                .orElse(null);
                choose(new Input.Pressed(x, y, random.nextInt(3) == 0, false, new Tiles(painted).hitAt(x, y)));
                assertThat(Optional.ofNullable(state.pointer().press())
                                .map(press -> press.hit().target()))
                        .isIn(Optional.empty(), Optional.ofNullable(pressed));
            } else {
                feed(new Input.Released(1));
            }
        }

        /** Only a gesture of the user's may add to what is chosen. */
        private void choose(Input input) {
            Selection before = state.selection();
            feed(input);
            Selection now = state.selection();
            if (!now.focus().equals(before.focus()) || now.range() != before.range()) {
                Set<Target> seen = new HashSet<>(Set.of(now.focus()));
                for (Snapshot snapshot : List.of(painted.snapshot(), state.snapshot())) {
                    snapshot.rows()
                            .forEach(row -> snapshot.columns().stream()
                                    .map(column -> new Target(row.id(), column.id()))
                                    .filter(now::contains)
                                    .forEach(seen::add));
                }
                // A range keeps a row that another removes and then brings back.
                if (now.range() == before.range()) {
                    chosen.stream().filter(now::contains).forEach(seen::add);
                }
                chosen = seen;
            }
        }

        private void otherWriter() {
            List<String> rows =
                    store.snapshot().rows().stream().map(RowInfo::id).toList();
            Place place = rows.isEmpty() ? Place.end() : Place.before(pick(rows));
            store.dispatch(
                    switch (rows.size() < 4 ? 0 : random.nextInt(7)) {
                        case 0, 1 -> Events.addRows(place, Row.of("n" + added++, pick(List.of("a", "b", "4"))));
                        case 2 -> Events.removeRows(pick(rows));
                        case 3 -> Events.moveRows(place, pick(rows));
                        case 4 -> Events.renameRow(pick(rows), pick(List.of("a", "b", "a rather long label")));
                        case 5 -> Events.toggle(pick(rows), "B");
                        default -> Events.undo();
                    });
            feed(new Input.Latest(store.snapshot(), false, null, List.of(), null, ""));
        }

        private void feed(Input input) {
            Transition transition = ViewReducer.reduce(state, input);
            state = transition.state();
            if (transition.effects().stream().findFirst().orElse(null) instanceof Effect.Send send) {
                sent++;
                Statistics.label("sent")
                        .collect(send.click().event().action().getClass())
                        .coverage(events -> Stream.of(
                                        Action.Toggle.class,
                                        Action.Set.class,
                                        Action.Paste.class,
                                        Action.MoveRows.class)
                                .forEach(kind -> events.check(kind).count(count -> count > 100)));
                Statistics.label("on a stale picture")
                        .collect(send.seen() < store.snapshot().version())
                        .coverage(events -> events.check(true).count(count -> count > 50));
                check(send.click().event().action(), input instanceof Input.Released);
                Outcome outcome =
                        store.dispatch(send.click().event(), send.seen()).join();
                feed(new Input.Latest(store.snapshot(), false, null, List.of(), null, ""));
                feed(new Input.Answered(send.click(), Try.success(outcome)));
            }
        }

        private void check(Action action, boolean byMouse) {
            Set<Target> allowed = new HashSet<>(chosen);
            if (byMouse) {
                allowed.add(pressed);
            }
            if (action instanceof Action.MoveRows move) {
                assertThat(allowed).extracting(Target::row).containsAll(move.rows());
                return;
            }
            Area area = action instanceof Action.Toggle toggle
                    ? toggle.area()
                    : action instanceof Action.Set set
                            ? set.area()
                            : new Area(((Action.Paste) action).rows(), ((Action.Paste) action).columns());
            for (String row : area.rows() == null ? Collections.<String>singletonList(null) : area.rows()) {
                for (String column :
                        area.columns() == null ? Collections.<String>singletonList(null) : area.columns()) {
                    assertThat(allowed).as("%s after choosing", action).anyMatch(box -> covers(box, row, column));
                }
            }
        }

        /** A box stands for its own cell; a header also for the cells under it, unless it only lies inside a range. */
        private boolean covers(Target box, String row, String column) {
            boolean alone = state.selection().range() == null || box.equals(pressed);

            boolean ofRow = Objects.equals(box.row(), row) || (alone && (box.row() == null || isAbove(box.row(), row)));
            return ofRow && (Objects.equals(box.column(), column) || (alone && box.column() == null));
        }

        /** A header that was pressed stands for what it held when it was painted, too. */
        private boolean isAbove(String group, String row) {
            return row != null
                    && LongStream.rangeClosed(0, state.snapshot().version())
                            .mapToObj(state.snapshot()::at)
                            .anyMatch(then -> then.contains(Area.row(row))
                                    && Stream.iterate(
                                                    row,
                                                    Objects::nonNull,
                                                    id -> then.row(id).parent())
                                            .anyMatch(group::equals));
        }

        private <T> T pick(List<T> some) {
            return some.get(random.nextInt(some.size()));
        }
    }
}
