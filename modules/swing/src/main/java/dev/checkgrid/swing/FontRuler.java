package dev.checkgrid.swing;

import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.presenter.Ruler;
import java.awt.Font;
import java.awt.FontMetrics;
import javax.swing.JComponent;

/** Measures text in a component's font. */
record FontRuler(FontMetrics plain, FontMetrics bold) implements Ruler {
    static FontRuler of(JComponent component) {
        Font font = requireNonNullElse(component.getFont(), new Font(Font.DIALOG, Font.PLAIN, 12));
        return new FontRuler(component.getFontMetrics(font), component.getFontMetrics(font.deriveFont(Font.BOLD)));
    }

    @Override
    public int width(String text, boolean isBold) {
        return (isBold ? bold : plain).stringWidth(text);
    }

    @Override
    public int height() {
        return Math.max(plain.getHeight(), plain.getFont().getSize() * 4 / 3);
    }
}
