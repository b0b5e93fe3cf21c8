package dev.checkgrid.scenario;

import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Row;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.presenter.Tile;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.GridView;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A component inside someone else's window: their page, layout, font, direction, menu and form. */
public abstract class GuestScenarios extends DrawingScenarios {
    @Override
    protected abstract ToolkitDriver ui();

    private void openMenu(Rect rect) {
        pointAt(rect);
        ui().clickSecondary();
    }

    @Test
    void theWheelPassesOnWhenTheGridCanGoNoFurther() {
        store = GridStore.inMemory(numbered(22));
        ui().showInPage(store);
        pointAt(tile(3, 0).box());
        double offset = ui().pageOffset();
        ui().wheel(1);
        eventually(() -> assertThat(tile(0, 0)).isNull());
        assertThat(ui().pageOffset()).isEqualTo(offset);
        ui().wheel(10);
        eventually(() -> assertThat(ui().pageOffset()).isGreaterThan(offset));
    }

    @Test
    void rightToLeftMirrorsAndTheArrowsFollowTheScreen() {
        show(numbered(3));
        ui().setRightToLeft();
        Rect first = tile("r01", "A").box();
        assertThat(ui().onScreen(first.centerX()))
                .isLessThan(ui().onScreen(tile("r01", null).box().centerX()));
        click(first);
        keys("LEFT", "SPACE");
        sees("~ ~~ All\n. .. r00\nx xx r01\n. .. r02\n");
        assertThat(ui().areaAt(first.centerX(), first.centerY())).contains(Area.cell("r01", "A"));
    }

    @Test
    void aMessageDoesNotCoverTheRowThatKeysHaveReached() {
        show(numbered(60));
        keys("CONTROL END");
        int bottom = tile("r59", "B").bounds().bottom();
        keys("F1");
        eventually(() -> assertThat(ui().message()).contains("r59"));
        eventually(() -> assertThat(tile("r59", "B").bounds().bottom()).isLessThan(bottom));
    }

    /** A real keyboard repeats by itself within that time, and one that does not is pressed again. */
    private void holdSpaceAtVersion(long version) {
        try {
            await().pollInSameThread()
                    .during(Duration.ofMillis(1200))
                    .atMost(Duration.ofSeconds(20))
                    .until(() -> {
                        ui().key("SPACE", true);
                        return store.snapshot().version() == version;
                    });
        } finally {
            ui().key("SPACE", false);
        }
    }

    @Test
    void aSpaceThatIsHeldDownActsOnceInTheGridAndInItsMenu() {
        show(numbered(6));
        holdSpaceAtVersion(1);
        ui().addMenu();
        openMenu(tile("r01", "A").box());
        eventually(() -> assertThat(ui().isMenuOpen()).isTrue());
        keys("DOWN");
        holdSpaceAtVersion(1);
        assertThat(ui().menuChoices()).containsExactly(Area.cell("r01", "A"));
        keys("SPACE");
        eventually(() -> assertThat(checked("A")).containsExactly("r00", "r01"));
    }

    @Test
    void aDoubleClickOnAMenusItemDoesNotReachTheBoxUnderIt() {
        show(numbered(6));
        // On a busy machine two clicks can be too far apart to be a double click, so it is tried again.
        eventually(() -> {
            long before = store.snapshot().version();
            openMenu(tile("r01", "A").box());
            ui().chooseItem("Why?");
            ui().pressMouse();
            ui().releaseMouse();
            ui().settle();
            assertThat(store.snapshot().version()).isEqualTo(before);
            assertThat(ui().ask(GridView::focusedArea)).isEqualTo(Area.cell("r01", "A"));
        });
    }

    @Test
    void aSpaceThatIsLetGoElsewhereCountsAsLetGo() {
        show(numbered(3));
        ui().key("SPACE", true);
        keys("TAB");
        ui().key("SPACE", false);
        eventually(() -> assertThat(ui().cellsHaveFocus()).isFalse());
        click(1, 0);
        eventually(() -> assertThat(ui().cellsHaveFocus()).isTrue());
        keys("DOWN", "SPACE");
        eventually(() -> assertThat(checked("A")).containsExactly("r00", "r01", "r02"));
    }

    @Test
    void theFontSetsEverySize() {
        show(numbered(3));
        int height = tile(0, 0).bounds().height();
        ui().setFontSize(26);
        eventually(() -> assertThat(tile(0, 0).bounds().height()).isGreaterThan(height * 3 / 2));
        click(1, 1);
        eventually(() -> assertThat(checked("B")).containsExactly("r01"));
    }

    @Test
    void atItsMinimumSizeItCanStillBeUsed() {
        store = GridStore.inMemory(permissions());
        ui().showAtMinimumSize(store);
        assertThat(tile("dev", null).caption().bounds().width()).isGreaterThan(20);
        click(tile("dev", "read").box());
        eventually(() -> assertThat(checked("read")).contains("dev"));
    }

