package dev.checkgrid.swing;

import dev.checkgrid.presenter.Binding;
import dev.checkgrid.presenter.StoreConnection;
import dev.checkgrid.store.GridStore;
import java.awt.event.ActionEvent;
import java.lang.ref.Cleaner;
import java.lang.ref.WeakReference;
import java.util.Optional;
import javax.swing.AbstractAction;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;

/** Undo or redo. The store holds it weakly, since an action cannot tell when its buttons are gone. */
@SuppressWarnings("serial")
final class StepAction extends AbstractAction {
    private static final Cleaner CLEANER = Cleaner.create();

    private final Binding binding;
    private boolean enabledByApplication = true;
    private boolean enabledByGrid;

    StepAction(GridStore store, boolean undo, KeyStroke shortcut) {
        putValue(ACCELERATOR_KEY, shortcut);
        WeakReference<StepAction> self = new WeakReference<>(this);
        binding = Binding.ofStep(
                store,
                SwingUtilities::invokeLater,
                undo,
                look -> Optional.ofNullable(self.get()).ifPresent(action -> action.show(look)));
        StoreConnection connection = binding.connection();
        connection.setFollowing(true);
        CLEANER.register(this, () -> SwingUtilities.invokeLater(connection::close));
    }

    private void show(Binding.Look look) {
        enabledByGrid = look.enabled();
        setEnabled(enabledByApplication);
        putValue(NAME, PlainText.forTooltip(look.text()));
        putValue(SHORT_DESCRIPTION, PlainText.forTooltip(look.hint()));
    }

    @Override
    public void setEnabled(boolean enabled) {
        enabledByApplication = enabled;
        super.setEnabled(enabled && enabledByGrid);
    }

    @Override
    public void actionPerformed(ActionEvent click) {
        binding.click(reason -> {
            putValue(SHORT_DESCRIPTION, PlainText.forTooltip(reason));
            firePropertyChange(SwingBindings.REJECTION_PROPERTY, null, reason);
            UIManager.getLookAndFeel().provideErrorFeedback(null);
        });
    }
}
