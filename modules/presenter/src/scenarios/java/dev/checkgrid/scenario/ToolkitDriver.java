package dev.checkgrid.scenario;

import dev.checkgrid.model.Area;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;

/** A toolkit's real window, with the host's own parts around the component. */
public interface ToolkitDriver extends Driver {
    /** Shows a component at its preferred size, at the top of a page that scrolls. */
    void showInPage(GridStore store);

    double pageOffset();

    void showAtMinimumSize(GridStore store);

    void setEnabled(boolean enabled);

    void setRightToLeft();

    void setFontSize(int size);

    /** Returns how far from the left of the screen a point of the viewport lies. */
    int onScreen(int x);

    Optional<Area> areaAt(int x, int y);

    /** Gives the component a context menu, whose one item notes the focused area. */
    void addMenu();

    boolean isMenuOpen();

    List<Area> menuChoices();

    /** Takes the second component out of its window, and keeps only a weak reference to it. */
    WeakReference<Object> remove();

    /** Shows a bound checkbox for each area, and then an undo button. */
    void showForm(GridStore store, Area... areas);

    /** Shows a draft's component, and then its bound Save and Cancel buttons as controls. */
    void showDraft(Draft draft);

    /** Takes the controls out of the window, and keeps only a weak reference to the first. */
    WeakReference<Object> removeControls();

    void clickControl(int index);

    void setControlEnabled(int index, boolean enabled);

    int preferredWidthOfControl(int index);

    void selectFromCode(int index, boolean selected);

    /** Returns "on", "off" or "mixed" for a box, then "disabled" if it is, then the tooltip if there is one. */
    String control(int index);
}
