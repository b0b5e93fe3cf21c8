package dev.checkgrid.presenter;

import static dev.checkgrid.model.State.ON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import dev.checkgrid.view.GridView;
import dev.checkgrid.view.ViewState;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the user points at is what changes, whatever a search or another writer does meanwhile. */
class PointingTest extends OnPresenter {
    @Test
    void underAFilterAHeaderChangesOnlyTheMatchesEvenIfThereIsOne() {
        show(permissions());
        store.dispatch(Events.toggle("guest", "read"));
        ui().setViewState(ViewState.initial().withSearch("MAY"));
        click(HEADER, 2);
        click(HEADER, 0);
        sees("""
                ~ x.x All matching
                ~ x.x Team
                ~ x.x QA
                """);
        click(HEADER, 0);
        awaitVersion(4);
        assertThat(store.snapshot().checked(Area.column("read")).map(Cell::row)).containsExactly("owner", "guest");
        assertThat(store.snapshot().checked(Area.column("beta")).map(Cell::row)).containsExactly("qa");
    }

    @Test
    void aClickOnABoxThatAnotherHasJustChangedUnderThePointerIsHeldBackOnce() {
        show(numbered(3));
        pointAt(tile("r01", "A").box());
        store.dispatch(Events.toggle("r01", "A").withAuthor("other"));
        eventually(() -> assertThat(tile("r01", "A").state()).isEqualTo(State.ON));
        click(tile("r01", "A").box());
        eventually(() -> assertThat(ui().message()).contains("has just changed"));
        assertThat(checked("A")).containsExactly("r01");
        click(tile("r01", "A").box());
        eventually(() -> assertThat(checked("A")).isEmpty());
    }

    @Test
    void aLateAnswerFromAStoreThatWasReplacedNeverBringsItsGridBack() {
        CompletableFuture<Optional<String>> verdict = new CompletableFuture<>();
        try (GridStore first = GridStore.builder()
                .guard((event, grid, change) -> verdict.join())
                .open(Journal.inMemory(), numbered(1))) {
            ui().show(first);
            keys("SPACE");
            store = GridStore.inMemory(numbered(1));
            ui().setStore(store);
            verdict.complete(Optional.empty());
        }
        ui().settle();
        sees(". .. All\n. .. r00\n");
    }

    @Test
    void theAnchorOutlivesASearchAndOneThatIsHiddenChangesNothing() {
        show(numbered(22));
        ui().setViewState(ViewState.initial().withSearch("r08"));
        click(tile("r08", "A").box());
        keys("ESCAPE");
        eventually(() -> assertThat(ui().count()).isEmpty());
        shiftClick(tile("r06", "A").box());
        eventually(() -> assertThat(checked("A")).containsExactly("r06", "r07", "r08"));
        ui().setViewState(ViewState.initial().withSearch("r1"));
        shiftClick(tile("r13", "A").box());
        assertThat(ui().message()).isEqualTo(Words.of("gone"));
        assertThat(checked("A")).containsExactly("r06", "r07", "r08");
    }

    @Test
    void aTapJustAfterOthersMovedOrChangedItsBoxIsRefused() {
        show(numbered(5));
        Rect box = tile("r02", "A").box();
        store.dispatch(Events.addRows(Place.before("r00"), Row.of("new")).withAuthor("other"));
        ui().tap(box.centerX(), box.centerY());
        assertThat(ui().message()).isEqualTo(Words.of("shifted"));
        store.dispatch(Events.toggle("r01", "A").withAuthor("other"));
        ui().tap(box.centerX(), box.centerY());
        assertThat(ui().message()).isEqualTo(Words.of("flipped"));
        assertThat(checked("A")).containsExactly("r01");
        ui().tap(box.centerX(), box.centerY());
        assertThat(checked("A")).isEmpty();
    }

