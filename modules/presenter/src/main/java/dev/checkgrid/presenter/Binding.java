package dev.checkgrid.presenter;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.OwnStep;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.content.Click;
import dev.checkgrid.presenter.content.Notices;
import dev.checkgrid.presenter.content.Wording;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One control that shows something of a store and sends one event: a checkbox, or undo or redo. */
public final class Binding {
    /**
     * How the control looks.
     *
     * @param text a checkbox's lock, or the name of a step
     * @param hint why the last click failed, or else the text
     */
    public record Look(State state, boolean enabled, String text, String hint) {
        public Look(State state, boolean enabled, String text) {
            this(state, enabled, text, text);
        }
    }

    private final Function<Snapshot, Event> eventOf;
    private final Function<Snapshot, Look> lookOf;
    private final Consumer<Look> control;
    private final StoreConnection connection;
    private Snapshot shown;

    /** Why the last click failed. It stays until the next version, since a signal of this one may arrive after the answer. */
    private record Refused(String reason, long version) {}

    private @Nullable Refused refused;

    private Binding(
            GridStore store,
            Executor ui,
            Function<Snapshot, Event> eventOf,
            Function<Snapshot, Look> lookOf,
            Consumer<Look> control) {
        this.eventOf = eventOf;
        this.lookOf = lookOf;
        this.control = control;
        shown = store.snapshot();
        connection = new StoreConnection(store, ui, this::show);
    }

    /** Binds to a cell or a header. While that is gone from the grid, the box is off and disabled. */
    public static Binding ofBox(GridStore store, Executor ui, Area area, Consumer<Look> control) {
        // This refuses a misspelt id at the call.
        store.snapshot().header(area);
        return new Binding(store, ui, snapshot -> clickOn(snapshot, area), snapshot -> lookOf(snapshot, area), control);
    }

    public static Binding ofStep(GridStore store, Executor ui, boolean undo, Consumer<Look> control) {
        String verb = undo ? "undo" : "redo";
        return new Binding(
                store,
                ui,
                snapshot -> undo ? Events.undoOwn() : Events.redoOwn(),
                snapshot -> store.author()
                        .map(author ->
                                (undo ? snapshot.ownUndo(author) : snapshot.ownRedo(author)).map(OwnStep::description))
                        .orElseGet(() -> (undo ? snapshot.undoStep() : snapshot.redoStep())
                                .map(step -> Words.of(verb + ".step", step.description())))
                        .map(text -> new Look(State.OFF, true, text))
                        .orElseGet(() -> new Look(State.OFF, false, Words.of(verb))),
                control);
    }

    private static Event clickOn(Snapshot snapshot, Area area) {
        return !snapshot.contains(area) || cellOf(snapshot, area).isPresent()
                ? Events.toggle(area)
                : Events.set(area, Click.directionOver(snapshot, area));
    }

    private static Optional<Cell> cellOf(Snapshot snapshot, Area area) {
        return area.rows() != null
                        && area.columns() != null
                        && area.rows().size() == 1
                        && area.columns().size() == 1
                        && !snapshot.row(area.rows().get(0)).isGroup()
                ? Optional.of(new Cell(area.rows().get(0), area.columns().get(0)))
                : Optional.empty();
    }

    private static Look lookOf(Snapshot snapshot, Area area) {
        if (!snapshot.contains(area)) {
            return new Look(State.OFF, false, "");
        }
        Optional<Cell> cell = cellOf(snapshot, area);
        Optional<String> lock = Wording.lock(snapshot, ViewSettings.none(), area, cell);
        return new Look(
                cell.map(it -> snapshot.cell(it.row(), it.column())).orElseGet(() -> snapshot.header(area)),
                lock.isEmpty(),
                lock.orElse(""));
    }

    private void show(Input.Latest latest) {
        shown = latest.snapshot();
        Look look = lookOf.apply(shown);
        String health = latest.health();
        String text = health.isEmpty() ? look.text() : health;
        String hint =
                health.isEmpty() && refused != null && refused.version() == shown.version() ? refused.reason() : text;
        control.accept(new Look(look.state(), look.enabled() && !latest.closed(), text, hint));
    }

    /** Sends the event, and hands over the reason if it fails. */
    public void click(Consumer<String> explain) {
        refused = null;
        connection.send(
                eventOf.apply(shown),
                shown.version(),
                answer -> answer.map(outcome -> outcome.rejection().map(new Notices(shown, ViewSettings.none())::of))
                        .getOrElseGet(failure -> Optional.of(Notices.of(failure)))
                        .ifPresent(reason -> {
                            refused = new Refused(reason, shown.version());
                            explain.accept(reason);
                        }));
    }

    public StoreConnection connection() {
        return connection;
    }
}
