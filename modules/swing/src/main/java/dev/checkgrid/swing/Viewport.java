package dev.checkgrid.swing;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.model.State;
import dev.checkgrid.presenter.Display;
import dev.checkgrid.presenter.Input;
import dev.checkgrid.presenter.Mode;
import dev.checkgrid.presenter.Picture;
import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.presenter.RecentInput;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.presenter.Tile;
import dev.checkgrid.presenter.content.Target;
import dev.checkgrid.presenter.content.Wording;
import dev.checkgrid.view.Feature;
import dev.checkgrid.view.ViewSettings;
import java.awt.AWTEvent;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.accessibility.AccessibleState;
import javax.accessibility.AccessibleStateSet;
import javax.accessibility.AccessibleTable;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.ToolTipManager;
import org.jspecify.annotations.Nullable;

/** The one focusable part of the grid. It paints the presenter's picture, and hands it the mouse and the keys. */
@SuppressWarnings("serial")
final class Viewport extends JComponent implements Accessible {
    /** There, Java holds back what was painted for a third of a second while the pointer rests, unless it is told to send it. */
    private static final boolean IS_X11 =
            Toolkit.getDefaultToolkit().getClass().getName().startsWith("sun.awt.X11.");

    private final Presenter presenter;
    private final TilePainter painter;
    private final Map<String, Function<State, Icon>> styles = new HashMap<>();
    private final CellMenu ownMenu;
    private Display display;
    private final MenuDismissal menus = new MenuDismissal(this);
    private final RecentInput recent = InputWatch.of(this);

    Viewport(Presenter presenter) {
        this.presenter = presenter;
        display = presenter.display();
        painter = new TilePainter(this);
        ownMenu = new CellMenu(presenter);
        setName("checkgrid.cells");
        setFocusable(true);
        setOpaque(true);
        setAutoscrolls(true);
        setInheritsPopupMenu(true);
        ToolTipManager.sharedInstance().registerComponent(this);
        enableEvents(AWTEvent.MOUSE_EVENT_MASK
                | AWTEvent.MOUSE_MOTION_EVENT_MASK
                | AWTEvent.KEY_EVENT_MASK
                | AWTEvent.FOCUS_EVENT_MASK);
        updateUI();
    }

    /** Returns a key as the presenter names it. */
    static String nameOf(KeyEvent key) {
        return KeyStroke.getKeyStroke(key.getKeyCode(), 0).toString().replaceFirst("^pressed (KP_)?", "");
    }

    @Override
    public void updateUI() {
        painter.updateUI();

        repaint();
    }

    FontMetrics metrics(boolean bold) {
        return getFontMetrics(bold ? getFont().deriveFont(Font.BOLD) : getFont());
    }

    void setIcons(String column, @Nullable Function<State, Icon> icons) {
        styles.compute(column, (id, old) -> icons);
        repaint();
    }

    /** Returns the icon that stands in for a tile's checkbox, if any. */
    @Nullable
    Icon iconOf(Tile tile) {
        Function<State, Icon> icons = tile.isCell() ? styles.get(tile.target().column()) : null;
        return icons != null
                ? icons.apply(tile.state())
                : tile.style() == ViewSettings.Style.SWITCH ? new SwitchIcon(tile.state(), getFont()) : null;
    }

    Picture picture() {
        return display.picture();
    }

    void render(Display next) {
        Display old = display;
        display = next;
        setEnabled(!next.mode().is(Mode.Flag.DISABLED));
        next.picture().differenceFrom(old.picture(), next.geometry().viewport()).forEach(this::repaint);
        if (!next.geometry().preferredSize().equals(old.geometry().preferredSize())) {
            revalidate();
        }
        if (accessibleContext instanceof AccessibleGrid grid) {
            grid.announce();
        }
    }

    boolean isPainted() {
        return presenter.isPainted();
    }

    /** The presenter counts from the side where the labels are. */
    int fromStart(int x) {
        return getComponentOrientation().isLeftToRight() ? x : getWidth() - 1 - x;
    }

    Rect onScreen(Rect rect) {
        return getComponentOrientation().isLeftToRight()
                ? rect
                : new Rect(getWidth() - rect.right(), rect.y(), rect.width(), rect.height());
    }

    private void repaint(Rect rect) {
        Rect at = onScreen(rect);
        repaint(at.x(), at.y(), at.width(), at.height());
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        painter.paint(g, display.picture(), display.geometry());
        presenter.markPainted();
        g.dispose();
        if (IS_X11) {
            SwingUtilities.invokeLater(getToolkit()::sync);
        }
    }

    @Override
    public Dimension getPreferredSize() {
        return sizeOf(display.geometry().preferredSize());
    }

    @Override
    public Dimension getMinimumSize() {
        return sizeOf(display.geometry().minimumSize());
    }

    private static Dimension sizeOf(Rect rect) {
        return new Dimension(rect.width(), rect.height());
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        boolean resized = width != getWidth() || height != getHeight();
        super.setBounds(x, y, width, height);
        if (resized) {
            presenter.accept(new Input.Resized(width, height));
        }
    }

