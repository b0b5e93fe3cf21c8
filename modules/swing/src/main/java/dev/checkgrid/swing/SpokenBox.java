package dev.checkgrid.swing;

import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.Input;
import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.presenter.Tile;
import dev.checkgrid.presenter.content.Content;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.view.ViewSettings;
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

/** One checkbox of the grid, for screen readers. It is never shown, and lends its target only its name, state and place. */
@SuppressWarnings("serial")
final class SpokenBox extends JComponent implements Accessible {
    private final Presenter presenter;
    private final Viewport viewport;
    private final Target target;

    SpokenBox(Presenter presenter, Viewport viewport, Target target) {
        this.presenter = presenter;
        this.viewport = viewport;
        this.target = target;
        Rect place = viewport.onScreen(presenter
                .display()
                .tile(target)
                .map(tile -> tile.box().isEmpty() ? tile.bounds() : tile.box())
                .orElse(Rect.NONE));
        setBounds(place.x(), place.y(), place.width(), place.height());
        accessibleContext = new Context();
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        return accessibleContext;
    }

    private boolean exists() {
        return presenter.display().content().shows(target);
    }

    private final class Context extends AccessibleJComponent implements AccessibleAction {
        @Override
        public String getAccessibleName() {
            return presenter.display().describe(target);
        }

        @Override
        public AccessibleRole getAccessibleRole() {
            return presenter
                    .display()
                    .tile(target)
                    .map(tile -> tile.is(Tile.Flag.ABSENT)
                            ? AccessibleRole.LABEL
                            : tile.style() == ViewSettings.Style.RADIO
                                    ? AccessibleRole.RADIO_BUTTON
                                    : AccessibleRole.CHECK_BOX)
                    .orElse(AccessibleRole.CHECK_BOX);
        }

        @Override
        public AccessibleStateSet getAccessibleStateSet() {
            if (!exists()) {
                return new AccessibleStateSet();
            }
            Tile tile = presenter.display().tile(target).orElseThrow();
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
                            tile.isEnabled(),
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
            Content content = presenter.display().content();
            return content.find(target)
                    .map(spot ->
                            Math.max(0, spot.line() + 1) * (content.columns().size() + 1) + spot.column() + 1)
                    .orElse(-1);
        }

        @Override
        public boolean isShowing() {
            return getAccessibleStateSet().contains(AccessibleState.SHOWING);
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
                presenter.accept(new Input.Clicked(target));
            }
            return possible;
        }
    }
}
