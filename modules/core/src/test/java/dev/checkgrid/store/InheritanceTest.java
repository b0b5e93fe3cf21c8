package dev.checkgrid.store;

import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Explanation;
import dev.checkgrid.Grid;
import dev.checkgrid.Load;
import dev.checkgrid.Reducer;
import dev.checkgrid.Samples;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Roles that inherit. In a drawing, {@code x} is on, and an override is {@code +} if on and {@code -} if off. */
class InheritanceTest {
    private GridStore store = GridStore.inMemory(family().build());

    private static Grid.Builder roles() {
        return Grid.builder()
                .columns("viewer", "editor", "intern")
                .rows(
                        Row.of("view").withOn("viewer"),
                        Row.of("edit").withOn("editor"),
                        Row.of("export").withOn("viewer"))
                .rule(Rule.ofRows(Rule.Kind.REQUIRES, "edit", "view"));
    }

    private static Grid.Builder family() {
        return roles().inherit("editor", "viewer")
                .inherit(Inheritance.of("intern", "editor").withExcept("export"));
    }

    private Outcome by(String author, Event event) {
        return store.dispatch(event.withAuthor(author)).join();
    }

    private String grid() {
        return draw(store.snapshot());
    }

    private static String draw(Snapshot grid) {
        return grid.rows().stream()
                .map(row -> row.id() + " "
                        + grid.columns().stream()
                                .map(column -> grid.isOverride(row.id(), column.id())
                                        ? grid.isOn(row.id(), column.id()) ? "+" : "-"
                                        : grid.isOn(row.id(), column.id()) ? "x" : ".")
                                .collect(joining()))
                .collect(joining(" | "));
    }

    @Test
    void aSnapshotSaysWhoFollowsWhom() {
        Snapshot start = store.snapshot();
        assertThat(grid()).isEqualTo("view xxx | edit .+x | export xx-");
        assertThat(start.parentsOf("intern")).containsExactly("editor");
        assertThat(start.inheritedFrom("edit", "intern")).containsExactly("editor");
        assertThat(start.inheritedFrom("export", "intern")).isEmpty();
        assertThat(start.follows("view", "viewer")).isFalse();
        assertThat(start.overrides(Area.all()))
                .containsExactly(new Cell("edit", "editor"), new Cell("export", "intern"));
    }

    @Test
    void aGuardSeesAGrantThatComesThroughAParentOrANewParent() {
        store = GridStore.builder()
                .guard((event, grid, change) -> change.granted()
                        .filter(cell -> cell.column().equals("intern"))
                        .findAny()
                        .map(cell -> "Not for interns."))
                .inMemory(roles().rows("pay").inherit("intern", "viewer").build());

        assertThat(Stream.of(
                        Events.set("pay", "viewer", ON),
                        Events.inherit("intern", "editor"),
                        Events.inherit("viewer", "editor")))
                .allSatisfy(event -> assertThat(by("a", event).reason()).contains("Not for interns."));
    }

    @Test
    void whatCannotInheritIsRefusedByName() {
        assertThat(by("a", Events.inherit("viewer", "intern")).rejection().orElseThrow())
                .returns(Rejection.Kind.CIRCLE, Rejection::kind)
                .returns(
                        List.of(Area.column("viewer"), Area.column("intern"), Area.column("editor")),
                        Rejection::places);
        assertThat(by("a", Events.removeColumns("editor")).rejection().orElseThrow())
                .returns(Rejection.Kind.HAS_HEIRS, Rejection::kind)
                .returns(List.of(Area.column("editor"), Area.column("intern")), Rejection::places);
        assertThat(by("a", Events.inherit("intern", "editer")).reason().orElseThrow())
                .contains("Did you mean \"editor\"");
        assertThat(store.snapshot().version()).isZero();

        assertThatIllegalArgumentException()
                .isThrownBy(family().linkColumns("viewer", "editor")::build)
                .withMessageContaining("\"editor\" cannot inherit");
        assertThatIllegalArgumentException()
                .isThrownBy(family().inherit("editor", "viewer")::build)
                .withMessageContaining("listed twice");
        assertThatIllegalArgumentException()
                .isThrownBy(roles().inherit("editor")::build)
                .withMessageContaining("no parent");
        assertThatIllegalArgumentException()
                .isThrownBy(roles().inherit(Inheritance.of("editor", "viewer").withExcept("view"))::build)
                .withMessageContaining("cannot be an exception");
    }

