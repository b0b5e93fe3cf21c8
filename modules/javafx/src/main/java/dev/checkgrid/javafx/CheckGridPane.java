package dev.checkgrid.javafx;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.Mode;
import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.presenter.Surface;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.GridView;
import dev.checkgrid.view.ViewSettings;
import dev.checkgrid.view.ViewState;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.HPos;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Point2D;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;

/**
 * A finished checkbox grid over a store: headers, groups, search, favourites, ranges, reordering, the clipboard and
 * undo. It follows the store while its window is showing, and lets go when it is removed or the window closes. Its
 * style class is {@code check-grid}.
 *
 * <p>Use it on the JavaFX application thread. The store may be changed from any thread.
 */
public final class CheckGridPane extends Region implements GridView {
    private static final String STYLESHEET =
            requireNonNull(CheckGridPane.class.getResource("checkgrid.css")).toExternalForm();

    private final Presenter presenter;
    private final Viewport viewport;
    private final Scroller scroller;
    private final SearchBar searchBar;
    private final MessageBar message;
    private final BorderPane parts;
    private final ObjectProperty<@Nullable GridStore> store = new SimpleObjectProperty<>(this, "store");
    private final ReadOnlyObjectWrapper<ViewState> viewState =
            new ReadOnlyObjectWrapper<>(this, "viewState", ViewState.initial());

    /** Shows nothing until it is given a store, as FXML needs. */
    public CheckGridPane() {
        presenter = new Presenter(noStore(), new FxSurface(), new FontRuler(Font.getDefault()));
        viewport = new Viewport(presenter);
        scroller = new Scroller(presenter, viewport);
        searchBar = new SearchBar(presenter, viewport);
        message = new MessageBar(presenter);
        parts = new BorderPane(scroller, searchBar, null, message, null);
        parts.visibleProperty().bind(store.isNotNull());
        getChildren().add(parts);
        getStyleClass().add("check-grid");
        store.addListener((property, was, is) -> presenter.setStore(is == null ? noStore() : is));
        disabledProperty().addListener((property, was, is) -> presenter.setFlag(Mode.Flag.DISABLED, is));
        effectiveNodeOrientationProperty()
                .addListener((property, was, is) ->
                        presenter.setFlag(Mode.Flag.RIGHT_TO_LEFT, is == NodeOrientation.RIGHT_TO_LEFT));
        Showing.watch(this, presenter::setFollowing);
    }

    /** Shows a store. It never closes the store. */
    public CheckGridPane(GridStore store) {
        this();
        setStore(requireNonNull(store, "store"));
    }

    private static GridStore noStore() {
        GridStore none = GridStore.inMemory(Grid.builder().columns("none").build());
        none.close();
        return none;
    }

    /** The store on show, or null. Another is shown from its top, with the same features, styles and view state. */
    public ObjectProperty<@Nullable GridStore> storeProperty() {
        return store;
    }

    /** Returns the store on show, or null. */
    public @Nullable GridStore getStore() {
        return store.get();
    }

    /** Shows another store, or nothing. It closes neither store. */
    public void setStore(@Nullable GridStore value) {
        store.set(value);
    }

    /** Draws the cells of a column as checkboxes, as they are at first. */
    public void showAsCheckBoxes(String column) {
        viewport.setIcons(column, null);
        presenter.setStyle(column, ViewSettings.Style.CHECK_BOX);
    }

    /** Draws the cells of a column as On/Off switches. */
    public void showAsSwitches(String column) {
        viewport.setIcons(column, null);
        presenter.setStyle(column, ViewSettings.Style.SWITCH);
    }

    /** Draws the cells of a column with a new node for each call. Icons should differ in more than colour. */
    public void showAsIcons(String column, Function<State, Node> icons) {
        viewport.setIcons(column, requireNonNull(icons, "icons"));
    }

    /** Changes when the user searches, filters, folds or stars. */
    public ReadOnlyObjectProperty<ViewState> viewStateProperty() {
        return viewState.getReadOnlyProperty();
    }

