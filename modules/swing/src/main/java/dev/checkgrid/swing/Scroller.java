package dev.checkgrid.swing;

import dev.checkgrid.presenter.Display;
import dev.checkgrid.presenter.Geometry;
import dev.checkgrid.presenter.Input;
import dev.checkgrid.presenter.Mode;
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
        add(down, BorderLayout.LINE_END);
        for (JScrollBar bar : List.of(across, down)) {
            bar.setFocusable(false);
            bar.addAdjustmentListener(moved -> {
                if (!rendering) {
                    presenter.accept(new Input.ScrolledTo(across.getValue(), down.getValue()));
                }
            });
        }
        addMouseWheelListener(this::wheel);
    }

    private void wheel(MouseWheelEvent wheel) {
        JScrollBar bar = wheel.isShiftDown() ? across : down;
        double distance = wheel.getPreciseWheelRotation()
                * (wheel.getScrollType() == MouseWheelEvent.WHEEL_BLOCK_SCROLL
                        ? bar.getBlockIncrement()
                        : wheel.getScrollAmount() * bar.getUnitIncrement());
        if (!presenter.accept(wheel.isShiftDown() ? new Input.Wheel(distance, 0) : new Input.Wheel(0, distance))) {
            getParent().dispatchEvent(SwingUtilities.convertMouseEvent(this, wheel, getParent()));
        }
    }

    void render(Display display) {
        boolean enabled = !display.mode().is(Mode.Flag.DISABLED);
        rendering = true;
        render(across, display.geometry().across(), enabled);
        render(down, display.geometry().down(), enabled);
        rendering = false;
    }

    private void render(JScrollBar bar, Geometry.Bar wanted, boolean enabled) {
        bar.setValues(wanted.value(), wanted.extent(), 0, wanted.overflow() + wanted.extent());
        bar.setUnitIncrement(wanted.line());
        bar.setBlockIncrement(wanted.page());
        bar.setEnabled(enabled);
        if (bar.isVisible() != wanted.isNeeded()) {
            bar.setVisible(wanted.isNeeded());
            // This may happen in the middle of a layout, which would then count as done.
            SwingUtilities.invokeLater(this::revalidate);
        }
    }
}
