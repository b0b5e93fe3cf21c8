package dev.checkgrid.app.example;

import dev.checkgrid.model.State;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.List;
import javax.swing.Icon;

/** Red for off, amber for mixed and green for on. Which lamp is lit says the same as its colour. */
record TrafficLight(State state) implements Icon {
    private static final List<State> LAMPS = List.of(State.OFF, State.MIXED, State.ON);
    private static final List<Color> COLORS = List.of(new Color(0xF0524A), new Color(0xF5B81F), new Color(0x45CC6A));

    @Override
    public void paintIcon(Component owner, Graphics graphics, int x, int y) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setColor(new Color(0x26292C));
        g.fillRoundRect(x, y, getIconWidth(), getIconHeight(), getIconHeight(), getIconHeight());
        for (int i = 0; i < LAMPS.size(); i++) {
            g.setColor(LAMPS.get(i) == state ? COLORS.get(i) : new Color(0x4A4E52));
            g.fillOval(x + 4 + 16 * i, y + 3, 14, 14);
        }
        g.dispose();
    }

    @Override
    public int getIconWidth() {
        return 54;
    }

    @Override
    public int getIconHeight() {
        return 20;
    }
}
