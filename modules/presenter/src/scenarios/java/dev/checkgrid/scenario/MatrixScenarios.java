package dev.checkgrid.scenario;

import static dev.checkgrid.model.State.ON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Row;
import dev.checkgrid.presenter.Picture;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.presenter.Tile;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import dev.checkgrid.view.GridView;
import dev.checkgrid.view.ViewSettings;
import dev.checkgrid.view.ViewState;
import io.reactivex.rxjava3.disposables.Disposable;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real matrices: many long names, bands, counts, help, and more than one person. */
public abstract class MatrixScenarios extends GuestScenarios {
    private static Grid.Builder jobs() {
        return Grid.builder()
                .columns(
                        Column.of("jr", "Job / Read"),
                        Column.of("jw", "Job / Write"),
                        Column.of("pr", "Pay / Read"),
                        Column.of("x", "Other"))
                .rows(
                        Row.group("o", "Orders", Row.of("ov", "View"), Row.of("oe", "Export")),
                        Row.group("c", "Customers", Row.of("cv", "View")));
    }

    private void dress(ViewSettings.Builder settings) {
        ui().tell(view -> view.setSettings(settings.build()));
    }

    private List<Cell> checked() {
        return store.snapshot().checked(Area.all()).toList();
    }

    private List<Target> marked(Tile.Flag flag) {
        return ui().picture(0).tiles().values().stream()
                .filter(tile -> tile.is(flag))
                .map(Tile::target)
                .toList();
    }

    private Tile band(String firstColumn) {
        return tile(new Target(null, firstColumn, true));
    }

    @ParameterizedTest
    @CsvSource({
        "12, 'Customer Support Agent Tier %02d'",
        "30, Store Manager%02d",
        "12, Datenschutzbeauftragtenteams%02d"
    })
    void longNamesFitWholeIn1200Pixels(int count, String pattern) {
        List<String> names =
                IntStream.range(0, count).mapToObj(pattern::formatted).toList();
        ui().setWindowWidth(1_200);
        show(Grid.builder()
                .columns(names.toArray(String[]::new))
                .rows(IntStream.range(0, 40)
                        .mapToObj(i -> "Export the monthly report " + i)
                        .toArray(String[]::new))
                .build());
        for (String name : names) {
            assertThat(tile(null, name).caption().text().replace('\n', ' ')).isEqualTo(name);
            assertThat(tile(null, name).bounds().right()).isLessThanOrEqualTo(1_200 - 10);
        }
        click(tile(null, names.get(count - 1)).box());
        eventually(() -> assertThat(checked()).hasSize(40));
    }

    @Test
    void aBandHasABoxForTheMouseAndTheKeyboard() {
        show(jobs().build());
        dress(ViewSettings.builder().bandsFromLabels(" / ").band("Rest", "x"));
        assertThat(Stream.of(band("jr"), band("x"), tile(null, "jw"))
                        .map(tile -> tile.caption().text()))
                .containsExactly("Job", "Rest", "Write");
        click(band("jr").box());
        eventually(() -> assertThat(checked()).hasSize(6));
        assertThat(ui().ask(GridView::focusedArea)).isEqualTo(new Area(null, List.of("jr", "jw")));
        keys("RIGHT", "SPACE", "DOWN", "UP");
        eventually(() -> assertThat(band("pr").state()).isEqualTo(ON));
        assertThat(band("pr").is(Tile.Flag.FOCUSED)).isTrue();
    }

    @Test
    void theGroupStaysInSightAndThePointersRowAndColumnAreTinted() {
        show(Grid.builder()
                .columns("A", "B")
                .rows(Row.group("g", "Group", numbered(60).rows()))
                .build());
        ui().tell(view -> view.focusRow("r40"));
        assertThat(tile("g", null).bounds().y())
                .isEqualTo(tile(null, null).bounds().bottom());
        pointAt(tile("r38", "B").box());
        eventually(() -> assertThat(marked(Tile.Flag.CROSSED))
                .contains(new Target("r38", null), new Target(null, "B"))
                .doesNotContain(new Target("r39", "A")));
        click(tile("g", "A").box());
        eventually(() -> assertThat(checked()).hasSize(60));
        click(tile("g", null).caption().fold());
        sees("~ x. All\n~ x. Group\n");
    }

