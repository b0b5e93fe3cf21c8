package dev.checkgrid.presenter;

import dev.checkgrid.internal.text.Words;
import java.util.List;
import java.util.Locale;

/** What the user can choose from the menu of a cell, or by a button or a key that does the same. */
public enum Choice {
    WHY("why"),
    CHECK("menu.check"),
    CLEAR("menu.clear"),
    FOLLOW("menu.follow"),
    OVERRIDE("menu.override"),
    COPY("menu.copy"),
    PASTE("menu.paste"),
    UNDO("undo"),
    KEEP_MINE("draft.mine"),
    TAKE_THEIRS("draft.theirs"),
    KEEP_ALL_MINE("draft.mine.all"),
    TAKE_ALL_THEIRS("draft.theirs.all"),
    /** Starts or ends the state in which a click asks "Why?". */
    ASK("why");

    /** Each has a button beside the message, while it is offered. */
    public static final List<Choice> BESIDE_MESSAGE = List.of(UNDO, KEEP_ALL_MINE, TAKE_ALL_THEIRS);

    private final String word;

    Choice(String word) {
        this.word = word;
    }

    /** Returns the name of its button, as in {@code keep-all-mine}. */
    public String buttonName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String label() {
        return Words.of(word);
    }
}