    @Test
    void disabledAndReadOnlyLookItAndNoMethodEdits() {
        show(numbered(2));
        ui().setClipboard("TRUE");
        assertThat(flagged(Tile.Flag.READ_ONLY)).isEmpty();
        ui().setEnabled(false);
        assertThat(flagged(Tile.Flag.READ_ONLY)).hasSize(9);
        ui().tell(GridView::paste);
        click(0, 0);
        ui().setEnabled(true);
        ui().setFeature(Feature.EDITING, false);
        assertThat(flagged(Tile.Flag.READ_ONLY)).hasSize(9);
        ui().tell(GridView::paste);
        eventually(() -> assertThat(ui().message()).isEqualTo("This grid is read-only."));
        assertThat(store.snapshot().version()).isZero();
        ui().setFeature(Feature.EDITING, true);
        eventually(() -> assertThat(ui().message()).isEmpty());
        ui().tell(GridView::paste);
        awaitVersion(1);
    }

    @Test
    void aLabelThatLooksLikeHtmlStaysText() {
        show(Grid.builder().columns("A").rows(Row.of("1", "<html><b>bold_text")).build());
        pointAt(tile(0, HEADER).caption().bounds());
        eventually(() -> assertThat(ui().tooltip()).isEqualTo("<html><b>bold_text"));
        search("bold");
        eventually(() -> assertThat(ui().suggestions()).containsExactly("<html><b>bold_text"));
    }

    @Test
    void aRemovedComponentIsLetGo() {
        store = GridStore.inMemory(pairs());
        ui().show(store, store);
        WeakReference<Object> component = ui().remove();
        eventually(() -> {
            System.gc();
            assertThat(component.refersTo(null)).isTrue();
        });
        assertThat(store.dispatch(Events.toggleColumn("A")).join().isApplied()).isTrue();
    }

