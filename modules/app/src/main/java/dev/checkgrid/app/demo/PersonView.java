package dev.checkgrid.app.demo;

import dev.checkgrid.store.GridStore;
import dev.checkgrid.swing.CheckGridPanel;
import dev.checkgrid.swing.SwingBindings;
import dev.checkgrid.view.Feature;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** One of two people's views of a log, with that person's own undo and redo. */
@SuppressWarnings("serial")
final class PersonView extends JPanel {
    PersonView(CheckGridPanel grid) {
        super(new BorderLayout());
        GridStore store = grid.getStore();
        String author = store.author().orElseThrow();
        JButton undo = new JButton("Undo mine");
        JButton redo = new JButton("Redo mine");
        undo.setName("undo " + author);
        SwingBindings.bindUndo(undo, store);
        SwingBindings.bindRedo(redo, store);
        grid.setFeature(Feature.SEARCH, false);
        add(Theme.bar(Theme.label(author, "font: bold"), undo, redo), BorderLayout.NORTH);
        add(grid, BorderLayout.CENTER);
    }

    static JComponent sideBySide(CheckGridPanel first, GridStore second) {
        JPanel both = new JPanel(new GridLayout(1, 2, 12, 0));
        both.add(new PersonView(first));
        both.add(new PersonView(new CheckGridPanel(second)));
        return both;
    }
}
