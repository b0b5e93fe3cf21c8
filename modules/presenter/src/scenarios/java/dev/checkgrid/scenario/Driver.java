package dev.checkgrid.scenario;

import dev.checkgrid.model.Area;
import dev.checkgrid.presenter.Picture;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.GridView;
import dev.checkgrid.view.ViewState;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** A toolkit's real window, mouse and keyboard. Points are in the pixels of the component's viewport. */
public interface Driver {
    /** Shows one component for each store, side by side. All other calls concern the first. */
    void show(GridStore... stores);

    /** Sets the width of the inside of the window that is shown next. */
    void setWindowWidth(int width);

    Picture picture(int component);

    void chooseFilter(String label);

    void move(int x, int y);

    void pressMouse();

    void releaseMouse();

    void wheel(int notches);

    /** Holds or releases a key, by the name that both toolkits give it. */
    void key(String name, boolean down);

    /** Returns what a screen reader is told about a spot. */
    String spoken(Spot spot);

    String spokenFocus();

    boolean cellsHaveFocus();

    String message();

    String count();

    List<String> suggestions();

    String tooltip();

    /** Calls the component on its thread. */
    <T> T ask(Function<GridView, T> question);

    default void tell(Consumer<GridView> order) {
        ask(view -> {
            order.accept(view);
            return true;
        });
        settle();
    }

    default void setFeature(Feature feature, boolean on) {
        tell(view -> view.setFeature(feature, on));
    }

    default ViewState viewState() {
        return ask(GridView::getViewState);
    }

    default void setViewState(ViewState state) {
        tell(view -> view.setViewState(state));
    }

    /** Shows a component at its preferred size, at the top of a page that scrolls. */
    void showInPage(GridStore store);

    double pageOffset();

    void showAtMinimumSize(GridStore store);

    void setStore(GridStore store);

    void setEnabled(boolean enabled);

    void setRightToLeft();

    void setFontSize(int size);

    /** Returns how far from the left of the screen a point of the viewport lies. */
    int onScreen(int x);

    Optional<Area> areaAt(int x, int y);

    /** Gives the component a context menu, whose one item notes the focused area. */
    void addMenu();

    void clickSecondary();

    boolean isMenuOpen();

    void chooseFromMenu();

    List<Area> menuChoices();

    String clipboard();

    void setClipboard(String text);

    /** Takes the second component out of its window, and keeps only a weak reference to it. */
    WeakReference<Object> remove();

    /** Shows a bound checkbox for each area, and then an undo button. */
    void showForm(GridStore store, Area... areas);

    void clickControl(int index);

    void setControlEnabled(int index, boolean enabled);

    int preferredWidthOfControl(int index);

    void selectFromCode(int index, boolean selected);

    /** Returns "on", "off" or "mixed" for a box, then "disabled" if it is, then the tooltip if there is one. */
    String control(int index);

    /** Waits until the UI thread has nothing left to do, and the component is painted. */
    void settle();
}
