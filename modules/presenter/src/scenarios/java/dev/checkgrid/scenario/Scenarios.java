package dev.checkgrid.scenario;

import static dev.checkgrid.model.State.MIXED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.presenter.Tile;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.GridView;
import dev.checkgrid.view.ViewState;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every component must do, under a real mouse and keyboard. */
public abstract class Scenarios extends Hands {
    @Test
    void all1LeavesAll2OffAndUndoBringsBackAClearedCell() {
        show(pairs());
        click(HEADER, 0);
        String allChecked = """
                x x. All
                x xx 1
                x xx 2
                """;
        sees(allChecked);
        click(0, 1);
        sees("""
                . .. All
                . .. 1
                x xx 2
                """);
        keys("CONTROL Z");
        sees(allChecked);
        keys("CONTROL Y", "CONTROL Z", "CONTROL SHIFT Z");
        awaitVersion(6);
        assertThat(store.snapshot().count("A")).isEqualTo(1);
    }

    @Test
    void headersAreMixedSkipFixedCellsAndFollowTheRules() {
        show(permissions());
        click(1, 1);
        click(4, HEADER);
        sees("""
                ~ ~~~ All
                ~ xx. Owner
                ~ xx. Team
                ~ xx. Développeur
                ~ xx. QA
                x xxx Guest
                . ... Bot
                """);
        assertThat(ui().spoken(new Spot(HEADER, 0))).isEqualTo("all rows, Read, mixed");
        assertThat(ui().spoken(new Spot(1, HEADER))).isEqualTo("Team group, all columns, mixed, expanded");
        assertThat(ui().spoken(new Spot(3, HEADER))).isEqualTo("QA, all columns, mixed, note: Until May");
        click(HEADER, 0);
        click(HEADER, 0);
        awaitVersion(4);
        assertThat(store.snapshot().checked(Area.column("read"))).containsExactly(new Cell("owner", "read"));
        assertThat(store.snapshot().checked(Area.column("write"))).containsExactly(new Cell("owner", "write"));
    }

    @Test
    void aFixedCellNamesItsLockAndAClickSaysWhyNothingHappens() {
        show(permissions());
        assertThat(flagged(Tile.Flag.FIXED)).containsExactly(new Spot(0, 0), new Spot(0, 1));
        pointAt(tile(0, 0).box());
        eventually(() -> assertThat(ui().tooltip()).isEqualTo("Held by the lock on Write for Owner"));
        click(0, 0);
        eventually(() -> assertThat(ui().message())
                .isEqualTo("Read for Owner cannot change, because Write for Owner is locked."));
        assertThat(store.snapshot().version()).isZero();
        click(2, 0);
        eventually(() -> assertThat(ui().message()).isEmpty());
    }

    @Test
    void hoveringPreviewsTheChainReaction() {
        show(permissions());
        pointAt(tile(2, 1).box());
        eventually(() -> assertThat(flagged(Tile.Flag.PREVIEWED)).containsExactly(new Spot(2, 0), new Spot(2, 1)));
        pointAt(tile(2, HEADER).caption().bounds());
        eventually(() -> assertThat(flagged(Tile.Flag.PREVIEWED)).isEmpty());
        assertThat(store.snapshot().version()).isZero();
    }

    @Test
    void shiftClickSetsARangeAsOneStep() {
        show(permissions());
        click(2, 0);
        ui().key("SHIFT", true);
        click(4, 1);
        ui().key("SHIFT", false);
        awaitVersion(2);
        assertThat(store.snapshot().checked(Area.column("write")).map(Cell::row))
                .containsExactly("owner", "dev", "qa", "guest");
        keys("CONTROL Z");
        awaitVersion(3);
        assertThat(store.snapshot().checked(Area.column("read")).map(Cell::row)).containsExactly("owner", "dev");
    }

