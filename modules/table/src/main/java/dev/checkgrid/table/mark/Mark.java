package dev.checkgrid.table.mark;

import dev.checkgrid.model.State;

/**
 * What a cell says about a checkbox, and any footnote or qualifier that came with it.
 *
 * @param loose whether the text is as likely to be a name or a remark, as Allow in a header or F for Friday
 */
public record Mark(Meaning meaning, String qualifier, boolean loose) {
    public static final String WRITTEN_ON = "TRUE";
    public static final String WRITTEN_OFF = "FALSE";

    public enum Meaning {
        BLANK,
        OFF,
        MIXED,
        ON,
        LOCKED_OFF,
        /** No box, which reads as off. */
        ABSENT,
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

    /** Returns true for a mark that is one wherever it stands. */
    public boolean isSure() {
        return isWritten() && !loose;
    }

    public State state(boolean hasOtherOn) {
        return meaning == Meaning.MIXED
                ? State.MIXED
                : State.of(meaning == Meaning.ON || (meaning == Meaning.CROSS && !hasOtherOn));
    }

    public static String write(State value, boolean absent) {
        return absent
                ? "absent"
                : switch (value) {
                    case ON -> WRITTEN_ON;
                    case OFF -> WRITTEN_OFF;
                    case MIXED -> "mixed";
                };
    }
}
