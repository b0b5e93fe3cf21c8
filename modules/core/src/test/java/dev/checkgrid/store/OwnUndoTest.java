package dev.checkgrid.store;

import static dev.checkgrid.model.State.ON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.checkgrid.Action;
import dev.checkgrid.Drawing;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.History;
import dev.checkgrid.OwnStep;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.Row;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnUndoTest {
    private final Journal journal = Journal.inMemory();

    @AutoClose
    private final GridStore store = GridStore.open(
            journal,
            Grid.builder()
                    .columns("viewer", "editor", "admin")
                    .rows(
                            Row.of("read").withOn("viewer", "editor"),
                            Row.group("more", "More", Row.of("write").withOn("editor"), Row.of("purge")))
                    .absent(Area.cell("purge", "editor"))
                    .build());

    private Outcome by(String author, Event event) {
        return store.dispatch(event.withAuthor(author)).join();
    }

    @Test
    void aDeletedRoleIsBackInItsPlaceWithItsCellsAfterAColleaguesClick() {
        by("a", Events.removeColumns("editor"));
        by("b", Events.toggleRow("purge"));
        assertThat(store.snapshot().ownUndo("a").orElseThrow().description()).isEqualTo("Undo: Remove editor");
        Snapshot after = by("a", Events.undoOwn()).snapshot();
        assertThat(Drawing.of(after)).isEqualTo("- -x- All\n- xx. read\n- -x- more\n- .x.   write\nx x x   purge\n");
        assertThat(after.history().stream())
                .extracting(History.Entry::description, History.Entry::isUndone)
                .containsExactly(
                        tuple("Remove editor", true),
                        tuple("Check everything for purge", false),
                        tuple("Undo: Remove editor", false));
        assertThat(after.why("write", "editor").restoredBy())
                .extracting(History.Entry::version)
                .containsExactly(3L);
        assertThat(journal.replay().ownRedo("a").orElseThrow().description()).isEqualTo("Redo: Remove editor");
    }

    @Test
    void anOutcomeNamesTheStepAndTheCellsThatStayed() {
        by("a", Events.toggleColumn("admin"));
        by("b", Events.set(Area.row("write"), ON));
        OwnStep step = by("a", Events.undoOwn()).ownStep().orElseThrow();
        assertThat(step.original().version()).isEqualTo(1);
        assertThat(step.cellsKept()).isEqualTo(1);
        assertThat(store.snapshot().checked(Area.column("admin"))).containsExactly(new Cell("write", "admin"));
        assertThat(by("a", Events.undoOwn()).kind()).isEqualTo(Outcome.Kind.UNCHANGED);
    }

    @Test
    void aNewRoleThatAColleagueHasFilledInIsNotTakenAway() {
        by("a", Events.addColumns(Column.of("guest")));
        by("b", Events.toggle("read", "guest"));
        Rejection refusal = by("a", Events.undoOwn()).rejection().orElseThrow();
        assertThat(refusal.kind()).isEqualTo(Rejection.Kind.CONFLICT);
        assertThat(refusal.cells()).containsExactly(new Cell("read", "guest"));
        assertThat(refusal.authors()).containsExactly("b");
        by("b", Events.undoOwn());
        assertThat(by("a", Events.undoOwn()).snapshot().contains(Area.column("guest")))
                .isFalse();
    }

    @Test
    void aLabelNoteOrPlaceThatAColleagueHasSetStays() {
        Map.of(
                        Events.renameRow("read", "Mine"), Events.renameRow("read", "Theirs"),
                        Events.renameColumn("admin", "Mine"), Events.renameColumn("admin", "Theirs"),
                        Events.note("read", Note.of("Mine")), Events.note("read", Note.of("Theirs")),
                        Events.moveRows(Place.end(), "purge"), Events.moveRows(Place.before("read"), "purge"),
                        Events.addRows(Place.end(), Row.group("new", "New")),
                                Events.addRows(Place.into("new"), Row.of("theirs")))
                .forEach((mine, theirs) -> {
                    by("a", mine);
                    by("b", theirs);
                    assertThat(by("a", Events.undoOwn())
                                    .rejection()
                                    .orElseThrow()
                                    .authors())
                            .containsExactly("b");
                });
    }

    @Test
    void aNewRowOrRoleThatAColleagueHasMovedIsNotTakenAway() {
        Map.of(
                        Events.addRows(Place.end(), Row.of("new")),
                        Events.moveRows(Place.before("read"), "new"),
                        Events.addColumns(Column.of("guest")),
                        Events.moveColumnsBefore("viewer", "guest"))
                .forEach((mine, theirs) -> {
                    by("a", mine);
                    by("b", theirs);
                    assertThat(by("a", Events.undoOwn()).isConflict()).isTrue();
                });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anUndoOrRedoThatIsDeliveredTwiceMovesOneStep(boolean colleagueCameLast) {
        by("a", Events.toggle("read", "admin"));
        by("a", Events.toggle("write", "admin"));
        if (colleagueCameLast) {
            by("b", Events.toggle("purge", "viewer"));
        }
        long seen = store.snapshot().version();

        for (Event event : List.of(Events.undoOwn(), Events.redoOwn())) {
            assertThat(store.dispatchOnce(event.withAuthor("a"), seen).join().isApplied())
                    .isTrue();
            assertThat(store.dispatchOnce(event.withAuthor("a"), seen).join().kind())
                    .isEqualTo(Outcome.Kind.UNCHANGED);
        }
        by("a", Events.undoOwn());
        by("a", Events.undoOwn());
        long undone = store.snapshot().version();
        store.dispatchOnce(Events.redoOwn().withAuthor("a"), undone).join();
        assertThat(store.dispatchOnce(Events.redoOwn().withAuthor("a"), undone)
                        .join()
                        .snapshot()
                        .checked(Area.column("admin")))
                .containsExactly(new Cell("read", "admin"));
    }

    @Test
    void askingAgainPassesOverTheSameStepBehindARemovedRole() {
        by("a", Events.toggle("read", "admin"));
        assertThat(store.snapshot().ownUndo("a").orElseThrow().passesOver()).isFalse();
        by("b", Events.toggle("purge", "viewer"));
        by("a", Events.toggle("write", "admin"));
        by("b", Events.toggle("write", "admin"));

        for (Event later : List.of(Events.removeColumns("viewer"), Events.toggle("read", "editor"))) {
            OwnStep step = by("b", later).snapshot().ownUndo("a").orElseThrow();
            assertThat(step.original().version()).isEqualTo(1);
            assertThat(step.passesOver()).isTrue();
        }
    }

    @Test
    void onlyAStoreWritesCorrectionsAndNoLogHoldsARequest() {
        by("a", Events.toggle("read", "admin"));
        assertThat(by(
                                "a",
                                Event.of(new Action.Batch(
                                        List.of(Events.toggle("read", "admin").action()), null, 1L, null)))
                        .reason())
                .get()
                .asString()
                .contains("Only a store");
        assertThat(Reducer.attempt(store.snapshot(), Events.undoOwn().withAuthor("a"))
                        .getLeft())
                .contains("request to a store");
        assertThat(store.snapshot()
                        .preview(Events.undoOwn().withAuthor("a"))
                        .get()
                        .revoked())
                .containsExactly(new Cell("read", "admin"));
        assertThat(store.dispatch(Events.undoOwn()).join().snapshot().canUndo()).isFalse();
    }

    @Test
    void removingARoleThatAColleagueHasJustEditedIsAConflict() {
        by("b", Events.toggle("read", "admin"));
        assertThat(store.dispatch(Events.removeColumns("admin").withAuthor("a"), 0)
                        .join()
                        .isConflict())
                .isTrue();
        assertThat(store.dispatch(
                                Events.batch("Both", Events.set("read", "admin", ON))
                                        .withAuthor("a"),
                                0)
                        .join()
                        .isConflict())
                .isTrue();
        assertThat(store.dispatch(Events.removeColumns("viewer").withAuthor("a"), 0)
                        .join()
                        .isApplied())
                .isTrue();
    }

    @Test
    void aLabelThatAColleagueHasChangedAndChangedBackIsTheirs() {
        Stream.<Function<String, Event>>of(
                        label -> Events.renameRow("read", label), label -> Events.renameColumn("admin", label))
                .forEach(rename -> {
                    by("a", rename.apply("Mine"));
                    by("b", rename.apply("Theirs"));
                    by("b", rename.apply("Mine"));
                    assertThat(by("a", Events.undoOwn()).rejection()).isPresent();
                });
    }

    @Test
    void aRefusalBlamesOnlyThoseWhoTouchedItsCells() {
        by("a", Events.addColumns(Column.of("guest")));
        by("b", Events.toggleColumn("guest"));
        by("c", Events.toggle("read", "admin"));
        assertThat(by("a", Events.undoOwn()).reason().orElseThrow())
                .contains("cannot be undone", "\"read\"/\"guest\" and 2 more.")
                .endsWith("That was \"b\".");
    }

    @Test
    void aStepThatACountNowNeedsIsPassedOver() {
        by(
                "a",
                Events.redefine(store.snapshot().toGrid().toBuilder()
                        .atLeast(1, Area.column("viewer"))
                        .build()));
        by("a", Events.toggle("write", "admin"));
        by("a", Events.addRows(Place.end(), Row.of("list").withOn("viewer")));
        by("b", Events.toggle("read", "viewer"));
        Snapshot after = by("a", Events.undoOwn()).snapshot();
        assertThat(after.isOn("list", "viewer")).isTrue();
        assertThat(after.isOn("write", "admin")).isFalse();
    }

    @Test
    void aBatchWhoseRowsEndAsTheyBeganCountsAsCellsAlone() {
        by("a", Events.toggle("write", "admin"));
        by(
                "a",
                Events.batch(
                        "Both",
                        Events.addRows(Place.end(), Row.of("new")),
                        Events.removeRows("new"),
                        Events.toggle("read", "admin")));
        by("b", Events.toggle("read", "admin"));
        assertThat(by("a", Events.undoOwn()).ownStep().orElseThrow().original().version())
                .isEqualTo(1);
    }

    @Test
    void aRemovalIsNotTakenBackOverSomeoneElsesRoleOfThatId() {
        by("a", Events.removeColumns("editor"));
        by("b", Events.addColumns(Column.of("editor")));
        by("b", Events.removeColumns("editor"));

        assertThat(by("a", Events.undoOwn()).rejection().orElseThrow())
                .returns(List.of(Area.column("editor")), Rejection::places)
                .returns(List.of("b"), Rejection::authors);
        assertThat(store.snapshot().version()).isEqualTo(3);
    }

    @Test
    void aStepThatOthersHaveLeftNothingOfIsPassedOver() {
        by("a", Events.set("read", "admin", ON));
        by("a", Events.addColumns(Column.of("clerk")));
        by("b", Events.removeColumns("clerk"));

        assertThat(by("a", Events.undoOwn()).snapshot().isOn("read", "admin")).isFalse();
    }
}
