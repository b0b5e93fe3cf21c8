package dev.checkgrid.presenter;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.Events;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.presenter.content.Click;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Notices;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.presenter.content.Why;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.GridView;
import dev.checkgrid.view.ViewSettings;
import dev.checkgrid.view.ViewState;
import io.reactivex.rxjava3.schedulers.Schedulers;
import io.vavr.control.Try;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * The loop of one component: each input goes through the {@link ViewReducer}, the toolkit renders the new state, and
 * the effect is carried out. For the UI thread.
 */
public final class Presenter implements GridView {
    private final Surface surface;
    private StoreConnection connection;
    private boolean following;
    private Display display;
    /** What the user sees. It lags from a change until the toolkit has painted that. */
    private Display painted;

    private Consumer<String> rowOpener = row -> {};
    private Consumer<String> columnOpener = column -> {};
    private Consumer<Rejection> rejections = rejection -> {};

    /** It first calls the toolkit at the first input. */
    public Presenter(GridStore store, Surface surface, Ruler ruler) {
        this.surface = surface;
        connection = connect(store);
        Content content = Content.of(connection.ask(), ViewState.initial());
        display = new Display(
                PresenterState.start(content, Mode.INITIAL, new Layout(ruler, content)), null, store::preview);
        painted = display;
    }

    /** Returns false if the input means nothing here, so that the host may have it. */
    @SuppressWarnings("ReferenceEquality")
    public boolean accept(Input input) {
        Transition transition = ViewReducer.reduce(display.state, input);
        if (transition.state() != display.state) {
            display = new Display(transition.state(), display, store()::preview);
            painted = display.picture().equals(painted.picture()) ? display : painted;
            surface.render();
        }
        transition.effects().forEach(this::perform);
        return !transition.effects().contains(Effect.Simple.PASS_ON);
    }

    private void perform(Effect effect) {
        if (effect instanceof Effect.Send send) {
            connection.send(
                    send.click().event(), send.seen(), answer -> accept(new Input.Answered(send.click(), answer)));
        } else if (effect instanceof Effect.Copy copy && !surface.writeClipboard(copy.text())) {
            showMessage(Words.of("clipboard.busy"));
        } else if (effect instanceof Effect.Settle settle) {
            store().owningDraft().ifPresent(draft -> settle(draft, settle));
        } else if (effect instanceof Effect.Open open) {
            Target target = open.target();
            (target.row() != null ? rowOpener : columnOpener).accept(requireNonNullElse(target.row(), target.column()));
        } else if (effect instanceof Effect.Reject reject) {
            rejections.accept(reject.rejection());
        } else if (effect instanceof Effect.Later later) {
            CompletableFuture.delayedExecutor(later.delay().toMillis(), TimeUnit.MILLISECONDS, surface::later)
                    .execute(() -> accept(later.input()));
        } else if (effect instanceof Effect.Explain explain) {
            Schedulers.computation().scheduleDirect(() -> {
                String text = Why.of(explain.content(), explain.cell());
                surface.later(() -> accept(new Input.Explained(explain.standIn(), text)));
            });
        } else if (effect == Effect.Simple.READ_CLIPBOARD) {
            paste();
        } else if (effect == Effect.Simple.FOCUS_SEARCH) {
            surface.focusSearch();
        } else if (effect == Effect.Simple.FOCUS_CELLS) {
            surface.focusCells();
        }
    }

    private void settle(Draft draft, Effect.Settle settle) {
        Outcome outcome = settle.mine() ? draft.keepMine(settle.clashes()) : draft.takeTheirs(settle.clashes());
        connection.show(outcome.snapshot());
        accept(new Input.Answered(Click.of(Events.batch("")), Try.success(outcome)));
        if (outcome.kind() == Outcome.Kind.UNCHANGED) {
            showMessage("");
        }
    }

    public Display display() {
        return display;
    }

    /** The toolkit calls this when it has put the display on the screen. */
    public void markPainted() {
        painted = display;
    }

    public boolean isPainted() {
        return painted == display;
    }

    public void choose(Choice choice) {
        accept(new Input.Chosen(choice));
    }

    public void press(int x, int y, boolean shift, boolean finger) {
        accept(new Input.Pressed(x, y, shift, finger, painted.hitAt(x, y)));
    }

    /** Readies a context menu. Returns false if there is nothing at the point for it to be about. */
    public boolean point(int x, int y) {
        return !accept(new Input.Pointed(x, y, painted.hitAt(x, y)))
                && !display.mode().is(Mode.Flag.DISABLED);
    }

    public Optional<Area> areaAt(int x, int y) {
        return painted.hitAt(x, y).map(hit -> hit.content().areaOf(hit.target()));
    }

