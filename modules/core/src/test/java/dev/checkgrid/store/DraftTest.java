package dev.checkgrid.store;

import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.Rule;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A draft saves what it showed, or says what is in the way, and a refresh gets it past that. */
class DraftTest {
    private static final Cell REFUND = new Cell("refund", "editor");

    @AutoClose
    private final GridStore store = GridStore.inMemory(roles().build());

    @AutoClose
    private final Draft draft = store.draft("a");

    private static Grid.Builder roles() {
        return Grid.builder().columns("viewer", "editor").rows("view", "edit", "refund");
    }

    private void mine(Event... events) {
        for (Event event : events) {
            assertThat(draft.store().dispatch(event).join().isApplied())
                    .as("%s", event)
                    .isTrue();
        }
    }

    private void theirs(Event... events) {
        for (Event event : events) {
            assertThat(store.dispatch(event.withAuthor("b")).join().isApplied())
                    .as("%s", event)
                    .isTrue();
        }
    }

    private Rejection conflict() {
        Snapshot before = store.snapshot();
        Outcome outcome = draft.save("Save").join();
        assertThat(outcome.isConflict()).as("%s", outcome).isTrue();
        assertThat(store.snapshot()).isSameAs(before);
        return outcome.rejection().orElseThrow();
    }

    private Snapshot saved() {
        return draft.save("Save").join().toEither().getOrElseThrow(reason -> new AssertionError(reason));
    }

    @Test
    void aRuleThatAReleaseBroughtGrantsNothingThatTheDraftDidNotShow() {
        store.upgrade(Release.of(1, roles().build())).join().orElseThrow();
        draft.refresh();
        mine(Events.addColumns(Column.of("clerk")), Events.set("refund", "clerk", ON));
        store.upgrade(Release.of(
                        2,
                        roles().rows("pay")
                                .rule(Rule.ofRows(Rule.Kind.REQUIRES, "refund", "pay"))
                                .build()))
                .join()
                .orElseThrow();

        assertThat(conflict().cells()).containsExactly(new Cell("pay", "clerk"));

        draft.refresh();
        assertThat(draft.clashes()).extracting(Clash::place).containsExactly(Area.cell("pay", "clerk"));
        draft.keepMine(draft.clashes());
        assertThat(saved().checked(Area.all())).containsExactly(new Cell("refund", "clerk"), new Cell("pay", "clerk"));
    }

    @Test
    void aGrantInARowThatHasGoneIsAConflict() {
        mine(
                Events.addColumns(Column.of("clerk")),
                Events.set(new Area(List.of("view", "edit"), List.of("clerk")), ON));
        theirs(Events.removeRows("edit"));

        assertThat(conflict().cells()).containsExactly(new Cell("edit", "clerk"));

        draft.refresh();
        assertThat(draft.keepMine(draft.clashes()).rejection()).isPresent();
        assertThat(draft.clashes()).hasSize(1);
        draft.takeTheirs(draft.clashes());
        assertThat(saved().checked(Area.all())).containsExactly(new Cell("view", "clerk"));
    }