    @Test
    void theKeyboardReachesEveryHeaderAndTheGridIsOneTabStop() {
        show(permissions());
        keys("UP");
        eventually(() -> assertThat(ui().spokenFocus()).isEqualTo("all rows, Read, mixed"));
        keys("HOME");
        eventually(() -> assertThat(ui().spokenFocus()).isEqualTo("all rows, all columns, mixed"));
        keys("PAGE_DOWN", "END", "SPACE");
        eventually(() -> assertThat(ui().spokenFocus()).isEqualTo("Bot, Beta, mixed"));
        keys("PAGE_UP", "LEFT");
        eventually(() -> assertThat(ui().spokenFocus()).isEqualTo("Owner, Write, checked, Locked"));
        keys("CONTROL END", "CONTROL HOME", "DOWN", "DOWN", "RIGHT", "SPACE");
        eventually(() -> assertThat(ui().spokenFocus()).isEqualTo("Team group, Read, checked"));
        keys("TAB");
        eventually(() -> assertThat(ui().cellsHaveFocus()).isFalse());
    }

    @Test
    void foldingAndStarsAreViewStateThatCanBeRestored() {
        show(permissions());
        click(tile(1, HEADER).caption().fold());
        eventually(() -> assertThat(tile(3, HEADER).caption().text()).isEqualTo("Bot"));
        pointAt(tile(3, HEADER).caption().bounds());
        eventually(() -> assertThat(tile(3, HEADER).caption().star().isEmpty()).isFalse());
        click(tile(3, HEADER).caption().star());
        String arranged = """
                ~ ~~. All
                . ... Bot
                ~ xx. Owner
                . ... Team
                . ... Guest
                """;
        sees(arranged);
        String saved = ui().viewState().encode();
        keys("CONTROL D", "UP", "UP", "ENTER");
        eventually(() -> assertThat(ui().viewState()).isEqualTo(ViewState.initial()));
        ui().setViewState(ViewState.decode(saved));
        sees(arranged);
        assertThat(store.snapshot().version()).isZero();
    }

    @Test
    void searchIsBlindToAccentsAndSuggestsLabels() {
        show(permissions());
        search("deve");
        eventually(() -> assertThat(ui().suggestions()).containsExactly("Développeur"));
        assertThat(ui().count()).isEqualTo("1 of 5");
        keys("DOWN", "ENTER");
        eventually(() -> assertThat(ui().viewState().search()).isEqualTo("Développeur"));
        keys("Z");
        eventually(() -> assertThat(ui().picture(0).emptiness()).isEqualTo("No row matches \"Développeurz\""));
        keys("ESCAPE");
        eventually(() -> assertThat(ui().count()).isEmpty());
    }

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
    void rowsAndGroupsMoveByDragAndByKeyboardAsOneStep() {
        show(permissions());
        Rect qa = tile(3, HEADER).bounds();
        drag(tile(5, HEADER).caption().bounds(), qa.centerX(), qa.y() + 3);
        eventually(() -> assertThat(outline()).containsExactly("owner", "team", ">dev", ">bot", ">qa", "guest"));
        keys("ALT LEFT");
        eventually(() -> assertThat(outline()).containsExactly("owner", "team", ">dev", ">qa", "bot", "guest"));
        keys("UP", "UP", "UP", "ALT DOWN");
        eventually(() -> assertThat(outline()).containsExactly("owner", "bot", "team", ">dev", ">qa", "guest"));
        assertThat(store.snapshot().version()).isEqualTo(3);
    }

    @Test
    void theApplicationCanTurnFeaturesOff() {
        show(pairs());
        Stream.of(Feature.REORDERING, Feature.ROW_HEADERS, Feature.CORNER_HEADER)
                .forEach(feature -> ui().setFeature(feature, false));
        sees("_ ..\n_ .. 1\n_ .. 2\n");
        keys("ALT DOWN");
        Rect last = tile(1, HEADER).bounds();
        drag(tile(0, HEADER).caption().bounds(), last.centerX(), last.bottom() - 2);
        ui().setFeature(Feature.EDITING, false);
        click(0, 0);
        eventually(() -> assertThat(ui().message()).isEqualTo("This grid is read-only."));
        assertThat(store.snapshot().version()).isZero();
    }

    @Test
    void copyAndPasteRoundTripThroughTheClipboardAsOneStep() {
        show(permissions());
        store.dispatch(Events.toggle("dev", "write"));
        store.dispatch(Events.toggle("qa", "beta"));
        Rect end = tile(3, 2).box();
        drag(tile(2, 0).box(), end.centerX(), end.centerY());
        keys("CONTROL C");
        eventually(() -> assertThat(ui().clipboard()).isEqualTo("TRUE\tTRUE\tFALSE\nFALSE\tFALSE\tmixed"));
        keys("DOWN", "LEFT", "LEFT", "CONTROL V");
        awaitVersion(3);
        assertThat(store.snapshot().isOn("guest", "write")).isTrue();
        assertThat(store.snapshot().cell("bot", "beta")).isEqualTo(MIXED);

        ui().setClipboard("yes");
        keys("SHIFT DOWN", "SHIFT RIGHT", "CONTROL V");
        awaitVersion(4);
        assertThat(store.snapshot().isOn("bot", "write")).isTrue();
    }

