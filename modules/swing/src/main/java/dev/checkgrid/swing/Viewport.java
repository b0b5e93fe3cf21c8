package dev.checkgrid.swing;

import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.model.State;
import dev.checkgrid.presenter.Keys;
import dev.checkgrid.presenter.Picture;
import dev.checkgrid.presenter.Pointer;
import dev.checkgrid.presenter.Presenter;
import dev.checkgrid.presenter.Rect;
import dev.checkgrid.presenter.Spot;
import dev.checkgrid.presenter.Tile;
import java.awt.AWTEvent;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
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
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.ToolTipManager;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** The one focusable part of the grid. It paints the presenter's picture, and hands it the mouse and the keys. */
@SuppressWarnings("serial")
final class Viewport extends JComponent implements Accessible {
    private final Presenter presenter;
    private final TilePainter painter;
    private final Map<String, Function<State, Icon>> styles = new HashMap<>();
    private Picture picture = Picture.BLANK;

    Viewport(Presenter presenter) {
        this.presenter = presenter;
        painter = new TilePainter(this);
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
        setFont(requireNonNullElse(UIManager.getFont("Table.font"), new Font(Font.DIALOG, Font.PLAIN, 12)));
        repaint();
    }

    FontMetrics metrics(boolean bold) {
        return getFontMetrics(bold ? getFont().deriveFont(Font.BOLD) : getFont());
    }

    void setStyle(String column, @Nullable Function<State, Icon> icons) {
        styles.compute(column, (id, old) -> icons);
        repaint();
    }

    /** Returns the icon that stands in for a tile's checkbox, if any. */
    @Nullable
    Icon iconOf(Tile tile) {
        Function<State, Icon> icons =
                tile.isCell() ? styles.get(presenter.reading().columnId(tile.spot())) : null;
        return icons == null ? null : icons.apply(tile.state());
    }

    Picture picture() {
        return picture;
    }

    void render() {
        Picture old = picture;
        picture = presenter.picture();
        picture.differenceFrom(old, presenter.geometry().viewport()).forEach(this::repaint);
        if (accessibleContext instanceof AccessibleGrid grid) {
            grid.announce();
        }
    }

    private void repaint(Rect rect) {
        repaint(rect.x(), rect.y(), rect.width(), rect.height());
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        painter.paint(g, picture, presenter.geometry());
        g.dispose();
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(
                presenter.geometry().preferredWidth(), presenter.geometry().preferredHeight());
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        boolean resized = width != getWidth() || height != getHeight();
        super.setBounds(x, y, width, height);
        if (resized) {
            presenter.resize(width, height);
        }
    }

    @Override
    protected void processMouseEvent(MouseEvent mouse) {
        Pointer pointer = presenter.pointer();
        boolean primary = SwingUtilities.isLeftMouseButton(mouse) && !mouse.isPopupTrigger();
        if (mouse.getID() == MouseEvent.MOUSE_PRESSED && isEnabled()) {
            requestFocusInWindow();
            if (primary) {
                pointer.press(mouse.getX(), mouse.getY(), mouse.isShiftDown());
            } else {
                pointer.point(mouse.getX(), mouse.getY());
            }
        } else if (mouse.getID() == MouseEvent.MOUSE_RELEASED && primary) {
            pointer.release(mouse.getClickCount());
        } else if (mouse.getID() == MouseEvent.MOUSE_EXITED) {
            pointer.leave();
        }
        super.processMouseEvent(mouse);
    }

    @Override
    protected void processMouseMotionEvent(MouseEvent mouse) {
        if (mouse.getID() == MouseEvent.MOUSE_DRAGGED) {
            presenter.pointer().drag(mouse.getX(), mouse.getY());
        } else if (isEnabled()) {
            presenter.pointer().move(mouse.getX(), mouse.getY(), mouse.isShiftDown());
        }
        super.processMouseMotionEvent(mouse);
    }

    @Override
    protected void processComponentKeyEvent(KeyEvent key) {
        boolean shortcut = (key.getModifiersEx() & SwingBindings.shortcutMask()) != 0;
        if (key.getID() == KeyEvent.KEY_PRESSED
                && isEnabled()
                && Keys.press(presenter, new Keys.Chord(nameOf(key), shortcut, key.isShiftDown(), key.isAltDown()))) {
            key.consume();
        }
    }

    @Override
    protected void processFocusEvent(FocusEvent focus) {
        super.processFocusEvent(focus);
        repaint(presenter.geometry().boundsOf(presenter.reading().focus()));
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent mouse) {
        return presenter.pointer().tooltip().map(PlainText::forTooltip).orElse(null);
    }

    /** A menu that is opened by keyboard appears at the focus. */
    @Override
    public @Nullable Point getPopupLocation(@Nullable MouseEvent mouse) {
        Rect focus = presenter.geometry().boundsOf(presenter.reading().focus());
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
        private Spot focus = presenter.reading().focus();
        private String spoken = presenter.reading().describe(focus);

        void announce() {
            Spot now = presenter.reading().focus();
            String text = presenter.reading().describe(now);
            if (!now.equals(focus) || !text.equals(spoken)) {
                focus = now;
                spoken = text;
                firePropertyChange(ACCESSIBLE_ACTIVE_DESCENDANT_PROPERTY, null, table.at(now));
            }
        }

        @Override
        public String getAccessibleName() {
            return presenter.reading().name();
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
