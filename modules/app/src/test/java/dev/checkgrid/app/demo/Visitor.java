package dev.checkgrid.app.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Snapshot;
import dev.checkgrid.app.storage.LogName;
import dev.checkgrid.store.Draft;
import dev.checkgrid.swing.CheckGridPanel;
import io.vavr.control.Try;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;

/** Uses the demo's real window with the mouse and the keyboard, and reads what it shows. */
final class Visitor implements AutoCloseable {
    final Robot robot = BasicRobot.robotWithNewAwtHierarchy();
    private final Path folder;
    private final List<DemoWindow> windows = new ArrayList<>();
    DemoWindow window;
    private Component within;

    Visitor(Path folder) {
        this.folder = folder;
        robot.settings().delayBetweenEvents(5);
        robot.settings().eventPostingDelay(5);
    }

    static <T> T get(Callable<T> query) {
        return GuiActionRunner.execute(query);
    }

    static void eventually(org.awaitility.core.ThrowingRunnable assertion) {
        await().ignoreExceptions().atMost(Duration.ofSeconds(30)).untilAsserted(assertion);
    }

    void start(LogName log, boolean readOnly) {
        window = get(() -> Demo.open(folder, log, readOnly));
        windows.add(window);
    }

    /** As a user who was last at the paired case. */
    void startAtPairs() {
        Try.of(() -> Files.writeString(folder.resolve("window.properties"), "example=pairs"))
                .get();
        start(null, false);
        sees("Pairs");
    }

    /** Returns what a screen reader says of each line of the history. */
    @SuppressWarnings("unchecked")
    List<String> history() {
        JList<Object> list = named(JList.class, "history");
        return get(() -> IntStream.range(0, list.getModel().getSize())
                .mapToObj(i -> list.getCellRenderer()
                        .getListCellRendererComponent(list, list.getModel().getElementAt(i), i, false, false)
                        .getAccessibleContext()
                        .getAccessibleName())
                .toList());
    }

    /** Waits until a grid is on show and has the keyboard. */
    void sees(String title) {
        eventually(() -> assertThat(get(() -> window.getTitle())).isEqualTo("Checkgrid: " + title));
        eventually(() -> assertThat(get(cells()::hasFocus)).isTrue());
    }

    <T extends Component> T find(Class<T> type, Predicate<T> test) {
        return type.cast(await().ignoreExceptions()
                .atMost(Duration.ofSeconds(30))
                .until(
                        () -> robot.finder()
                                .find(
                                        window,
                                        part -> type.isInstance(part)
                                                && part.isShowing()
                                                && test.test(type.cast(part))),
                        Objects::nonNull));
    }

    <T extends Component> T named(Class<T> type, String name) {
        return find(type, part -> name.equals(part.getName()));
    }

    JComponent cells() {
        return find(
                JComponent.class,
                part -> "checkgrid.cells".equals(part.getName())
                        && (within == null || SwingUtilities.isDescendingFrom(part, within)));
    }

    /** Picks one of several grids in the window. */
    void lookIn(Component part) {
        within = part;
    }

    Snapshot stored() {
        return find(Workspace.class, any -> true).document().store().snapshot();
    }

    private javax.accessibility.AccessibleContext box(int row, int column) {
        JComponent cells = cells();
        return get(() -> cells.getAccessibleContext()
                .getAccessibleTable()
                .getAccessibleAt(row, column)
                .getAccessibleContext());
    }

    /** Row 0 and column 0 are the headers. */
    void click(int row, int column, MouseButton button) {
        Rectangle bounds = get(box(row, column).getAccessibleComponent()::getBounds);
        click(cells(), new Point((int) bounds.getCenterX(), bounds.y + bounds.height - 14), button);
    }

    void click(int row, int column) {
        click(row, column, MouseButton.LEFT_BUTTON);
    }

    /** Clicks next to a header's box, which only takes the focus there. */
    void clickBeside(int row, int column) {
        Rectangle bounds = get(box(row, column).getAccessibleComponent()::getBounds);
        click(cells(), new Point(bounds.x + bounds.width + 6, (int) bounds.getCenterY()), MouseButton.LEFT_BUTTON);
    }

    void hears(int row, int column, String spoken) {
        eventually(() -> assertThat(get(box(row, column)::getAccessibleName)).startsWith(spoken));
    }

    void click(Component part) {
        click(part, get(() -> new Point(part.getWidth() / 2, part.getHeight() / 2)), MouseButton.LEFT_BUTTON);
    }

    /** A window counts as showing before the screen has it, so this waits until the pointer is really over the part. */
    void click(Component part, Point where, MouseButton button) {
        eventually(() -> {
            GuiActionRunner.execute(SwingUtilities.getWindowAncestor(part)::toFront);
            robot.moveMouse(part, where);
            robot.waitForIdle();
            assertThat(get(() -> where.equals(part.getMousePosition()))).isTrue();
        });
        robot.click(part, where, button, 1);
    }

    void press(String text) {
        AbstractButton found = find(
                AbstractButton.class,
                button -> button.isEnabled()
                        && text.equals(button.getText())
                        && !"checkgrid.why".equals(button.getName()));
        if (SwingUtilities.getAncestorOfClass(JOptionPane.class, found) == null) {
            click(found);
        } else {
            // With no window manager, the pointer does not always reach a dialog.
            GuiActionRunner.execute(() -> found.doClick(0));
            robot.waitForIdle();
        }
    }

    void key(String stroke) {
        KeyStroke key = KeyStroke.getKeyStroke(stroke);
        boolean shortcut = (key.getModifiers() & InputEvent.CTRL_DOWN_MASK) != 0;
        robot.pressAndReleaseKey(
                key.getKeyCode(), shortcut ? org.assertj.swing.util.Platform.controlOrCommandMask() : 0);
    }

    void type(Class<? extends JTextComponent> field, String text) {
        find(field, Component::hasFocus);
        robot.enterText(text);
    }

    void answer(String text) {
        JTextField field =
                find(JTextField.class, part -> SwingUtilities.getAncestorOfClass(JOptionPane.class, part) != null);
        GuiActionRunner.execute(() -> field.setText(text));
    }

    String reads(String name) {
        JComponent part = named(JComponent.class, name);
        return get(() -> part instanceof JLabel label ? label.getText() : ((JTextArea) part).getText());
    }

    Point placeOfNote() {
        return get(find(StickyNote.class, any -> true)::getLocation);
    }

    void pickVersion(int version) {
        JList<?> history = named(JList.class, "history");
        Rectangle line = get(() -> history.getCellBounds(version, version));
        GuiActionRunner.execute(() -> history.scrollRectToVisible(line));
        robot.click(history, new Point(40, (int) line.getCenterY()));
    }

    void chooseFile(Path file) {
        JFileChooser chooser = find(JFileChooser.class, any -> true);
        SwingUtilities.invokeLater(() -> {
            chooser.setSelectedFile(file.toFile());
            chooser.approveSelection();
        });
        await().until(() -> !get(chooser::isShowing));
    }

    void quit() {
        robot.close(window);
        await().until(window.closed()::isDone);
    }

    @Override
    public void close() {
        // An unsaved draft would ask a question that nobody answers.
        robot.finder()
                .findAll(CheckGridPanel.class::isInstance)
                .forEach(panel -> get(((CheckGridPanel) panel)::getStore)
                        .owningDraft()
                        .filter(Draft::isDirty)
                        .ifPresent(Draft::discard));
        windows.forEach(open -> GuiActionRunner.execute(open::quit));
        robot.cleanUp();
    }
}
