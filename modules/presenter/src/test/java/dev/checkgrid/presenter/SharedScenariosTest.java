package dev.checkgrid.presenter;

import dev.checkgrid.scenario.DrawingScenarios;
import dev.checkgrid.scenario.Driver;
import dev.checkgrid.scenario.PresenterDriver;

/** The scenarios that the toolkits run with real input, on the presenter alone. */
class SharedScenariosTest extends DrawingScenarios {
    private final PresenterDriver ui = new PresenterDriver();

    @Override
    protected Driver ui() {
        return ui;
    }
}
