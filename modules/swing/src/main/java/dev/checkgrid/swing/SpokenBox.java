package dev.checkgrid.swing;

import dev.checkgrid.model.State;
import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.presenter.Spot;
import dev.checkgrid.presenter.Tile;
import dev.checkgrid.text.Words;
import java.awt.Point;
import java.util.Map;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleAction;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.accessibility.AccessibleState;
import javax.accessibility.AccessibleStateSet;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** One checkbox of the grid, for screen readers. It is never shown, and lends the spot only its name, state and place. */
@SuppressWarnings("serial")
final class SpokenBox extends JComponent implements Accessible {
    private final Presenter presenter;
    private final Viewport viewport;
    private final Spot spot;

    SpokenBox(Presenter presenter, Viewport viewport, Spot spot) {
        this.presenter = presenter;
        this.viewport = viewport;
        this.spot = spot;
        Tile tile = presenter.reading().tile(spot);
        Rect place = tile.box().isEmpty() ? tile.bounds() : tile.box();
        setBounds(place.x(), place.y(), place.width(), place.height());
        accessibleContext = new Context();
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        return accessibleContext;
    }

    private boolean exists() {
        return presenter.reading().contains(spot);
    }

    private final class Context extends AccessibleJComponent implements AccessibleAction {
        @Override
        public String getAccessibleName() {
            return exists() ? presenter.reading().describe(spot) : "";
        }

        @Override
        public AccessibleRole getAccessibleRole() {
            return AccessibleRole.CHECK_BOX;
        }

        @Override
        public AccessibleStateSet getAccessibleStateSet() {
            if (!exists()) {
                return new AccessibleStateSet();
            }
            Tile tile = presenter.reading().tile(spot);
            return new AccessibleStateSet(Map.of(
                            AccessibleState.TRANSIENT,
                            true,
                            AccessibleState.VISIBLE,
                            true,
                            AccessibleState.FOCUSABLE,
                            true,
                            AccessibleState.SHOWING,
                            viewport.isShowing() && getBounds().intersects(viewport.getVisibleRect()),
                            AccessibleState.ENABLED,
                            !tile.is(Tile.Flag.FIXED),
                            AccessibleState.FOCUSED,
                            tile.is(Tile.Flag.FOCUSED) && viewport.hasFocus(),
                            AccessibleState.SELECTED,
                            tile.is(Tile.Flag.SELECTED),
                            AccessibleState.CHECKED,
                            tile.state() == State.ON,
                            AccessibleState.INDETERMINATE,
                            tile.state() == State.MIXED)
                    .entrySet()
                    .stream()
                    .filter(Map.Entry::getValue)
                    .map(Map.Entry::getKey)
                    .toArray(AccessibleState[]::new));
        }

        @Override
        public Accessible getAccessibleParent() {
            return viewport;
        }

        @Override
        public int getAccessibleIndexInParent() {
            return (spot.line() + 1) * (presenter.reading().columns() + 1) + spot.column() + 1;
        }

        @Override
        public @Nullable Point getLocationOnScreen() {
            Point place = getLocation();
            SwingUtilities.convertPointToScreen(place, viewport);
            return viewport.isShowing() ? place : null;
        }

        @Override
        public AccessibleAction getAccessibleAction() {
            return this;
        }

        @Override
        public int getAccessibleActionCount() {
            return 1;
        }

        @Override
        public String getAccessibleActionDescription(int index) {
            return Words.of("say.click");
        }

        @Override
        public boolean doAccessibleAction(int index) {
            boolean possible = index == 0 && exists() && viewport.isEnabled();
            if (possible) {
                presenter.edits().click(spot);
            }
            return possible;
        }
    }
}