    public void setFlag(Mode.Flag flag, boolean on) {
        accept(new Input.Configured(mode -> mode.with(flag, on)));
    }

    public GridStore store() {
        return connection.store();
    }

    public void setStore(GridStore store) {
        connection.abandon();
        connection = connect(store);
        accept(new Input.OtherStore(connection.ask()));
        connection.setFollowing(following);
    }

    private StoreConnection connect(GridStore store) {
        return new StoreConnection(requireNonNull(store, "store"), surface::later, this::accept);
    }

    /** Follows the store while the component is in a window. */
    public void setFollowing(boolean inWindow) {
        following = inWindow;
        if (inWindow && !display.mode().is(Mode.Flag.PAST)) {
            // What happened while it was out of its window is no news.
            accept(new Input.VersionChosen(connection.ask(), false));
        }
        connection.setFollowing(inWindow);
    }

    @Override
    public void setFeature(Feature feature, boolean on) {
        accept(new Input.Configured(mode -> mode.with(feature, on)));
    }

    @Override
    public ViewState getViewState() {
        return display.state.viewState();
    }

    @Override
    public void setViewState(ViewState state) {
        accept(new Input.Arranged(state));
    }

    @Override
    public void showVersion(long version) {
        accept(new Input.VersionChosen(connection.ask().at(version), true));
    }

    @Override
    public void showLatest() {
        accept(new Input.VersionChosen(connection.ask(), false));
    }

    @Override
    public Area focusedArea() {
        Target focus = display.focus();
        return focus.band() && display.content().shows(focus)
                ? new Area(null, display.content().areaOf(focus).columns())
                : focus.area();
    }

    @Override
    public Area selectedArea() {
        return Edits.cellsOf(display.content(), display.state.selection())
                .orElseGet(() -> new Area(List.of(), List.of()));
    }

    @Override
    public void focusRow(String row) {
        connection.show(connection.ask());
        accept(new Input.Focused(
                new Target(row, display.state.selection().resume().column())));
    }

    @Override
    public void onRowOpened(Consumer<String> listener) {
        rowOpener = requireNonNull(listener, "listener");
        setFlag(Mode.Flag.OPENS_ROWS, true);
    }

    @Override
    public ViewSettings getSettings() {
        return display.content().settings();
    }

    @Override
    public void setSettings(ViewSettings settings) {
        accept(new Input.SettingsGiven(requireNonNull(settings, "settings")));
    }

    public void setStyle(String column, ViewSettings.Style style) {
        setSettings(getSettings().toBuilder().style(style, column).build());
    }

    @Override
    public void focusColumn(String column) {
        connection.show(connection.ask());
        accept(new Input.Focused(new Target(null, column)));
    }

    @Override
    public void onColumnOpened(Consumer<String> listener) {
        columnOpener = requireNonNull(listener, "listener");
        setFlag(Mode.Flag.OPENS_COLUMNS, true);
    }

    @Override
    public void onRejected(Consumer<Rejection> listener) {
        rejections = requireNonNull(listener, "listener");
    }

    @Override
    public void showMessage(String text) {
        accept(new Input.Told(text));
    }

    @Override
    public void showRejection(Rejection rejection) {
        Optional<Outcome> refreshed = store().owningDraft()
                .filter(any -> rejection.kind() == Rejection.Kind.CONFLICT)
                // It cannot be refreshed once it is closed, or while another save is on its way.
                .flatMap(draft -> Try.of(draft::refresh).toJavaOptional());
        refreshed.ifPresent(outcome -> connection.show(outcome.snapshot()));
        Notices notices = Notices.of(display.content());
        if (!display.state.status().clashes().isEmpty() && rejection.kind() == Rejection.Kind.CONFLICT) {
            showMessage("");
        } else if (refreshed.filter(Outcome::isApplied).isPresent()) {
            showMessage(Words.of("draft.refreshed"));
        } else {
            showMessage(notices.of(refreshed.flatMap(Outcome::rejection).orElse(rejection)));
        }
    }

    @Override
    public void check() {
        choose(Choice.CHECK);
    }

    @Override
    public void clear() {
        choose(Choice.CLEAR);
    }

    @Override
    public void useInherited() {
        choose(Choice.FOLLOW);
    }

    @Override
    public void keepValues() {
        choose(Choice.OVERRIDE);
    }

    @Override
    public void explain() {
        choose(Choice.WHY);
    }

    @Override
    public void copy() {
        choose(Choice.COPY);
    }

    @Override
    public void paste() {
        accept(surface.readClipboard()
                .<Input>map(Input.Pasted::new)
                .orElseGet(() -> new Input.Told(Words.of("clipboard.busy"))));
    }

    @Override
    public void close() {
        connection.close();
    }
}
