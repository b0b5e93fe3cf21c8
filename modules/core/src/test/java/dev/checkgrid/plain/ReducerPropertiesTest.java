package dev.checkgrid.plain;

import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.checkgrid.Action;
import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Explanation;
import dev.checkgrid.Grid;
import dev.checkgrid.History;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.State;
import dev.checkgrid.store.Journal;
import io.vavr.control.Either;
import io.vavr.control.Try;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.statistics.StatisticsReport;

/** Random logs, folded by the reducer and by the plain model. Each number rolls one event, so a failure shrinks. */
@PropertyDefaults(tries = 150)
@StatisticsReport(onFailureOnly = true)
class ReducerPropertiesTest {
    private record Moment(Snapshot before, Event event, Snapshot after, PlainLog plain) {}

    @Provide
    Arbitrary<List<Long>> rolls() {
        return Arbitraries.longs()
                .withDistribution(RandomDistribution.uniform())
                .list()
                .ofMinSize(1)
                .ofMaxSize(90)
                .withSizeDistribution(RandomDistribution.uniform());
    }

    private static Snapshot play(List<Long> rolls, Consumer<Moment> check) {
        Grid grid = new Dice(rolls.get(0)).grid(true);
        PlainLog plain = new PlainLog(grid);
        Snapshot now = Reducer.start(grid);
        for (long roll : rolls) {
            Event event = Event.of(new Dice(~roll).action(plain));
            Either<String, Snapshot> attempt = Reducer.attempt(now, event);
            assertThat(attempt.isRight())
                    .as("%s on%n%s: %s", event, now.toGrid().rows(), attempt)
                    .isEqualTo(plain.fold(event.action()));
            Coverage.require(
                    "the event changes the grid",
                    attempt.exists(next -> next.history().get(next.version()).isApplied()),
                    25);
            if (attempt.isRight()) {
                check.accept(new Moment(now, event, attempt.get(), plain));
                now = attempt.get();
            }
        }
        return now;
    }

    static void agree(Snapshot real, PlainGrid plain) {
        List<Cell> cells = plain.in(Area.all());
        assertThat(real.rows()).isEqualTo(plain.rows.list());
        assertThat(real.columns()).isEqualTo(plain.columns);
        assertThat(cells.stream().collect(toMap(cell -> cell, cell -> real.cell(cell.row(), cell.column()))))
                .isEqualTo(plain.cells);
        assertThat(cells.stream()
                        .filter(cell -> !real.isFixed(cell.row(), cell.column()))
                        .toList())
                .isEqualTo(plain.free(Area.all()));
        assertThat(cells.stream().filter(cell -> real.isAbsent(cell.row(), cell.column())))
                .containsExactlyInAnyOrderElementsOf(plain.absent);
        assertThat(real.overrides(Area.all())).containsExactlyInAnyOrderElementsOf(plain.overrides);
        plain.columns.forEach(column -> assertThat(real.parentsOf(column.id()))
                .containsExactlyInAnyOrderElementsOf(plain.parents.getOrDefault(column.id(), Set.of())));
        plain.columns.forEach(column ->
                assertThat(real.header(Area.column(column.id()))).isEqualTo(plain.header(Area.column(column.id()))));
    }

    @Property(seed = "1", tries = 2_000)
    void aDefinitionIsRefusedJustWhenThePlainModelRefusesIt(@ForAll long roll) {
        Dice.Draft draft = new Dice(roll).draft();
        Try<PlainGrid> plain = Try.of(() -> new PlainGrid(
                                draft.headers(),
                                draft.columns(),
                                draft.rows(),
                                draft.rules(),
                                draft.counts(),
                                draft.absent())
                        .inheriting(draft.inherits()))
                .filter(PlainGrid::meetsCounts);
        Coverage.require("accepted", plain.isSuccess(), 10);
        Coverage.require("refused", plain.isFailure(), 10);
        if (plain.isSuccess()) {
            agree(Reducer.start(draft.build(true)), plain.get());
        } else {
            assertThatIllegalArgumentException().isThrownBy(() -> Reducer.start(draft.build(true)));
        }
    }

