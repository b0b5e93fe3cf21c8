package dev.checkgrid.plain;

import static dev.checkgrid.model.State.ON;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Action;
import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.History;
import dev.checkgrid.Load;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;
import io.reactivex.rxjava3.subscribers.TestSubscriber;
import io.vavr.control.Try;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Loads, drafts and tables of an application's own, on random grids. */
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
        for (History.Entry entry : changes.awaitDone(20, TimeUnit.SECONDS)
                .assertComplete()
                .assertValueCount((int) store.snapshot().version())
                .values()) {
            assertThat(entry.difference().revoked()).allMatch(table::remove);
            assertThat(entry.difference().granted()).allMatch(table::add);
            assertThat(table).isEqualTo(on(store.snapshot().at(entry.version())));
        }
    }

    @Property(seed = "32", tries = 600)
    void savingHasExactlyTheEffectThatTheDraftShowedOrNone(@ForAll long seed) {
        Dice dice = new Dice(seed);
        GridStore store = GridStore.inMemory(dice.grid(true));
        Draft draft = store.draft("a");
        edit(draft.store(), dice, 6);
        edit(store, dice, (int) (seed & 3));
        Snapshot before = store.snapshot();
        Difference shown = draft.difference();
        Outcome outcome = draft.save("Save").join();
        Difference made = store.snapshot().differenceFrom(before);
        if (outcome.rejection().isPresent()) {
            assertThat(store.snapshot()).isSameAs(before);
            assertThat(draft.difference().cells().toList())
                    .isEqualTo(shown.cells().toList());
            // With nobody else at work, only a row or column that was removed and added in another form cannot be
            // saved.
            assertThat(before.version() > 0 || outcome.rejection().get().kind() == Rejection.Kind.OTHER)
                    .as("%s", outcome)
                    .isTrue();
        } else {
            assertThat(made.granted().collect(toSet()))
                    .isEqualTo(shown.granted().collect(toSet()));
            assertThat(made.revoked().collect(toSet()))
                    .isEqualTo(shown.revoked()
                            .filter(cell -> before.contains(Area.cell(cell.row(), cell.column())))
                            .collect(toSet()));
            assertThat(store.snapshot().version() - before.version()).isLessThanOrEqualTo(1);
            assertThat(draft.isDirty()).isFalse();
            if (before.version() == 0) {
                assertThat(store.snapshot()
                                .differenceFrom(draft.store().snapshot())
                                .others())
                        .allMatch(change -> change.subject() == Difference.Subject.LATCH);
            }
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
