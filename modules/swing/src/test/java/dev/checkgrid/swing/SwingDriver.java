package dev.checkgrid.swing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.model.Area;
import dev.checkgrid.presenter.Picture;
import dev.checkgrid.presenter.content.Spot;
import dev.checkgrid.scenario.ToolkitDriver;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.GridView;
import io.vavr.control.Try;
import java.awt.AWTEvent;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.ComponentOrientation;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.event.AWTEventListener;
import java.awt.event.MouseEvent;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.accessibility.AccessibleTable;
import javax.swing.AbstractButton;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JToolTip;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.text.View;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.JComboBoxFixture;

/** Drives a real frame through AssertJ-Swing. */
final class SwingDriver implements ToolkitDriver, AutoCloseable {
    private final Robot robot = BasicRobot.robotWithNewAwtHierarchy();
    private final List<CheckGridPanel> panels = new ArrayList<>();
    private final List<AbstractButton> controls = new ArrayList<>();
    private int width = 760;
    private final List<Area> menuChoices = new CopyOnWriteArrayList<>();
    private JFrame frame;
    private JScrollPane page;

    SwingDriver() {
        robot.settings().delayBetweenEvents(5);
        robot.settings().eventPostingDelay(5);
    }

    static <T> T get(Callable<T> query) {
        return GuiActionRunner.execute(query);
    }

    static void run(org.assertj.swing.edt.GuiActionRunnable task) {
        GuiActionRunner.execute(task);
    }

    CheckGridPanel panel() {
        return panels.get(0);
    }

    private <T extends Component> T find(int panel, String name, Class<T> type) {
        return robot.finder().findByName(panels.get(panel), "checkgrid." + name, type, false);
    }

    Viewport viewport() {
        return find(0, "cells", Viewport.class);
    }

    private void open(List<? extends JComponent> parts) {
        frame = get(() -> {
            JFrame made = new JFrame();
            made.setLayout(new GridLayout(1, 0));
            parts.forEach(made::add);
            return made;
        });
        robot.showWindow(frame, new Dimension(width, 420));
        robot.moveMouse(1_500, 900);
    }

    @Override
    public void show(GridStore... stores) {
        run(() -> Stream.of(stores).map(CheckGridPanel::new).forEach(panels::add));
        open(panels);
        robot.focusAndWaitForFocusGain(viewport());
    }

    @Override
    public Picture picture(int component) {
        return get(find(component, "cells", Viewport.class)::picture);
    }

    @Override
    public void move(int x, int y) {
        robot.moveMouse(onScreen(x), get(viewport()::getLocationOnScreen).y + y);
        settle();
    }

