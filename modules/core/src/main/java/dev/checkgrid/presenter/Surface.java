package dev.checkgrid.presenter;

import dev.checkgrid.Event;
import dev.checkgrid.Snapshot;
import io.vavr.control.Either;
import java.util.List;

/** What a presenter needs of its toolkit. */
public interface Surface {
    /** Brings the screen up to date with the presenter. */
    void render();

    int textWidth(String text, boolean bold);

    int textHeight();

    void focusSearch();

    /** Returns false if the clipboard is out of reach. */
    boolean copy(Snapshot snapshot, List<String> rows, List<String> columns, boolean withLabels);

    /** Returns the event that pastes the clipboard, or why there is none. */
    Either<String, Event> paste(Snapshot snapshot, List<String> shownRows, List<String> rows, List<String> columns);
}
