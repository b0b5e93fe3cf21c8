package dev.checkgrid.javafx;

import dev.checkgrid.presenter.Geometry;
import dev.checkgrid.presenter.Presenter;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;

/** The viewport with its scroll bars. The presenter does the scrolling, so that headers and labels stay in sight. */
final class Scroller extends BorderPane {
    private final Presenter presenter;
    private final ScrollBar across = new ScrollBar();
    private final ScrollBar down = new ScrollBar();
    private boolean rendering;

    Scroller(Presenter presenter, Viewport viewport) {
        super(viewport);
        this.presenter = presenter;
        down.setOrientation(Orientation.VERTICAL);
        setBottom(across);
        setRight(down);
        for (ScrollBar bar : List.of(across, down)) {
            bar.managedProperty().bind(bar.visibleProperty());
            bar.valueProperty().addListener((value, was, is) -> {
                if (!rendering) {
                    presenter.scrollTo((int) across.getValue(), (int) down.getValue());
                }
            });
        }
        viewport.setOnScroll(this::wheel);
    }

    /** A grid that fits leaves the wheel to the page around it. */
    private void wheel(ScrollEvent wheel) {
        if (across.isVisible() || down.isVisible()) {
            double rise = wheel.getTextDeltaYUnits() == ScrollEvent.VerticalTextScrollUnits.LINES
                    ? wheel.getTextDeltaY() * presenter.geometry().lineHeight()
                    : wheel.getDeltaY();
            double sideways = down.isVisible() ? wheel.getDeltaX() : wheel.getDeltaX() + rise;
            presenter.scrollTo((int) (across.getValue() - sideways), (int) (down.getValue() - rise));
            wheel.consume();
        }
    }

    void render() {
        Geometry geometry = presenter.geometry();
        rendering = true;
        render(
                across,
                geometry.scrollX(),
                geometry.overflowX(),
                geometry.viewport().width());
        render(
                down,
                geometry.scrollY(),
                geometry.overflowY(),
                geometry.viewport().height());
        rendering = false;
    }

    private void render(ScrollBar bar, int value, int overflow, int extent) {
        bar.setMax(overflow);
        bar.setValue(value);
        bar.setVisibleAmount((double) overflow * extent / Math.max(1, overflow + extent));
        bar.setUnitIncrement(presenter.geometry().lineHeight());
        bar.setBlockIncrement(extent / 2.0);
        if (bar.isVisible() != (overflow > 0 && extent > 0)) {
            bar.setVisible(!bar.isVisible());
            // This may happen in the middle of a layout, which would then count as done.
            Platform.runLater(this::requestLayout);
        }
    }
}
