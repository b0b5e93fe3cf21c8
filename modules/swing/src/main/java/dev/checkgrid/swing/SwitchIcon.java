package dev.checkgrid.swing;

import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.State;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.Icon;

/** An On/Off switch. The knob's place and the word say the state, as well as the colour. */
record SwitchIcon(State state, Font font) implements Icon {

    @Override
    public void paintIcon(Component owner, Graphics graphics, int x, int y) {
        Palette palette = Palette.current();
        Graphics2D g = (Graphics2D) graphics.create(x, y, getIconWidth(), getIconHeight());
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        int height = getIconHeight();
        int travel = getIconWidth() - height;
        boolean on = state == State.ON;
        g.setColor(on ? palette.accent() : palette.tint(palette.text(), 0.2));
        g.fillRoundRect(0, 0, getIconWidth(), height, height, height);
        g.setColor(Color.WHITE);
        g.fillOval(2 + (on ? travel : state == State.MIXED ? travel / 2 : 0), 2, height - 4, height - 4);
        if (state != State.MIXED) {
            String word = Words.of("switch." + state);
            g.setFont(font().deriveFont(Font.BOLD, font().getSize2D() * 0.8f));
            g.setColor(on ? Color.WHITE : palette.text());
            FontMetrics metrics = g.getFontMetrics();
            g.drawString(
                    word,
                    (on ? 3 : height - 3) + (travel - metrics.stringWidth(word)) / 2,
                    (height - metrics.getHeight()) / 2 + metrics.getAscent());
        }
        g.dispose();
    }

    @Override
    public int getIconWidth() {
        return getIconHeight() * 5 / 2;
    }

    @Override
    public int getIconHeight() {
        return font().getSize() * 3 / 2;
    }
}
