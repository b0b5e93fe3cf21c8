package dev.checkgrid.presenter;

import dev.checkgrid.model.Rejection;
import dev.checkgrid.presenter.content.Click;
import dev.checkgrid.presenter.content.Target;

/** What the reducer asks of the world. */
sealed interface Effect {
    /** Sends an event that was decided while a version was on the screen. */
    record Send(Click click, long seen) implements Effect {}

    record Copy(String text) implements Effect {}

    /** Hands a row or a column to the application. */
    record Open(Target target) implements Effect {}

    record Report(Rejection rejection) implements Effect {}

    record FadeLater(long version) implements Effect {}

    enum Simple implements Effect {
        READ_CLIPBOARD,
        FOCUS_SEARCH,
        FOCUS_CELLS,
        /** The input means nothing here, so the host may have it. */
        PASS_ON
    }
}
