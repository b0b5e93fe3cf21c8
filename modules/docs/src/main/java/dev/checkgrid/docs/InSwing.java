package dev.checkgrid.docs;

import dev.checkgrid.model.Area;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.swing.CheckGridPanel;
import dev.checkgrid.swing.SwingBindings;
import dev.checkgrid.view.GridView;
import dev.checkgrid.view.ViewSettings;
import java.awt.BorderLayout;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JFrame;

/** A grid, a bound box and an undo button in Swing. */
public final class InSwing {
    private InSwing() {}

    public static void fill(JFrame frame, GridStore store) {
        frame.add(new CheckGridPanel(store));

        JCheckBox box = new JCheckBox("May deploy");
        SwingBindings.bind(box, store, "deploy", "write");
        JButton undo = new JButton("Undo");
        SwingBindings.bindUndo(undo, store);
        frame.add(box, BorderLayout.NORTH);
        frame.add(undo, BorderLayout.SOUTH);
    }

    static void explain(GridView view) {
        view.setSettings(ViewSettings.builder()
                .rowHelp("deploy", "Ships a release")
                .lockReason(Area.row("owner"), "An owner may always write.")
                .band("Access", "read", "write")
                .build());
    }
}
