package dev.checkgrid.presenter;

import dev.checkgrid.Event;

/** What the reducer asks of the world. */
sealed interface Effect {
    /** Sends an event that was decided while a version was on the screen. */
    record Send(Event event, long seen) implements Effect {}

    record Copy(String text) implements Effect {}

    record OpenRow(String row) implements Effect {}

    enum Simple implements Effect {
        READ_CLIPBOARD,
        FOCUS_SEARCH,
        FOCUS_CELLS,
        /** The input means nothing here, so the host may have it. */
        PASS_ON
    }
}
