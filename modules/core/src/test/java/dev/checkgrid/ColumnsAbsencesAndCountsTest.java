package dev.checkgrid;

import static dev.checkgrid.Story.given;
import static dev.checkgrid.model.State.MIXED;
import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColumnsAbsencesAndCountsTest {
    private static Grid.Builder reports() {
        return Grid.builder()
                .columns("view", "edit", "admin")
                .rows("orders", "reports")
                .requiresColumns("admin", "edit", "view")
                .absent(Area.cell("reports", "edit"));
    }

    @Test
    void rulesReachThroughAnAbsentCellWhichKeepsNoValue() {
        given(reports())
                .when(Events.toggle("reports", "admin"))
                .then("- -.- All", ". ... orders", "x x x reports")
                .ignores(Events.set("reports", "edit", OFF))
                .rejects(Events.toggle("reports", "edit"), "\"reports\"/\"edit\"", "absent")
                .rejects(Events.setAbsent(Area.row("reports"), false), "\"reports\"/\"admin\" is on", "requires")
                .when(Events.toggle("reports", "view"), Events.setAbsent(Area.row("reports"), false))
                .then(". ... All", ". ... orders", ". ... reports");
    }

    @Test
    void aCopyHasTheValuesAndAbsencesOfItsSourceAndIsOneStep() {
        Story story = given(reports()).when(Events.toggle("orders", "edit"), Events.toggle("reports", "admin"));
        story.when(Events.copyColumn(story.now(), "edit", "review", "Review"));
        story.when(Events.copyRow(story.now(), "reports", "audits", "Audits"))
                .then("- xxx- All", "- xxx. orders", "x x  x reports", "x x  x audits");
        assertThat(story.now().why("orders", "review").cause().orElseThrow().description())
                .isEqualTo("Copy edit to Review");
        assertThat(story.now().why("audits", "edit").cause().orElseThrow().description())
                .isEqualTo("Copy reports to Audits");
        story.when(Events.undo(), Events.undo()).then("- xx- All", "- xx. orders", "x x x reports");
    }

    @Test
    void columnsAreAddedMovedAndRemovedWithTheirCells() {
        given(Grid.builder()
                        .columns("A", "B")
                        .rows("1", "2")
                        .rule(Rule.ofRows(Rule.Kind.LINK, "1", "2"))
                        .atMost(5, Area.column("B")))
                .when(
                        Events.addColumnsBefore("A", Column.of("C")),
                        Events.toggle("1", "C"),
                        Events.moveColumnsToEnd("C"))
                .then("- ..x All", "- ..x 1", "- ..x 2")
                .rejects(Events.addColumns(Column.of("A")), "\"A\"", "taken")
                .rejects(Events.moveColumnsBefore("A", "A"), "\"A\"")
                .rejects(Events.removeColumns("B"), "\"B\"", "max 5")
                .ignores(Events.removeColumns())
                .when(Events.removeColumns("A", "A"))
                .then("- .x All", "- .x 1", "- .x 2");
    }

    @Test
    void aRadioRowKeepsOneChoiceAndABatchMayPassThroughNone() {
        given(Grid.builder()
                        .columns("none", "view")
                        .rows(Row.of("1").withOn("none"))
                        .radioColumns("none", "view"))
                .rejects(Events.toggle("1", "none"), "Too few", "row \"1\"", "min 1")
                .rejects(Events.addRows(Place.end(), Row.of("2")), "row \"2\"")
                .when(Events.batch("Add", Events.addRows(Place.end(), Row.of("2")), Events.toggle("2", "view")))
                .then("- -- All", "- x. 1", "- .x 2")
                .rejects(
                        Events.batch("Two", Events.toggle("1", "view"), Events.toggle("3", "view")),
                        "event 2 of the batch");
    }

    @Test
    void aRejectionIsData() {
        Count admins = Count.between(1, 1, Area.column("admin"));
        Snapshot grid = Reducer.start(Grid.builder()
                .columns("view", "admin", "audit")
                .requiresColumns("admin", "view")
                .rows(Row.of("a").withOn("admin"), Row.of("b").withLocked("view"), Row.of("c"))
                .count(admins)
                .absent(Area.column("audit"))
                .build());
        Function<Event, Rejection> why = event -> grid.rejectionOf(event).orElseThrow();
        assertThat(why.apply(Events.toggle("a", "view")))
                .returns(Rejection.Kind.TOO_FEW, Rejection::kind)
                .returns(Optional.of(admins), Rejection::count)
                .returns(List.of(Area.column("admin")), Rejection::places);
        assertThat(why.apply(Events.toggle("c", "admin")).kind()).isEqualTo(Rejection.Kind.TOO_MANY);
        assertThat(why.apply(Events.toggle("b", "admin")))
                .returns(Rejection.Kind.FIXED, Rejection::kind)
                .returns(List.of(new Cell("b", "admin"), new Cell("b", "view")), Rejection::cells)
                .returns(Optional.of(grid.rules().get(0)), Rejection::rule);
        assertThat(why.apply(Events.toggle("a", "audit")).kind()).isEqualTo(Rejection.Kind.ABSENT);
        assertThat(why.apply(Events.set(Map.of(new Cell("c", "admin"), ON, new Cell("c", "view"), OFF)))
                        .kind())
                .isEqualTo(Rejection.Kind.RULE);
        assertThat(why.apply(Events.removeColumns("view")))
                .returns(Rejection.Kind.IN_USE, Rejection::kind)
                .returns(List.of(Area.column("view")), Rejection::places);
        assertThat(why.apply(Events.toggleRow("d")))
                .returns(Rejection.Kind.UNKNOWN_ID, Rejection::kind)
                .returns(List.of(Area.row("d")), Rejection::places);
    }

    @Test
    void countsOverManyRowsNameEveryPlace() {
        Snapshot grid = Reducer.start(Grid.builder()
                .columns("A", "B", "C")
                .rows(IntStream.range(0, 700)
                        .mapToObj(i -> i % 100 == 0
                                ? Row.of("r" + i).withOn("A")
                                : Row.of("r" + i).withOn("A", "B"))
                        .toList())
                .count(Count.between(1, 2, Area.all()).perRow())
                .build());
        assertThat(grid.rejectionOf(Events.toggleColumn("A")).orElseThrow().places())
                .hasSize(7)
                .startsWith(Area.row("r0"), Area.row("r100"));
        assertThat(grid.preview(Events.toggleColumn("C")).getLeft()).contains("Too many", "row \"r1\"", "690 more");
        assertThat(grid.rejectionOf(Events.toggle("r600", "A"))).isPresent();
        assertThat(grid.rejectionOf(Events.toggle("r601", "C"))).isPresent();
        assertThat(grid.rejectionOf(Events.toggle("r601", "A"))).isEmpty();
    }

    @Test
    void aDefinitionMayLeaveItsCountsToALoadButCannotStartSo() {
        Grid definition = reports().atLeast(1, Area.column("admin")).build();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Reducer.start(definition))
                .withMessageContaining("min 1");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> definition.toBuilder().atMost(1, Area.row("nope")).build())
                .withMessageContaining("In the count");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Count.between(2, 1, Area.all()))
                .withMessageContaining("never hold");
        assertThat(definition.toBuilder().build()).isEqualTo(definition);
    }

    @Test
    void aLoadListsEveryFaultOrEveryRepair() {
        Grid definition = reports().build();
        List<Cell> data = List.of(new Cell("orders", "edit"), new Cell("reports", "edit"), new Cell("gone", "view"));
        assertThatExceptionOfType(Load.RefusedException.class)
                .isThrownBy(() -> Load.exactly(definition, data))
                .withMessageContainingAll(
                        "3 ways",
                        "no row \"gone\"",
                        "\"orders\"/\"edit\" cannot be on while \"orders\"/\"view\" is off",
                        "it is absent");
        assertThat(Load.granting(definition, data).repairs())
                .extracting(
                        Load.Repair::cell,
                        Load.Repair::granted,
                        repair -> repair.reason().kind())
                .containsExactly(
                        tuple(new Cell("gone", "view"), false, Rejection.Kind.UNKNOWN_ID),
                        tuple(new Cell("orders", "view"), true, Rejection.Kind.RULE),
                        tuple(new Cell("reports", "edit"), false, Rejection.Kind.ABSENT));
        assertThat(Reducer.start(Load.revoking(definition, data).grid()).checked(Area.all()))
                .isEmpty();
        Grid radio = Grid.builder()
                .columns("none", "view")
                .rows("1", "2")
                .radioColumns("none", "view")
                .build();
        assertThat(Load.granting(radio, List.of(new Cell("2", "view"))).repairs())
                .extracting(Load.Repair::cell)
                .containsExactly(new Cell("1", "none"));
    }

    @Test
    void aNewColumnMayBeLocked() {
        Snapshot added = given(Grid.builder().columns("A").rows("1"))
                .when(Events.addColumns(Column.of("B").asLocked()))
                .now();
        assertThat(added.isFixed("1", "B")).isTrue();
        assertThat(added.isFixed("1", "A")).isFalse();
    }

    @Test
    void aCopyOfAColumnHasItsMixedCells() {
        Story story = given(Grid.builder()
                .columns(Column.of("A").asTriState())
                .rows(Row.of("1").withMixed("A"), Row.of("2")));
        assertThat(story.when(Events.copyColumn(story.now(), "A", "B", "B"))
                        .now()
                        .cell("1", "B"))
                .isEqualTo(MIXED);
    }

    @Test
    void theHeaderOfALockedRowCountsOnlyTheCellsThatAreThere() {
        Snapshot grid = Reducer.start(Grid.builder()
                .columns("A", "B")
                .rows(
                        Row.of("1").withOn("A").withLocked("A"),
                        Row.of("2").withOn("A").withLocked("A", "B"))
                .absent(Area.cell("1", "B"))
                .build());
        assertThat(grid.header(Area.row("1"))).isEqualTo(ON);
        assertThat(grid.header(Area.row("2"))).isEqualTo(MIXED);
    }

    @Test
    void whatACountNamesIsInUse() {
        Count count = Count.atMost(1, Area.cell("1", "A"));
        Snapshot grid = Reducer.start(Samples.plain().count(count).build());
        Map.of(Events.removeRows("1"), Area.row("1"), Events.removeColumns("A"), Area.column("A"))
                .forEach(
                        (removal, place) -> assertThat(grid.rejectionOf(removal).orElseThrow())
                                .returns(Rejection.Kind.IN_USE, Rejection::kind)
                                .returns(Optional.of(count), Rejection::count)
                                .returns(List.of(place), Rejection::places));
    }

    @Test
    void aRedefinitionThatDiffersInAnyPartOfACountIsApplied() {
        Count count = Count.between(0, 2, Area.column("A"));
        Grid.Builder start = Grid.builder().columns("A", "B").rows(Row.of("1").withOn("A"));
        Grid bare = start.build();
        Story story = given(start.count(count));
        story.ignores(Events.redefine(
                bare.toBuilder().count(Count.between(0, 2, Area.column("A"))).build()));
        for (Count other : List.of(
                count.perRow(),
                Count.between(1, 2, Area.column("A")),
                Count.between(0, 3, Area.column("A")),
                Count.between(0, 2, Area.column("B")))) {
            assertThat(other).isNotEqualTo(count);
            Snapshot next = Reducer.reduce(
                    story.now(), Events.redefine(bare.toBuilder().count(other).build()));
            assertThat(next.counts()).containsExactly(other);
        }
    }

    @Test
    void aBrokenCountSaysWhereAndWhatToDo() {
        given(Samples.plain().count(Count.atMost(1, Area.all()).perRow()))
                .when(Events.toggleColumn("A"))
                .rejects(Events.toggleColumn("B"), "row \"3\" for the count (per row; max 1). Clear another first.");
    }
}