    @Property(seed = "2", tries = 400)
    void theReducerAgreesWithThePlainModel(@ForAll("rolls") List<Long> rolls) {
        Dice dice = new Dice(rolls.size());
        play(rolls, moment -> {
            Snapshot real = moment.after();
            PlainGrid plain = moment.plain().now();
            agree(real, plain);
            Coverage.require("has overrides", !plain.overrides.isEmpty(), 15);
            assertThat(real.canUndo()).isEqualTo(!moment.plain().undo.isEmpty());
            assertThat(real.canRedo()).isEqualTo(!moment.plain().redo.isEmpty());
            Area area = dice.area(plain);
            assertThat(real.contains(area))
                    .isEqualTo(Try.of(() -> plain.in(area)).isSuccess());
            if (real.contains(area)) {
                assertThat(real.header(area)).isEqualTo(plain.header(area));
                assertThat(real.hasFreeCell(area)).isEqualTo(!plain.free(area).isEmpty());
                assertThat(real.checked(area).toList())
                        .isEqualTo(plain.in(area).stream()
                                .filter(cell -> plain.cells.get(cell) == ON)
                                .toList());
                Stream.of(State.values())
                        .forEach(state -> assertThat(real.count(area, state))
                                .isEqualTo(plain.in(area).stream()
                                        .filter(cell -> plain.cells.get(cell) == state)
                                        .count()));
            }
        });
    }

    @Property(seed = "3")
    void theRulesAlwaysHoldAndFixedCellsNeverMove(@ForAll("rolls") List<Long> rolls) {
        play(rolls, moment -> {
            assertThat(moment.plain()
                            .now()
                            .wiring()
                            .holdFor(
                                    moment.plain().now().present(Area.all()),
                                    cell -> moment.after().isOn(cell.row(), cell.column())))
                    .isTrue();
            Action action = moment.event().action();
            if (action instanceof Action.Toggle || action instanceof Action.Set || action instanceof Action.Paste) {
                PlainGrid plain = moment.plain().now();
                Coverage.require(
                        "has a fixed cell",
                        plain.free(Area.all()).size() < plain.in(Area.all()).size(),
                        25);
                assertThat(moment.after().differenceFrom(moment.before()).cells())
                        .noneMatch(change -> moment.before()
                                .isFixed(change.cell().row(), change.cell().column()));
            }
        });
    }

    @Property(seed = "4")
    void undoInvertsAStepAndRedoInvertsUndo(@ForAll("rolls") List<Long> rolls) {
        play(rolls, moment -> {
            if (moment.after()
                    .undoStep()
                    .filter(step -> step.version() == moment.after().version())
                    .isPresent()) {
                Snapshot undone = Reducer.reduce(moment.after(), Events.undo());
                agree(undone, moment.plain().undo.getFirst());
                agree(Reducer.reduce(undone, Events.redo()), moment.plain().now());
            }
        });
    }

    @Property(seed = "5")
    void replayAndTimeTravelEqualLive(@ForAll("rolls") List<Long> rolls) {
        Map<Long, PlainGrid> live = new HashMap<>();
        Snapshot last = play(
                rolls,
                moment -> live.put(moment.after().version(), moment.plain().now()));
        Journal copy = Journal.inMemory();
        copy.startAsCopyOf(last);
        Snapshot replayed = copy.replay();
        assertThat(replayed.version()).isEqualTo(live.size());
        live.forEach((version, plain) -> agree(replayed.at(version), plain));
        assertThat(replayed.history().stream().map(History.Entry::description).toList())
                .isEqualTo(LongStream.rangeClosed(1, last.version())
                        .mapToObj(version -> last.history().get(version).description())
                        .toList());
    }

