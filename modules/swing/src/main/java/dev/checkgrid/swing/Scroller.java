package dev.checkgrid.swing;

import dev.checkgrid.presenter.Geometry;
import dev.checkgrid.presenter.Presenter;
import java.awt.BorderLayout;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.SwingUtilities;

/** The viewport with its scroll bars. The presenter does the scrolling, so that headers and labels stay in sight. */
@SuppressWarnings("serial")
final class Scroller extends JPanel {
    private final Presenter presenter;
    private final JScrollBar across = new JScrollBar(JScrollBar.HORIZONTAL);
    private final JScrollBar down = new JScrollBar(JScrollBar.VERTICAL);
    private boolean rendering;

    Scroller(Presenter presenter, Viewport viewport) {
        super(new BorderLayout());
        this.presenter = presenter;
        setInheritsPopupMenu(true);
        add(viewport, BorderLayout.CENTER);
        add(across, BorderLayout.SOUTH);
        add(down, BorderLayout.EAST);
        for (JScrollBar bar : List.of(across, down)) {
            bar.setFocusable(false);
            bar.addAdjustmentListener(moved -> {
                if (!rendering) {
                    presenter.scrollTo(across.getValue(), down.getValue());
                }
            });
        }
        addMouseWheelListener(this::wheel);
    }

    /** A grid that fits leaves the wheel to the page around it. */
    private void wheel(MouseWheelEvent wheel) {
        JScrollBar bar = wheel.isShiftDown() || !down.isVisible() ? across : down;
        if (bar.isVisible()) {
            int step = wheel.getScrollType() == MouseWheelEvent.WHEEL_BLOCK_SCROLL
                    ? bar.getBlockIncrement()
                    : wheel.getScrollAmount() * bar.getUnitIncrement();
            bar.setValue(bar.getValue() + (int) Math.round(wheel.getPreciseWheelRotation() * step));
        } else {
            getParent().dispatchEvent(SwingUtilities.convertMouseEvent(this, wheel, getParent()));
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

    private void render(JScrollBar bar, int value, int overflow, int extent) {
        int line = presenter.geometry().lineHeight();
        bar.setValues(value, extent, 0, overflow + extent);
        bar.setUnitIncrement(line);
        bar.setBlockIncrement(Math.max(line, extent / 2));
        if (bar.isVisible() != (overflow > 0 && extent > 0)) {
            bar.setVisible(!bar.isVisible());
            // This may happen in the middle of a layout, which would then count as done.
            SwingUtilities.invokeLater(this::revalidate);
        }
    }
}
