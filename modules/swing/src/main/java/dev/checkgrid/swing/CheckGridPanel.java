package dev.checkgrid.swing;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.Input;
import dev.checkgrid.presenter.Mode;
import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.presenter.Surface;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.GridView;
import dev.checkgrid.view.ViewSettings;
import dev.checkgrid.view.ViewState;
import io.vavr.control.Try;
import java.awt.BorderLayout;
import java.awt.Point;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.Icon;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/**
 * A finished checkbox grid over a store: headers, groups, search, favourites, ranges, reordering, the clipboard and
 * undo. It follows the store while it is in a window, and lets go when it is removed or the window is disposed. It
 * takes its sizes from its font, and mirrors for a right-to-left orientation.
 *
 * <p>Use it on the event dispatch thread. The store may be changed from any thread.
 */
@SuppressWarnings("serial")
public final class CheckGridPanel extends JPanel implements GridView {
    /** The bound property that changes when the user searches, filters, folds or stars. */
    public static final String VIEW_STATE_PROPERTY = "viewState";

    private final Presenter presenter;
    private final Viewport viewport;
    private final Scroller scroller;
    private final SearchBar searchBar;
    private final MessageBar messageBar;
    private ViewState announced = ViewState.initial();

    /** Shows a store. It never closes the store. */
    public CheckGridPanel(GridStore store) {
        super(new BorderLayout());
        presenter = new Presenter(store, new SwingSurface(), FontRuler.of(this));
        viewport = new Viewport(presenter);
        scroller = new Scroller(presenter, viewport);
        searchBar = new SearchBar(presenter, viewport);
        messageBar = new MessageBar(presenter);
        add(searchBar, BorderLayout.NORTH);
        add(scroller, BorderLayout.CENTER);
        add(messageBar, BorderLayout.SOUTH);
        addPropertyChangeListener("font", change -> handDownFont());

        addPropertyChangeListener("componentOrientation", change -> handDownOrientation());
        handDownFont();
    }

    private void handDownFont() {
        FontRuler ruler = FontRuler.of(this);
        Stream.of(viewport, searchBar, messageBar)
                .forEach(part -> part.setFont(ruler.plain().getFont()));
        presenter.accept(new Input.Measured(ruler));
    }

    private void handDownOrientation() {
        Stream.of(getComponents()).forEach(part -> part.applyComponentOrientation(getComponentOrientation()));
        presenter.setFlag(Mode.Flag.RIGHT_TO_LEFT, !getComponentOrientation().isLeftToRight());
        revalidate();
        repaint();
    }

    /** Returns the store on show. */
    public GridStore getStore() {
        return presenter.store();
    }

    /** Shows another store, from its top, with the same features, styles and view state. It closes neither store. */
    public void setStore(GridStore store) {
        GridStore old = getStore();
        presenter.setStore(store);
        firePropertyChange("store", old, store);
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

    /** Draws the cells of a column with an icon for each state. Icons should differ in more than colour. */
    public void showAsIcons(String column, Function<State, Icon> icons) {
        viewport.setIcons(column, requireNonNull(icons, "icons"));
    }

    /** Returns the cell or header that is painted at a point of this panel. During a search, a header has its matches. */
    public Optional<Area> areaAt(Point point) {
        Point inside = SwingUtilities.convertPoint(this, point, viewport);
        return presenter.areaAt(viewport.fromStart(inside.x), inside.y);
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
    public boolean requestFocusInWindow() {
        return viewport.requestFocusInWindow();
    }

    /** A panel that is disabled looks it, takes no clicks and no keys, and sends nothing. */
    @Override
    public void setEnabled(boolean enabled) {
        super.setEnabled(enabled);
        presenter.setFlag(Mode.Flag.DISABLED, !enabled);
    }

    @Override
    public void addNotify() {
        super.addNotify();
        presenter.setFollowing(true);
    }

    @Override
    public void removeNotify() {
        presenter.setFollowing(false);
        super.removeNotify();
    }

    private final class SwingSurface implements Surface {
        @Override
        public void later(Runnable task) {
            SwingUtilities.invokeLater(task);
        }

        /** A part that renders may resize another, so each takes the display afresh. */
        @Override
        public void render() {
            searchBar.render(presenter.display());
            messageBar.render(presenter.display());
            scroller.render(presenter.display());
            viewport.render(presenter.display());
            ViewState old = announced;
            announced = getViewState();
            firePropertyChange(VIEW_STATE_PROPERTY, old, announced);
        }

        @Override
        public void focusSearch() {
            searchBar.focus();
        }

        @Override
        public void focusCells() {
            viewport.requestFocusInWindow();
        }

        @Override
        public boolean writeClipboard(String text) {
            return Try.run(() -> getToolkit().getSystemClipboard().setContents(new StringSelection(text), null))
                    .isSuccess();
        }

        @Override
        public Optional<String> readClipboard() {
            return Try.of(() -> (String) getToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor))
                    .recover(UnsupportedFlavorException.class, "")
                    .toJavaOptional();
        }
    }
}
