package dev.checkgrid.swing;

import dev.checkgrid.presenter.Choice;
import dev.checkgrid.presenter.Display;
import dev.checkgrid.presenter.Presenter;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** Says what became of a gesture, with the buttons that answer it. A text area wraps, and never reads HTML. */
@SuppressWarnings("serial")
final class MessageBar extends JPanel {
    private final JTextArea text = new JTextArea();
    private final JPanel offers = new JPanel(new FlowLayout(FlowLayout.TRAILING, 4, 0));
    private final Map<Choice, JButton> buttons = new EnumMap<>(Choice.class);

    MessageBar(Presenter presenter) {
        super(new BorderLayout(8, 0));
        text.setName("checkgrid.message");
        text.setEditable(false);
        text.setFocusable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setOpaque(false);
        text.setBorder(BorderFactory.createEmptyBorder());
        // Nimbus paints the background of a text area even if it is not opaque.
        text.setBackground(new Color(0, true));
        for (Choice choice : Choice.BESIDE_MESSAGE) {
            JButton button = new JButton(choice.label());
            button.setName("checkgrid." + choice.buttonName());
            // Undo has its key, and the others must be reached by Tab.
            button.setFocusable(choice != Choice.UNDO);
            button.addActionListener(click -> presenter.choose(choice));
            buttons.put(choice, button);
            offers.add(button);
        }
        offers.setOpaque(false);
        add(text, BorderLayout.CENTER);
        add(offers, BorderLayout.LINE_END);
        setVisible(false);
        addPropertyChangeListener("componentOrientation", change -> updateUI());
        addPropertyChangeListener(
                "font",
                change -> Stream.concat(Stream.of(text), buttons.values().stream())
                        .forEach(part -> part.setFont(getFont())));
    }

    @Override
    public void updateUI() {
        super.updateUI();
        Palette palette = Palette.current();
        int left = getComponentOrientation().isLeftToRight() ? 4 : 0;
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

    void render(Display display) {
        String message = display.message();
        buttons.forEach((choice, button) -> button.setVisible(display.offers(choice)));
        if (!message.equals(text.getText())) {
            int taken = getInsets().left + getInsets().right + offers.getPreferredSize().width + 8;
            text.setSize(getParent().getWidth() - taken, Short.MAX_VALUE);
            text.setText(message);
            text.getAccessibleContext().setAccessibleName(message);
            setVisible(!message.isEmpty());
        }
    }
}
