package dev.checkgrid.javafx;

import static java.util.stream.Collectors.joining;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.model.Area;
import dev.checkgrid.presenter.Picture;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.scenario.ToolkitDriver;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.GridView;
import io.vavr.control.Try;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.PickResult;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

/** Drives a stage through TestFX. */
final class FxDriver implements ToolkitDriver, AutoCloseable {
    private final FxRobot robot = new FxRobot();
    private final List<CheckGridPane> panes = new ArrayList<>();
    private ContextMenu menu;
    private ScrollPane page;
    private final List<ButtonBase> controls = new ArrayList<>();
    private int width = 760;
    private final List<Area> menuChoices = new CopyOnWriteArrayList<>();
    private final Stage stage = Try.of(FxToolkit::registerPrimaryStage).get();

    static <T> T get(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(20_000, query);
    }

    static void run(Runnable task) {
        WaitForAsyncUtils.waitForAsyncFx(20_000, task);
    }

    CheckBox box(int index) {
        return (CheckBox) controls.get(index);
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
            stage.setScene(new Scene(root, width, 420));
            stage.sizeToScene();
            stage.show();
            stage.requestFocus();
        });
        jumpTo(new Point2D(stage.getX() + 750, stage.getY() + 410));
        settle();
    }

    @Override
    public void show(GridStore... stores) {
        show(get(() -> Stream.of(stores).map(CheckGridPane::new).toList()));
    }

    void show(List<CheckGridPane> made) {
        panes.addAll(made);
        open(panes);
        run(pane()::requestFocus);
    }

    @Override
    public Picture picture(int component) {
        return get(() -> viewport(component).picture());
    }

    @Override
    public void move(int x, int y) {
        Point2D there = get(() -> viewport(0).localToScreen(x, y));
        // A tooltip waits for a move after its text is known, and no hand stops dead.
        Stream.of(there, there.add(0, -1), there).forEach(this::jumpTo);
        settle();
    }

    /** TestFX would glide there, and rest at every pixel. */
    private void jumpTo(Point2D point) {
        robot.robotContext().getBaseRobot().moveMouse(point);
        WaitForAsyncUtils.waitForFxEvents(1);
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
        KeyCode code = KeyCode.valueOf(name);
        if (!down) {
            robot.release(code);
        } else if (robot.robotContext().getKeyboardRobot().getPressedKeys().contains(code)) {
            // Monocle does not repeat a key that stays down, as a desktop does.
            run(() -> stage.getScene()
                    .getFocusOwner()
                    .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false)));
        } else {
            robot.press(code);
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
    public void showDraft(Draft draft) {
        open(List.of(get(() -> {
            panes.add(new CheckGridPane(draft.store()));
            Button save = new Button("Save");
            Button cancel = new Button("Cancel");
            controls.addAll(List.of(save, cancel));
            FxBindings.bindDraft(draft, pane(), save, cancel, () -> draft.save("Edit"));
            return new BorderPane(pane(), null, null, new HBox(save, cancel), null);
        })));
    }

    @Override
    public WeakReference<Object> removeControls() {
        WeakReference<Object> control = new WeakReference<>(controls.get(0));
        controls.clear();
        panes.clear();
        open(List.of());
        FxToolkit.toolkitContext().setRegisteredStage(stage);
        return control;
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
        if (!panes.isEmpty()) {
            await().pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(5))
                    .until(() -> get(() -> viewport(0).isPainted()));
        }
    }

    @Override
    public void close() {
        robot.release(new KeyCode[0]).release(new MouseButton[0]);
        Try.run(FxToolkit::cleanupStages)
                .andThenTry(WaitForAsyncUtils::checkException)
                .get();
    }

    @Override
    public List<Area> menuChoices() {
        return menuChoices;
    }

    @Override
    public <T> T ask(Function<GridView, T> question) {
        return get(() -> question.apply(pane()));
    }

    @Override
    public void showInPage(GridStore store) {
        run(() -> {
            panes.add(new CheckGridPane(store));
            Region below = new Region();
            below.setMinHeight(2_000);
            page = new ScrollPane(new VBox(pane(), below));
        });
        open(List.of(page));
    }

    @Override
    public double pageOffset() {
        return get(page::getVvalue);
    }

    @Override
    public void showAtMinimumSize(GridStore store) {
        show(store);
        tell(view -> pane().setMaxSize(1, 1));
        await().until(() -> get(() -> pane().getWidth() == pane().minWidth(-1)));
    }

    @Override
    public void setStore(GridStore store) {
        tell(view -> pane().setStore(store));
    }

    @Override
    public void setEnabled(boolean enabled) {
        tell(view -> pane().getParent().setDisable(!enabled));
    }

    @Override
    public void setRightToLeft() {
        tell(view -> stage.getScene().setNodeOrientation(NodeOrientation.RIGHT_TO_LEFT));
    }

    @Override
    public void setFontSize(int size) {
        tell(view -> pane().setStyle("-fx-font-size: " + size + "px"));
    }

    @Override
    public int onScreen(int x) {
        return get(() -> (int) viewport(0).localToScreen(x, 0).getX());
    }

    @Override
    public Optional<Area> areaAt(int x, int y) {
        return get(() -> pane().areaAt(pane().sceneToLocal(viewport(0).localToScene(x, y))));
    }

    @Override
    public void addMenu() {
        run(() -> {
            MenuItem item = new MenuItem("Choose");
            item.setOnAction(click -> menuChoices.add(pane().focusedArea()));
            menu = new ContextMenu(item);
            pane().setOnContextMenuRequested(request -> menu.show(pane(), request.getScreenX(), request.getScreenY()));
        });
    }

    @Override
    public void clickSecondary() {
        robot.press(MouseButton.SECONDARY).release(MouseButton.SECONDARY);
        if (Boolean.getBoolean("testfx.headless")) {
            // Monocle leaves out the request that a desktop sends after this button.
            run(() -> {
                Point2D onScreen = new javafx.scene.robot.Robot().getMousePosition();
                Point2D at = viewport(0).localToScene(viewport(0).screenToLocal(onScreen));
                viewport(0)
                        .fireEvent(new ContextMenuEvent(
                                ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                                at.getX(),
                                at.getY(),
                                onScreen.getX(),
                                onScreen.getY(),
                                false,
                                new PickResult(viewport(0), at.getX(), at.getY())));
            });
        }
        settle();
    }

    @Override
    public boolean isMenuOpen() {
        return get(menu::isShowing);
    }

    @Override
    public void chooseItem(String label) {
        await().pollDelay(Duration.ZERO)
                .until(() -> get(() -> Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance)));
        // A button of the component may have the same label.
        robot.clickOn(robot.lookup(".context-menu").lookup(label).<Node>query(), Motion.DIRECT);
        settle();
    }

    @Override
    public void pressButton(String name) {
        robot.clickOn("." + name, Motion.DIRECT);
        settle();
    }

    @Override
    public void setControlEnabled(int index, boolean enabled) {
        run(() -> controls.get(index).setDisable(!enabled));
    }

    @Override
    public int preferredWidthOfControl(int index) {
        return get(() -> (int) controls.get(index).prefWidth(-1));
    }

    @Override
    public void setWindowWidth(int wanted) {
        width = wanted;
    }

    @Override
    public void chooseFilter(String label) {
        robot.clickOn(".filter").clickOn(label);
        settle();
    }
}
