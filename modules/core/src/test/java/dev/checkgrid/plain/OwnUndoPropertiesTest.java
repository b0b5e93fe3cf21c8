package dev.checkgrid.plain;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Action;
import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Three authors, one of them unnamed, edit one grid and undo their own steps. */
@StatisticsReport(onFailureOnly = true)
class OwnUndoPropertiesTest {
    private static boolean changesOnlyCells(Action action) {
        return action instanceof Action.Batch batch
                ? batch.actions().stream().allMatch(OwnUndoPropertiesTest::changesOnlyCells)
                : action instanceof Action.Toggle
                        || action instanceof Action.Set
                        || action instanceof Action.Paste
                        || action instanceof Action.Undo
                        || action instanceof Action.Redo
                        || action instanceof Action.Revert;
    }

    private record Request(PlainOwnSteps plain, String author, boolean undo, Snapshot before, Outcome outcome) {}

    private static void play(long seed, Dice dice, Predicate<Action> allowed, Consumer<Request> check) {
        Random random = new Random(seed);
        Grid grid = dice.grid(true);
        PlainLog log = new PlainLog(grid);
        PlainOwnSteps plain = new PlainOwnSteps(log);
        GridStore store = GridStore.inMemory(grid);
        for (int step = 0; step < 70; step++) {
            String author = Arrays.asList("a", "a", "b", "b", null).get(random.nextInt(5));
            Snapshot before = store.snapshot();
            Outcome outcome;
            if (author != null && random.nextInt(5) < 2) {
                boolean undo = random.nextInt(3) > 0;
                outcome = store.dispatch((undo ? Events.undoOwn() : Events.redoOwn()).withAuthor(author))
                        .join();
                check.accept(new Request(plain, author, undo, before, outcome));
            } else {
                Action action = Stream.generate(() -> dice.action(log))
                        .filter(allowed)
                        .findFirst()
                        .orElseThrow();
                outcome = store.dispatch(new Event(action, null, author, Map.of()))
                        .join();
            }
            if (outcome.isApplied()) {
                plain.fold(store.snapshot()
                        .history()
                        .get(store.snapshot().version())
                        .event());
                ReducerPropertiesTest.agree(store.snapshot(), log.now());
            }
        }
        Snapshot last = store.snapshot();
        log.now().in(Area.all()).stream()
                .filter(cell -> log.versions.stream().noneMatch(version -> version.parents.containsKey(cell.column())))
                .forEach(cell -> assertThat(last.at(last.why(cell.row(), cell.column())
                                        .cause()
                                        .map(History.Entry::version)
                                        .orElse(0L))
                                .cell(cell.row(), cell.column()))
                        .isEqualTo(log.now().cells.get(cell)));
        assertThat(last.history().stream().map(History.Entry::description))
                .noneMatch(text -> text.contains("Undo: Undo"));
    }

    @Property(seed = "21", tries = 500)
    void anOwnUndoOfCellsAgreesWithThePlainModel(@ForAll long seed) {
        play(seed, new Dice(seed).withoutInheritance(), OwnUndoPropertiesTest::changesOnlyCells, request -> {
            Optional<PlainOwnSteps.Taken> wanted = request.plain().take(request.author(), request.undo());
            Outcome outcome = request.outcome();
            assertThat(outcome.ownStep().map(step -> (int) step.original().version()))
                    .isEqualTo(wanted.map(PlainOwnSteps.Taken::original));
            assertThat(outcome.isApplied()).isEqualTo(wanted.isPresent());
            Coverage.require("corrected", outcome.isApplied() && lastAction(outcome) instanceof Action.Batch, 3);
            wanted.ifPresent(taken -> assertThat(taken.cells())
                    .allSatisfy((cell, value) -> assertThat(outcome.snapshot().cell(cell.row(), cell.column()))
                            .isEqualTo(value)));
        });
    }

    @Property(seed = "22", tries = 500)
    void noOwnUndoChangesACellThatAnothersLaterStandingStepChanged(@ForAll long seed) {
        play(seed, new Dice(seed), action -> !(action instanceof Action.Redefine), request -> {
            Coverage.require("applied", request.outcome().isApplied(), 20);
            // A plain redo goes on top of the very steps that lay under it before, also if they were undone and redone
            // since.
            if (request.outcome().isApplied() && !(lastAction(request.outcome()) instanceof Action.Redo)) {
                PlainOwnSteps plain = request.plain();
                Difference change = request.outcome().snapshot().differenceFrom(request.before());
                int original = (int)
                        request.outcome().ownStep().orElseThrow().original().version();

                List<Cell> theirs = plain.othersSince(plain.turnOf(original), request.author()).stream()
                        .flatMap(step -> plain.changedAt(plain.turnOf(step)).stream())
                        .toList();
                Coverage.require("others had changed cells since", !theirs.isEmpty(), 10);
                Stream<Cell> ended = request.before()
                        .overrides(Area.all())
                        .filter(cell -> request.outcome()
                                .snapshot()
                                .overrides(Area.all())
                                .noneMatch(cell::equals));
                assertThat(Stream.of(change.cells().map(Difference.CellChange::cell), change.revoked(), ended)
                                .flatMap(cells -> cells))
                        .as(() -> story(request.outcome().snapshot()))
                        .noneMatch(theirs::contains);
            }
        });
    }

    @Property(seed = "23", tries = 1_500)
    void aStepThatNobodyDisturbedIsUndoneWholeOrRefused(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Grid grid = dice.grid(true);
        GridStore store = GridStore.inMemory(grid);
        Action action = dice.action(new PlainLog(grid));
        Assume.that(Dice.fitsABatch(action) || action instanceof Action.Batch);
        Assume.that(store.dispatch(Event.of(action).withAuthor("a")).join().isApplied());

        // Two steps of another's, which touch no cell, lie on top.
        store.dispatch(Events.addRows(Place.end(), Row.group("theirs", "")).withAuthor("b"));
        store.dispatch(Events.removeRows("theirs").withAuthor("b"));
        Outcome outcome = store.dispatch(Events.undoOwn().withAuthor("a")).join();
        Difference left = outcome.snapshot().differenceFrom(store.snapshot().at(0));
        boolean hasLocks = grid.columns().stream().anyMatch(Column::locked)
                || grid.rows().toString().matches(".*locked=\\[\\w.*");
        Coverage.require("undone", outcome.isApplied(), 80);
        if (outcome.isApplied() || !hasLocks) {
            assertThat(left.cells()).as("%s: %s", action, outcome).isEmpty();
            assertThat(left.others())
                    .as("%s: %s", action, outcome)
                    .allMatch(change -> change.subject() == Difference.Subject.LATCH);
        }
    }

    private static Action lastAction(Outcome outcome) {
        return outcome.snapshot()
                .history()
                .get(outcome.snapshot().version())
                .event()
                .action();
    }

    private static String story(Snapshot now) {
        return now.history().stream()
                .map(entry -> entry + " by " + entry.event().author() + ": "
                        + entry.event().action())
                .collect(joining("\n"));
    }
}
