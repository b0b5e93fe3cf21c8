package dev.checkgrid.app.demo;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.Outcome;
import dev.checkgrid.swing.SwingBindings;
import io.vavr.control.Try;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** The buttons of the role editor. Where they edit a draft, Save sends that to the log as one step. */
@SuppressWarnings("serial")
final class RoleBar extends JPanel {
    static final String STEP = "Edit roles";
    private static final int DOUBLE_CLICK_MILLIS = 500;
    private static final String SIGNS = "Arrow: inherited.  Plus: granted here.  Red: an exception.";

    private final Workspace workspace;
    private final Dialogs dialogs;

    RoleBar(DemoWindow window, Workspace workspace) {
        super(new BorderLayout());
        this.workspace = workspace;

        dialogs = window.dialogs();
        JPanel roles = new JPanel(new FlowLayout(FlowLayout.LEADING, 4, 0));
        roles.add(Theme.button(
                "New role…", () -> add("New role", "", (id, label) -> Events.addColumns(Column.of(id, label)))));
        roles.add(Theme.button(
                "Copy role…",
                () -> withRole(role -> add(
                        "Copy " + role.label(),
                        role.label() + " copy",
                        (id, label) -> Events.copyColumn(shown(), role.id(), id, label)))));
        roles.add(Theme.button("Extends…", () -> withRole(this::chooseParents)));
        JButton delete = Theme.button("Delete role", () -> withRole(this::delete));
        delete.setMultiClickThreshhold(DOUBLE_CLICK_MILLIS);
        roles.add(delete);
        workspace
                .document()
                .store()
                .owningDraft()
                .ifPresentOrElse(draft -> addWithSave(roles, draft), () -> addWithSigns(roles));
    }

    /** Where the room is short, the explanation gives way and the buttons stay. */
    private void addWithSigns(JPanel roles) {
        JLabel signs = Theme.label(SIGNS, "font: -1");
        signs.setHorizontalAlignment(JLabel.TRAILING);
        signs.setToolTipText(SIGNS);
        JPanel bar = Theme.bar(signs);
        bar.add(roles, BorderLayout.WEST);
        add(bar);
    }

    private void addWithSave(JPanel roles, Draft draft) {
        JButton save = Theme.button("Save", () -> {});
        JButton cancel = Theme.button("Cancel", () -> {});
        add(Theme.bar(roles, cancel, save));
        workspace.keep(SwingBindings.bindDraft(draft, workspace.grid(), save, cancel, () -> save(draft)));
    }

    /** Starting over puts the saved step into the history, in place of the edits that it was made of. */
    private static CompletableFuture<Outcome> save(Draft draft) {
        return draft.save(STEP)
                .thenApplyAsync(
                        outcome -> {
                            if (outcome.isApplied()) {
                                // The user may have left by now, which closes the draft.
                                Try.run(draft::refresh);
                            }
                            return outcome;
                        },
                        SwingUtilities::invokeLater);
    }

    private Snapshot shown() {
        return workspace.document().store().snapshot();
    }

    private void withRole(Consumer<Column> work) {
        Optional.ofNullable(workspace.grid().focusedArea().columns())
                .filter(ids -> ids.size() == 1 && shown().contains(new Area(null, ids)))
                .ifPresentOrElse(
                        ids -> work.accept(shown().column(ids.get(0))),
                        () -> workspace.grid().showMessage("Click the name of a role first."));
    }

    private void delete(Column role) {
        workspace.send(Events.removeColumns(role.id())).thenAccept(outcome -> {
            if (outcome.isApplied()) {
                workspace.grid().showMessage(role.label() + " is deleted, with all its grants. Undo brings it back.");
            }
        });
    }

    private void chooseParents(Column role) {
        List<Column> others = shown().columns().stream()
                .filter(column -> !column.equals(role))
                .toList();
        List<String> parents = shown().parentsOf(role.id());
        dialogs.check(
                        "This role has whatever these have:",
                        role.label(),
                        others,
                        Column::label,
                        other -> parents.contains(other.id()))
                .ifPresent(chosen -> workspace
                        .send(Events.inherit(
                                role.id(), chosen.stream().map(Column::id).toArray(String[]::new)))
                        .thenAccept(this::count));
    }

    /** Most of what other parents change is out of sight. */
    private void count(Outcome outcome) {
        if (outcome.isApplied()) {
            History.Entry step =
                    outcome.snapshot().history().get(outcome.snapshot().version());
            workspace
                    .grid()
                    .showMessage(step.description() + ": "
                            + step.difference().granted().count() + " granted, "
                            + step.difference().revoked().count() + " revoked. Choose \"Changed rows\" to see them.");
        }
    }

    private boolean isFree(String name) {
        boolean taken =
                shown().columns().stream().anyMatch(role -> role.label().strip().equalsIgnoreCase(name));
        if (name.isEmpty() || taken) {
            workspace
                    .grid()
                    .showMessage(
                            name.isEmpty()
                                    ? "A role needs a name."
                                    : "There already is a role called " + name + ". Choose another name.");
        }
        return !name.isEmpty() && !taken;
    }

    private void add(String title, String suggestion, BiFunction<String, String, Event> adding) {
        dialogs.ask(title, suggestion).map(String::strip).filter(this::isFree).ifPresent(label -> {
            String id = UUID.randomUUID().toString();
            Try.of(() -> adding.apply(id, label))
                    .onFailure(dialogs::explain)
                    .forEach(event -> workspace.send(event).thenAccept(outcome -> {
                        if (outcome.isApplied()) {
                            workspace.grid().focusColumn(id);
                        } else {
                            dialogs.complain(label + " was not added. The line under the grid says why.");
                        }
                    }));
        });
    }
}