    @Test
    void aChainOfAThousandColumnsNeedsNoDeepStack() throws InterruptedException {
        String[] ids = Samples.ids("c", 1_000);
        Grid.Builder chain = Grid.builder().columns(ids).rows("1", "2");
        IntStream.range(1, ids.length).forEach(i -> chain.inherit(ids[i - 1], ids[i]));
        List<Object> seen = new ArrayList<>();
        Thread small = new Thread(
                null,
                () -> {
                    store = GridStore.inMemory(chain.build());
                    Snapshot after = by("a", Events.toggle("1", "c999")).snapshot();
                    seen.addAll(List.of(
                            after.count(Area.row("1"), ON), after.why("1", "c0").source()));
                    seen.add(by("a", Events.inherit("c999", "c0"))
                            .rejection()
                            .orElseThrow()
                            .places()
                            .size());
                },
                "small stack",
                200_000);
        small.start();
        small.join();
        assertThat(seen).containsExactly(1_000L, new Cell("1", "c999"), 1_000);
    }

    @Test
    void whyFollowsACellUpToItsGrantOrNamesWhoMadeTheException() {
        by("a", Events.addRows(Place.end(), Row.of("pay")));
        by("b", Events.set("pay", "viewer", ON));
        assertThat(store.snapshot().why("pay", "intern"))
                .returns(new Cell("pay", "viewer"), Explanation::source)
                .returns(2L, why -> why.cause().orElseThrow().version());

        by("c", Events.override(Area.cell("pay", "intern")));
        by("d", Events.set("pay", "viewer", OFF));
        assertThat(authorOf("pay", "intern")).isEqualTo("c");
        assertThat(store.snapshot().why("pay", "editor").source()).isEqualTo(new Cell("pay", "viewer"));
        assertThat(authorOf("pay", "editor")).isEqualTo("d");
    }

    @Test
    void anExceptionThatARuleMadeLeadsBackToTheOneThatHoldsIt() {
        by("a", Events.set("edit", "editor", OFF));
        by("b", Events.set("view", "intern", OFF));
        by("c", Events.set("edit", "viewer", ON));

        assertThat(grid()).isEqualTo("view xx- | edit xx- | export xx-");
        assertThat(store.snapshot().why("edit", "intern").source()).isEqualTo(new Cell("view", "intern"));
        assertThat(authorOf("edit", "intern")).isEqualTo("b");
    }

    private String authorOf(String row, String column) {
        return store.snapshot().why(row, column).cause().orElseThrow().event().author();
    }

    @Test
    void ownUndoTakesBackAParentsCellAndLeavesAnothersOverride() {
        by("a", Events.set("export", "viewer", OFF));
        by("b", Events.override(Area.cell("export", "editor")));
        by("a", Events.undoOwn());

        assertThat(grid()).isEqualTo("view xxx | edit .+x | export x--");
    }

    @Test
    void ownUndoEndsOnesOwnException() {
        by("a", Events.set("view", "intern", OFF));
        by("b", Events.set("export", "viewer", OFF));
        by("a", Events.undoOwn());

        assertThat(grid()).isEqualTo("view xxx | edit .+x | export ..-");
    }

    @Test
    void ownUndoChangesNoCellThatSomeoneElseHasAddressedInAnHeir() {
        by("a", Events.addRows(Place.end(), Row.of("pay")));
        by("a", Events.set("pay", "viewer", ON));
        by("b", Events.set(Area.column("intern"), ON));
        by("a", Events.undoOwn());

        assertThat(grid()).endsWith("pay xxx");
    }

    @Test
    void twoChangesOfTheSameParentsConflict() {
        store.dispatch(Events.inherit("intern", "viewer", "editor").withAuthor("b"));

        assertThat(store.dispatch(Events.inherit("intern").withAuthor("a"), 0)
                        .join()
                        .isConflict())
                .isTrue();
    }

