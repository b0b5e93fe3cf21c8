package dev.checkgrid.app.demo;

import static dev.checkgrid.app.demo.Visitor.eventually;
import static dev.checkgrid.app.demo.Visitor.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.formdev.flatlaf.FlatLaf;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.assertj.swing.core.MouseButton;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.axis.ValueAxis;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Chooses every item of every menu with the mouse, and sees what it does. */
@Tag("window")
class MenusTest {
    @TempDir
    private Path folder;

    @AutoClose
    private Visitor user;

    private final Set<String> chosen = new HashSet<>();

    @BeforeEach
    void arrive() {
        assumeFalse(GraphicsEnvironment.isHeadless(), "This test needs a real window, and there is no display.");
        user = new Visitor(folder);
        user.startAtPairs();
        user.press("Permissions");
        user.sees("Permissions");
    }

    private void choose(String item) {
        JMenuItem found = user.find(
                JMenuItem.class, each -> each.isEnabled() && each.getText().startsWith(item));
        chosen.add(item);
        user.click(found);
    }

    private void choose(String menu, String item) {
        user.click(user.find(JMenu.class, each -> each.getText().equals(menu)));
        choose(item);
    }

    private void assertAllChosen(JPopupMenu menu) {
        assertThat(get(() -> Stream.of(menu.getComponents())
                        .filter(JMenuItem.class::isInstance)
                        .map(item -> ((JMenuItem) item).getText().replaceFirst(":.*", ""))
                        .toList()))
                .isNotEmpty()
                .isSubsetOf(chosen);
    }

    private JPopupMenu menu(String name) {
        return get(user.find(JMenu.class, each -> each.getText().equals(name))::getPopupMenu);
    }

    private int lineOf(String row) {
        Snapshot now = user.stored();
        return now.rows().indexOf(now.row(row)) + 1;
    }

    private void answer(String label) {
        user.answer(label);
        user.press("OK");
    }

    /** Each item acts on its own row, and the focus starts elsewhere. */
    private void useCellItems(BiConsumer<String, String> onRow) {
        onRow.accept("sales", "Why?");
        eventually(() -> assertThat(user.reads("checkgrid.message")).startsWith("Read for Sales is checked."));
        onRow.accept("sales", "Clear");
        eventually(() -> assertThat(user.stored().isOn("sales", "read")).isFalse());
        onRow.accept("sales", "Check");
        eventually(() -> assertThat(user.stored().isOn("sales", "read")).isTrue());
        onRow.accept("finance", "Copy");
        onRow.accept("support", "Paste");
        eventually(() -> assertThat(user.stored().isOn("support", "read")).isTrue());
        onRow.accept("backend", "Add a row…");
        answer("mobile");
        user.hears(4, 1, "mobile");
        onRow.accept("owner", "Add a group…");
        answer("board");
        user.hears(2, 1, "board group");
        onRow.accept("frontend", "Rename…");
        answer("Web");
        eventually(() -> assertThat(user.stored().row("frontend").label()).isEqualTo("Web"));
        onRow.accept("sales", "Move up");
        eventually(() -> assertThat(lineOf("sales")).isEqualTo(lineOf("finance") - 1));
        onRow.accept("finance", "Move down");
        eventually(() -> assertThat(lineOf("finance")).isEqualTo(lineOf("support") + 1));
        user.clickBeside(lineOf("operations"), 1);
        onRow.accept("support", "Remove");
        eventually(() -> assertThat(user.stored().contains(Area.row("support"))).isFalse());
        assertThat(user.stored().contains(Area.row("operations"))).isTrue();
        onRow.accept("release", "Note…");
        assertThat(get(user.find(StickyNote.class, any -> true)::getTitle)).isEqualTo("Release managers");
        user.press("×");
    }

    private void useItemsOfAnHeir(Consumer<String> onCell) {
        String cell = "View in Customers, Support / Customer Support Agent, Tier 2, checked, ";
        user.press("Many roles");
        user.sees("Roles");
        onCell.accept("Keep this value");
        user.hears(2, 4, cell + "granted here");
        onCell.accept("Use the inherited value");
        user.hears(2, 4, cell + "inherited from");
    }

