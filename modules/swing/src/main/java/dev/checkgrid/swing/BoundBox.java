package dev.checkgrid.swing;

import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.Binding;
import dev.checkgrid.store.GridStore;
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
    /** Only a snapshot can select it, and it is enabled only if both the application and the grid allow it. */
    @SuppressWarnings("serial")
    private final class Model extends JToggleButton.ToggleButtonModel {
        @Override
        public void setSelected(boolean ignored) {}

        void show(boolean selected) {
            super.setSelected(selected);
        }

        /** Every call of the box's own {@code setEnabled} comes here, also one that changes nothing. */
        @Override
        public void setEnabled(boolean enabled) {
            if (enabling || box.getModel() != this) {
                super.setEnabled(enabled);
            } else {
                enabledByApplication = enabled;
                enable();
            }
        }
    }

    private final JCheckBox box;
    private final ButtonModel ownModel;
    private final @Nullable String ownTooltip;
    private final Model model;
    private final Binding binding;
    private boolean enabledByApplication;
    private boolean enabledByGrid = true;
    private boolean enabling;

    BoundBox(JCheckBox box, GridStore store, Area area) {
        this.box = box;
        enabledByApplication = box.isEnabled();
        model = new Model();
        ownModel = box.getModel();
        ownTooltip = box.getToolTipText();
        binding = Binding.ofBox(store, SwingUtilities::invokeLater, area, this::show);
        model.setMnemonic(ownModel.getMnemonic());
        box.setModel(model);
        box.addActionListener(this);
        box.addHierarchyListener(this);
        binding.connection().setFollowing(true);
    }

    private void show(Binding.Look look) {
        model.show(look.state() == State.ON);
        MixedIcon.show(box, look.state() == State.MIXED);
        // Between off and mixed only a client property changes, which repaints nothing.
        box.repaint();
        enabledByGrid = look.enabled();
        enable();
        box.setToolTipText(look.hint().isEmpty() ? ownTooltip : PlainText.forTooltip(look.hint()));
        box.getAccessibleContext().setAccessibleDescription(look.state() == State.MIXED ? Words.of("say.mixed") : null);
    }

    private void enable() {
        enabling = true;
        box.setEnabled(enabledByApplication && enabledByGrid);
        enabling = false;
    }

    @Override
    public void actionPerformed(ActionEvent click) {
        binding.click(reason -> box.setToolTipText(PlainText.forTooltip(reason)));
    }

    @Override
    public void hierarchyChanged(HierarchyEvent change) {
        if ((change.getChangeFlags() & HierarchyEvent.DISPLAYABILITY_CHANGED) != 0) {
            binding.connection().setFollowing(box.isDisplayable());
        }
    }

    void unbind() {
        binding.connection().close();
        box.removeActionListener(this);
        box.removeHierarchyListener(this);
        show(new Binding.Look(State.of(model.isSelected()), true, ""));
        ownModel.setSelected(model.isSelected());
        ownModel.setEnabled(enabledByApplication);
        box.setModel(ownModel);
    }
}
