package dev.checkgrid.view;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Rejection;
import java.util.function.Consumer;

/**
 * What the Swing and the JavaFX component have in common. Call it on the toolkit's thread. Later releases add methods,
 * so do not implement it.
 */
public interface GridView extends AutoCloseable {
    /** Turns a feature on or off. All start on. */
    void setFeature(Feature feature, boolean on);

    /** Returns the application's help, bands, reasons and styles. */
    ViewSettings getSettings();

    /**
     * Replaces the application's help, bands, reasons and styles, also those that {@code showAsSwitches} gave. To add to
     * them, start from {@code getSettings().toBuilder()}.
     */
    void setSettings(ViewSettings settings);

    /** Returns the search, the filter, the folded groups and the stars. */
    ViewState getViewState();

    /** Restores the search, the filter, the folded groups and the stars. Ids that the grid lacks do no harm. */
    void setViewState(ViewState state);

    /**
     * Shows the grid as it was, read-only and with the cells marked that this version changed.
     *
     * @throws IllegalArgumentException if there is no such version
     */
    void showVersion(long version);

    /** Returns from {@link #showVersion} to the live grid. */
    void showLatest();

    /**
     * Returns the row or group and the column that have the focus, which a context menu takes to what is under the
     * pointer. A header leaves one out, and a band has several columns. If another writer has removed them, it still names them, and never a neighbour.
     */
    Area focusedArea();

    /**
     * Returns the cells on show in the selected range, or else under the focus, with both lists present and no group.
     * It is empty if they have gone. Unlike {@link #focusedArea}, it leaves out what a search hides.
     */
    Area selectedArea();

    /** Takes the focus to a row or group and scrolls to it, unless it is filtered out or folded away. */
    void focusRow(String row);

    /** Sets what happens when the user opens a row: by Enter, a double click on its label, or a click on its note. */
    void onRowOpened(Consumer<String> listener);

    /** Takes the focus to the header of a column and scrolls to it, unless a search hides it. */
    void focusColumn(String column);

    /** Sets what happens when the user opens a column: by Enter on its header, or a double click on its name. */
    void onColumnOpened(Consumer<String> listener);

    /** Sets what hears of each gesture that the store rejects. The component has shown its own message by then. */
    void onRejected(Consumer<Rejection> listener);

    /** Shows a message under the grid, in place of the present one, until the next gesture. Empty text shows none. */
    void showMessage(String text);

    /** Shows why an event of your own, or a draft's save, was rejected: with labels, and in the user's language. If
     * it is a conflict and the component shows a draft, this refreshes the draft, so that the user can settle what clashes.
     */
    void showRejection(Rejection rejection);

    /** Checks the selected cells as one step, or shows why it cannot. While disabled, it does nothing. */
    void check();

    /** Clears the selected cells as one step, or shows why it cannot. While disabled, it does nothing. */
    void clear();

    /** Lets the selected cells of heirs follow their parents, as one step. While disabled, it does nothing. */
    void useInherited();

    /** Makes the selected cells of heirs keep their values, as one step. While disabled, it does nothing. */
    void keepValues();

    /** Shows, under the grid, why the cell that has the focus is checked or clear. It changes nothing. */
    void explain();

    /** Copies the selection to the clipboard. */
    void copy();

    /** Pastes the clipboard at the selection as one step, or shows why it cannot. While disabled, it does nothing. */
    void paste();

    /** Lets go of the store. The component keeps its last picture, read-only. Closing twice is harmless. */
    @Override
    void close();
}
