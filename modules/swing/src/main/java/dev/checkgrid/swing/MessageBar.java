package dev.checkgrid.swing;

import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JTextArea;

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
        addPropertyChangeListener("componentOrientation", change -> updateUI());
    }

    @Override
    public void updateUI() {
        super.updateUI();
        Palette palette = Palette.current();
        int left = getComponentOrientation().isLeftToRight() ? 4 : 0;
        setForeground(palette.text());
        setBackground(palette.tint(Palette.amber(), 0.2));
        setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(0, left, 0, 4 - left, Palette.amber()),
                BorderFactory.createEmptyBorder(6, 8, 6, 8)));
    }

    /** It wraps to the grid's width, and never widens it. */
    @Override
    public Dimension getPreferredSize() {
        return new Dimension(0, super.getPreferredSize().height);
    }

    @Override
    public Dimension getMinimumSize() {
        return getPreferredSize();
    }

    void render(String message) {
        if (!message.equals(getText())) {
            setSize(getParent().getWidth(), Short.MAX_VALUE);
            setText(message);
            getAccessibleContext().setAccessibleName(message);
            setVisible(!message.isEmpty());
        }
    }
}