    @Property(seed = "6")
    void noHeaderSticks(@ForAll("rolls") List<Long> rolls) {
        Dice dice = new Dice(rolls.size());
        play(rolls, moment -> {
            Area area = dice.area(moment.plain().now());
            boolean clickable = moment.after().contains(area) && moment.after().hasFreeCell(area);
            Coverage.require("has a free cell", clickable, 25);
            if (clickable) {
                Event click = Events.toggle(area);
                assertThat(moment.after()
                                .rejectionOf(click)
                                .map(rejection -> rejection.count().isPresent())
                                .orElseGet(() ->
                                        !moment.after().preview(click).get().isEmpty()))
                        .isTrue();
            }
        });
    }

    @Property(seed = "7")
    void aDifferenceListsJustWhatDiffers(@ForAll("rolls") List<Long> rolls) {
        Random random = new Random(rolls.size());
        play(rolls, moment -> {
            int version = random.nextInt(moment.plain().versions.size());
            PlainGrid was = moment.plain().versions.get(version);
            PlainGrid is = moment.plain().now();
            Difference difference = moment.after().differenceFrom(moment.after().at(version));
            assertThat(difference.cells().toList())
                    .isEqualTo(is.in(Area.all()).stream()
                            .map(cell -> new Difference.CellChange(
                                    cell, was.cells.getOrDefault(cell, OFF), is.cells.get(cell)))
                            .filter(change -> change.from() != change.to())
                            .toList());
            assertThat(difference.isEmpty()).isEqualTo(was.sameAs(is));
            assertThat(difference.granted().toList())
                    .isEqualTo(is.in(Area.all()).stream()
                            .filter(cell -> is.cells.get(cell) == ON && was.cells.get(cell) != ON)
                            .toList());
            assertThat(difference.revoked().toList())
                    .isEqualTo(was.in(Area.all()).stream()
                            .filter(cell -> was.cells.get(cell) == ON && is.cells.get(cell) != ON)
                            .toList());
        });
    }

    @Property(seed = "8")
    void everyCellCanBeExplainedAndEveryGridWrittenAsADefinition(@ForAll("rolls") List<Long> rolls) {
        Snapshot last = play(rolls, moment -> {
            Snapshot restarted = Reducer.start(moment.after().toGrid());
            assertThat(restarted.differenceFrom(moment.after()).cells()).isEmpty();
            assertThat(restarted.differenceFrom(moment.after()).others())
                    .allMatch(change -> change.subject() == Difference.Subject.LATCH
                            || (change.subject() == Difference.Subject.OVERRIDE
                                    && restarted.follows(change.row(), change.column())
                                    && restarted.isOn(change.row(), change.column())));
        });
        Set<String> everInherited = LongStream.rangeClosed(0, last.version())
                .mapToObj(version -> last.at(version).toGrid().inherits())
                .flatMap(List::stream)
                .map(Inheritance::column)
                .collect(Collectors.toSet());
        last.rows().stream()
                .filter(row -> !row.isGroup())
                .forEach(row -> last.columns().forEach(column -> {
                    Explanation why = last.why(row.id(), column.id());
                    Coverage.require("through a rule", !why.chain().isEmpty(), 1);
                    Snapshot then =
                            last.at(why.cause().map(History.Entry::version).orElse(0L));
                    if (everInherited.contains(column.id())) {
                        assertThat(!why.chain().isEmpty()
                                        || then.cell(
                                                        why.source().row(),
                                                        why.source().column())
                                                == why.value())
                                .isTrue();
                        return;
                    }
                    assertThat(then.cell(row.id(), column.id())).isEqualTo(last.cell(row.id(), column.id()));
                    assertThat(why.chain())
                            .allMatch(step ->
                                    then.cell(step.cell().row(), step.cell().column()) == step.value());
                    assertThat(
                                    why.chain().isEmpty()
                                            ? why.source()
                                            : why.chain()
                                                    .get(why.chain().size() - 1)
                                                    .cell())
                            .isEqualTo(why.cell());
                }));
    }
}
