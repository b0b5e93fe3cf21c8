package dev.checkgrid.docs;

import dev.checkgrid.Difference;
import dev.checkgrid.Grid;
import dev.checkgrid.Load;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.JournalException;
import dev.checkgrid.swing.CheckGridPanel;
import dev.checkgrid.swing.SwingBindings;
import java.awt.BorderLayout;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import javax.sql.DataSource;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JPanel;

/** A window with Save and Cancel over an application's table, which stays the truth. There is no log. */
final class RoleEditor {
    private RoleEditor() {}

    static Draft load(DataSource pool, Grid definition) throws SQLException {
        try (Connection connection = pool.getConnection()) {
            Grid grid = Load.exactly(definition, new RoleTable().read(connection));
            return GridStore.inMemory(grid).draft();
        }
    }

    static void save(DataSource pool, Draft draft) throws SQLException {
        Difference change = draft.difference();
        Grid edited = draft.store().snapshot().toGrid();
        RoleTable table = new RoleTable();
        try (Connection connection = pool.getConnection()) {
            connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
            connection.setAutoCommit(false);
            try {
                table.write(
                        connection, change.granted().toList(), change.revoked().toList());
                Load.exactly(edited, table.read(connection)); // Refuses if others' edits now clash with ours.
                connection.commit();
            } catch (SQLException | Load.RefusedException failure) {
                connection.rollback();
                throw failure;
            }
        }
    }

    static JFrame open(DataSource pool, Grid definition) throws SQLException {
        Draft draft = load(pool, definition);
        JFrame window = new JFrame("Roles");
        CheckGridPanel panel = new CheckGridPanel(draft.store());
        JButton save = new JButton("Save");
        JButton cancel = new JButton("Cancel");
        SwingBindings.bindDraft(draft, panel, save, cancel, () -> {
            try {
                save(pool, draft);
                window.dispose();
                return draft.save("Edit roles");
            } catch (SQLException | Load.RefusedException failure) {
                return CompletableFuture.failedFuture(
                        JournalException.nothingStored("The roles were not saved.", failure));
            }
        });
        cancel.addActionListener(click -> window.dispose());

        JPanel buttons = new JPanel();
        buttons.add(save);
        buttons.add(cancel);
        window.add(panel);
        window.add(buttons, BorderLayout.SOUTH);
        window.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
        window.pack();
        return window;
    }
}
