package dev.checkgrid.swing;

import dev.checkgrid.model.Note;
import java.awt.Color;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import javax.swing.UIManager;

/** The grid's colours, mixed from those of the look and feel. */
record Palette(Color background, Color text, Color accent) {
    static Palette current() {
        // In a dark theme, an empty checkbox is made to stand out against a panel, and fades against a table.
        return new Palette(
                first(Color.WHITE, UIManager.getBoolean("laf.dark") ? "Panel.background" : "Table.background"),
                first(Color.BLACK, "Table.foreground"),
                first(new Color(0x2F6FC1), "Component.accentColor", "nimbusSelectionBackground"));
    }

    /** Nimbus hands out colours that components then refuse to use, so each is copied. */
    private static Color first(Color otherwise, String... keys) {
        return Stream.of(keys)
                .map(UIManager::getColor)
                .filter(Objects::nonNull)
                .findFirst()
                .map(color -> new Color(color.getRGB()))
                .orElse(otherwise);
    }

    /** Returns the background with a share of another colour. */
    Color tint(Color color, double share) {
        IntUnaryOperator channel = shift -> (int) Math.round(
                (background.getRGB() >> shift & 0xFF) * (1 - share) + (color.getRGB() >> shift & 0xFF) * share);
        return new Color(channel.applyAsInt(16), channel.applyAsInt(8), channel.applyAsInt(0));
    }

    Color header() {
        return tint(text, 0.06);
    }

    Color line() {
        return tint(text, 0.12);
    }

    Color muted() {
        return tint(text, 0.68);
    }

    static Color red() {
        return new Color(0xE04444);
    }

    /** Marks what others have just done. */
    static Color violet() {
        return new Color(0x8250DF);
    }

    static Color amber() {
        return new Color(0xE0A400);
    }

    static Color of(Note.Color note) {
        return new Color(
                switch (note) {
                    case YELLOW -> 0xF0C419;
                    case BLUE -> 0x4FA3E8;
                    case GREEN -> 0x55B96A;
                });
    }
}
