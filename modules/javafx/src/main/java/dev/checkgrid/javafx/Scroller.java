package dev.checkgrid.javafx;

import dev.checkgrid.presenter.Display;
import dev.checkgrid.presenter.Geometry;
import dev.checkgrid.presenter.Input;
import dev.checkgrid.presenter.Presenter;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.ContextMenuEvent;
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
                    presenter.accept(new Input.ScrolledTo((int) across.getValue(), (int) down.getValue()));
                }
            });
            bar.addEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, ContextMenuEvent::consume);
        }
        viewport.setOnScroll(this::wheel);
    }

    private void wheel(ScrollEvent wheel) {
        double rise = wheel.getTextDeltaYUnits() == ScrollEvent.VerticalTextScrollUnits.LINES
                ? wheel.getTextDeltaY() * down.getUnitIncrement()
                : wheel.getDeltaY();
        if (presenter.accept(new Input.Wheel(-wheel.getDeltaX(), -rise))) {
            wheel.consume();
        }
    }

    void render(Display display) {
        rendering = true;
        render(across, display.geometry().across());
        render(down, display.geometry().down());
        rendering = false;
    }

    private void render(ScrollBar bar, Geometry.Bar wanted) {
        bar.setMax(wanted.overflow());
        bar.setValue(wanted.value());
        bar.setVisibleAmount(
                (double) wanted.overflow() * wanted.extent() / Math.max(1, wanted.overflow() + wanted.extent()));
        bar.setUnitIncrement(wanted.line());
        bar.setBlockIncrement(wanted.page());
        if (bar.isVisible() != wanted.isNeeded()) {
            bar.setVisible(wanted.isNeeded());
            // This may happen in the middle of a layout, which would then count as done.
            Platform.runLater(this::requestLayout);
        }
    }
}