    @Test
    void aRevocationIsNotOverriddenAlthoughTheCellIsAsItWas() {
        mine(Events.set("refund", "editor", ON));
        theirs(Events.set("refund", "editor", ON), Events.set("refund", "editor", OFF));

        assertThat(conflict()).returns(List.of(REFUND), Rejection::cells).returns(List.of("b"), Rejection::authors);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aClashStopsEverySaveUntilItIsSettled(boolean forMe) {
        mine(Events.set("refund", "editor", ON), Events.set("view", "viewer", ON));
        theirs(
                Events.set("refund", "editor", ON),
                Events.set("refund", "editor", OFF),
                Events.set("edit", "editor", ON));
        draft.refresh();

        assertThat(draft.store().snapshot().checked(Area.all()))
                .containsExactlyInAnyOrder(REFUND, new Cell("view", "viewer"), new Cell("edit", "editor"));
        assertThat(draft.clashes()).singleElement().returns(List.of("b"), Clash::authors);
        assertThat(conflict().message()).contains("Settle each clash");

        theirs(Events.renameRow("view", "See"));
        draft.refresh();
        assertThat(draft.clashes()).extracting(Clash::cell).containsExactly(Optional.of(REFUND));

        Outcome settled = forMe ? draft.keepMine(draft.clashes()) : draft.takeTheirs(draft.clashes());
        assertThat(settled.isApplied()).isEqualTo(!forMe);
        assertThat(draft.clashes()).isEmpty();
        assertThat(saved().isOn("refund", "editor")).isEqualTo(forMe);
        assertThat(store.snapshot().isOn("view", "viewer")).isTrue();
    }

    @Test
    void editingACellSettlesItsClash() {
        mine(Events.set("refund", "editor", ON));
        theirs(Events.set("refund", "editor", ON), Events.set("refund", "editor", OFF));
        draft.refresh();
        mine(Events.toggle("refund", "editor"));

        assertThat(draft.clashes()).isEmpty();
        assertThat(draft.isDirty()).isFalse();
    }

    @Test
    void theSameEditOnBothSidesIsNoClash() {
        mine(
                Events.set("refund", "editor", ON),
                Events.addColumns(Column.of("clerk")),
                Events.renameRow("view", "See"));
        theirs(
                Events.set("refund", "editor", ON),
                Events.addColumns(Column.of("clerk")),
                Events.renameRow("view", "See"));
        draft.refresh();

        assertThat(draft.clashes()).isEmpty();
        assertThat(draft.isDirty()).isFalse();
    }

    @Test
    void aRoleIsNotDeletedAlongWithAGrantThatItsAuthorNeverSaw() {
        mine(Events.removeColumns("editor"));
        theirs(Events.set("refund", "editor", ON));
        conflict();
        draft.refresh();

        assertThat(draft.store().snapshot().isOn("refund", "editor")).isTrue();
        assertThat(draft.clashes()).extracting(Clash::place).containsExactly(Area.column("editor"));
        draft.keepMine(draft.clashes());
        assertThat(saved().columns()).extracting(Column::id).containsExactly("viewer");
    }

    @Test
    void editsThatTogetherBreakACountGiveWay() {
        try (GridStore limited = GridStore.inMemory(roles().counts(List.of(Count.atMost(1, Area.row("refund"))))
                        .build());
                Draft late = limited.draft("a")) {
            late.store().dispatch(Events.set(Area.column("editor"), ON));
            limited.dispatch(Events.set("refund", "viewer", ON));
            late.refresh();

            assertThat(late.clashes()).extracting(Clash::cell).containsExactly(Optional.of(REFUND));
            assertThat(late.difference().granted()).extracting(Cell::row).containsExactly("view", "edit");
        }
    }

    @Test
    void aDraftHasNoConflictWithItsOwnSaves() {
        mine(Events.removeColumns("editor"));
        saved();
        mine(Events.undo());
        saved();
        mine(Events.set("refund", "editor", ON));

        assertThat(saved().checked(Area.all())).containsExactly(REFUND);
    }

    @Test
    void aNewDraftKnowsWhyASavedCellIsOn() {
        mine(Events.set("refund", "editor", ON));
        draft.save("Let editors refund", Map.of("ticket", "OPS-7")).join();

        try (Draft next = store.draft("b")) {
            Snapshot shown = next.store().snapshot();
            assertThat(shown.why("refund", "editor").cause().orElseThrow())
                    .returns("Let editors refund", History.Entry::description)
                    .returns("OPS-7", entry -> entry.event().meta().get("ticket"));
            assertThat(shown.history().saved().orElseThrow().stream())
                    .extracting(History.Entry::description)
                    .containsExactly("Let editors refund");
        }
    }

    @Test
    void discardingDropsTheEditsAndTakesInTheOthers() {
        mine(Events.set("refund", "editor", ON));
        theirs(Events.set("view", "viewer", ON));
        draft.discard();

        assertThat(draft.isDirty()).isFalse();
        assertThat(draft.store().snapshot().checked(Area.all())).containsExactly(new Cell("view", "viewer"));
        assertThat(draft.store().dispatch(Events.undo()).join().isApplied()).isFalse();
    }

    @Test
    void anEventThatWasHandedOverDoesWhatWasApprovedOrNothing() {
        mine(Events.set("refund", "editor", ON));
        Event approved = draft.toEvent("Let editors refund").get();
        assertThat(store.snapshot().version()).isZero();
        assertThat(store.preview(approved).snapshot().checked(Area.all())).containsExactly(REFUND);

        store.upgrade(Release.of(
                        1,
                        roles().rule(Rule.ofRows(Rule.Kind.REQUIRES, "refund", "view"))
                                .build()))
                .join()
                .orElseThrow();

        assertThat(store.dispatch(approved).join().isConflict()).isTrue();
        assertThat(store.snapshot().checked(Area.all())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRoleThatBothHaveAddedEndsAsOneOfTheTwo(boolean forMe) {
        mine(Events.addColumns(Column.of("new")), Events.set("refund", "new", ON));
        theirs(Events.addColumns(Column.of("new")), Events.set("view", "new", ON));
        draft.refresh();
        assertThat(draft.clashes()).hasSize(2);
        Outcome settled = forMe ? draft.keepMine(draft.clashes()) : draft.takeTheirs(draft.clashes());

        assertThat(settled.rejection()).isEmpty();
        assertThat(saved().checked(Area.all())).containsExactly(new Cell(forMe ? "refund" : "view", "new"));
    }

    @Test
    void takingTheirsBringsBackABoxThatTheDraftTookAway() {
        mine(Events.setAbsent(Area.cell("refund", "editor"), true));
        theirs(Events.set("refund", "editor", ON));
        draft.refresh();
        draft.takeTheirs(draft.clashes());

        assertThat(draft.clashes()).isEmpty();
        assertThat(draft.isDirty()).isFalse();
    }

    @Test
    void whatOthersDidIsUnknownOnceItIsForgottenSoEachEditIsAClash() {
        mine(Events.set("refund", "editor", ON));
        theirs(Events.set("refund", "editor", ON), Events.set("refund", "editor", OFF));
        store.forget(Forgetting.before(2)).join();
        conflict();
        draft.refresh();

        assertThat(draft.clashes()).extracting(Clash::cell).containsExactly(Optional.of(REFUND));
        draft.keepMine(draft.clashes());
        assertThat(saved().isOn("refund", "editor")).isTrue();
    }

    @Test
    void forgettingOnlyADraftsOwnSavesIsNoConflictAndForgettingMoreIsSaid() {
        try (GridStore log = GridStore.inMemory(
                        Grid.builder().columns("a", "b", "c").rows("1").build());
                Draft reused = log.draft("jo")) {
            reused.store().dispatch(Events.toggle("1", "a"));
            reused.save("One").join();
            log.forget(Forgetting.before(1)).join();
            reused.store().dispatch(Events.toggle("1", "b"));
            assertThat(reused.save("Two").join().isApplied()).isTrue();

            log.forget(Forgetting.before(3)).join();
            reused.store().dispatch(Events.toggle("1", "c"));
            assertThat(reused.save("Three").join().reason().orElseThrow()).startsWith("The log has forgotten versions");
        }
    }
}
