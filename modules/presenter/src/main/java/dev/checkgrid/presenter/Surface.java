package dev.checkgrid.presenter;

import java.util.Optional;

/** What a presenter needs of Swing or JavaFX. */
public interface Surface {
    /** Runs a task on the UI thread, later. */
    void later(Runnable task);

    /** Brings the screen up to date with the presenter. */
    void render();

    void focusSearch();

    void focusCells();

    /** Returns false if the clipboard is out of reach. */
    boolean writeClipboard(String text);

    /** Returns the clipboard's text, which may be empty, or nothing if it is out of reach. */
    Optional<String> readClipboard();
}
