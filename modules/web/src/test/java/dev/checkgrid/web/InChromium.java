package dev.checkgrid.web;

import static dev.checkgrid.web.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.view.ViewSettings;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The element in a host's page, in one Chromium that the tests of a class share. */
@Tag("browser")
abstract class InChromium {
    static Browser user;
    GridStore store;
    Node node;

    @BeforeEach
    void arrive() {
        user = user == null ? new Browser() : user;
    }

    @AfterEach
    void leave() {
        if (node != null) {
            assertThat(user.driver.manage().logs().get(LogType.BROWSER).getAll())
                    .extracting(LogEntry::getMessage)
                    .allMatch(line ->
                            line.contains("Failed to load resource") || line.contains("'beforeunload' confirmation"));
            user.chromium().executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
            user.chromium().executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", false));
            user.chromium().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
            user.driver.executeScript("try { sessionStorage.clear() } catch {}");
            user.driver.get("about:blank");
            node.close();
        }
    }

    @AfterAll
    static void quit() {
        if (user != null) {
            user.close();
            user = null;
        }
    }

    static Grid.Builder numbered(int rows) {
        return Grid.builder()
                .columns("A", "B")
                .rows(IntStream.range(0, rows).mapToObj("r%02d"::formatted).toArray(String[]::new));
    }

    static Grid.Builder permissions() {
        return Grid.builder()
                .columns("Read", "Write")
                .requiresColumns("Write", "Read")
                .rows(
                        Row.of("Owner").withOn("Write").withLocked("Write"),
                        Row.group("Team", "Team", Row.of("Dev"), Row.of("QA").withNote(Note.of("Until May"))),
                        Row.of("Guest"))
                .absent(Area.cell("Guest", "Write"));
    }

    void show(Grid.Builder grid) {
        show(GridStore.inMemory(grid.build()), ViewSettings.none(), "");
    }

    void show(GridStore shown, ViewSettings settings, String query) {
        store = shown;
        node = new Node(Node.editing(store, settings));
        user.open(node.url("/" + query));
    }

    /** The author is the one in the element's src. */
    void show(Grid.Builder grid, UnaryOperator<Access> more, String path) {
        store = store == null ? GridStore.inMemory(grid.build()) : store;
        node = new Node(Node.editing(store, ViewSettings.none()).andThen(more));
        user.open(node.url(path));
    }

    static Grid.Builder roles() {
        return Grid.builder()
                .columns("Viewer", "Editor", "Admin")
                .rows(
                        Row.of("View").withOn("Viewer", "Admin"),
                        Row.of("Edit").withOn("Admin"),
                        Row.of("Pay").withOn("Admin"))
                .rule(Rule.ofRows(Rule.Kind.REQUIRES, "Edit", "View"));
    }

    void other(Event event) {
        assertThat(store.dispatch(event.withAuthor("second")).join().isApplied())
                .isTrue();
    }

    void hasOn(String column, String... rows) {
        eventually(
                () -> assertThat(store.snapshot().checked(Area.column(column)).map(Cell::row))
                        .containsExactly(rows));
    }

    void search(String text) {
        user.click(user.find("input"));
        user.keys(text);
    }
}
