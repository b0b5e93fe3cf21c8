package dev.checkgrid.app.demo;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Snapshot;
import dev.checkgrid.app.example.Example;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.store.Draft;
import dev.checkgrid.view.GridView;
import io.vavr.control.Try;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** The buttons of the role editor. They edit a draft, which Save sends to the log as one step. */
@SuppressWarnings("serial")
final class RoleBar extends JPanel {
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Draft draft;

    RoleBar(DemoWindow window, Workspace workspace, Draft draft) {
        super(new BorderLayout());
        this.workspace = workspace;
        this.draft = draft;
        dialogs = window.dialogs();
        JPanel roles = new JPanel(new FlowLayout(FlowLayout.LEADING, 4, 0));
        roles.add(Theme.button("New role…", () -> add("", (id, label) -> Events.addColumns(Column.of(id, label)))));
        roles.add(Theme.button(
                "Copy role…",
                () -> withRole(role ->
                        add(role.label() + " copy", (id, label) -> Events.copyColumn(shown(), role.id(), id, label)))));
        roles.add(Theme.button("Delete role", () -> withRole(role -> workspace.send(Events.removeColumns(role.id())))));
        JButton save = Theme.button("Save", this::save);
        JButton cancel = Theme.button("Cancel", () -> {
            workspace.discard();
            window.opener().open(Example.ROLES);
        });
        add(Theme.bar(roles, cancel, save));
        workspace.keep(draft.dirty()
                .subscribe(dirty -> SwingUtilities.invokeLater(
                        () -> Stream.of(save, cancel).forEach(button -> button.setEnabled(dirty)))));
    }

    private Snapshot shown() {
        return draft.store().snapshot();
    }

    private void withRole(Consumer<Column> work) {
        Optional.ofNullable(workspace.grid().focusedArea().columns())
                .filter(ids -> ids.size() == 1 && shown().contains(new Area(null, ids)))
                .ifPresentOrElse(
                        ids -> work.accept(shown().column(ids.get(0))),
                        () -> workspace.grid().showMessage("Click the name of a role first."));
    }

    private void add(String suggestion, BiFunction<String, String, Event> adding) {
        dialogs.ask("Name of the role", suggestion)
                .filter(label -> !label.isBlank())
                .ifPresent(label -> {
                    String id = UUID.randomUUID().toString();
                    Try.of(() -> adding.apply(id, label))
                            .onFailure(dialogs::explain)
                            .forEach(event -> workspace
                                    .send(event)
                                    .thenRun(() -> workspace.grid().focusColumn(id)));
                });
    }

    private void save() {
        draft.save("Edit roles")
                .whenCompleteAsync(
                        (outcome, failure) -> {
                            GridView grid = workspace.grid();
                            if (failure != null) {
                                grid.showMessage(Dialogs.sentence(failure));
                            } else {
                                outcome.rejection()
                                        .ifPresentOrElse(grid::showRejection, () -> grid.showMessage("Saved."));
                            }
                        },
                        SwingUtilities::invokeLater);
    }
}