    @Test
    void aPasteThatCannotLandChangesNothingAndSaysWhy() {
        show(permissions());
        Map.of("maybe", "is no mark", "x\tx\tx\tx", "there is room for", "FALSE", "is locked")
                .forEach((text, reason) -> {
                    ui().setClipboard(text);
                    keys("CONTROL V");
                    eventually(() -> assertThat(ui().message()).contains(reason));
                });
        assertThat(store.snapshot().version()).isZero();
    }

    @Test
    void aLargeGridDrawsOnlyWhatIsVisibleAndKeepsItsHeadersInSight() {
        show(Grid.builder()
                .columns(IntStream.range(0, 200).mapToObj(i -> "c" + i).toArray(String[]::new))
                .rows(IntStream.range(0, 100_000).mapToObj(i -> "r" + i).toArray(String[]::new))
                .build());
        pointAt(tile(1, 1).box());
        ui().wheel(5);
        eventually(() -> assertThat(tile(0, 0)).isNull());
        keys("CONTROL END", "SPACE");
        awaitVersion(1);
        assertThat(store.snapshot().isOn("r99999", "c199")).isTrue();
        assertThat(ui().picture(0).tiles()).hasSizeLessThan(400);
        assertThat(tile(HEADER, 199).bounds().y()).isZero();
        assertThat(tile(99_999, HEADER).bounds().x()).isZero();
        click(HEADER, 199);
        eventually(() -> assertThat(store.snapshot().count("c199")).isEqualTo(100_000));
    }

    @Test
    void twoComponentsFollowOneStoreFromAnyThread() {
        store = GridStore.inMemory(pairs());
        ui().show(store, store);
        IntStream.range(0, 1_001).parallel().forEach(i -> store.dispatch(Events.toggle("2", "A")));
        click(0, 0);
        sees("x .. All\nx xx 1\nx xx 2\n");
        eventually(() -> assertThat(draw(ui().picture(1))).isEqualTo(draw(ui().picture(0))));
    }

    @Test
    void checksAndTheFocusFollowTheirRowAndAnEmptiedGridClearsItsHeaders() {
        show(pairs());
        click(0, 0);
        awaitVersion(1);
        store.dispatch(Events.addRows(Place.before("1"), Row.of("0")));
        sees(". .. All\n. .. 0\nx xx 1\n. .. 2\n");
        assertThat(ui().spokenFocus()).isEqualTo("1, All1, checked");
        store.dispatch(Events.removeRows("0", "1", "2"));
        sees(". .. All\n");
        assertThat(flagged(Tile.Flag.FIXED)).hasSize(3);
        assertThat(ui().picture(0).emptiness()).isEqualTo("No rows yet");
    }

    @Test
    void thePastIsReadOnlyAndMarksItsChanges() {
        show(pairs());
        store.dispatch(Events.toggle("1", "A"));
        store.dispatch(Events.toggle("2", "A"));
        ui().tell(view -> view.showVersion(1));
        sees(". .. All\nx xx 1\n. .. 2\n");
        assertThat(flagged(Tile.Flag.CHANGED)).containsExactly(new Spot(0, 0), new Spot(0, 1));
        click(1, 0);
        eventually(() -> assertThat(ui().message()).contains("read-only"));
        ui().tell(GridView::showLatest);
        sees("x .. All\nx xx 1\nx xx 2\n");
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
    void aClosedComponentNeitherFollowsNorSends() {
        show(pairs());
        ui().tell(GridView::close);
        ui().tell(GridView::close);
        store.dispatch(Events.toggleColumn("A"));
        click(0, 0);
        eventually(() -> assertThat(ui().message()).contains("closed"));
        sees(". .. All\n. .. 1\n. .. 2\n");
        assertThat(store.snapshot().version()).isEqualTo(1);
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
                .contains("other changed All1 for 1, All2 for 1 in the meantime"));
        other.close();
        store.close();
    }
}
