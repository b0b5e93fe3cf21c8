package dev.checkgrid.swing;

import dev.checkgrid.presenter.Choice;
import dev.checkgrid.presenter.Presenter;
import java.awt.Component;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;

/** The component's own menu of a cell. It is filled afresh each time that it opens. */
@SuppressWarnings("serial")
final class CellMenu extends JPopupMenu {
    private final Presenter presenter;

    CellMenu(Presenter presenter) {
        this.presenter = presenter;
        setName("checkgrid.menu");
    }

    @Override
    public void show(Component invoker, int x, int y) {
        removeAll();
        for (Choice choice : presenter.display().menu()) {
            JMenuItem item = add(choice.label());
            item.setEnabled(presenter.display().offers(choice));
            item.addActionListener(chosen -> presenter.choose(choice));
        }
        SwingUtilities.updateComponentTreeUI(this);
        applyComponentOrientation(invoker.getComponentOrientation());
        super.show(invoker, x, y);
    }
}