    /** Waits for the press to arrive. An idle event queue does not show that, as it may still be with the X server. */
    @Override
    public void pressMouse() {
        AtomicBoolean arrived = new AtomicBoolean();
        AWTEventListener listener = event -> arrived.compareAndSet(false, event.getID() == MouseEvent.MOUSE_PRESSED);
        Toolkit.getDefaultToolkit().addAWTEventListener(listener, AWTEvent.MOUSE_EVENT_MASK);
        try {
            robot.pressMouse(MouseButton.LEFT_BUTTON);
            await().pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(5)).untilTrue(arrived);
        } finally {
            Toolkit.getDefaultToolkit().removeAWTEventListener(listener);
        }
    }

    @Override
    public void releaseMouse() {
        robot.releaseMouse(MouseButton.LEFT_BUTTON);
        settle();
    }

    @Override
    public void wheel(int notches) {
        robot.rotateMouseWheel(notches);
    }

    @Override
    public void key(String name, boolean down) {
        int code = KeyStroke.getKeyStroke(name).getKeyCode();
        if (down) {
            robot.pressKey(code);
        } else {
            robot.releaseKey(code);
        }
    }

    @Override
    public String spoken(Spot spot) {
        AccessibleTable table = get(viewport()::getAccessibleContext).getAccessibleTable();
        return get(() -> table.getAccessibleAt(spot.line() + 1, spot.column() + 1)
                .getAccessibleContext()
                .getAccessibleName());
    }

    @Override
    public String spokenFocus() {
        AccessibleTable table = get(viewport()::getAccessibleContext).getAccessibleTable();
        return spoken(get(
                () -> new Spot(table.getSelectedAccessibleRows()[0] - 1, table.getSelectedAccessibleColumns()[0] - 1)));
    }

    @Override
    public boolean cellsHaveFocus() {
        return get(viewport()::hasFocus);
    }

    @Override
    public String message() {
        JTextArea bar = find(0, "message", JTextArea.class);
        return get(() -> bar.isShowing() ? bar.getText() : "");
    }

    @Override
    public String count() {
        return get(find(0, "count", JLabel.class)::getText);
    }

    @Override
    public List<String> suggestions() {
        Collection<Component> items = robot.finder().findAll(part -> part instanceof JMenuItem && part.isShowing());
        return get(() -> items.stream()
                .map(JMenuItem.class::cast)
                .map(item -> asSeen(item, item.getText()))
                .toList());
    }

    @Override
    public String tooltip() {
        Collection<Component> tips = robot.finder().findAll(part -> part instanceof JToolTip && part.isShowing());
        return get(() -> tips.stream()
                .map(JToolTip.class::cast)
                .map(tip -> asSeen(tip, tip.getTipText()))
                .collect(joining()));
    }

    int tooltipWidth() {
        JToolTip tip = robot.finder().findByType(JToolTip.class, true);
        return get(tip::getWidth);
    }

    private static String asSeen(JComponent component, String text) {
        return component.getClientProperty(BasicHTML.propertyKey) instanceof View html
                ? Try.of(() -> html.getDocument().getText(0, html.getDocument().getLength()))
                        .get()
                        .strip()
                : text.strip();
    }

    @Override
    public String clipboard() {
        return Try.of(() -> (String) frame.getToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor))
                .getOrElse("");
    }

    @Override
    public void setClipboard(String text) {
        run(() -> frame.getToolkit().getSystemClipboard().setContents(new StringSelection(text), null));
    }

    @Override
    public WeakReference<Object> remove() {
        WeakReference<Object> removed = new WeakReference<>(panels.get(1));
        run(() -> {
            frame.remove(panels.remove(1));
            frame.validate();
        });
        return removed;
    }

    @Override
    public void showForm(GridStore store, Area... areas) {
        run(() -> {
            for (Area area : areas) {
                JCheckBox box = new JCheckBox("Box");
                SwingBindings.bind(box, store, area);
                controls.add(box);
            }
            JButton undo = new JButton("Undo");
            SwingBindings.bindUndo(undo, store);
            controls.add(undo);
        });
        open(controls);
    }

    @Override
    public void showDraft(Draft draft) {
        JPanel dialog = get(() -> {
            panels.add(new CheckGridPanel(draft.store()));
            JPanel buttons = new JPanel();
            Stream.of("Save", "Cancel").map(JButton::new).forEach(controls::add);
            controls.forEach(buttons::add);
            SwingBindings.bindDraft(draft, panel(), controls.get(0), controls.get(1), () -> draft.save("Edit"));
            JPanel made = new JPanel(new BorderLayout());
            made.add(panel());
            made.add(buttons, BorderLayout.SOUTH);
            return made;
        });
        open(List.of(dialog));
    }

    @Override
    public WeakReference<Object> removeControls() {
        WeakReference<Object> control = new WeakReference<>(controls.get(0));
        run(() -> {
            controls.get(0).getParent().removeAll();
            frame.validate();
        });
        controls.clear();
        return control;
    }

    @Override
    public void clickControl(int index) {
        robot.click(controls.get(index));
    }

    @Override
    public void selectFromCode(int index, boolean selected) {
        run(() -> controls.get(index).setSelected(selected));
    }

    @Override
    public String control(int index) {
        AbstractButton control = controls.get(index);
        return get(() -> {
            String state = !(control instanceof JCheckBox)
                    ? ""
                    : control.isSelected()
                            ? "on"
                            : requireNonNullElse(control.getAccessibleContext().getAccessibleDescription(), "")
                                            .equals("mixed")
                                    ? "mixed"
                                    : "off";
            return (state
                            + (control.isEnabled() ? " " : " disabled ")
                            + requireNonNullElse(control.getToolTipText(), ""))
                    .strip();
        });
    }

    @Override
    public void settle() {
        robot.waitForIdle();
        if (!panels.isEmpty()) {
            await().pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(5)).until(() -> get(viewport()::isPainted));
        }
    }

    @Override
    public void close() {
        robot.cleanUp();
    }

    @Override
    public List<Area> menuChoices() {
        return menuChoices;
    }

    @Override
    public <T> T ask(Function<GridView, T> question) {
        return get(() -> question.apply(panel()));
    }

    @Override
    public void showInPage(GridStore store) {
        run(() -> {
            panels.add(new CheckGridPanel(store));
            JPanel sheet = new JPanel(new BorderLayout());
            sheet.add(panel(), BorderLayout.NORTH);
            sheet.add(Box.createVerticalStrut(2_000));
            page = new JScrollPane(sheet);
        });
        open(List.of(page));
    }

    @Override
    public double pageOffset() {
        return get(() -> page.getVerticalScrollBar().getValue());
    }

    /** A bag that lacks a few pixels gives each part its minimum. */
    @Override
    public void showAtMinimumSize(GridStore store) {
        open(List.of(get(() -> {
            panels.add(new CheckGridPanel(store));
            JPanel bag = new JPanel(new GridBagLayout());
            bag.add(panel());
            bag.add(Box.createHorizontalStrut(770 - panel().getPreferredSize().width));
            return bag;
        })));
        assertThat(get(() -> panel().getSize().equals(panel().getMinimumSize())))
                .isTrue();
    }

    @Override
    public void setStore(GridStore store) {
        tell(view -> panel().setStore(store));
    }

    @Override
    public void setEnabled(boolean enabled) {
        tell(view -> panel().setEnabled(enabled));
    }

    @Override
    public void setRightToLeft() {
        tell(view -> frame.applyComponentOrientation(ComponentOrientation.RIGHT_TO_LEFT));
    }

    @Override
    public void setFontSize(int size) {
        tell(view -> panel().setFont(panel().getFont().deriveFont((float) size)));
    }

    @Override
    public int onScreen(int x) {
        Viewport cells = viewport();
        return get(() -> cells.getLocationOnScreen().x + cells.fromStart(x));
    }

    @Override
    public Optional<Area> areaAt(int x, int y) {
        Viewport cells = viewport();
        return get(() -> panel().areaAt(SwingUtilities.convertPoint(cells, cells.fromStart(x), y, panel())));
    }

    @Override
    public void addMenu() {
        run(() -> {
            JPopupMenu menu = new JPopupMenu();
            menu.add("Choose").addActionListener(click -> menuChoices.add(panel().focusedArea()));
            panel().setComponentPopupMenu(menu);
        });
    }

    @Override
    public void clickSecondary() {
        robot.pressMouse(MouseButton.RIGHT_BUTTON);
        robot.releaseMouse(MouseButton.RIGHT_BUTTON);
        settle();
    }

    @Override
    public boolean isMenuOpen() {
        return get(() -> panel().getComponentPopupMenu().isShowing());
    }

    @Override
    public void chooseItem(String label) {
        robot.click(await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .ignoreExceptions()
                .until(
                        () -> robot.finder()
                                .find(part -> part instanceof JMenuItem item
                                        && item.isShowing()
                                        && item.getText().equals(label)),
                        Objects::nonNull));
        settle();
    }

    @Override
    public void pressButton(String name) {
        robot.click(find(0, name, AbstractButton.class));
        settle();
    }

    @Override
    public void setControlEnabled(int index, boolean enabled) {
        run(() -> controls.get(index).setEnabled(enabled));
    }

    @Override
    public int preferredWidthOfControl(int index) {
        return get(() -> controls.get(index).getPreferredSize().width);
    }

    @Override
    public void setWindowWidth(int wanted) {
        width = wanted;
    }

    @Override
    public void chooseFilter(String label) {
        new JComboBoxFixture(robot, find(0, "filter", JComboBox.class)).selectItem(label);
        settle();
    }
}
