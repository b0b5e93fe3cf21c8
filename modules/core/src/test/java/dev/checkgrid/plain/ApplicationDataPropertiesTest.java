package dev.checkgrid.plain;

import static dev.checkgrid.model.State.ON;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.History;
import dev.checkgrid.Load;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.store.GridStore;
import io.reactivex.rxjava3.subscribers.TestSubscriber;
import io.vavr.control.Try;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Loads and tables of an application's own, on random grids. */
@StatisticsReport(onFailureOnly = true)
class ApplicationDataPropertiesTest {
    private static Set<Cell> on(Snapshot snapshot) {
        return snapshot.checked(Area.all()).collect(toSet());
    }

    private static void edit(GridStore store, Dice dice, int events) {
        for (int i = 0; i < events; i++) {
            Action action = dice.action(new PlainLog(store.snapshot().toGrid()));
            store.dispatch(Event.of(action)).join();
        }
    }

    @Property(seed = "31", tries = 100)
    void aTableFedOnlyByGrantsAndRevocationsAlwaysEqualsTheGrid(@ForAll long seed) {
        Dice dice = new Dice(seed);
        GridStore store = GridStore.inMemory(dice.grid(true));
        Set<Cell> table = new HashSet<>(on(store.snapshot()));
        edit(store, dice, 20);
        TestSubscriber<History.Entry> changes = store.changesAfter(0).test();
        edit(store, dice, 40);
        store.close();
        Coverage.require("ten versions or more", store.snapshot().version() >= 10, 75);
        for (History.Entry entry : changes.awaitDone(20, TimeUnit.SECONDS)
                .assertComplete()
                .assertValueCount((int) store.snapshot().version())
                .values()) {
            assertThat(entry.difference().revoked()).allMatch(table::remove);
            assertThat(entry.difference().granted()).allMatch(table::add);
            assertThat(table).isEqualTo(on(store.snapshot().at(entry.version())));
        }
    }

    @Property(seed = "35", tries = 500)
    void aCopiedColumnHasTheSameValuesParentsAndOverrides(@ForAll long seed) {
        Dice dice = new Dice(seed);
        GridStore store = GridStore.inMemory(dice.grid(true));
        edit(store, dice, 12);
        Snapshot before = store.snapshot();
        for (Column column : before.columns()) {
            Reducer.attempt(before, Events.copyColumn(before, column.id(), "copy", "Copy"))
                    .forEach(after -> {
                        Coverage.require(
                                "has overrides",
                                before.overrides(Area.column(column.id()))
                                        .findAny()
                                        .isPresent(),
                                5);
                        assertThat(after.parentsOf("copy")).isEqualTo(before.parentsOf(column.id()));
                        assertThat(after.rows())
                                .filteredOn(row -> !row.isGroup())
                                .allSatisfy(row -> {
                                    assertThat(after.cell(row.id(), "copy"))
                                            .isEqualTo(before.cell(row.id(), column.id()));
                                    assertThat(before.isFixed(row.id(), column.id())
                                                    || after.isOverride(row.id(), "copy")
                                                            == before.isOverride(row.id(), column.id()))
                                            .isTrue();
                                });
                    });
        }
    }

    @Property(seed = "33", tries = 1_000)
    void aLoadChangesNothingInSilence(@ForAll long seed) {
        Grid grid = new Dice(seed).grid(true);
        Random random = new Random(seed);
        PlainGrid plain = new PlainLog(grid).now();
        Set<Cell> data = plain.in(Area.all()).stream()
                .filter(cell -> (plain.cells.get(cell) == ON) != (random.nextInt(9) == 0))
                .collect(toSet());
        Try<Grid> exact = Try.of(() -> Load.exactly(grid, data));
        Coverage.require("fits", exact.isSuccess(), 10);
        Coverage.require(
                "needs a repair",
                exact.isFailure() && Try.of(() -> Load.revoking(grid, data)).isSuccess(),
                25);
        exact.forEach(loaded -> assertThat(on(Reducer.start(loaded))).isEqualTo(data));
        for (boolean granting : List.of(false, true)) {
            try {
                Load load = granting ? Load.granting(grid, data) : Load.revoking(grid, data);
                Set<Cell> repaired = new HashSet<>(data);
                assertThat(load.repairs())
                        .allMatch(repair ->
                                repair.granted() ? repaired.add(repair.cell()) : repaired.remove(repair.cell()));
                assertThat(on(Reducer.start(load.grid()))).isEqualTo(repaired);
                assertThat(load.repairs().isEmpty()).isEqualTo(exact.isSuccess());
                assertThat(load.repairs())
                        .allMatch(repair ->
                                granting || !repair.granted() || repair.reason().kind() == Rejection.Kind.FIXED);
            } catch (Load.RefusedException refused) {
                assertThat(refused.faults())
                        .isNotEmpty()
                        .allMatch(fault -> fault.count().isPresent());
                assertThat(exact.getCause()).isInstanceOf(Load.RefusedException.class);
            }
        }
    }
}