    @Test
    void aShiftClickTakesTheValueThatTheClickBeforeItIsStillOnItsWayToGive() {
        CompletableFuture<Optional<String>> verdict = new CompletableFuture<>();
        try (GridStore slow = GridStore.builder()
                .guard((event, grid, change) ->
                        Thread.currentThread().getName().equals("checkgrid-writer") ? verdict.join() : Optional.empty())
                .open(Journal.inMemory(), numbered(4))) {
            store = slow;
            ui().show(slow);
            click(tile("r00", "A").box());
            shiftClick(tile("r02", "A").box());
            verdict.complete(Optional.empty());
            eventually(() -> assertThat(checked("A")).containsExactly("r00", "r01", "r02"));
        }
    }

    @Test
    void theViewStaysPutWhenARowIsAddedAbove() {
        show(numbered(60));
        ui().tell(view -> view.focusRow("r34"));
        Rect box = tile("r30", "A").box();
        pointAt(box);
        store.dispatch(Events.addRows(Place.before("r00"), Row.of("far")));
        store.dispatch(Events.addRows(Place.before("r29"), Row.of("near")));
        assertThat(tile("near", "A").box().y()).isLessThan(box.y());
        click(box);
        eventually(() -> assertThat(checked("A")).containsExactly("r30"));
    }

    @Test
    void aClickNeverFallsOnTheRowThatSlidUnderThePointer() {
        show(numbered(4));
        Rect box = tile("r01", "A").box();
        pointAt(box);
        store.dispatch(Events.removeRows("r01"));
        eventually(() -> assertThat(tile("r02", "A").box()).isEqualTo(box));
        click(box);
        eventually(() -> assertThat(ui().message()).contains("moved under the pointer"));
        assertThat(checked("A")).isEmpty();
        click(box);
        eventually(() -> assertThat(checked("A")).containsExactly("r02"));
    }

    @Test
    void aPressStaysOnItsRowAndSaysSoIfThatGoes() {
        show(numbered(4));
        pointAt(tile("r01", "A").box());
        ui().pressMouse();
        ui().settle();
        store.dispatch(Events.addRows(Place.before("r00"), Row.of("new")));
        tile("new", "A");
        ui().releaseMouse();
        eventually(() -> assertThat(checked("A")).containsExactly("r01"));

        pointAt(tile("r02", "B").box());
        ui().pressMouse();
        ui().settle();
        store.dispatch(Events.removeRows("r02"));
        ui().settle();
        ui().releaseMouse();
        eventually(() -> assertThat(ui().message()).contains("no longer shown"));
        keys("SPACE");
        ui().settle();
        assertThat(checked("B")).isEmpty();
        store.dispatch(Events.undo());
        eventually(() -> assertThat(ui().message()).isEmpty());
        keys("SPACE");
        eventually(() -> assertThat(checked("B")).containsExactly("r02"));
    }

    @Test
    void aRangeKeepsItsRowsAndTakesInNoOthers() {
        show(numbered(12));
        keys("DOWN", "SHIFT DOWN", "SHIFT DOWN", "SHIFT DOWN", "SHIFT DOWN");
        eventually(() -> assertThat(flagged(Tile.Flag.SELECTED)).hasSize(5));
        store.dispatch(Events.note("r11", Note.of("Elsewhere")));
        store.dispatch(Events.addRows(Place.before("r03"), Row.of("between")));
        assertThat(tile("between", "A").is(Tile.Flag.SELECTED)).isFalse();
        keys("SPACE");
        eventually(() -> assertThat(checked("A")).containsExactly("r01", "r02", "r03", "r04", "r05"));
    }

    @Test
    void aColumnOrRowThatIsCopiedByItsNameFillsTheSelectedOne() {
        show(numbered(3));
        store.dispatch(Events.toggle("r01", "A"));
        click(tile(null, "A").caption().bounds());
        keys("CONTROL C");
        click(tile(null, "B").caption().bounds());
        keys("CONTROL V");
        eventually(() -> assertThat(checked("B")).containsExactly("r01"));
        click(tile("r01", null).caption().bounds());
        keys("CONTROL C");
        click(tile("r02", null).caption().bounds());
        keys("CONTROL V");
        sees("~ ~~ All\n. .. r00\nx xx r01\nx xx r02\n");
        keys("CONTROL V");
        eventually(() -> assertThat(ui().message()).isEqualTo("Nothing changed."));
    }

