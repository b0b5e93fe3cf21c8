package dev.checkgrid.javafx;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.Event;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.presenter.Surface;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.table.ClipboardText;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.ViewState;
import io.vavr.control.Either;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;

/**
 * A finished checkbox grid over a store: headers, groups, search, favourites, ranges, reordering, the clipboard and
 * undo. It follows the store while its window is showing, and lets go when it is removed or the window closes. Its
 * style class is {@code check-grid}.
 *
 * <p>Use it on the JavaFX application thread. The store may be changed from any thread.
 */
public final class CheckGridPane extends Region implements AutoCloseable {
    private static final String STYLESHEET =
            requireNonNull(CheckGridPane.class.getResource("checkgrid.css")).toExternalForm();

    private final Presenter presenter;
    private final Viewport viewport;
    private final Scroller scroller;
    private final SearchBar searchBar;
    private final Label message = new Label();
    private final BorderPane parts;
    private final ReadOnlyObjectWrapper<ViewState> viewState =
            new ReadOnlyObjectWrapper<>(this, "viewState", ViewState.initial());

    /** Shows a store. It never closes the store. */
    public CheckGridPane(GridStore store) {
        presenter = new Presenter(store, Platform::runLater, new FxSurface());
        viewport = new Viewport(presenter);
        scroller = new Scroller(presenter, viewport);
        searchBar = new SearchBar(presenter, viewport);
        message.getStyleClass().add("message");
        message.setWrapText(true);
        message.setMaxWidth(Double.MAX_VALUE);
        message.visibleProperty().bind(message.textProperty().isNotEmpty());
        message.managedProperty().bind(message.visibleProperty());
        parts = new BorderPane(scroller, searchBar, null, message, null);
        getChildren().add(parts);
        getStyleClass().add("check-grid");
        Showing.watch(this, presenter.link()::setFollowing);
        presenter.measure();
        render();
    }

    /** Turns a feature on or off. All start on. */
    public void setFeature(Feature feature, boolean on) {
        presenter.setFeature(feature, on);
    }

    /** Draws the cells of a column as checkboxes, as they are at first. */
    public void showAsCheckBoxes(String column) {
        viewport.setStyle(column, null);
    }

    /** Draws the cells of a column as On/Off switches. */
    public void showAsSwitches(String column) {
        viewport.setStyle(column, TileNode::newSwitch);
    }

    /** Draws the cells of a column with a new node for each call. Icons should differ in more than colour. */
    public void showAsIcons(String column, Function<State, Node> icons) {
        viewport.setStyle(column, requireNonNull(icons, "icons"));
    }

    /** Changes when the user searches, folds or stars. */
    public ReadOnlyObjectProperty<ViewState> viewStateProperty() {
        return viewState.getReadOnlyProperty();
    }

    /** Returns the search, the folded groups and the stars. */
    public ViewState getViewState() {
        return presenter.state();
    }

    /** Restores the search, the folded groups and the stars. Ids that the grid lacks do no harm. */
    public void setViewState(ViewState state) {
        presenter.setState(state);
    }

    /**
     * Shows the grid as it was, read-only and with the cells marked that this version changed.
     *
     * @throws IllegalArgumentException if there is no such version
     */
    public void showVersion(long version) {
        presenter.showVersion(version);
    }

    /** Returns from {@link #showVersion} to the live grid. */
    public void showLatest() {
        presenter.showLatest();
    }

    /** Returns the row or group and the column that have the focus, as a menu needs them. A header leaves one out. */
    public Area focusedArea() {
        return presenter.reading().focusedArea();
    }

    /** Takes the focus to a row or group and scrolls to it, unless it is filtered out or folded away. */
    public void focusRow(String row) {
        presenter.focus(row);
    }

    /** Sets what happens when the user opens a row: by Enter, a double click on its label, or a click on its note. */
    public void onRowOpened(Consumer<String> listener) {
        presenter.onOpen(listener);
    }

    /** Copies the selection to the clipboard. */
    public void copy() {
        presenter.edits().copy(false);
    }

    /** Pastes the clipboard at the selection as one step, or shows why it cannot. */
    public void paste() {
        presenter.edits().paste();
    }

    /** Gives the keyboard focus to the cells. */
    @Override
    public void requestFocus() {
        viewport.requestFocus();
    }

    /** Lets go of the store for good. The pane keeps its last picture, read-only. Closing twice is harmless. */
    @Override
    public void close() {
        presenter.link().close();
    }

    @Override
    public String getUserAgentStylesheet() {
        return STYLESHEET;
    }

    @Override
    protected void layoutChildren() {
        layoutInArea(parts, 0, 0, getWidth(), getHeight(), 0, getInsets(), HPos.LEFT, VPos.TOP);
    }

    private void render() {
        searchBar.render();
        message.setText(presenter.message());
        scroller.render();
        viewport.render();
        if (!presenter.state().equals(viewState.get())) {
            viewState.set(presenter.state());
        }
    }

    private final class FxSurface implements Surface {
        @Override
        public void render() {
            CheckGridPane.this.render();
        }

        @Override
        public int textWidth(String text, boolean bold) {
            return (int) Math.ceil(viewport.measure(text, bold).getWidth());
        }

        @Override
        public int textHeight() {
            return (int) Math.ceil(viewport.measure("X", false).getHeight());
        }

        @Override
        public void focusSearch() {
            searchBar.focus();
        }

        @Override
        public boolean copy(Snapshot snapshot, List<String> rows, List<String> columns, boolean withLabels) {
            String text = withLabels
                    ? ClipboardText.copyWithLabels(snapshot, rows, columns)
                    : ClipboardText.copy(snapshot, rows, columns);
            return Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
        }

        @Override
        public Either<String, Event> paste(
                Snapshot snapshot, List<String> shownRows, List<String> rows, List<String> columns) {
            return ClipboardText.paste(
                    requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""),
                    snapshot,
                    shownRows,
                    rows,
                    columns);
        }
    }
}
