package dev.checkgrid.javafx;

import static dev.checkgrid.model.State.MIXED;
import static dev.checkgrid.model.State.ON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.scenario.GuestScenarios;
import dev.checkgrid.scenario.ToolkitDriver;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewState;
import io.reactivex.rxjava3.disposables.Disposable;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.css.PseudoClass;
import javafx.fxml.FXMLLoader;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("window")
class CheckGridPaneTest extends GuestScenarios {
    private final FxDriver ui = new FxDriver();

    @AfterEach
    void stop() {
        ui.close();
    }

    @Override
    protected ToolkitDriver ui() {
        return ui;
    }

    /** The pictures stay in the build folder, for a person to look at. */
    @ParameterizedTest
    @CsvSource({"light, #ffffff, #ececec", "dark, #2b2d30, #3c3f41"})
    void cssDecidesTheColours(String name, String background, String base) throws IOException {
        show(permissions());
        store.dispatch(Events.set("qa", "beta", MIXED));
        store.dispatch(Events.set("guest", "write", ON));
        FxDriver.run(() -> {
            ui.pane()
                    .getScene()
                    .getRoot()
                    .setStyle("-fx-control-inner-background: " + background + "; -fx-base: " + base);
            ui.pane().showAsSwitches("write");
            ui.pane().setViewState(ViewState.initial().withStarred("bot", true));
        });
        click(1, 0);
        pointAt(tile(0, 1).box());
        Image image = FxDriver.get(() -> ui.pane().getScene().snapshot(null));
        Rect cell = tile(5, 2).bounds();
        Point2D inCell = FxDriver.get(() -> ui.pane().lookup(".viewport").localToScene(cell.x() + 5, cell.centerY()));
        assertThat(image.getPixelReader().getColor((int) inCell.getX(), (int) inCell.getY()))
                .isEqualTo(Color.web(background));

        var copy = new java.awt.image.BufferedImage(
                (int) image.getWidth(), (int) image.getHeight(), java.awt.image.BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < copy.getWidth() * copy.getHeight(); i++) {
            copy.setRGB(
                    i % copy.getWidth(),
                    i / copy.getWidth(),
                    image.getPixelReader().getArgb(i % copy.getWidth(), i / copy.getWidth()));
        }
        javax.imageio.ImageIO.write(copy, "png", new File("target", name + ".png"));
    }

    @Test
    void aMenuItemUndoesAndNamesItsStep() {
        store = GridStore.inMemory(pairs());
        MenuItem item = new MenuItem();
        Disposable binding = FxDriver.get(() -> FxBindings.bindUndo(item, store));
        store.dispatch(Events.toggleColumn("A"));
        eventually(() -> assertThat(FxDriver.get(item::getText)).isEqualTo("Undo: Check All1 for all rows"));
        FxDriver.run(item::fire);
        assertThat(store.snapshot().count("A")).isZero();
        assertThat(FxDriver.get(item::isDisable)).isTrue();
        FxDriver.run(binding::dispose);
    }

    @Test
    void aColumnIsDrawnWithIconsAndThePropertiesFollow() {
        show(numbered(2));
        FxDriver.run(() -> ui.pane().showAsIcons("B", state -> new Label(state.toString())));
        assertThat(FxDriver.get(() -> ui.pane().lookupAll(".icon"))).hasSize(2);
        FxDriver.run(() -> ui.pane().showAsCheckBoxes("B"));
        assertThat(FxDriver.get(() -> ui.pane().lookupAll(".icon"))).isEmpty();
        search("r");
        assertThat(FxDriver.get(ui.pane().viewStateProperty()::get).search()).isEqualTo("r");
        assertThat(FxDriver.get(ui.pane().storeProperty()::get))
                .isSameAs(store)
                .isSameAs(FxDriver.get(ui.pane()::getStore));
    }

    @Test
    void aButtonAndAMenuItemRedo() {
        show(numbered(2));
        Stream.of(Events.toggleColumn("A"), Events.toggleColumn("B"), Events.undo(), Events.undo())
                .forEach(store::dispatch);
        FxDriver.run(() -> {
            Button button = new Button();
            FxBindings.bindRedo(button, store);
            button.fire();
            MenuItem item = new MenuItem();
            FxBindings.bindRedo(item, store);
            item.fire();
        });
        assertThat(checked()).hasSize(4);
    }

    @Test
    void itLoadsFromPlainFxmlAndFollowsItsStoreProperty() {
        ObservableMap<String, GridStore> model = FXCollections.observableHashMap();
        FXMLLoader loader = new FXMLLoader(getClass().getResource("/grid.fxml"));
        loader.getNamespace().put("model", model);
        ui.show(List.of(FxDriver.<CheckGridPane>get(loader::load)));
        assertThat(FxDriver.get(() -> ui.pane().getChildrenUnmodifiable().get(0).isVisible()))
                .isFalse();
        store = GridStore.inMemory(pairs());
        FxDriver.run(() -> model.put("store", store));
        click(tile("1", "A").box());
        sees(". .. All\nx xx 1\n. .. 2\n");
    }

    @Test
    void aBoxWhoseDisableIsBoundStillFollowsAndLooksFixed() {
        store = GridStore.inMemory(pairs());
        ui.showForm(store, Area.cell("1", "A"));
        BooleanProperty busy = new SimpleBooleanProperty(true);
        FxDriver.run(() -> ui.box(0).disableProperty().bind(busy));
        store.dispatch(Events.toggle("1", "B"));
        eventually(() -> assertThat(ui.control(0)).isEqualTo("on disabled"));
        store.dispatch(Events.redefine(Grid.builder()
                .columns("A", "B")
                .rows(Row.of("1").withLocked("A"), Row.of("2"))
                .build()));
        eventually(() -> assertThat(ui.control(0)).isEqualTo("off disabled Locked"));
        FxDriver.run(() -> busy.set(false));
        assertThat(FxDriver.get(ui.box(0)::getPseudoClassStates)).contains(PseudoClass.getPseudoClass("disabled"));
        ui.clickControl(0);
        ui.settle();
        assertThat(ui.control(0)).startsWith("off");
    }

    /** JavaFX hands a touch on as a mouse event that it marks as made up. No robot can touch. */
    @Test
    void aTapJustAfterARowWasAddedAboveIsRefused() {
        show(numbered(4));
        Rect box = tile("r01", "A").box();
        FxDriver.run(() -> {
            Node cells = ui.pane().lookup(".viewport");
            Point2D at = cells.localToScene(box.centerX(), box.centerY());
            store.dispatch(Events.addRows(Place.before("r00"), Row.of("new")).withAuthor("other"));
            // This shows the new snapshot at once, so that the tap follows it however busy the machine is.
            ui.pane().focusColumn("A");

            Stream.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)
                    .forEach(type -> cells.fireEvent(new MouseEvent(
                            type,
                            at.getX(),
                            at.getY(),
                            0,
                            0,
                            MouseButton.PRIMARY,
                            1,
                            false,
                            false,
                            false,
                            false,
                            true,
                            false,
                            false,
                            true,
                            false,
                            true,
                            null)));
        });
        assertThat(ui.message()).contains("moved under the pointer");
        assertThat(checked()).isEmpty();
    }
}
