package dev.checkgrid.swing;

import javax.swing.BorderFactory;
import javax.swing.JTextArea;
import javax.swing.UIManager;

/** Says why a gesture failed. A text area wraps, and never reads HTML. */
@SuppressWarnings("serial")
final class MessageBar extends JTextArea {
    MessageBar() {
        setName("checkgrid.message");
        setEditable(false);
        setFocusable(false);
        setLineWrap(true);
        setWrapStyleWord(true);
        setVisible(false);
    }

    void render(String message) {
        if (message.equals(getText())) {
            return;
        }
        Palette palette = Palette.current();
        setFont(UIManager.getFont("Table.font"));
        setForeground(palette.text());
        setBackground(palette.tint(Palette.amber(), 0.2));
        setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(0, 4, 0, 0, Palette.amber()),
                BorderFactory.createEmptyBorder(6, 8, 6, 8)));
        setSize(getParent().getWidth(), Short.MAX_VALUE);
        setText(message);
        getAccessibleContext().setAccessibleName(message);
        setVisible(!message.isEmpty());
    }
}
