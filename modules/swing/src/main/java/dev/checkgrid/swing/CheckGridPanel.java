package dev.checkgrid.swing;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.Event;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.presenter.Surface;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.table.ClipboardText;
import dev.checkgrid.text.Words;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.ViewState;
import io.vavr.control.Either;
import io.vavr.control.Try;
import java.awt.BorderLayout;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.Icon;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/**
 * A finished checkbox grid over a store: headers, groups, search, favourites, ranges, reordering, the clipboard and
 * undo. It follows the store while it is in a window, and lets go when it is removed or the window is disposed.
 *
 * <p>Use it on the event dispatch thread. The store may be changed from any thread.
 */
@SuppressWarnings("serial")
public final class CheckGridPanel extends JPanel implements AutoCloseable {
    /** The bound property that changes when the user searches, folds or stars. */
    public static final String VIEW_STATE_PROPERTY = "viewState";

    private final Presenter presenter;
    private final Viewport viewport;
    private final Scroller scroller;
    private final SearchBar searchBar;
    private final MessageBar messageBar = new MessageBar();
    private ViewState announced = ViewState.initial();

    /** Shows a store. It never closes the store. */
    public CheckGridPanel(GridStore store) {
        super(new BorderLayout());
        presenter = new Presenter(store, SwingUtilities::invokeLater, new SwingSurface());
        viewport = new Viewport(presenter);
        scroller = new Scroller(presenter, viewport);
        searchBar = new SearchBar(presenter, viewport);
        add(searchBar, BorderLayout.NORTH);
        add(scroller, BorderLayout.CENTER);
        add(messageBar, BorderLayout.SOUTH);
        viewport.addPropertyChangeListener("font", change -> {
            presenter.measure();
            render();
        });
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
        viewport.setStyle(column, SwitchIcon::new);
    }

    /** Draws the cells of a column with an icon for each state. Icons should differ in more than colour. */
    public void showAsIcons(String column, Function<State, Icon> icons) {
        viewport.setStyle(column, requireNonNull(icons, "icons"));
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
    public boolean requestFocusInWindow() {
        return viewport.requestFocusInWindow();
    }

    /** A panel that is disabled takes no clicks and no keys. */
    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        viewport.setEnabled(enabled);
        searchBar.field().setEnabled(enabled);
    }

    @Override
    public void addNotify() {
        super.addNotify();
        presenter.link().setFollowing(true);
    }

    @Override
    public void removeNotify() {
        presenter.link().setFollowing(false);
        super.removeNotify();
    }

    /** Lets go of the store for good. The panel keeps its last picture, read-only. Closing twice is harmless. */
    @Override
    public void close() {
        presenter.link().close();
    }

    private void render() {
        searchBar.render();
        messageBar.render(presenter.message());
        scroller.render();
        viewport.render();
        ViewState old = announced;
        announced = presenter.state();
        firePropertyChange(VIEW_STATE_PROPERTY, old, announced);
    }

    private final class SwingSurface implements Surface {
        @Override
        public void render() {
            CheckGridPanel.this.render();
        }

        @Override
        public int textWidth(String text, boolean bold) {
            return viewport.metrics(bold).stringWidth(text);
        }

        @Override
        public int textHeight() {
            return Math.max(
                    viewport.metrics(false).getHeight(), viewport.getFont().getSize() * 4 / 3);
        }

        @Override
        public void focusSearch() {
            searchBar.field().selectAll();
            searchBar.field().requestFocusInWindow();
        }

        @Override
        public boolean copy(Snapshot snapshot, List<String> rows, List<String> columns, boolean withLabels) {
            StringSelection text = new StringSelection(
                    withLabels
                            ? ClipboardText.copyWithLabels(snapshot, rows, columns)
                            : ClipboardText.copy(snapshot, rows, columns));
            return Try.run(() -> getToolkit().getSystemClipboard().setContents(text, null))
                    .isSuccess();
        }

        @Override
        public Either<String, Event> paste(
                Snapshot snapshot, List<String> shownRows, List<String> rows, List<String> columns) {
            return Try.of(() -> (String) getToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor))
                    .recover(UnsupportedFlavorException.class, "")
                    .toEither(Words.of("clipboard.busy"))
                    .flatMap(text -> ClipboardText.paste(text, snapshot, shownRows, rows, columns));
        }
    }
}