    @Test
    void theMenuOfACell() {
        useCellItems((row, item) -> {
            user.click(lineOf(row), 1, MouseButton.RIGHT_BUTTON);
            choose(item);
        });
        useItemsOfAnHeir(item -> {
            user.click(2, 4, MouseButton.RIGHT_BUTTON);
            choose(item);
        });
        assertAllChosen(get(user.cells()::getComponentPopupMenu));
    }

    @Test
    void theEditMenu() {
        useCellItems((row, item) -> {
            user.clickBeside(lineOf(row), 0);
            user.key("RIGHT");
            choose("Edit", item);
        });
        choose("Edit", "Undo");
        eventually(() -> assertThat(user.stored().contains(Area.row("support"))).isTrue());
        choose("Edit", "Redo");
        eventually(() -> assertThat(user.stored().contains(Area.row("support"))).isFalse());
        choose("Edit", "Reset this example");
        eventually(() -> assertThat(
                        user.stored().differenceFrom(user.stored().at(0)).isEmpty())
                .isTrue());
        useItemsOfAnHeir(item -> {
            user.clickBeside(2, 0);
            IntStream.range(0, 4).forEach(any -> user.key("RIGHT"));
            choose("Edit", item);
        });
        assertAllChosen(menu("Edit"));
    }

    @Test
    void theFileMenu() throws IOException {
        user.click(lineOf("support"), 1);
        user.hears(lineOf("support"), 1, "Support, Read, checked");
        choose("File", "Export CSV…");
        user.chooseFile(folder.resolve("out.csv"));
        eventually(() -> assertThat(folder.resolve("out.csv")).content().contains("Support,TRUE"));
        choose("File", "Save the chart as PNG…");
        user.chooseFile(folder.resolve("chart"));
        eventually(() -> assertThat(
                        ImageIO.read(folder.resolve("chart.png").toFile()).getWidth())
                .isEqualTo(1_200));
        choose("File", "Save a copy of the log…");
        user.chooseFile(folder.resolve("copy.jsonl"));
        eventually(() ->
                assertThat(Files.readAllLines(folder.resolve("copy.jsonl"))).hasSize(2));
        choose("File", "Import a table…");
        user.chooseFile(Files.writeString(folder.resolve("roles.csv"), "Role,Read\nDev,x\nOps,\n"));
        user.press("Save as a log…");
        user.chooseFile(folder.resolve("roles.jsonl"));
        user.hears(1, 1, "Dev, Read, checked");
        choose("File", "Open a log…");
        user.chooseFile(folder.resolve("copy.jsonl"));
        user.hears(1, 1, "Owner, Read");
        assertThat(user.stored().isOn("support", "read")).isTrue();
        JPopupMenu file = menu("File");
        choose("File", "Quit");
        await().until(user.window.closed()::isDone);
        assertAllChosen(file);
    }

    @Test
    void theViewMenuAndTheMenuOfTheChart() {
        choose("View", "Dark theme");
        eventually(() -> assertThat(FlatLaf.isLafDark()).isTrue());
        assertAllChosen(menu("View"));

        ChartPanel chart = user.named(ChartPanel.class, "chart");
        ValueAxis versions = get(() -> chart.getChart().getXYPlot().getDomainAxis());
        Point middle = get(() -> new Point(chart.getWidth() / 2, chart.getHeight() / 3));
        double whole = get(versions::getRange).getLength();
        user.robot.moveMouse(chart, middle);
        user.robot.rotateMouseWheel(-2);
        eventually(() -> assertThat(get(versions::isAutoRange)).isFalse());
        user.robot.rotateMouseWheel(12);
        eventually(() -> assertThat(get(versions::getRange).getLength()).isGreaterThan(1.5 * whole));
        assertThat(get(versions::getLowerBound)).isZero();
        user.click(chart, middle, MouseButton.RIGHT_BUTTON);
        choose("Reset zoom");
        eventually(() -> assertThat(get(versions::isAutoRange)).isTrue());
        user.click(chart, middle, MouseButton.RIGHT_BUTTON);
        choose("Save as PNG…");
        user.chooseFile(folder.resolve("chart.png"));
        eventually(() -> assertThat(folder.resolve("chart.png")).isNotEmptyFile());
        assertAllChosen(get(chart::getPopupMenu));
    }
}
