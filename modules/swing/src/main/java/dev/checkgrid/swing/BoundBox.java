package dev.checkgrid.swing;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.Binding;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.text.Words;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.awt.event.HierarchyEvent;
import java.awt.event.HierarchyListener;
import javax.swing.ButtonModel;
import javax.swing.JCheckBox;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A checkbox under a binding. */
final class BoundBox implements ActionListener, HierarchyListener {
    /** Only a snapshot can select it. */
    @SuppressWarnings("serial")
    private static final class Model extends JToggleButton.ToggleButtonModel {
        @Override
        public void setSelected(boolean ignored) {}

        void show(boolean selected) {
            super.setSelected(selected);
        }
    }

    private final JCheckBox box;
    private final ButtonModel ownModel;
    private final @Nullable String ownTooltip;
    private final Model model = new Model();
    private final Binding binding;

    BoundBox(JCheckBox box, GridStore store, Area area) {
        this.box = box;
        ownModel = box.getModel();
        ownTooltip = box.getToolTipText();
        binding = Binding.ofBox(store, SwingUtilities::invokeLater, area, this::show);
        model.setMnemonic(ownModel.getMnemonic());
        box.setModel(model);
        box.addActionListener(this);
        box.addHierarchyListener(this);
        binding.link().setFollowing(true);
    }

    private void show(Binding.Look look) {
        model.show(look.state() == State.ON);
        MixedIcon.show(box, look.state() == State.MIXED);
        // Between off and mixed only a client property changes, which repaints nothing.
        box.repaint();
        box.setEnabled(look.enabled());
        box.setToolTipText(look.text().isEmpty() ? ownTooltip : PlainText.forTooltip(look.text()));
        box.getAccessibleContext().setAccessibleDescription(look.state() == State.MIXED ? Words.of("say.mixed") : null);
    }

    @Override
    public void actionPerformed(ActionEvent click) {
        binding.click(reason -> box.setToolTipText(PlainText.forTooltip(reason)));
    }

    @Override
    public void hierarchyChanged(HierarchyEvent change) {
        if ((change.getChangeFlags() & HierarchyEvent.DISPLAYABILITY_CHANGED) != 0) {
            binding.link().setFollowing(box.isDisplayable());
        }
    }

    void unbind() {
        binding.link().close();
        box.removeActionListener(this);
        box.removeHierarchyListener(this);
        show(new Binding.Look(State.of(model.isSelected()), true, ""));
        ownModel.setSelected(model.isSelected());
        box.setModel(ownModel);
    }
}
