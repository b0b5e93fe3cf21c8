package dev.checkgrid.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Drawing;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.History;
import dev.checkgrid.Load;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.Rule;
import io.reactivex.rxjava3.observers.TestObserver;
import io.reactivex.rxjava3.subscribers.TestSubscriber;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Drafts, the guard, the stream of changes, and shipping a definition. */
class ApplicationHooksTest {
    private static final Grid GRID = Grid.builder()
            .columns("viewer", "editor")
            .rows("read", "write")
            .rule(Rule.ofRows(Rule.Kind.REQUIRES, "write", "read"))
            .build();
    private static final Guard NO_READ_FOR_INTERNS = (event, grid, change) -> "intern".equals(event.author())
                    && change.granted().anyMatch(cell -> cell.row().equals("read"))
            ? Optional.of("Not yours to give.")
            : Optional.empty();

    @Test
    void aDraftIsPrivateAndIsSavedAsOneStepBesideOthersEdits() {
        try (GridStore store = GridStore.open(Journal.inMemory(), GRID);
                Draft draft = store.draft("a")) {
            TestObserver<Boolean> dirty = draft.dirty().test();
            draft.store().dispatch(Events.toggle("write", "editor"));
            draft.store().dispatch(Events.copyColumn(draft.store().snapshot(), "editor", "lead", "Lead"));
            store.dispatch(Events.toggle("read", "viewer").withAuthor("b")).join();
            CompletableFuture<Outcome> first = draft.save("Edit roles");
            assertThat(draft.save("Again").join().kind()).isEqualTo(Outcome.Kind.UNCHANGED);
            assertThat(first.join().snapshot().history().get(2))
                    .returns("Edit roles", History.Entry::description)
                    .returns("a", entry -> entry.event().author());
            assertThat(Drawing.of(store.snapshot())).isEqualTo("- -xx All\nx xxx read\n- .xx write\n");
            assertThat(dirty.values()).startsWith(false, true, true, false);
        }
    }

    @Test
    void aSaveThatWouldReachFurtherThanShownIsAConflictAndLosesNothing() {
        GridStore store = GridStore.inMemory(Load.exactly(GRID, List.of(new Cell("read", "editor"))));
        Draft draft = store.draft();
        draft.store().dispatch(Events.toggle("write", "editor"));
        draft.store().dispatch(Events.toggle("read", "viewer"));
        store.dispatch(Events.toggle("read", "editor").withAuthor("b"));
        Outcome outcome = draft.save("Save").join();
        assertThat(outcome.isConflict()).isTrue();
        assertThat(outcome.rejection().orElseThrow())
                .returns(List.of(new Cell("read", "editor")), Rejection::cells)
                .returns(List.of("b"), Rejection::authors);
        assertThat(draft.difference().granted()).hasSize(2);
        draft.store().dispatch(Events.toggle("write", "editor"));
        assertThat(draft.save("Save").join().snapshot().checked(Area.all()))
                .containsExactly(new Cell("read", "viewer"));
        draft.close();
        assertThatIllegalStateException().isThrownBy(() -> draft.save("Late"));
    }

    @Test
    void theGuardSeesWhatRulesUndoAndDraftsWouldGrantButNotTheLog() {
        Journal journal = Journal.inMemory();
        try (GridStore unguarded = GridStore.open(journal, GRID);
                GridStore store = GridStore.builder()
                        .author("intern")
                        .guard(NO_READ_FOR_INTERNS)
                        .open(journal)) {
            unguarded
                    .dispatch(Events.toggle("read", "viewer").withAuthor("intern"))
                    .join();
            await().until(() -> store.snapshot().isOn("read", "viewer"));
            Draft draft = store.draft();
            draft.store().dispatch(Events.toggle("read", "viewer"));
            assertThat(draft.store().dispatch(Events.undoOwn()).join().isApplied())
                    .isTrue();
            assertThat(draft.store()
                            .dispatch(Events.toggle("write", "editor"))
                            .join()
                            .reason())
                    .contains("Not yours to give.");
            store.dispatch(Events.toggle("read", "viewer")).join();
            for (Event event : List.of(
                    Events.toggle("write", "editor"),
                    Events.undo(),
                    Events.undoOwn(),
                    Events.revert(1),
                    Events.batch("All", Events.toggle(Area.all())))) {
                assertThat(store.preview(event).reason()).contains("Not yours to give.");
                assertThat(store.dispatch(event).join().rejection().map(Rejection::kind))
                        .contains(Rejection.Kind.VETO);
            }
            assertThat(journal.replay().version()).isEqualTo(2);
        }
    }

    @Test
    void aGuardThatThrowsOrDispatchesRefusesAndTheStoreGoesOn() {
        AtomicReference<GridStore> store = new AtomicReference<>();
        store.set(GridStore.builder()
                .guard((event, grid, change) -> {
                    if (change.cellCount() > 1) {
                        store.get().dispatch(Events.undo());
                    }
                    return Optional.empty();
                })
                .inMemory(GRID));
        assertThat(store.get().dispatch(Events.toggle(Area.all())).join().reason())
                .get()
                .asString()
                .contains("could not be checked");
        assertThat(store.get()
                        .dispatch(Events.toggle("read", "viewer"))
                        .join()
                        .snapshot()
                        .version())
                .isEqualTo(1);
    }

