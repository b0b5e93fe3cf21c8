package dev.checkgrid.presenter;

import dev.checkgrid.Snapshot;
import dev.checkgrid.presenter.content.Click;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.store.Clash;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.view.ViewSettings;
import dev.checkgrid.view.ViewState;
import io.vavr.control.Try;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Whatever can happen to a component. {@link ViewReducer} takes each to the next state. */
public sealed interface Input {
    /** Comes from the store, or from the application on its behalf. */
    sealed interface FromStore extends Input {}

    /** Comes from the application or the toolkit. */
    sealed interface FromHost extends Input {}

    /** Comes from the mouse. A disabled component passes it on. */
    sealed interface FromMouse extends Input {}

    /** Comes from the search box. */
    sealed interface FromSearch extends Input {}

    /** Comes from the keyboard, a menu or a screen reader. */
    sealed interface Command extends Input {}

    /**
     * What the store holds now.
     *
     * @param saved what a draft's changes are changes from, or null for any other store
     * @param clashes what a draft has left to decide
     * @param health a warning that the grid may be stale, or empty text
     */
    record Latest(
            Snapshot snapshot,
            boolean closed,
            @Nullable Snapshot saved,
            List<Clash> clashes,
            @Nullable String author,
            String health)
            implements FromStore {}

    /** Others' steps up to a version have been marked long enough. */
    record Faded(long version) implements FromStore {}

    /** What others did up to a version has been on the screen long enough for a finger to be aimed at it. */
    record Settled(long version) implements FromStore {}

    record Explained(Message standIn, String text) implements FromStore {}

    record OtherStore(Snapshot snapshot) implements FromStore {}

    record VersionChosen(Snapshot snapshot, boolean past) implements FromStore {}

    /** What became of an event that this component sent. */
    record Answered(Click click, Try<Outcome> answer) implements FromStore {}

    record Measured(Ruler ruler) implements FromHost {}

    record Resized(int width, int height) implements FromHost {}

    record Configured(UnaryOperator<Mode> change) implements FromHost {}

    record Arranged(ViewState state) implements FromHost {}

    record Focused(Target target) implements FromHost {}

    record SettingsGiven(ViewSettings settings) implements FromHost {}

    record ScrolledTo(int x, int y) implements FromHost {}

    record Told(String text) implements FromHost {}

    record Moved(int x, int y, boolean shift) implements FromMouse {}

    record Left() implements FromMouse {}

    /** The hit is what was painted at the point, which the state may have left behind. */
    record Pressed(int x, int y, boolean shift, boolean finger, Optional<Hit> hit) implements FromMouse {}

    /** A context menu is about to open. */
    record Pointed(int x, int y, Optional<Hit> hit) implements FromMouse {}

    record Dragged(int x, int y) implements FromMouse {}

    record Released(int clicks) implements FromMouse {}

    /** In pixels, towards the last column and the last line. */
    record Wheel(double across, double down) implements FromMouse {}

    record Typed(String text) implements FromSearch {}

    record SearchKey(String key) implements FromSearch {}

    record Picked(String suggestion) implements FromSearch {}

    record Filtered(ViewState.Filter filter) implements FromSearch {}

    record SearchLeft() implements FromSearch {}

    /** A key by the name that both toolkits give it. The shortcut key is Ctrl, or Cmd on macOS. */
    record Key(String key, boolean shortcut, boolean shift, boolean alt) implements Command {}

    record Clicked(Target target) implements Command {}

    record Chosen(Choice choice) implements Command {}

    record Pasted(String text) implements Command {}
}
