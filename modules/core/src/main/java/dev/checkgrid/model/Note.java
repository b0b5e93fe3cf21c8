package dev.checkgrid.model;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.internal.text.Checks;
import java.util.Locale;

/** The note on a row. In an event or a definition, empty text means no note. */
public record Note(String text, Color color) {
    /** The colour of a note. */
    public enum Color {
        /** The default. */
        YELLOW,
        /** Blue. */
        BLUE,
        /** Green. */
        GREEN;

        /** Returns the name that the log uses, such as {@code yellow}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Checks the length of the text. */
    public Note {
        Checks.atMost(Limits.NOTE, text.length(), "characters in a note");
        requireNonNull(color, "color");
    }

    /** Returns a yellow note. */
    public static Note of(String text) {
        return new Note(text, Color.YELLOW);
    }
}
