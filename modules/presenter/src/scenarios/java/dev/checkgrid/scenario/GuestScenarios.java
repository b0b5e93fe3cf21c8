package dev.checkgrid.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.presenter.Tile;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.GridView;
import org.junit.jupiter.api.Test;

/** A component inside someone else's window: their page, layout, font, direction and form. */
public abstract class GuestScenarios extends PointingScenarios {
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
    void aRejectionGoesAwayWhenItNoLongerHolds() {
        show(Grid.builder().columns("A", "B").rows(Row.of("1").withLocked("A")).build());
        click(0, 0);
        eventually(() -> assertThat(ui().message()).isNotEmpty());
        store.dispatch(Events.toggle("1", "B"));
        sees("x .x All\nx .x 1\n");
        assertThat(ui().message()).isNotEmpty();
        store.dispatch(
                Events.redefine(Grid.builder().columns("A", "B").rows("1").build()));
        eventually(() -> assertThat(ui().message()).isEmpty());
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
}
