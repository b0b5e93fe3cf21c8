package dev.checkgrid.scenario;

import dev.checkgrid.model.Area;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.store.GridStore;

/** A view of any kind under a user's hands. Each gesture returns once its answer is on the screen. */
public interface Player {
    /** Shows a store, whose edits are by {@code first}. */
    void show(GridStore store);

    void click(Target box, boolean shift);

    /** Clicks the name of a row. */
    void clickName(String row);

    void drag(Target from, Target to);

    /** Presses a chord such as {@code CONTROL Z}, by the names that the desktop toolkits give keys. */
    void press(String chord);

    void rightClick(Target box);

    /** As {@link Driver#pressButton}. */
    void pressButton(String name);

    void chooseItem(String label);

    /** Types into the search box, and leaves the focus there. */
    void search(String letters);

    /** Waits until the view has caught up with the store. */
    void settle();

    String message();

    /** A header leaves out its row or column. */
    Area focus();
}