    @Test
    void aMarkThatMakesAnotherLetterMakesNoMatch() {
        show(Grid.builder().columns("A").rows("パス", "バス", "ハス").build());
        ui().setViewState(ViewState.initial().withSearch("パス"));
        click(tile(null, "A").box());
        eventually(() -> assertThat(checked("A")).containsExactly("パス"));
    }

    @Test
    void aRangeOfFoldedGroupsSetsThemAll() {
        show(Grid.builder()
                .columns("A")
                .rows(Stream.of("a", "b", "c", "d")
                        .map(id -> Row.group(id, id, Row.of(id + 1), Row.of(id + 2)))
                        .toList())
                .build());
        ui().setViewState(ViewState.initial()
                .withFolded("a", true)
                .withFolded("b", true)
                .withFolded("c", true));
        click(tile("a", null).box());
        shiftClick(tile("c", null).box());
        eventually(() -> assertThat(checked("A")).containsExactly("a1", "a2", "b1", "b2", "c1", "c2"));
    }

    @Test
    void onlyALabelMovesItsRowAndASlipIsAClick() {
        show(numbered(4));
        Rect below = tile("r02", null).box();
        drag(tile("r00", null).box(), below.centerX(), below.bottom() - 2);
        eventually(() -> assertThat(flagged(Tile.Flag.SELECTED)).hasSize(9));
        assertThat(store.snapshot().version()).isZero();
        Rect cell = tile("r01", "B").bounds();
        drag(new Rect(cell.centerX(), cell.bottom() - 1, 0, 0), cell.centerX(), cell.bottom() + 2);
        eventually(() -> assertThat(store.snapshot().checked(Area.all())).containsExactly(new Cell("r01", "B")));
    }

    @Test
    void aClickBesideAHeadersBoxChangesNothing() {
        show(permissions());
        for (String row : Arrays.asList(null, "team")) {
            Tile header = tile(row, "write");
            click(new Rect(header.bounds().x() + 1, header.box().centerY(), 0, 0));
            eventually(() -> assertThat(ui().ask(GridView::focusedArea))
                    .isEqualTo(header.target().area()));
        }
        assertThat(store.snapshot().version()).isZero();
        click(tile("team", "write").box());
        eventually(() -> assertThat(store.snapshot().cell("dev", "write")).isEqualTo(ON));
    }

    @Test
    void searchFindsColumnsAndHeadersActOnWhatIsShown() {
        show(jobs().build());
        search("read");
        eventually(() -> assertThat(ui().count()).isEqualTo("2 of 4 columns"));
        keys("ESCAPE");
        click(tile("oe", null).box());
        eventually(() -> assertThat(checked()).containsExactly(new Cell("oe", "jr"), new Cell("oe", "pr")));
        ui().setViewState(ViewState.initial().withSearch("view write"));
        click(tile(null, null).box());
        eventually(() -> assertThat(checked("jw")).containsExactly("ov", "cv"));
        assertThat(checked()).hasSize(4);
    }

    @Test
    void aSummaryBoxThatAnotherHasJustFilledIsHeldBackOnce() {
        show(numbered(2));
        click(0, 0);
        pointAt(tile(null, "A").box());
        store.dispatch(Events.toggle("r01", "A").withAuthor("other"));
        click(tile(null, "A").box());
        assertThat(ui().message()).isEqualTo(Words.of("flipped"));
        assertThat(checked("A")).hasSize(2);
        click(tile(null, "A").box());
        assertThat(checked("A")).isEmpty();
    }

    @Test
    void spaceOnWhatAnotherHasJustChangedIsHeldBackOnce() {
        show(numbered(2));
        for (String selecting : List.of("ESCAPE", "SHIFT DOWN")) {
            keys(selecting);
            long version = store.dispatch(Events.toggle("r00", "A").withAuthor("other"))
                    .join()
                    .snapshot()
                    .version();
            keys("SPACE");
            assertThat(ui().message()).isEqualTo(Words.of("flipped"));
            keys("SPACE");
            assertThat(store.snapshot().version()).isEqualTo(version + 1);
        }
    }
}