    @Test
    void aDraftSavesParentsAndOverridesAndShowsThoseThatWereKept() {
        by("b", Events.override(Area.cell("view", "editor")));
        try (Draft draft = store.draft("a")) {
            Stream.of(
                            Events.inherit("editor"),
                            Events.inherit("viewer", "editor"),
                            Events.override(Area.cell("view", "intern")))
                    .forEach(draft.store()::dispatch);
            assertThat(draft.baseline().isOverride("view", "editor")).isTrue();
            draft.save("Turn the family around").join();

            assertThat(store.snapshot().differenceFrom(draft.store().snapshot()).isEmpty())
                    .isTrue();
            assertThat(grid()).isEqualTo("view xx+ | edit xxx | export xx-");
        }
    }

    @Test
    void aDraftsGrantInAParentEndsNoExceptionThatSomeoneHasMadeSince() {
        by("b", Events.addRows(Place.end(), Row.of("pay")));
        try (Draft draft = store.draft("a")) {
            draft.store().dispatch(Events.set("pay", "viewer", ON));
            by("b", Events.override(Area.cell("pay", "intern")));
            assertThat(draft.save("Save").join().isConflict()).isTrue();

            draft.refresh();
            assertThat(draft.clashes()).extracting(Clash::place).containsExactly(Area.cell("pay", "intern"));
            draft.takeTheirs(draft.clashes());
            draft.save("Save").join();
            assertThat(grid()).endsWith("pay xx-");
        }
    }

    @Test
    void aCopiedRowHasTheSameOverrides() {
        by("a", Events.copyRow(store.snapshot(), "export", "print", "Print"));

        assertThat(grid()).endsWith("export xx- | print xx-");
    }

    @Test
    void aLoadTurnsWhatDepartsFromTheParentsIntoOverrides() {
        Grid loaded = Load.exactly(family().build(), List.of(new Cell("view", "viewer"), new Cell("export", "intern")));

        assertThat(draw(Reducer.start(loaded))).isEqualTo("view x-. | edit ... | export ..+");
    }

    @Test
    void aReleaseKeepsTheParentsThatUsersChoseUnlessItChangesThatColumnsOwn() {
        store.upgrade(Release.of(1, family().build())).join();
        by("a", Events.inherit("intern", "viewer"));
        by("a", Events.follow(Area.cell("export", "intern")));
        by("a", Events.set("export", "viewer", OFF));

        store.upgrade(Release.of(
                        2, family().rows(Row.of("pay").withOn("viewer")).build()))
                .join()
                .orElseThrow();
        assertThat(grid()).isEqualTo("view xxx | edit .+. | export ... | pay xxx");

        Upgrade third = store.upgrade(Release.of(
                        3, roles().rows("pay").inherit("editor", "viewer").build()))
                .join();
        assertThat(third.overridden())
                .containsExactly(new Difference.Change(Difference.Subject.PARENTS, null, "intern", "viewer", null));
        assertThat(grid()).isEqualTo("view xxx | edit .+. | export ... | pay xxx");
    }

    @Test
    void whereAReleaseAndUsersMakeACircleTheUsersGiveWay() {
        store = GridStore.inMemory(roles().build());
        store.upgrade(Release.of(1, roles().build())).join();
        by("a", Events.inherit("viewer", "editor"));

        Upgrade upgrade = store.upgrade(
                        Release.of(2, roles().inherit("editor", "viewer").build()))
                .join()
                .orElseThrow();

        assertThat(upgrade.overridden()).extracting(Difference.Change::column).containsExactly("viewer");
        assertThat(store.snapshot().parentsOf("viewer")).isEmpty();
    }

    @Test
    void anExceptionGoesAlongWithARenamedOrSplitPermission() {
        store.upgrade(Release.of(1, family().build())).join();
        by("a", Events.set("export", "editor", OFF));
        Grid next = Grid.builder()
                .columns("viewer", "editor", "intern")
                .rows("view", "edit", "csv", "pdf")
                .inherit("editor", "viewer")
                .inherit("intern", "editor")
                .build();

        store.upgrade(Release.builder(2, next)
                        .renameRow("export", "csv")
                        .startRowFrom("pdf", "csv")
                        .build())
                .join()
                .orElseThrow();

        assertThat(grid()).isEqualTo("view xxx | edit .+x | csv x-- | pdf x--");
    }

