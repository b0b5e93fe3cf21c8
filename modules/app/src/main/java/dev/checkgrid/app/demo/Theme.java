package dev.checkgrid.app.demo;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.BorderLayout;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.UIManager;

/** FlatLaf, light or dark, and the few touches that the demo's parts share. */
final class Theme {
    private Theme() {}

    static void apply(boolean dark) {
        UIManager.put("CheckBox.icon.style", "filled");
        FlatLaf.setup(dark ? new FlatDarkLaf() : new FlatLightLaf());
        FlatLaf.updateUI();
    }

    /** Returns a label whose text is never read as HTML. */
    static JLabel label(String text, String style) {
        JLabel label = new JLabel();
        label.putClientProperty("html.disable", true);
        label.putClientProperty(FlatClientProperties.STYLE, style);
        label.setText(text);
        return label;
    }

    static JButton button(String text, Runnable action) {
        JButton button = new JButton(text);
        button.addActionListener(click -> action.run());
        return button;
    }

    static <T extends AbstractButton> T quiet(T button) {
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        button.setRequestFocusEnabled(false);
        return button;
    }

    /** Returns a strip with one part that stretches, and others at its end. */
    static JPanel bar(JComponent main, JComponent... others) {
        Box end = Box.createHorizontalBox();
        for (JComponent other : others) {
            end.add(other);
            end.add(Box.createHorizontalStrut(4));
        }
        JPanel bar = new JPanel(new BorderLayout(8, 0));
        bar.setBorder(BorderFactory.createEmptyBorder(6, 12, 6, 6));
        bar.add(main, BorderLayout.CENTER);
        bar.add(end, BorderLayout.EAST);
        return bar;
    }
}
