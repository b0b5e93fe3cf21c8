package dev.checkgrid.app.demo;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.app.example.Example;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.Row;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.swing.CheckGridPanel;
import dev.checkgrid.swing.SwingBindings;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.ViewState;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.schedulers.Schedulers;
import io.vavr.control.Try;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JSeparator;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;

/** One document: its grid, with the history and the chart at the side. */
@SuppressWarnings("serial")
final class Workspace extends JPanel {
    private static final int SIDE_WIDTH = 420;
    private static final int LEAST_STAGE_WIDTH = 660;

    private final DemoWindow window;
    private final Document document;
    private final CheckGridPanel grid;
    private final Timeline timeline;
    private final Notes notes;
    private final Action undo;
    private final Action redo;
    private final CountChart chart;
    private final CompositeDisposable subscriptions = new CompositeDisposable();

    Workspace(DemoWindow window, Document document) {
        super(new BorderLayout());
        this.window = window;
        this.document = document;
        GridStore store = document.store();
        grid = new CheckGridPanel(store);
        timeline = new Timeline(store.snapshot());
        notes = new Notes(window, document);
        undo = step("Undo", SwingBindings::undoAction);
        redo = step("Redo", SwingBindings::redoAction);
        chart = new CountChart(timeline, window.dialogs());

        grid.setFeature(Feature.EDITING, !document.readOnly());
        grid.onRowOpened(this::openNote);
        window.memory()
                .get(viewKey())
                .flatMap(text -> Try.of(() -> ViewState.decode(text)).toJavaOptional())
                .ifPresent(grid::setViewState);

        JPanel side = new JPanel(new BorderLayout());
        side.add(new HistoryPanel(timeline), BorderLayout.CENTER);
        side.add(chart, BorderLayout.SOUTH);
        side.setPreferredSize(new Dimension(SIDE_WIDTH, 0));
        side.setMinimumSize(new Dimension(SIDE_WIDTH * 2 / 3, 0));
        JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, stage(), side);
        split.setResizeWeight(1);
        add(new JSeparator(), BorderLayout.NORTH);
        add(split, BorderLayout.CENTER);
        keep(store.snapshots(Schedulers.from(SwingUtilities::invokeLater)).subscribe(snapshot -> {
            timeline.extend(snapshot);
            notes.follow(snapshot);
        }));
    }

    /** The grid under its hint. While the past is shown, a banner takes the hint's place. */
    private JPanel stage() {
        Example example = document.example();
        Optional<JComponent> form = example == null ? Optional.empty() : example.dress(grid, document.store());
        JPanel heading = new JPanel(new CardLayout());
        heading.add(Theme.bar(Theme.label(document.hint(), "")), "hint");
        heading.add(new PastBanner(timeline, !document.readOnly(), version -> send(Events.revert(version))), "past");
        JPanel top = new JPanel(new BorderLayout());
        top.add(heading, BorderLayout.NORTH);
        if (example != null && example.tab().equals(Example.PAIRS.tab())) {
            top.add(headerModes(example), BorderLayout.SOUTH);
        }
        JPanel stage = new JPanel(new BorderLayout());
        stage.add(top, BorderLayout.NORTH);
        GridStore companion = document.companion();
        stage.add(
                example == Example.TWO_PEOPLE && companion != null ? PersonView.sideBySide(grid, companion) : grid,
                BorderLayout.CENTER);
        Optional<JComponent> roleBar =
                Optional.ofNullable(example).filter(Example::hasRoles).map(any -> new RoleBar(window, this));
        roleBar.ifPresent(it -> stage.add(it, BorderLayout.SOUTH));
        stage.setMinimumSize(new Dimension(LEAST_STAGE_WIDTH, 0));
        stage.setPreferredSize(stage.getMinimumSize());
        form.ifPresent(it -> stage.add(it, BorderLayout.WEST));
        timeline.onTravel(() -> {
            ((CardLayout) heading.getLayout()).show(heading, timeline.isLive() ? "hint" : "past");
            // The past is read-only, so whatever could write goes with it.
            Stream.concat(form.stream(), roleBar.stream()).forEach(it -> it.setVisible(timeline.isLive()));
            Stream.of(undo, redo).forEach(it -> it.setEnabled(timeline.isLive() && !document.readOnly()));
            if (timeline.isLive()) {
                grid.showLatest();
            } else {
                grid.showVersion(timeline.shown().version());
            }
        });
        return stage;
    }

    /** Each mode is a grid of its own, since a redefinition would empty the undo history. */
    private JComponent headerModes(Example shown) {
        JPanel modes = new JPanel(new FlowLayout(FlowLayout.LEADING, 12, 6));
        modes.add(new JLabel("An All box is checked"));
        ButtonGroup group = new ButtonGroup();
        for (Example example : List.of(Example.PAIRS, Example.PAIRS_TWO_STATE, Example.PAIRS_TRI_STATE)) {
            JRadioButton mode = new JRadioButton(nameOf(example.grid().headers()), example == shown);
            mode.addActionListener(click -> window.opener().open(example));
            group.add(mode);
            modes.add(mode);
        }
        return modes;
    }

    private static String nameOf(Headers headers) {
        return switch (headers) {
            case EXPLICIT -> "only once it is clicked";
            case TWO_STATE -> "when its column is full";
            case TRI_STATE -> "likewise, with a dash in between";
        };
    }

    private Action step(String name, Function<GridStore, Action> maker) {
        if (document.readOnly()) {
            Action idle = Menus.action(name, () -> {});
            idle.setEnabled(false);
            return idle;
        }
        Action action = maker.apply(document.store());
        action.addPropertyChangeListener(change -> {
            if (change.getPropertyName().equals(SwingBindings.REJECTION_PROPERTY)) {
                window.dialogs().complain((String) change.getNewValue());
            }
        });
        return action;
    }

    /** Call it once the workspace is in its window. */
    void start() {
        notes.reopen();
        grid.requestFocusInWindow();
    }

    /** Sends an event from a menu or a button, and returns to the present to show what it did. */
    CompletableFuture<Outcome> send(Event event) {
        timeline.goLive();
        return document.store()
                .dispatch(event, timeline.latest().version())
                .whenCompleteAsync(
                        (outcome, failure) -> {
                            if (failure != null) {
                                window.dialogs().explain(failure);
                            } else {
                                outcome.rejection().ifPresent(this::tell);
                            }
                        },
                        SwingUtilities::invokeLater);
    }

    /** Holds a subscription until the workspace closes. */
    void keep(Disposable subscription) {
        subscriptions.add(subscription);
    }

    /** The component words a rejection with labels, wherever it knows the kind. */
    private void tell(Rejection rejection) {
        if (rejection.kind() == Rejection.Kind.OTHER) {
            window.dialogs().complain(rejection.message());
        } else {
            grid.showRejection(rejection);
        }
    }

    /** Adds a row with a note, as one step, and opens that. */
    void addNote() {
        String id = UUID.randomUUID().toString();
        if (document.readOnly()) {
            window.dialogs().complain("This log is open read-only, so it takes no new note.");
        } else if (!timeline.isLive()) {
            window.dialogs().complain("An old version is on show. Go back to now to add a note.");
        } else {
            send(Events.addRows(Place.end(), Row.of(id, "Note").withNote(Note.of("Write here"))))
                    .thenRun(() -> openNote(id));
        }
    }

    Notes notes() {
        return notes;
    }

    void openNote(String row) {
        if (timeline.isLive()) {
            notes.open(row);
        }
    }

    /** Returns false, and stays open, if the user would rather rescue a note that cannot be saved, or a draft. */
    boolean close() {
        if (!document.store()
                        .owningDraft()
                        .filter(Draft::isDirty)
                        .map(this::saveOrDiscard)
                        .orElse(true)
                || !notes.close()) {
            return false;
        }
        window.memory().put(viewKey(), grid.getViewState().withSearch("").encode());
        subscriptions.dispose();
        timeline.goLive();
        grid.close();
        document.close();
        return true;
    }

    /** Returns false if the user would rather stay, or the save does not go through. */
    private boolean saveOrDiscard(Draft draft) {
        int choice = window.dialogs().choose("The roles have changes that are not saved.", "Save them", "Discard them");
        if (choice != 0) {
            return choice == 1;
        }
        return Try.of(() -> draft.save(RoleBar.STEP).join())
                .onFailure(window.dialogs()::explain)
                .peek(outcome -> outcome.rejection().ifPresent(this::tell))
                .map(outcome -> outcome.rejection().isEmpty())
                .getOrElse(false);
    }

    private String viewKey() {
        return "view " + document.key();
    }

    Document document() {
        return document;
    }

    CheckGridPanel grid() {
        return grid;
    }

    Timeline timeline() {
        return timeline;
    }

    CountChart chart() {
        return chart;
    }

    Action undo() {
        return undo;
    }

    Action redo() {
        return redo;
    }
}
