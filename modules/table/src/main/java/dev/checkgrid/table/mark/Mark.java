package dev.checkgrid.table.mark;

import dev.checkgrid.model.State;

/** What a cell says about a checkbox, and any footnote or qualifier that came with it. */
public record Mark(Meaning meaning, String qualifier) {
    public enum Meaning {
        BLANK,
        OFF,
        MIXED,
        ON,
        LOCKED_OFF,
        /** Off beside another mark for on, and on otherwise. */
        CROSS,
        NUMBER,
        TEXT
    }

    public boolean isBlank() {
        return meaning == Meaning.BLANK;
    }

    /** Returns true for anything that is neither blank nor a mark. */
    public boolean isUnknown() {
        return meaning == Meaning.NUMBER || meaning == Meaning.TEXT;
    }

    public boolean isWritten() {
        return !isBlank() && !isUnknown();
    }

    public State state(boolean hasOtherOn) {
        return meaning == Meaning.MIXED
                ? State.MIXED
                : State.of(meaning == Meaning.ON || (meaning == Meaning.CROSS && !hasOtherOn));
    }

    public static String write(State state) {
        return switch (state) {
            case ON -> "TRUE";
            case OFF -> "FALSE";
            case MIXED -> "mixed";
        };
    }
}
