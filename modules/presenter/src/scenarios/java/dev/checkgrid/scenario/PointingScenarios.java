package dev.checkgrid.scenario;

import static dev.checkgrid.model.State.ON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.presenter.Tile;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.text.Words;
import dev.checkgrid.view.GridView;
import dev.checkgrid.view.ViewState;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the user points at is what changes, whatever a search or another writer does meanwhile. */
public abstract class PointingScenarios extends Scenarios {
    protected static Grid numbered(int rows) {
        return Grid.builder()
                .columns("A", "B")
                .rows(IntStream.range(0, rows).mapToObj("r%02d"::formatted).toArray(String[]::new))
                .build();
    }

    protected List<String> checked(String column) {
        return store.snapshot().checked(Area.column(column)).map(Cell::row).toList();
    }

    private void shiftClick(Rect rect) {
        ui().key("SHIFT", true);
        click(rect);
        ui().key("SHIFT", false);
    }

    private void openMenu(Rect rect) {
        pointAt(rect);
        ui().clickSecondary();
    }

    @Test
    void aContextMenuIsAboutWhatIsUnderThePointer() {
        show(numbered(6));
        ui().addMenu();
        click(tile("r01", null).caption().bounds());
        openMenu(tile("r03", "B").box());
        ui().chooseFromMenu();
        eventually(() -> assertThat(ui().menuChoices()).containsExactly(Area.cell("r03", "B")));
        openMenu(tile(null, "A").caption().bounds());
        ui().chooseFromMenu();
        eventually(() -> assertThat(ui().menuChoices()).endsWith(Area.column("A")));
        Rect label = tile("r04", null).caption().bounds();
        assertThat(ui().areaAt(label.centerX(), label.centerY())).contains(Area.row("r04"));
        assertThat(store.snapshot().version()).isZero();
    }

    @Test
    void theClickThatClosesAMenuChangesNothing() {
        show(numbered(6));
        ui().addMenu();
        openMenu(tile("r04", "B").box());
        eventually(() -> assertThat(ui().isMenuOpen()).isTrue());
        click(tile("r00", "A").box());
        eventually(() -> assertThat(ui().isMenuOpen()).isFalse());
        click(tile("r01", "A").box());
        eventually(() -> assertThat(checked("A")).containsExactly("r01"));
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
    void whatARuleChangesOutOfSightIsNamed() {
        show(Grid.builder()
                .columns("A")
                .rows("view", "edit")
                .rule(Rule.ofRows(Rule.Kind.REQUIRES, "edit", "view"))
                .build());
        ui().setViewState(ViewState.initial().withSearch("edit"));
        click(tile("edit", "A").box());
        eventually(() -> assertThat(ui().message()).isEqualTo("This also changed what is not shown: A for view."));
    }

    @Test
    void anUndoThatPassesOverTheLastStepSaysSo() {
        store = GridStore.builder()
                .author("me")
                .inMemory(Grid.builder()
                        .columns("A", "B")
                        .rows("1", "2")
                        .requiresColumns("B", "A")
                        .build());
        ui().show(store);
        click(tile("1", "A").box());
        click(tile("2", "A").box());
        eventually(() -> assertThat(checked("A")).hasSize(2));
        store.dispatch(Events.toggle("2", "B").withAuthor("other"));
        eventually(() -> assertThat(tile("2", "B").state()).isEqualTo(State.ON));
        keys("CONTROL Z");
        eventually(() ->
                assertThat(ui().message()).startsWith("Undo: Check A for 1. Another step of yours was passed over"));
        Rejection unknown =
                store.snapshot().rejectionOf(Events.toggle("3", "A")).orElseThrow();
        ui().ask(view -> {
            view.showRejection(unknown);
            return true;
        });
        eventually(() -> assertThat(ui().message()).isEqualTo(Words.of("gone")));
    }

    @Test
    void aContextMenuKeepsTheRangeAroundItAndDoesNotOpenOverNothing() {
        show(numbered(4));
        ui().addMenu();
        keys("SHIFT DOWN", "SHIFT DOWN");
        Rect last = tile("r03", "A").bounds();
        openMenu(new Rect(last.x(), last.bottom() + 20, 10, 10));
        assertThat(ui().isMenuOpen()).isFalse();
        assertThat(ui().areaAt(last.x(), last.bottom() + 20)).isEmpty();
        openMenu(tile("r01", "A").box());
        ui().chooseFromMenu();
        eventually(() -> assertThat(ui().menuChoices()).containsExactly(Area.cell("r01", "A")));
        assertThat(ui().ask(GridView::selectedArea)).isEqualTo(new Area(List.of("r00", "r01", "r02"), List.of("A")));
    }

    @Test
    void aMenuThatIsOpenWhileItsRowIsRemovedStillNamesThatRow() {
        show(numbered(4));
        ui().addMenu();
        openMenu(tile("r01", "A").box());
        store.dispatch(Events.removeRows("r01"));
        ui().chooseFromMenu();
        eventually(() -> assertThat(ui().menuChoices()).containsExactly(Area.cell("r01", "A")));
        assertThat(ui().ask(GridView::selectedArea).rows()).isEmpty();
    }

    @Test
    void theAnchorOutlivesASearchAndOneOutOfSightMakesAPlainClick() {
        show(numbered(22));
        ui().setViewState(ViewState.initial().withSearch("r08"));
        click(tile("r08", "A").box());
        keys("ESCAPE");
        eventually(() -> assertThat(ui().count()).isEmpty());
        shiftClick(tile("r06", "A").box());
        eventually(() -> assertThat(checked("A")).containsExactly("r06", "r07", "r08"));
        ui().setViewState(ViewState.initial().withSearch("r1"));
        shiftClick(tile("r13", "A").box());
        eventually(() -> assertThat(checked("A")).containsExactly("r06", "r07", "r08", "r13"));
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
    void anUndoIsBroughtIntoViewOrNamed() {
        show(numbered(60));
        click(0, 0);
        keys("CONTROL END");
        eventually(() -> assertThat(tile(0, 0)).isNull());
        keys("CONTROL Z");
        assertThat(tile("r00", "A").state()).isEqualTo(State.OFF);
        ui().setViewState(ViewState.initial().withSearch("r5"));
        keys("CONTROL Y");
        eventually(() -> assertThat(ui().message()).isEqualTo("Redo: Check A for r00"));
        ui().setViewState(ViewState.initial());
        eventually(() -> assertThat(ui().message()).isEmpty());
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
}