    @Override
    protected void processMouseEvent(MouseEvent mouse) {
        boolean primary = SwingUtilities.isLeftMouseButton(mouse) && !mouse.isPopupTrigger();
        if (mouse.getID() == MouseEvent.MOUSE_PRESSED && primary) {
            requestFocusInWindow();
            if (!menus.wasClosedBy(mouse) && !recent.isClickMeantElsewhere()) {
                presenter.press(fromStart(mouse.getX()), mouse.getY(), mouse.isShiftDown(), false);
            }
        } else if (mouse.getID() == MouseEvent.MOUSE_PRESSED) {
            point(mouse.getPoint());
        } else if (mouse.getID() == MouseEvent.MOUSE_RELEASED && primary) {
            presenter.accept(new Input.Released(mouse.getClickCount()));
        } else if (mouse.getID() == MouseEvent.MOUSE_EXITED) {
            presenter.accept(new Input.Left());
        }
        super.processMouseEvent(mouse);
    }

    @Override
    protected void processMouseMotionEvent(MouseEvent mouse) {
        int x = fromStart(mouse.getX());
        presenter.accept(
                mouse.getID() == MouseEvent.MOUSE_DRAGGED
                        ? new Input.Dragged(x, mouse.getY())
                        : new Input.Moved(x, mouse.getY(), mouse.isShiftDown()));
        super.processMouseMotionEvent(mouse);
    }

    @Override
    protected void processComponentKeyEvent(KeyEvent key) {
        boolean shortcut = (key.getModifiersEx() & SwingBindings.shortcutMask()) != 0;
        if (key.getID() == KeyEvent.KEY_PRESSED
                && (recent.isKeyHeld()
                        || presenter.accept(
                                new Input.Key(nameOf(key), shortcut, key.isShiftDown(), key.isAltDown())))) {
            key.consume();
        }
    }

    @Override
    protected void processFocusEvent(FocusEvent focus) {
        super.processFocusEvent(focus);
        repaint(display.geometry().boundsOf(display.focusSpot()));
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent mouse) {
        return display.tooltip().map(PlainText::forWrappingTooltip).orElse(null);
    }

    /** The look and feel asks for the menu before the press reaches this component, and then consumes that press. */
    @Override
    public @Nullable JPopupMenu getComponentPopupMenu() {
        if (EventQueue.getCurrentEvent() instanceof MouseEvent mouse && mouse.isPopupTrigger()) {
            Point at = SwingUtilities.convertPoint(mouse.getComponent(), mouse.getPoint(), this);
            if (contains(at) && !point(at)) {
                return null;
            }
        }
        return menu();
    }

    /** The application's menu takes the place of the component's own. */
    private @Nullable JPopupMenu menu() {
        JPopupMenu hosts = super.getComponentPopupMenu();
        return hosts == null && isEnabled() && display.mode().has(Feature.MENU) ? ownMenu : hosts;
    }

    /** Opens the menu at the focus, as the menu key does. */
    void openMenu() {
        JPopupMenu menu = menu();
        Point at = requireNonNull(getPopupLocation(null));
        if (menu != null) {
            requestFocusInWindow();
            menu.show(this, Math.max(0, Math.min(at.x, getWidth())), Math.max(0, Math.min(at.y, getHeight())));
        }
    }

    /** An open menu takes the keyboard, but the user must still see what it is about. */
    boolean showsFocus() {
        JPopupMenu menu = menu();
        return hasFocus()
                || display.mode().is(Mode.Flag.ASKING)
                || (menu != null && menu.isVisible() && equals(menu.getInvoker()));
    }

    private boolean point(Point at) {
        requestFocusInWindow();
        return presenter.point(fromStart(at.x), at.y);
    }

    /** A menu that is opened by keyboard appears at the focus. */
    @Override
    public @Nullable Point getPopupLocation(@Nullable MouseEvent mouse) {
        Rect focus = onScreen(display.geometry().boundsOf(display.focusSpot()));
        return mouse == null ? new Point(focus.centerX(), focus.bottom()) : null;
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessibleGrid();
        }
        return accessibleContext;
    }

    /** Only an inner class may extend the context of a component. The table itself is {@link SpokenTable}. */
    private final class AccessibleGrid extends AccessibleJComponent {
        private final SpokenTable table = new SpokenTable(presenter, Viewport.this);
        private Target focus = display.focus();
        private String spoken = display.describe(focus);

        void announce() {
            Target now = display.focus();
            String text = display.describe(now);
            if (!now.equals(focus) || !text.equals(spoken)) {
                focus = now;
                spoken = text;
                firePropertyChange(ACCESSIBLE_ACTIVE_DESCENDANT_PROPERTY, null, table.at(now));
            }
        }

        @Override
        public String getAccessibleName() {
            return Wording.name(display.content().snapshot());
        }

        @Override
        public String getAccessibleDescription() {
            return spoken;
        }

        @Override
        public AccessibleRole getAccessibleRole() {
            return AccessibleRole.TABLE;
        }

        @Override
        public AccessibleStateSet getAccessibleStateSet() {
            AccessibleStateSet states = super.getAccessibleStateSet();
            states.add(AccessibleState.MANAGES_DESCENDANTS);
            return states;
        }

        @Override
        public AccessibleTable getAccessibleTable() {
            return table;
        }

        @Override
        public int getAccessibleChildrenCount() {
            return table.getAccessibleRowCount() * table.getAccessibleColumnCount();
        }

        @Override
        public @Nullable Accessible getAccessibleChild(int index) {
            return table.getAccessibleAt(
                    index / table.getAccessibleColumnCount(), index % table.getAccessibleColumnCount());
        }
    }
}
