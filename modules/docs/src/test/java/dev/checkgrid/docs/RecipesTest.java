package dev.checkgrid.docs;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.checkgrid.Events;
import dev.checkgrid.Load;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Row;
import dev.checkgrid.store.Draft;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Release;
import dev.checkgrid.swing.CheckGridPanel;
import java.awt.Component;
import java.awt.Container;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;

class RecipesTest {
    private DataSource pool;
    private JdbcTemplate sql;

    @BeforeEach
    void createTheApplicationsTable(@TempDir Path folder) {
        pool = new DriverManagerDataSource("jdbc:sqlite:" + folder.resolve("app.db"));
        sql = new JdbcTemplate(pool);
        new ResourceDatabasePopulator(new ClassPathResource("role-permission.sql")).execute(pool);
    }

    private List<String> permissionsOf(String role) {
        return sql.queryForList("SELECT permission FROM role_permission WHERE role = ? ORDER BY 1", String.class, role);
    }

    private static Stream<Component> partsOf(Component component) {
        return Stream.concat(
                Stream.of(component),
                component instanceof Container container
                        ? Stream.of(container.getComponents()).flatMap(RecipesTest::partsOf)
                        : Stream.empty());
    }

    private static <T> T onEdt(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        SwingUtilities.invokeLater(task);
        return task.get();
    }

    private static void click(Component component, Point at) throws Exception {
        Robot robot = new Robot();
        robot.waitForIdle();
        robot.mouseMove(component.getLocationOnScreen().x + at.x, component.getLocationOnScreen().y + at.y);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }

    @ParameterizedTest
    @CsvSource({"Save, edit view", "Cancel, ''"})
    @Tag("window")
    void theEditorWritesOnlyOnSave(String button, String expected) throws Exception {
        assumeFalse(GraphicsEnvironment.isHeadless(), "This test needs a real window, and there is no display.");
        JFrame window = onEdt(() -> {
            JFrame opened = RoleEditor.open(pool, RoleGrid.define());
            opened.setVisible(true);
            return opened;
        });
        new Robot().waitForIdle();
        CheckGridPanel panel = (CheckGridPanel) partsOf(window)
                .filter(CheckGridPanel.class::isInstance)
                .findFirst()
                .orElseThrow();
        Map<String, JButton> buttons = partsOf(window)
                .filter(part ->
                        part instanceof JButton it && List.of("Save", "Cancel").contains(String.valueOf(it.getText())))
                .map(JButton.class::cast)
                .collect(toMap(JButton::getText, it -> it));
        assertThat(onEdt(buttons.get("Save")::isEnabled)).isFalse();
        List<Point> cell = onEdt(() -> IntStream.range(0, panel.getWidth() * panel.getHeight())
                .mapToObj(i -> new Point(i % panel.getWidth(), i / panel.getWidth()))
                .filter(at -> at.x % 4 == 0
                        && at.y % 4 == 0
                        && panel.areaAt(at).equals(Optional.of(Area.cell("edit", "guest"))))
                .toList());
        click(
                panel,
                new Point(
                        (cell.get(0).x + cell.get(cell.size() - 1).x) / 2,
                        (cell.get(0).y + cell.get(cell.size() - 1).y) / 2));
        await().until(() -> onEdt(buttons.get("Save")::isEnabled));
        assertThat(permissionsOf("guest")).isEmpty();

        click(buttons.get(button), new Point(10, 10));
        await().until(() -> !onEdt(window::isDisplayable));
        assertThat(String.join(" ", permissionsOf("guest"))).isEqualTo(expected);
    }

    @Test
    void aSaveThatClashesWithAnothersEditChangesNothing() throws SQLException {
        try (Draft draft = RoleEditor.load(pool, RoleGrid.define())) {
            draft.store().dispatch(Events.toggle("edit", "clerk"));
            sql.update("DELETE FROM role_permission WHERE role = 'clerk'");
            assertThatThrownBy(() -> RoleEditor.save(pool, draft)).isInstanceOf(Load.RefusedException.class);
            assertThat(permissionsOf("clerk")).isEmpty();
        }
    }

    @Test
    void theTableAndTheCacheFollowTheLogThroughANewRoleItsRemovalAndARestart() throws SQLException {
        Set<Cell> cache = ConcurrentHashMap.newKeySet();
        try (GridStore store = RoleLog.open(pool, RoleGrid.define())) {
            GrantCache.fill(cache, store);
            assertThat(RoleLog.copyRole(store, "admin").join().isApplied()).isTrue();
            assertThat(permissionsOf("trainee")).containsExactly("view");
            await().until(() -> cache.contains(new Cell("view", "trainee")));
            assertThat(store.dispatch(Events.toggle("manage", "clerk").withAuthor("clerk"))
                            .join()
                            .reason())
                    .contains("You cannot grant manage, since you do not hold it.");
            assertThat(store.dispatch(Events.toggle("manage", "clerk")).join().isApplied())
                    .isFalse();
            Release second = Release.of(
                    2,
                    RoleGrid.define().toBuilder()
                            .rows(Row.of("new").withOn("admin"))
                            .build());
            assertThat(store.previewUpgrade(second).outcome().isApplied()).isTrue();
            store.dispatch(Events.removeColumns("clerk").withAuthor("admin")).join();
            assertThat(permissionsOf("clerk")).isEmpty();
            await().until(() ->
                    cache.equals(Set.copyOf(store.snapshot().checked(Area.all()).toList())));
        }
        try (GridStore store = RoleLog.open(pool, RoleGrid.define())) {
            store.dispatch(Events.undoOwn().withAuthor("admin")).join();
            assertThat(permissionsOf("clerk")).containsExactly("view");
        }
    }

    @Test
    void aCountHoldsOnlyAtTheEndOfABatch() {
        assertThat(Channels.switchToSms().snapshot().checked(Area.all())).containsExactly(new Cell("security", "sms"));
    }

    @Test
    void theEditorSavesTheCellsOfANewRole() throws SQLException {
        try (Draft draft = RoleEditor.load(pool, RoleGrid.define())) {
            draft.store().dispatch(Events.addColumns(Column.of("trainee")));
            draft.store().dispatch(Events.toggle("edit", "trainee"));
            RoleEditor.save(pool, draft);
        }
        assertThat(permissionsOf("trainee")).containsExactly("edit", "view");
    }
}
