package dev.checkgrid.presenter;

import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.presenter.content.Click;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.store.Clash;
import java.time.Duration;
import java.util.List;

/** What the reducer asks of the world. */
sealed interface Effect {
    /** Sends an event that was decided while a version was on the screen. */
    record Send(Click click, long seen) implements Effect {}

    record Settle(List<Clash> clashes, boolean mine) implements Effect {}

    record Copy(String text) implements Effect {}

    /** Hands a row or a column to the application. */
    record Open(Target target) implements Effect {}

    record Reject(Rejection rejection) implements Effect {}

    /** Hands the reducer an input after a while. */
    record Later(Duration delay, Input input) implements Effect {}

    /** Searches the history for a cell. The answer takes the place of a message, unless that has gone by then. */
    record Explain(Content content, Cell cell, Message standIn) implements Effect {}

    enum Simple implements Effect {
        READ_CLIPBOARD,
        FOCUS_SEARCH,
        FOCUS_CELLS,
        /** The input means nothing here, so the host may have it. */
        PASS_ON
    }
}
