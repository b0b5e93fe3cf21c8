package dev.checkgrid.plain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Action;
import dev.checkgrid.Drawing;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.store.Erased;
import dev.checkgrid.store.Erasure;
import dev.checkgrid.store.Forgetting;
import dev.checkgrid.store.Forgotten;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.store.Release;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Forgetting and erasing, on random logs by several authors, each beside a twin that is left whole. */
@StatisticsReport(onFailureOnly = true)
class RewritePropertiesTest {
    private static Event roll(Dice dice, Random random, Snapshot now) {
        Action action = switch (random.nextInt(12)) {
            case 0 -> new Action.UndoOwn();
            case 1 -> new Action.RedoOwn();
            case 2 -> new Action.Revert(now.version() - random.nextInt(3));
            default -> dice.action(new PlainLog(now.toGrid()));
        };
        return new Event(
                action instanceof Action.Revert revert && revert.to() < now.version() - 2 ? new Action.Undo() : action,
                Instant.ofEpochSecond(now.version()),
                List.of("a", "b", "c").get(random.nextInt(3)),
                Map.of("n", "" + now.version()));
    }

    private static GridStore play(Journal journal, Dice dice, Random random) {
        GridStore store = GridStore.open(journal, dice.grid(true));
        for (int i = 0; i < 40; i++) {
            store.dispatch(roll(dice, random, store.snapshot())).join();
        }
        return store;
    }

    private static void assertSameGrid(Snapshot one, Snapshot other) {
        assertThat(one.differenceFrom(other).isEmpty())
                .as("version %d", one.version())
                .isTrue();
        assertThat(Drawing.of(one)).isEqualTo(Drawing.of(other));
    }

    /** The rule of the manual, spelled out. */
    private static boolean reachesBehind(History.Entry entry, Snapshot whole, long first) {
        Action action = entry.event().action();
        Snapshot before = whole.at(entry.version() - 1);
        Optional<Long> step = action instanceof Action.Undo
                ? before.undoStep().map(History.Entry::version)
                : action instanceof Action.Redo
                        ? before.redoStep().map(History.Entry::version)
                        : action instanceof Action.Batch batch
                                ? Optional.ofNullable(batch.undoes() != null ? batch.undoes() : batch.redoes())
                                : Optional.empty();
        return action instanceof Action.Revert revert
                ? revert.to() < first
                : step.filter(version -> version <= first).isPresent();
    }

    @Property(seed = "41", tries = 150)
    void forgettingAnywhereChangesNoLaterGridOrEvent(@ForAll long seed) {
        Random random = new Random(seed);
        Journal journal = Journal.inMemory();
        try (GridStore store = play(journal, new Dice(seed), random)) {
            Snapshot whole = store.snapshot();
            long first = 0;
            for (int round = 0; round < 2; round++) {
                long wanted = random.nextInt((int) whole.version() + 1);
                long expected = LongStream.iterate(wanted, version -> version - 1)
                        .filter(version ->
                                whole.history().after(version).noneMatch(entry -> reachesBehind(entry, whole, version)))
                        .findFirst()
                        .orElseThrow();
                long version = store.snapshot().version();
                Forgotten answer = store.forget(Forgetting.before(wanted)).join();
                Coverage.require("forgot", answer.count() > 0, 30);
                Coverage.require("held back", answer.heldBackBy().isPresent(), 10);
                first = Math.max(first, expected);

                Snapshot kept = journal.replay();
                assertThat(kept.history().firstVersion()).isEqualTo(first);
                assertThat(kept.version()).isEqualTo(version + (answer.count() > 0 ? 1 : 0));
                LongStream.rangeClosed(first, whole.version())
                        .forEach(each -> assertSameGrid(kept.at(each), whole.at(each)));
                for (History.Entry entry : whole.history().after(first).toList()) {
                    assertThat(kept.history().get(entry.version()))
                            .returns(entry.event(), History.Entry::event)
                            .returns(entry.description(), History.Entry::description)
                            .returns(entry.isUndone(), History.Entry::isUndone);
                }
                long floor = first;
                assertThat(kept.undoStep().map(History.Entry::version))
                        .isEqualTo(whole.undoStep().map(History.Entry::version).filter(step -> step > floor));
                assertThat(kept.redoStep().map(History.Entry::version))
                        .isEqualTo(whole.redoStep().map(History.Entry::version).filter(step -> step > floor));
            }
        }
    }

