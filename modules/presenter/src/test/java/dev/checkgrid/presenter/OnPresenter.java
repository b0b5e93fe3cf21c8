package dev.checkgrid.presenter;

import dev.checkgrid.scenario.Hands;
import dev.checkgrid.scenario.PresenterDriver;

/** Gestures on the presenter alone, with no toolkit and no window. */
abstract class OnPresenter extends Hands {
    private final PresenterDriver ui = new PresenterDriver();

    @Override
    protected PresenterDriver ui() {
        return ui;
    }
}
