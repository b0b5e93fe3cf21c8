package dev.checkgrid.swing;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.util.Optional;
import javax.swing.Icon;
import javax.swing.JCheckBox;
import javax.swing.UIManager;

/** The empty box of the look and feel with a dash in it, for those that have no mixed state of their own. */
final class MixedIcon implements Icon {
    private static final MixedIcon INSTANCE = new MixedIcon();

    private MixedIcon() {}

    static void show(JCheckBox box, boolean mixed) {
        // FlatLaf and Aqua understand this property.
        box.putClientProperty("JButton.selectedState", mixed ? "indeterminate" : null);
        if (box.getIcon() == null || box.getIcon() == INSTANCE) {
            box.setIcon(mixed && !box.getUI().getClass().getName().matches(".*(Flat|Aqua).*") ? INSTANCE : null);
            box.setDisabledIcon(box.getIcon());
        }
    }

    private static Optional<Icon> box() {
        return Optional.ofNullable(UIManager.getIcon("CheckBox.icon"));
    }

    @Override
    public void paintIcon(Component owner, Graphics g, int x, int y) {
        box().ifPresent(box -> box.paintIcon(owner, g, x, y));
        int size = getIconWidth();
        int thickness = 2 + size % 2;
        g.setColor(owner.isEnabled() ? owner.getForeground() : Color.GRAY);
        g.fillRect(x + size / 4, y + (getIconHeight() - thickness) / 2, size - size / 4 * 2, thickness);
    }

    @Override
    public int getIconWidth() {
        return box().map(Icon::getIconWidth).orElse(13);
    }

    @Override
    public int getIconHeight() {
        return box().map(Icon::getIconHeight).orElse(13);
    }
}