    @Test
    void aSlowConsumerOfChangesHoldsNobodyUpAndMissesNothing() {
        GridStore store = GridStore.inMemory(GRID);
        IntStream.range(0, 3).forEach(i -> store.dispatch(Events.toggle("read", "viewer")));
        TestSubscriber<Long> versions =
                store.changesAfter(1).map(History.Entry::version).test(1);
        IntStream.range(0, 10_000).forEach(i -> store.dispatch(Events.toggle("read", "viewer")));
        store.close();
        versions.awaitCount(1)
                .assertValuesOnly(2L)
                .requestMore(Long.MAX_VALUE)
                .awaitDone(20, TimeUnit.SECONDS)
                .assertComplete();
        assertThat(versions.values())
                .isEqualTo(LongStream.rangeClosed(2, 10_003).boxed().toList());
        assertThatIllegalArgumentException().isThrownBy(() -> store.changesAfter(10_004));
    }

    @Test
    @SuppressWarnings("deprecation")
    void newRowsAndRulesAreShippedWhileUsersOwnColumnsStay() {
        GridStore store = GridStore.inMemory(GRID);
        Stream.of(
                        Events.addColumns(Column.of("own")),
                        Events.toggle("read", "own"),
                        Events.setAbsent(Area.cell("write", "own"), true),
                        Events.removeColumns("viewer"),
                        Events.renameColumn("editor", "Author"))
                .forEach(store::dispatch);
        assertThat(store.redefineKeepingColumns(GRID).join().isApplied()).isFalse();
        Grid next = GRID.toBuilder()
                .columns("auditor")
                .rows(Row.of("export").withOn("viewer", "editor"))
                .build();
        assertThat(store.redefineKeepingColumns(next).join().snapshot().columns())
                .extracting(Column::label)
                .containsExactly("Author", "own", "auditor");
        assertThat(Drawing.of(store.snapshot())).isEqualTo("- --. All\n- .x. read\n. . . write\n- x.. export\n");
        store.dispatch(Events.removeColumns("auditor"));
        assertThat(store.redefineKeepingColumns(next).join().isApplied()).isFalse();
        assertThat(store.redefineKeepingColumns(next.toBuilder().rows("audit").build())
                        .join()
                        .snapshot()
                        .columns())
                .extracting(Column::id)
                .containsExactly("editor", "own");
    }

    @Test
    @SuppressWarnings("deprecation")
    void aShippedRowIsDroppedOnlyWhenAskedAndUsersColumnsStay() {
        GridStore store = GridStore.inMemory(GRID);
        store.dispatch(Events.addColumns(Column.of("own")));
        store.dispatch(Events.toggle("read", "own"));
        Grid next = Grid.builder().columns(GRID.columns()).rows("read").build();

        assertThat(store.redefineKeepingColumns(next).join().reason().orElseThrow())
                .contains("\"write\"", "AndDrop");
        Snapshot dropped = store.redefineAndDropKeepingColumns(next).join().snapshot();

        assertThat(dropped.rows()).extracting(RowInfo::id).containsExactly("read");
        assertThat(dropped.isOn("read", "own")).isTrue();
        assertThat(store.redefineAndDropKeepingColumns(next).join().isApplied()).isFalse();
        assertThat(store.redefineKeepingColumns(next).join().rejection()).isEmpty();
    }

    @Test
    @SuppressWarnings("deprecation")
    void aRemovedColumnIsShippedAgainOnlyForARuleOrCountThatNamesIt() {
        Grid first = Grid.builder().columns("A", "B", "C", "D").rows("1").build();
        GridStore store = GridStore.inMemory(first);
        store.dispatch(
                Events.redefineAndDrop(Grid.builder().columns("A").rows("1").build()));
        Grid next = first.toBuilder()
                .rule(Rule.ofCells(Rule.Kind.LINK, new Cell("1", "A"), new Cell("1", "B")))
                .atMost(1, Area.column("C"))
                .build();

        assertThat(store.redefineKeepingColumns(next).join().snapshot().columns())
                .extracting(Column::id)
                .containsExactly("A", "B", "C");
    }

    @Test
    @SuppressWarnings("deprecation")
    void shippingDoesNotBringBackABoxThatWasTakenAway() {
        Grid first = Grid.builder()
                .columns("admin", "clerk")
                .rows(Row.of("pay").withOn("admin", "clerk"))
                .build();
        GridStore store = GridStore.inMemory(first);
        store.dispatch(Events.setAbsent(Area.cell("pay", "clerk"), true));
        for (String title : List.of("Second", "Third")) {
            Outcome outcome = store.redefineKeepingColumns(
                            first.toBuilder().title(title).build())
                    .join();
            assertThat(outcome.isApplied()).isTrue();
            assertThat(outcome.snapshot().isAbsent("pay", "clerk")).isTrue();
        }
    }

    @Test
    void aStaleEditDoesNotLandOnANewColumnWithTheIdOfARemovedOne() {
        GridStore store = GridStore.inMemory(
                Grid.builder().columns("admin", "guest").rows("pay").build());
        Draft draft = store.draft("a");
        draft.store().dispatch(Events.toggle("pay", "guest"));
        store.dispatch(Events.removeColumns("guest").withAuthor("b"));
        store.dispatch(Events.addColumns(Column.of("guest", "Other")).withAuthor("b"));
        assertThat(List.of(
                        store.dispatch(Events.toggle("pay", "guest").withAuthor("a"), 0)
                                .join(),
                        draft.save("Mine").join()))
                .allSatisfy(outcome -> {
                    assertThat(outcome.isConflict()).isTrue();
                    assertThat(outcome.rejection().orElseThrow().authors()).containsExactly("b");
                });
        assertThat(store.dispatch(Events.toggle("pay", "admin").withAuthor("a"), 0)
                        .join()
                        .isApplied())
                .isTrue();
    }
}