    /** Returns the cell or header that is painted at a point of this pane. During a search, a header has its matches. */
    public Optional<Area> areaAt(Point2D point) {
        Point2D inside = viewport.sceneToLocal(localToScene(point));
        return getStore() == null
                ? Optional.empty()
                : presenter.areaAt((int) Math.floor(inside.getX()), (int) Math.floor(inside.getY()));
    }

    @Override
    public void setFeature(Feature feature, boolean on) {
        presenter.setFeature(feature, on);
    }

    @Override
    public ViewState getViewState() {
        return presenter.getViewState();
    }

    @Override
    public void setViewState(ViewState state) {
        presenter.setViewState(state);
    }

    @Override
    public void showVersion(long version) {
        presenter.showVersion(version);
    }

    @Override
    public void showLatest() {
        presenter.showLatest();
    }

    @Override
    public Area focusedArea() {
        return presenter.focusedArea();
    }

    @Override
    public Area selectedArea() {
        return presenter.selectedArea();
    }

    @Override
    public void focusRow(String row) {
        presenter.focusRow(row);
    }

    @Override
    public void onRowOpened(Consumer<String> listener) {
        presenter.onRowOpened(listener);
    }

    @Override
    public ViewSettings getSettings() {
        return presenter.getSettings();
    }

    @Override
    public void setSettings(ViewSettings settings) {
        presenter.setSettings(settings);
    }

    @Override
    public void focusColumn(String column) {
        presenter.focusColumn(column);
    }

    @Override
    public void onColumnOpened(Consumer<String> listener) {
        presenter.onColumnOpened(listener);
    }

    @Override
    public void onRejected(Consumer<Rejection> listener) {
        presenter.onRejected(listener);
    }

    @Override
    public void showMessage(String text) {
        presenter.showMessage(text);
    }

    @Override
    public void showRejection(Rejection rejection) {
        presenter.showRejection(rejection);
    }

    @Override
    public void check() {
        presenter.check();
    }

    @Override
    public void clear() {
        presenter.clear();
    }

    @Override
    public void useInherited() {
        presenter.useInherited();
    }

    @Override
    public void keepValues() {
        presenter.keepValues();
    }

    @Override
    public void explain() {
        presenter.explain();
    }

    @Override
    public void copy() {
        presenter.copy();
    }

    @Override
    public void paste() {
        presenter.paste();
    }

    @Override
    public void close() {
        presenter.close();
    }

    /** Gives the keyboard focus to the cells. */
    @Override
    public void requestFocus() {
        viewport.requestFocus();
    }

    @Override
    public String getUserAgentStylesheet() {
        return STYLESHEET;
    }

    @Override
    protected double computeMinWidth(double height) {
        return snappedLeftInset() + parts.minWidth(-1) + snappedRightInset();
    }

    @Override
    protected double computeMinHeight(double width) {
        return snappedTopInset() + parts.minHeight(getWidth() > 0 ? getWidth() : -1) + snappedBottomInset();
    }

    @Override
    protected double computePrefHeight(double width) {
        return snappedTopInset() + parts.prefHeight(getWidth() > 0 ? getWidth() : -1) + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        layoutInArea(parts, 0, 0, getWidth(), getHeight(), 0, getInsets(), HPos.LEFT, VPos.TOP);
    }

    private final class FxSurface implements Surface {
        @Override
        public void later(Runnable task) {
            Platform.runLater(task);
        }

        /** A part that renders may send an input, so each takes the display afresh. */
        @Override
        public void render() {
            searchBar.render(presenter.display());
            message.render(presenter.display());
            scroller.render(presenter.display());
            viewport.render(presenter.display());
            if (!getViewState().equals(viewState.get())) {
                viewState.set(getViewState());
            }
        }

        @Override
        public void focusSearch() {
            searchBar.focus();
        }

        @Override
        public void focusCells() {
            viewport.requestFocus();
        }

        @Override
        public boolean writeClipboard(String text) {
            return Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
        }

        @Override
        public Optional<String> readClipboard() {
            return Optional.of(requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
        }
    }
}
