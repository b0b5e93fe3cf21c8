package dev.checkgrid.scenario;

import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.presenter.Picture;
import dev.checkgrid.presenter.Tile;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.Forgetting;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.GridView;
import dev.checkgrid.view.ViewSettings;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each thing that a toolkit has to measure or draw, once. They run on the presenter alone too. */
public abstract class DrawingScenarios extends InputScenarios {
    private Tile band(String firstColumn) {
        return tile(new Target(null, firstColumn, true));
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
        store.dispatch(Events.toggle("1", "A"));
        ui().settle();
        sees(". .. All\nx xx 1\n. .. 2\n");
        ui().tell(GridView::showLatest);
        sees(". .. All\n. .. 1\nx xx 2\n");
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
    void aConflictMarksWhatClashesAndEachCellIsSettledFromItsMenu() {
        store = GridStore.inMemory(numbered(4));
        Draft draft = store.draft("a");
        draft.store().dispatch(Events.set(Area.column("B"), ON));
        Area three = new Area(List.of("r00", "r01", "r02"), List.of("B"));
        Stream.of(ON, OFF)
                .forEach(value -> store.dispatch(Events.set(three, value).withAuthor("b")));
        ui().show(draft.store());
        Rejection conflict = draft.save("Save").join().rejection().orElseThrow();
        ui().tell(view -> view.showRejection(conflict));
        eventually(() -> assertThat(marked(Tile.Flag.CLASHING)).hasSize(3));
        assertThat(ui().message()).startsWith("Your edits clash with what b has saved");

        for (String choice : List.of("Keep mine", "Take theirs")) {
            Target first = marked(Tile.Flag.CLASHING).get(0);
            pointAt(tile(first).box());
            ui().clickSecondary();
            ui().chooseItem(choice);
            eventually(() -> assertThat(marked(Tile.Flag.CLASHING)).doesNotContain(first));
        }
        ui().pressButton("take-all-theirs");
        eventually(() -> assertThat(marked(Tile.Flag.CLASHING)).isEmpty());

        draft.save("Save").join();
        assertThat(checked("B")).containsExactly("r00", "r03");
    }

    @Test
    void theFourStatesOfAnHeirAreMarkedAndSpoken() {
        show(family().build());

        assertThat(marked(Tile.Flag.INHERITED)).containsExactly(new Target("view", "editor"));
        assertThat(marked(Tile.Flag.OVERRIDE))
                .containsExactly(new Target("edit", "editor"), new Target("export", "editor"));
        assertThat(tile(Spot.HEADER, 1).caption().aside()).isEqualTo("extends Viewer");
        assertThat(IntStream.range(Spot.HEADER, 4).mapToObj(line -> ui().spoken(new Spot(line, 1))))
                .containsExactly(
                        "all rows, Editor, mixed, extends Viewer",
                        "View, Editor, checked, inherited from Viewer",
                        "Edit, Editor, checked, granted here",
                        "Export, Editor, not checked, an exception",
                        "Pay, Editor, not checked");
        pointAt(tile("pay", "viewer").box());
        eventually(() -> assertThat(marked(Tile.Flag.PREVIEWED)).contains(new Target("pay", "editor")));
    }

    @Test
    void theMenuKeepsAValueOrInheritsItForACellOrARoleAndAFilterShowsTheOverrides() {
        show(family().build());
        pointAt(tile("view", "editor").box());
        ui().clickSecondary();
        ui().chooseItem("Why?");
        eventually(
                () -> assertThat(ui().message()).startsWith("Editor has View, because it inherits that from Viewer."));
        pointAt(tile("view", "editor").box());
        ui().clickSecondary();
        ui().chooseItem("Keep this value");
        eventually(() -> assertThat(ui().message()).startsWith("One box now keeps its value"));
        ui().chooseFilter("Overrides");
        eventually(() -> assertThat(ui().count()).isEqualTo("3 of 4"));

        pointAt(tile(Spot.HEADER, 1).caption().bounds());
        ui().clickSecondary();
        ui().chooseItem("Use the inherited value");
        eventually(() -> assertThat(ui().count()).isEqualTo("0 of 4"));
        assertThat(checked("editor")).containsExactly("view", "export");
    }

    @Test
    void whatAnHeirGainsOutOfSightIsNamedAndACircleNamesItsRoles() {
        show(family().build());
        search("viewer");
        click(tile("pay", "viewer").box());
        eventually(() -> assertThat(ui().message()).isEqualTo("This also checked Pay for Editor."));

        ui().tell(view -> view.showRejection(
                store.snapshot().rejectionOf(Events.inherit("viewer", "editor")).orElseThrow()));
        assertThat(ui().message()).contains("in a circle: Viewer, Editor.");
    }

    @Test
    void anHeirThatARuleKeepsFromFollowingIsNamed() {
        show(family().rule(Rule.ofRows(Rule.Kind.REQUIRES, "edit", "view")).build());
        click(tile("view", "viewer").box());

        eventually(() -> assertThat(ui().message())
                .isEqualTo("Because of a rule, View for Editor did not follow, and now keeps its value."));
    }

    @Test
    void authorsAreShownByTheApplicationsNamesAndAForgottenCauseIsSaid() {
        show(numbered(3));
        dress(ViewSettings.builder().authorNames(Map.of("u17", "The night shift")::get));
        store.dispatch(Events.toggle("r01", "A").withAuthor("u17"));
        eventually(() -> assertThat(ui().spoken(new Spot(1, 0))).endsWith("Just changed by The night shift"));
        Runnable ask = () -> {
            pointAt(tile("r01", "A").box());
            ui().clickSecondary();
            ui().chooseItem("Why?");
        };
        ask.run();
        eventually(() -> assertThat(ui().message()).contains("by The night shift"));

        store.forget(Forgetting.before(1)).join();
        ask.run();
        eventually(() -> assertThat(ui().message())
                .endsWith("already at version 1, and the history before that has been forgotten."));
    }

    @Test
    void aFilterShowsTheRowsInWhichTheColumnsDiffer() {
        show(Grid.builder()
                .columns("A", "B")
                .rows(Row.of("same").withOn("A", "B"), Row.of("other").withOn("B"))
                .build());
        ui().chooseFilter("Rows that differ");
        eventually(() -> assertThat(ui().count()).isEqualTo("1 of 2"));
    }
}