    @ParameterizedTest
    @CsvSource({"csv, editor", "export, author", "csv, author"})
    void aKeptValueThatANewIdEndsIsListed(String row, String column) {
        store.upgrade(Release.of(1, family().build())).join();
        by("a", Events.override(Area.cell("export", "editor")));
        Grid next = Grid.builder()
                .columns("viewer", column, "intern")
                .rows("view", "edit", row)
                .inherit(column, "viewer")
                .inherit("intern", column)
                .build();
        Release.Builder release = Release.builder(2, next);
        if (!row.equals("export")) {
            release.renameRow("export", row);
        }
        if (!column.equals("editor")) {
            release.renameColumn("editor", column);
        }

        Upgrade upgrade = store.upgrade(release.build()).join().orElseThrow();

        assertThat(grid()).isEqualTo("view xxx | edit .+x | " + row + " xx-");
        assertThat(upgrade.overridden())
                .containsExactly(new Difference.Change(Difference.Subject.OVERRIDE, row, column, "override", null));

        by("a", Events.override(Area.cell(row, column)));
        by("a", Events.set(row, "viewer", OFF));
        assertThat(grid()).isEqualTo("view xxx | edit .+x | " + row + " .+-");
    }

    @Test
    @SuppressWarnings("deprecation")
    void keepingColumnsKeepsTheirParentsToo() {
        by("a", Events.inherit("intern", "viewer"));
        store.redefineKeepingColumns(family().rows("pay").build()).join();
        store.redefineKeepingColumns(family().rows("pay", "mail").build()).join();
        assertThat(store.snapshot().parentsOf("intern")).containsExactly("viewer");

        store.redefineKeepingColumns(roles().rows("pay", "mail")
                        .inherit("intern", "viewer", "editor")
                        .build())
                .join();
        assertThat(store.snapshot().parentsOf("intern")).containsExactly("viewer", "editor");
        assertThat(store.snapshot().parentsOf("editor")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aClashOfParentsEndsWithOneSidesColumnWhole(boolean forMe) {
        try (Draft draft = store.draft("a")) {
            draft.store().dispatch(Events.inherit("intern", "viewer"));
            String mine = draw(draft.store().snapshot());
            String theirs = draw(by("b", Events.inherit("intern")).snapshot());
            draft.refresh();
            Outcome settled = forMe ? draft.keepMine(draft.clashes()) : draft.takeTheirs(draft.clashes());
            draft.save("Save").join();

            assertThat(settled.rejection()).isEmpty();
            assertThat(grid()).isEqualTo(forMe ? mine : theirs);
        }
    }

    @Test
    void parentsThatADraftCouldNotKeepLeaveNoGrantBehind() {
        store = GridStore.inMemory(roles().build());
        try (Draft draft = store.draft("a")) {
            draft.store().dispatch(Events.inherit("viewer", "editor"));
            by("b", Events.inherit("editor", "viewer"));
            draft.refresh();
            draft.takeTheirs(draft.clashes());

            assertThat(draft.isDirty()).isFalse();
        }
    }

    @Test
    void aSaveThatWouldRevokeLessThanItShowedIsAConflict() {
        store = GridStore.inMemory(roles().inherit("intern", "viewer", "editor").build());
        try (Draft draft = store.draft("a")) {
            draft.store().dispatch(Events.set("export", "viewer", OFF));
            by("b", Events.set("export", "editor", ON));

            assertThat(draft.save("Save").join().rejection().orElseThrow().cells())
                    .containsExactly(new Cell("export", "intern"));
        }
    }

    @Test
    void aGrantThatARuleKeptComesFromTheStepThatTookTheParentsAway() {
        by("a", Events.set("view", "viewer", OFF));

        assertThat(grid()).startsWith("view .+x");
        assertThat(authorOf("view", "editor")).isEqualTo("a");
    }
}
