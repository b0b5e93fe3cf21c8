package dev.checkgrid.scenario;

import dev.checkgrid.model.Area;
import dev.checkgrid.presenter.Picture;
import dev.checkgrid.presenter.Spot;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.ViewState;
import java.lang.ref.WeakReference;
import java.util.List;

/** A toolkit's real window, mouse and keyboard. Points are in the pixels of the component's viewport. */
public interface Driver {
    /** Shows one component for each store, side by side. All other calls concern the first. */
    void show(GridStore... stores);

    Picture picture(int component);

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

    void setFeature(Feature feature, boolean on);

    ViewState viewState();

    void setViewState(ViewState state);

    void showVersion(long version);

    void showLatest();

    String clipboard();

    void setClipboard(String text);

    /** Takes the second component out of its window, and keeps only a weak reference to it. */
    WeakReference<Object> remove();

    void closeComponent();

    /** Shows a bound checkbox for each area, and then an undo button. */
    void showForm(GridStore store, Area... areas);

    void clickControl(int index);

    void selectFromCode(int index, boolean selected);

    /** Returns "on", "off" or "mixed" for a box, then "disabled" if it is, then the tooltip if there is one. */
    String control(int index);

    /** Waits until the UI thread has nothing left to do. */
    void settle();
}
