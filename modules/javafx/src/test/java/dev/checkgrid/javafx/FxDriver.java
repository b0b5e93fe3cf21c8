package dev.checkgrid.javafx;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.model.Area;
import dev.checkgrid.presenter.Picture;
import dev.checkgrid.presenter.Spot;
import dev.checkgrid.scenario.Driver;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.ViewState;
import io.vavr.control.Try;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javafx.geometry.VerticalDirection;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Drives a stage through TestFX. */
final class FxDriver implements Driver, AutoCloseable {
    private final FxRobot robot = new FxRobot();
    private final List<CheckGridPane> panes = new ArrayList<>();
    private final List<ButtonBase> controls = new ArrayList<>();
    private final Stage stage = Try.of(FxToolkit::registerPrimaryStage).get();

    static <T> T get(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(20_000, query);
    }

    static void run(Runnable task) {
        WaitForAsyncUtils.waitForAsyncFx(20_000, task);
    }

    CheckGridPane pane() {
        return panes.get(0);
    }

    private Viewport viewport(int index) {
        return (Viewport) panes.get(index).lookup(".viewport");
    }

    private void open(List<? extends Node> parts) {
        run(() -> {
            HBox root = new HBox(parts.toArray(Node[]::new));
            parts.forEach(part -> HBox.setHgrow(part, Priority.ALWAYS));
            stage.setScene(new Scene(root, 760, 420));
            stage.show();
            stage.requestFocus();
        });
        robot.moveTo(stage.getX() + 750, stage.getY() + 410);
        settle();
    }

    @Override
    public void show(GridStore... stores) {
        run(() -> Stream.of(stores).map(CheckGridPane::new).forEach(panes::add));
        open(panes);
        run(pane()::requestFocus);
    }

    @Override
    public Picture picture(int component) {
        return get(() -> viewport(component).picture());
    }

    @Override
    public void move(int x, int y) {
        robot.moveTo(get(() -> viewport(0).localToScreen(x, y)));
        settle();
    }

    @Override
    public void pressMouse() {
        robot.press(MouseButton.PRIMARY);
    }

    @Override
    public void releaseMouse() {
        robot.release(MouseButton.PRIMARY);
    }

    @Override
    public void wheel(int notches) {
        // Monocle's wheel turns the other way round.
        robot.scroll(notches, VerticalDirection.UP);
    }

    @Override
    public void key(String name, boolean down) {
        if (down) {
            robot.press(KeyCode.valueOf(name));
        } else {
            robot.release(KeyCode.valueOf(name));
        }
    }

    private String textOf(AccessibleAttribute item, Object... parameters) {
        return get(() -> (String) ((Node) viewport(0).queryAccessibleAttribute(item, parameters))
                .queryAccessibleAttribute(AccessibleAttribute.TEXT));
    }

    @Override
    public String spoken(Spot spot) {
        return textOf(AccessibleAttribute.CELL_AT_ROW_COLUMN, spot.line() + 1, spot.column() + 1);
    }

    @Override
    public String spokenFocus() {
        return textOf(AccessibleAttribute.FOCUS_ITEM);
    }

    @Override
    public boolean cellsHaveFocus() {
        return get(() -> viewport(0).isFocused());
    }

    private List<String> texts(String selector) {
        return get(() -> pane().lookupAll(selector).stream()
                .map(label -> ((Label) label).getText())
                .toList());
    }

    @Override
    public String message() {
        return texts(".message").get(0);
    }

    @Override
    public String count() {
        return texts(".count").get(0);
    }

    @Override
    public List<String> suggestions() {
        return texts(".suggestion");
    }

    @Override
    public String tooltip() {
        return get(() -> Window.getWindows().stream()
                .filter(Tooltip.class::isInstance)
                .map(tip -> ((Tooltip) tip).getText())
                .collect(joining()));
    }

    @Override
    public void setFeature(Feature feature, boolean on) {
        run(() -> pane().setFeature(feature, on));
    }

    @Override
    public ViewState viewState() {
        return get(pane().viewStateProperty()::get);
    }

    @Override
    public void setViewState(ViewState state) {
        run(() -> pane().setViewState(state));
    }

    @Override
    public void showVersion(long version) {
        run(() -> pane().showVersion(version));
    }

    @Override
    public void showLatest() {
        run(pane()::showLatest);
    }

    @Override
    public String clipboard() {
        return get(() -> Clipboard.getSystemClipboard().getString());
    }

    @Override
    public void setClipboard(String text) {
        run(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    }

    @Override
    public WeakReference<Object> remove() {
        WeakReference<Object> removed = new WeakReference<>(panes.remove(1));
        run(() -> ((HBox) stage.getScene().getRoot()).getChildren().remove(1));
        // A scene remembers the node that was last under the pointer, and TestFX each event since the stage was
        // registered.
        move(20, 20);
        FxToolkit.toolkitContext().setRegisteredStage(stage);
        return removed;
    }

    @Override
    public void closeComponent() {
        run(pane()::close);
    }

    @Override
    public void showForm(GridStore store, Area... areas) {
        run(() -> {
            for (Area area : areas) {
                CheckBox box = new CheckBox("Box");
                FxBindings.bind(box, store, area);
                controls.add(box);
            }
            Button undo = new Button("Undo");
            FxBindings.bindUndo(undo, store);
            controls.add(undo);
        });
        open(controls);
    }

    @Override
    public void clickControl(int index) {
        robot.clickOn(controls.get(index));
    }

    @Override
    public void selectFromCode(int index, boolean selected) {
        run(() -> ((CheckBox) controls.get(index)).setSelected(selected));
    }

    @Override
    public String control(int index) {
        ButtonBase control = controls.get(index);
        return get(() -> {
            String state = control instanceof CheckBox box
                    ? box.isIndeterminate() ? "mixed" : box.isSelected() ? "on" : "off"
                    : "";
            return (state
                            + (control.isDisabled() ? " disabled " : " ")
                            + (control.getTooltip() == null
                                    ? ""
                                    : control.getTooltip().getText()))
                    .strip();
        });
    }

    @Override
    public void settle() {
        WaitForAsyncUtils.waitForFxEvents();
    }

    @Override
    public void close() {
        robot.release(new KeyCode[0]).release(new MouseButton[0]);
        Try.run(FxToolkit::cleanupStages)
                .andThenTry(WaitForAsyncUtils::checkException)
                .get();
    }
}
