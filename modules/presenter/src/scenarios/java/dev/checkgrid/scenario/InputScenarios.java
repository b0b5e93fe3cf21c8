package dev.checkgrid.scenario;

import static dev.checkgrid.model.State.MIXED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.Row;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.presenter.Tile;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.GridView;
import dev.checkgrid.view.ViewSettings;
import dev.checkgrid.view.ViewState;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of input, and each way of answering it, once. They run on the presenter alone and in every toolkit. */
public abstract class InputScenarios extends Hands {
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
    void theFilterShowsTheRowsThatHaveSomethingOnOrThatChanged() {
        show(Grid.builder()
                .columns("A", "B")
                .rows(Row.of("1").withOn("A"), Row.of("2"), Row.of("3"))
                .build());
        store.dispatch(Events.toggle("3", "A"));
        ui().chooseFilter("Checked rows");
        click(tile(null, "B").box());
        sees("x xx All matching\nx xx 1\nx xx 3\n");
        store.dispatch(Events.toggle("1", "B"));
        ui().chooseFilter("Changed rows");
        sees("x xx All matching\nx xx 3\n");
        store.dispatch(Events.toggle("2", "B"));
        sees("~ ~x All matching\n~ .x 2\nx xx 3\n");
        assertThat(ViewState.decode(ui().viewState().encode()).filter()).isEqualTo(ViewState.Filter.CHANGED);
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
    void columnsMoveOnlyIfTheApplicationAllowsIt() {
        show(jobs().build());
        List<String> opened = new CopyOnWriteArrayList<>();
        ui().tell(view -> view.onColumnOpened(opened::add));
        ui().tell(view -> view.focusColumn("jw"));
        keys("ALT RIGHT", "ENTER");
        eventually(() -> assertThat(opened).containsExactly("jw"));
        assertThat(store.snapshot().version()).isZero();
        dress(ViewSettings.builder().movableColumns(true));
        keys("ALT RIGHT");
        awaitVersion(1);
        Rect first = tile(null, "jr").bounds();
        drag(tile(null, "x").caption().bounds(), first.x() + 4, first.centerY());
        eventually(() ->
                assertThat(store.snapshot().columns()).extracting(Column::id).containsExactly("x", "jr", "pr", "jw"));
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
    void theApplicationOpensRowsWordsItsOwnRejectionsAndReadsItsSettings() {
        show(permissions());
        List<String> opened = new CopyOnWriteArrayList<>();
        ui().tell(view -> view.onRowOpened(opened::add));
        ui().tell(view -> view.focusRow("guest"));
        keys("ENTER");
        eventually(() -> assertThat(opened).containsExactly("guest"));
        Rejection locked =
                store.snapshot().rejectionOf(Events.toggle("owner", "write")).orElseThrow();
        ui().tell(view -> view.showRejection(locked));
        assertThat(ui().message()).isEqualTo("Write for Owner is locked.");
        dress(ViewSettings.builder().rowHelp("bot", "A machine"));
        assertThat(ui().ask(GridView::getSettings).rowHelp("bot")).contains("A machine");
    }

    @Test
    void itCanBeGivenAnotherStore() {
        show(pairs());
        GridStore first = store;
        store = GridStore.inMemory(numbered(1));
        ui().setStore(store);
        first.dispatch(Events.toggleColumn("A"));
        first.close();
        sees(". .. All\n. .. r00\n");
        click(0, 1);
        store.dispatch(Events.addRows(Place.end(), Row.of("new")));
        sees("~ .~ All\n~ .x r00\n. .. new\n");
    }

    @Test
    void theApplicationExplainsRowsColumnsAndLocksAndHearsOfRejections() {
        show(permissions());
        int right = tile(null, "beta").bounds().right();
        dress(ViewSettings.builder()
                .rowHelp("guest", "Anyone with the link. ".repeat(9).strip())
                .columnHelp("beta", "Early features")
                .lockReason(Area.row("owner"), "Owners always write."));
        assertThat(tile(null, "beta").bounds().right()).isEqualTo(right);
        // JavaFX ignores the pointer while the timer of any earlier tooltip runs, even one of a closed window.
        await().atMost(Duration.ofSeconds(20)).ignoreExceptions().untilAsserted(() -> {
            pointAt(tile("guest", null).caption().bounds());
            await().atMost(Duration.ofSeconds(3))
                    .untilAsserted(() -> assertThat(ui().tooltip()).startsWith("Guest: Anyone with the link."));
        });
        pointAt(tile(null, "beta").caption().bounds());
        eventually(() -> assertThat(ui().tooltip()).isEqualTo("Beta: Early features"));
        click(tile("owner", "write").box());
        eventually(() -> assertThat(ui().message()).isEqualTo("Write for Owner is locked. Owners always write."));
        ui().tell(view -> view.onRejected(rejection ->
                view.showMessage("Ask IT about " + rejection.cells().get(0).column())));
        click(tile("owner", "read").box());
        eventually(() -> assertThat(ui().message()).isEqualTo("Ask IT about read"));
    }

    @ParameterizedTest
    @MethodSource("dev.checkgrid.scenario.Trace#all")
    void aGestureMeansTheSameInEveryView(Trace trace) {
        trace.playOn(new DesktopPlayer(ui()));
    }
}