    @Property(seed = "42", tries = 80)
    void anErasureChangesNoGridAndNobodysUndo(@ForAll long seed) {
        Journal journal = Journal.inMemory();
        try (GridStore store = play(journal, new Dice(seed), new Random(seed))) {
            Snapshot whole = store.snapshot();
            Erased answer = store.erase(Erasure.of("a").droppingMeta("n")).join();
            Snapshot erased = journal.replay();
            Coverage.require("erased", answer.count() > 0, 80);

            assertThat(erased.history().events()).noneMatch(event -> "a".equals(event.author()));
            assertThat(erased.history().events())
                    .filteredOn(event -> event.meta().containsKey("n"))
                    .hasSize((int) (whole.version() - answer.count()));
            LongStream.rangeClosed(0, whole.version())
                    .forEach(version -> assertSameGrid(erased.at(version), whole.at(version)));
            for (String author : List.of("b", "c")) {
                for (Event request : List.of(Events.undoOwn(), Events.redoOwn(), Events.undo(), Events.redo())) {
                    assertThat(erased.preview(request.withAuthor(author))
                                    .map(change -> change.cells().toList())
                                    .toOption())
                            .isEqualTo(whole.preview(request.withAuthor(author))
                                    .map(change -> change.cells().toList())
                                    .toOption());
                }
            }
        }
    }

    @Property(seed = "43", tries = 250)
    @SuppressWarnings("deprecation")
    void upgradesDecideAsTheyWouldHaveWithoutForgetting(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Random random = new Random(seed);
        List<Grid> definitions =
                Stream.generate(() -> dice.grid(random.nextInt(4) > 0)).limit(4).toList();
        Grid start = dice.grid(true);
        GridStore whole = GridStore.inMemory(start);
        GridStore forgetful = GridStore.inMemory(start);
        int releasesFrom = random.nextInt(12);
        for (int step = 0; step < 12; step++) {
            int pick = random.nextInt(definitions.size());
            Grid definition = random.nextInt(5) == 0 ? start.toBuilder().build() : definitions.get(pick);
            Event edit = Event.of(dice.action(new PlainLog(whole.snapshot().toGrid())));
            boolean released = step >= releasesFrom;
            int way = random.nextInt(3);
            Function<GridStore, Outcome> starting = store -> released
                    ? store.upgrade(Release.builder(pick + 1, definition)
                                    .keepUnlisted()
                                    .build())
                            .join()
                            .outcome()
                    : (way == 0
                                    ? store.redefineAndDropIfChanged(definition)
                                    : way == 1
                                            ? store.redefineAndDropKeepingColumns(definition)
                                            : store.dispatch(Events.redefineAndDrop(definition)))
                            .join();
            long[] before = {whole.snapshot().version(), forgetful.snapshot().version()};
            Outcome expected = starting.apply(whole);
            assertThat(starting.apply(forgetful).kind()).isEqualTo(expected.kind());
            assertThat(forgetful.snapshot().version() - before[1])
                    .isEqualTo(whole.snapshot().version() - before[0]);
            Coverage.require(
                    "applied after forgetting",
                    expected.isApplied() && forgetful.snapshot().history().firstVersion() > 0,
                    8);
            if (Dice.fitsABatch(edit.action())) {
                Stream.of(whole, forgetful).forEach(store -> store.dispatch(edit));
            }
            assertSameGrid(forgetful.snapshot(), whole.snapshot());
            if (random.nextBoolean()) {
                forgetful
                        .forget(Forgetting.before(
                                Math.max(0, forgetful.snapshot().version() - random.nextInt(3))))
                        .join();
            }
        }
    }
}