    @Test
    void aLabelThatRepeatsIsSaidWithItsGroup() {
        show(jobs().build());
        click(tile("cv", "x").box());
        eventually(() -> assertThat(ui().spokenFocus()).isEqualTo("View in Customers, Other, checked"));
        assertThat(store.snapshot().undoStep().orElseThrow().description())
                .isEqualTo("Check Other for View in Customers");
        assertThat(ui().spoken(new Spot(2, 3))).isEqualTo("Export, Other, not checked");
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
    void anAbsentCellIsBlankAndARadioRowKeepsItsChoice() {
        show(Grid.builder()
                .columns("none", "view", "edit")
                .rows(Row.of("Reports").withOn("none"))
                .radioColumns("none", "view", "edit")
                .absent(Area.cell("Reports", "edit"))
                .build());
        dress(ViewSettings.builder().style(ViewSettings.Style.RADIO, "none", "view", "edit"));
        assertThat(tile("Reports", "edit").box().isEmpty()).isTrue();
        assertThat(tile("Reports", "view").style()).isEqualTo(ViewSettings.Style.RADIO);
        assertThat(ui().spoken(new Spot(0, 2))).isEqualTo("Reports, edit, does not apply");
        click(tile("Reports", "edit").bounds());
        eventually(() -> assertThat(ui().message()).isEqualTo("edit for Reports does not apply."));
        click(tile("Reports", "view").box());
        eventually(() -> assertThat(checked()).containsExactly(new Cell("Reports", "view")));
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

    @Test
    void itSpeaksGerman() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            show(permissions());
            click(tile("owner", "write").box());
            eventually(() -> assertThat(ui().message()).isEqualTo("Write für Owner ist gesperrt."));
            assertThat(tile(null, null).caption().text()).isEqualTo("Alle");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void hoveringWarnsOfACountAndOfTheGuard() {
        store = GridStore.builder()
                .guard((event, grid, change) -> change.granted().findAny().map(cell -> "Not yours to give."))
                .inMemory(Grid.builder()
                        .columns("Admin")
                        .rows(Row.of("1").withOn("Admin"), Row.of("2"))
                        .atLeast(1, Area.column("Admin"))
                        .build());
        ui().show(store);

        pointAt(tile("2", "Admin").box());
        eventually(() -> assertThat(ui().tooltip()).isEqualTo("Not yours to give."));
        assertThat(marked(Tile.Flag.REFUSED)).containsExactly(new Target("2", "Admin"));
        pointAt(tile("1", "Admin").box());
        eventually(() ->
                assertThat(ui().tooltip()).isEqualTo("At least 1 must stay checked in Admin. Check another first."));
    }

    @Test
    void aHeaderChangesTheRowsThatACountAllowsAndNamesTheRest() {
        show(Grid.builder()
                .columns("Mail", "Push")
                .rows(
                        Row.of("Security").withOn("Mail"),
                        Row.of("Billing").withOn("Mail", "Push"),
                        Row.of("News").withOn("Mail"))
                .count(Count.atLeast(1, new Area(List.of("Security", "Billing"), null))
                        .perRow())
                .build());
        click(tile(null, "Mail").box());
        eventually(() ->
                assertThat(ui().message()).isEqualTo("These stayed as they were, to keep within a limit: Security."));
        assertThat(checked("Mail")).containsExactly("Security");
        assertThat(store.snapshot().version()).isEqualTo(1);
    }

    @Test
    void eachPersonUndoesTheirOwnStepAndSeesTheOthersMarkedForAWhile() {
        store = GridStore.builder().author("first").inMemory(numbered(3));
        ui().show(store);
        click(tile(null, "A").box());
        awaitVersion(1);
        store.dispatch(Events.set(Area.row("r01"), ON).withAuthor("second"));
        eventually(() -> assertThat(ui().picture(0).tags())
                .extracting(Picture.NameTag::author)
                .containsExactly("second"));
        assertThat(marked(Tile.Flag.RECENT)).containsExactly(new Target("r01", "B"));
        keys("CONTROL Z");
        sees("~ ~~ All\n. .. r00\nx xx r01\n. .. r02\n");
        assertThat(ui().message())
                .isEqualTo("Undo: Check A for all rows. One box stays because of later changes by others.");
        eventually(() -> assertThat(marked(Tile.Flag.RECENT)).isEmpty());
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
    void aDraftsUnsavedCellsAreMarkedAndSaidUntilItIsSaved() {
        store = GridStore.inMemory(numbered(2));
        Draft draft = store.draft();
        ui().show(draft.store());
        click(tile("r01", "B").box());
        eventually(() -> assertThat(marked(Tile.Flag.UNSAVED)).containsExactly(new Target("r01", "B")));
        assertThat(ui().spokenFocus()).isEqualTo("r01, B, checked, not saved");
        draft.save("Save").join();
        eventually(() -> assertThat(marked(Tile.Flag.UNSAVED)).isEmpty());
    }

    @Test
    void itSaysWhileItsGridMayBeStale() {
        AtomicBoolean down = new AtomicBoolean();
        Journal journal = Journal.inMemory();
        try (GridStore other = GridStore.open(journal, numbered(1));
                GridStore own = GridStore.open(failing(journal, down))) {
            store = own;
            ui().show(own);
            down.set(true);
            other.dispatch(Events.toggle("r00", "A")).join();
            eventually(() -> assertThat(ui().message()).startsWith("This grid may be out of date since"));
            down.set(false);
            sees("~ x. All\n~ x. r00\n");
            eventually(() -> assertThat(ui().message()).isEmpty());
        }
    }

    private static Journal failing(Journal journal, AtomicBoolean down) {
        return new ForwardingJournal(journal) {
            @Override
            public void read(long after, Predicate<Event> reader) {
                if (down.get()) {
                    throw new JournalException("The database is down.");
                }
                super.read(after, reader);
            }

            @Override
            public Disposable watch(Runnable listener) {
                return journal.watch(listener);
            }
        };
    }
}
