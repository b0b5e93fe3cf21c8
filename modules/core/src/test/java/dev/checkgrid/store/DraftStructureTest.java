package dev.checkgrid.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Samples;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Saving a draft that changes rows and columns, after someone else has changed them too. */
class DraftStructureTest {
    private final GridStore store = GridStore.inMemory(
            Grid.builder().columns("A", "B", "C").rows("1", "2", "3").build());

    private Outcome save(Event mine, Event theirs) {
        try (Draft draft = store.draft("a")) {
            assertThat(draft.store().dispatch(mine).join().isApplied()).isTrue();
            assertThat(store.dispatch(theirs.withAuthor("b")).join().isApplied())
                    .isTrue();
            return draft.save("Save").join();
        }
    }

    static Stream<Arguments> clashes() {
        return Stream.of(
                arguments(Events.addColumns(Column.of("D")), Events.addColumns(Column.of("D")), Area.column("D")),
                arguments(
                        Events.addRows(Place.end(), Row.of("4")),
                        Events.addRows(Place.end(), Row.of("4")),
                        Area.row("4")),
                arguments(Events.moveColumnsToEnd("A"), Events.removeColumns("A"), Area.column("A")),
                arguments(Events.removeColumns("A"), Events.renameColumn("A", "Theirs"), Area.column("A")),
                arguments(Events.removeRows("1"), Events.renameRow("1", "Theirs"), Area.row("1")),
                arguments(Events.removeRows("1"), Events.note("1", Note.of("Theirs")), Area.row("1")));
    }

    @ParameterizedTest
    @MethodSource("clashes")
    void aClashNamesItsPlaceAndChangesNothing(Event mine, Event theirs, Area place) {
        assertThat(save(mine, theirs).rejection().orElseThrow())
                .returns(Rejection.Kind.CONFLICT, Rejection::kind)
                .returns(List.of(place), Rejection::places)
                .returns(List.of("b"), Rejection::authors);
        assertThat(store.snapshot().version()).isEqualTo(1);
    }

    @Test
    void whatTheDraftDidNotMoveStaysWhereOthersPutIt() {
        Snapshot saved = save(
                        Events.batch("Mine", Events.renameColumn("B", "Mine"), Events.renameRow("2", "Mine")),
                        Events.batch("Theirs", Events.moveColumnsToEnd("A"), Events.moveRows(Place.end(), "1")))
                .snapshot();

        assertThat(saved.columns()).extracting(Column::label).containsExactly("Mine", "C", "A");
        assertThat(saved.rows()).extracting(RowInfo::label).containsExactly("Mine", "3", "1");
    }

    @Test
    void aColumnThatBothRemovedIsGone() {
        assertThat(save(Events.removeColumns("A", "B"), Events.removeColumns("A"))
                        .snapshot()
                        .columns())
                .extracting(Column::id)
                .containsExactly("C");
    }

    @Test
    void aNewRowKeepsItsLocksInTheColumnsThatRemain() {
        Snapshot saved = save(
                        Events.addRows(Place.end(), Row.of("4").withOn("B").withLocked("A", "B")),
                        Events.removeColumns("A"))
                .snapshot();

        assertThat(saved.checked(Area.all())).containsExactly(new Cell("4", "B"));
        assertThat(saved.isFixed("4", "B")).isTrue();
    }

    @Test
    void aNewLabelAloneMakesADraftDirtyButALatchDoesNot() {
        GridStore latching = GridStore.inMemory(Samples.pairs(Headers.EXPLICIT).build());
        latching.dispatch(Events.toggleColumn("A"));
        try (Draft draft = latching.draft()) {
            assertThat(draft.store()
                            .dispatch(Events.set(Area.column("B"), State.ON))
                            .join()
                            .isApplied())
                    .isTrue();
            assertThat(draft.isDirty()).isFalse();
            draft.store().dispatch(Events.renameRow("1", "One"));
            assertThat(draft.isDirty()).isTrue();
        }
    }

    @Test
    void aDraftCannotBeRedefined() {
        try (Draft draft = store.draft()) {
            assertThat(draft.store()
                            .dispatch(Events.redefineAndDrop(Samples.plain().build()))
                            .join()
                            .reason()
                            .orElseThrow())
                    .contains("A draft cannot be redefined");
        }
    }

    @Test
    void aCellComesBackBetweenTwoThatAreOnAndLeavesThemOn() {
        GridStore ruled = GridStore.inMemory(Grid.builder()
                .columns("A", "B", "C")
                .requiresColumns("C", "B", "A")
                .rows(Row.of("1").withOn("A", "C"))
                .absent(Area.cell("1", "B"))
                .build());
        try (Draft draft = ruled.draft()) {
            draft.store()
                    .dispatch(Events.batch(
                            "Back",
                            Events.set("1", "C", State.OFF),
                            Events.setAbsent(Area.cell("1", "B"), false),
                            Events.set("1", "C", State.ON)));
            assertThat(draft.save("Save").join().snapshot().checked(Area.all()))
                    .extracting(Cell::column)
                    .containsExactly("A", "B", "C");
        }
    }
}
