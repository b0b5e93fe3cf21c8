package dev.checkgrid.scenario;

import dev.checkgrid.presenter.Picture;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.GridView;
import dev.checkgrid.view.ViewState;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** A window with a mouse and a keyboard, a toolkit's or an imagined one. Points are in the pixels of the component's viewport. */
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

    void clickSecondary();

    /** Clicks one of the component's buttons: {@code why}, {@code more}, or one beside a message, such as {@code undo}. */
    void pressButton(String name);

    /** Clicks an item of the menu that is open. */
    void chooseItem(String label);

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

    void setStore(GridStore store);

    String clipboard();

    void setClipboard(String text);

    /** Waits until the UI thread has nothing left to do, and the component is painted. */
    void settle();
}