    @Test
    void aContextMenuIsAboutWhatIsUnderThePointer() {
        show(numbered(6));
        ui().addMenu();
        click(tile("r01", null).caption().bounds());
        openMenu(tile("r03", "B").box());
        ui().chooseItem("Choose");
        eventually(() -> assertThat(ui().menuChoices()).containsExactly(Area.cell("r03", "B")));
        openMenu(tile(null, "A").caption().bounds());
        ui().chooseItem("Choose");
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
    void aContextMenuKeepsTheRangeAroundItAndDoesNotOpenOverNothing() {
        show(numbered(4));
        ui().addMenu();
        keys("SHIFT DOWN", "SHIFT DOWN");
        Rect last = tile("r03", "A").bounds();
        openMenu(new Rect(last.x(), last.bottom() + 20, 10, 10));
        assertThat(ui().isMenuOpen()).isFalse();
        assertThat(ui().areaAt(last.x(), last.bottom() + 20)).isEmpty();
        openMenu(tile("r01", "A").box());
        ui().chooseItem("Choose");
        eventually(() -> assertThat(ui().menuChoices()).containsExactly(Area.cell("r01", "A")));
        assertThat(ui().ask(GridView::selectedArea)).isEqualTo(new Area(List.of("r00", "r01", "r02"), List.of("A")));
    }

    @Test
    void aMenuThatIsOpenWhileItsRowIsRemovedStillNamesThatRow() {
        show(numbered(4));
        ui().addMenu();
        openMenu(tile("r01", "A").box());
        store.dispatch(Events.removeRows("r01"));
        ui().chooseItem("Choose");
        eventually(() -> assertThat(ui().menuChoices()).containsExactly(Area.cell("r01", "A")));
        assertThat(ui().ask(GridView::selectedArea).rows()).isEmpty();
    }

    @Test
    void boundBoxesShowTheSnapshotAndNothingElse() {
        store = GridStore.inMemory(permissions());
        ui().showForm(
                        store,
                        Area.cell("dev", "write"),
                        Area.cell("dev", "read"),
                        Area.column("read"),
                        Area.cell("owner", "read"));
        assertThat(ui().control(3)).isEqualTo("on disabled Held by the lock on Write for Owner");
        assertThat(ui().control(4)).isEqualTo("disabled Undo");
        ui().clickControl(0);
        eventually(() -> assertThat(Stream.of(0, 1, 2, 4).map(ui()::control))
                .containsExactly("on", "on", "mixed", "Undo: Check Write for Développeur"));
        ui().selectFromCode(1, false);
        ui().selectFromCode(1, false);
        ui().settle();
        assertThat(ui().control(1)).isEqualTo("on");
        assertThat(store.snapshot().version()).isEqualTo(1);
        ui().clickControl(4);
        eventually(() -> assertThat(ui().control(0)).isEqualTo("off"));
    }

    @Test
    void aBoundBoxShowsTheTrueStateAfterAFailedClick() {
        Journal shared = Journal.inMemory();
        GridStore other = GridStore.builder().author("other").open(shared, pairs());
        store = GridStore.open(new ForwardingJournal(shared));
        ui().showForm(store, Area.cell("1", "A"));
        other.dispatch(Events.toggle("1", "B")).join();
        other.dispatch(Events.toggle("1", "B")).join();
        ui().clickControl(0);
        eventually(() -> assertThat(ui().control(0))
                .startsWith("off")
                .contains("other changed All1, All2 for 1 in the meantime"));
        other.close();
        store.close();
    }

    @Test
    void aBoundBoxIsEnabledOnlyIfTheApplicationAndTheGridAllowIt() {
        store = GridStore.inMemory(permissions());
        ui().showForm(store, Area.cell("dev", "read"), Area.cell("owner", "read"));
        ui().setControlEnabled(0, false);
        ui().setControlEnabled(1, true);
        store.dispatch(Events.toggle("dev", "write"));
        eventually(() -> assertThat(ui().control(0)).isEqualTo("on disabled"));
        assertThat(ui().control(1)).startsWith("on disabled");
        ui().setControlEnabled(0, true);
        ui().clickControl(0);
        eventually(() -> assertThat(ui().control(0)).isEqualTo("off"));
    }

    @Test
    void theUndoButtonKeepsItsWidth() {
        store = GridStore.inMemory(permissions());
        ui().showForm(store, Area.cell("dev", "write"));
        int width = ui().preferredWidthOfControl(1);
        ui().clickControl(0);
        eventually(() -> assertThat(ui().control(1)).isEqualTo("Undo: Check Write for Développeur"));
        assertThat(ui().preferredWidthOfControl(1)).isEqualTo(width);
    }

    @Test
    void theReadyMadeUndoButtonTakesOnesOwnStep() {
        store = GridStore.builder().author("first").inMemory(numbered(2));
        ui().showForm(store, Area.cell("r00", "A"));
        ui().clickControl(0);
        awaitVersion(1);
        store.dispatch(Events.toggle("r01", "A").withAuthor("second"));
        ui().settle();
        assertThat(ui().control(1)).isEqualTo("Undo: Check A for r00");
        ui().clickControl(1);
        eventually(() -> assertThat(checked("A")).containsExactly("r01"));
    }

    @Test
    void theButtonOpensTheApplicationsMenuAndWithoutTheFeatureNoneOpens() {
        show(numbered(2));
        ui().setFeature(Feature.MENU, false);
        pointAt(tile("r01", "B").box());
        ui().clickSecondary();
        keys("F1", "SPACE");
        awaitVersion(1);
        assertThat(ui().message()).isEmpty();
        ui().setFeature(Feature.MENU, true);
        ui().addMenu();
        ui().pressButton("more");
        ui().chooseItem("Choose");
        eventually(() -> assertThat(ui().menuChoices()).containsExactly(Area.cell("r01", "B")));
    }

    @Test
    void saveAndCancelAreBoundToADraftAndAClashIsSettledByHand() {
        store = GridStore.inMemory(numbered(3));
        Draft draft = store.draft("a");
        ui().showDraft(draft);
        eventually(() -> assertThat(ui().control(0)).isEqualTo("disabled"));
        click(tile("r00", "A").box());
        ui().clickControl(1);
        eventually(() -> assertThat(draft.isDirty()).isFalse());

        click(tile("r01", "B").box());
        Stream.of(ON, OFF)
                .forEach(value -> store.dispatch(Events.set("r01", "B", value).withAuthor("b")));
        ui().clickControl(0);
        eventually(() -> assertThat(marked(Tile.Flag.CLASHING)).containsExactly(new Target("r01", "B")));
        eventually(() -> assertThat(ui().control(0)).isEqualTo("disabled"));
        ui().pressButton("keep-all-mine");
        store.dispatch(Events.set("r02", "A", ON).withAuthor("b"));
        eventually(() -> assertThat(ui().control(0)).isEmpty());
        ui().clickControl(0);

        eventually(() -> assertThat(ui().message()).isEqualTo("Saved."));
        assertThat(checked()).containsExactly(new Cell("r01", "B"), new Cell("r02", "A"));
        eventually(() -> assertThat(tile("r02", "A").state()).isEqualTo(ON));
    }

    @Test
    void aBoundDraftLetsGoOfItsButtonsWhenTheyLeaveTheWindow() {
        store = GridStore.inMemory(numbered(3));
        Draft draft = store.draft("a");
        ui().showDraft(draft);
        WeakReference<Object> save = ui().removeControls();
        eventually(() -> {
            System.gc();
            assertThat(save.refersTo(null)).isTrue();
        });
        assertThat(draft.isDirty()).isFalse();
    }
}
