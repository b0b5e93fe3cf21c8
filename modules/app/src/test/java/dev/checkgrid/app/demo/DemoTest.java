package dev.checkgrid.app.demo;

import static dev.checkgrid.app.demo.Visitor.eventually;
import static dev.checkgrid.app.demo.Visitor.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.History;
import dev.checkgrid.app.storage.LogName;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.log.FileJournal;
import dev.checkgrid.model.Note;
import dev.checkgrid.store.Forgetting;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import org.assertj.swing.core.MouseButton;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("window")
class DemoTest {
    @TempDir
    private Path folder;

    @AutoClose
    private Visitor user;

    @BeforeEach
    void arrive() {
        assumeFalse(GraphicsEnvironment.isHeadless(), "This test needs a real window, and there is no display.");
        user = new Visitor(folder);
    }

    private void startAt(String example) {
        startAt(example, example);
    }

    private void startAt(String tab, String title) {
        user.startAtPairs();
        user.press(tab);
        user.sees(title);
    }

    @Test
    void theFirstScreenHasAHistoryToAskAboutScrubAndUndoAndItsHintIsTrue() {
        user.start(null, false);
        user.sees("Shop roles");
        assertThat(user.history())
                .hasSize(9)
                .allMatch(line -> line.matches("The start.*|.*(Granted|Revoked) .* · Version \\d"));
        assertThat(user.history().get(7))
                .contains(
                        "The audit is over",
                        "Revoked View customers for Auditor, Export customers for Auditor.",
                        "it-admin");
        org.jfree.chart.ChartPanel chart = user.named(org.jfree.chart.ChartPanel.class, "chart");
        eventually(() -> assertThat(
                        get(() -> chart.getChart().getXYPlot().getLegendItems().getItemCount()))
                .isEqualTo(5));

        user.click(8, 3, MouseButton.RIGHT_BUTTON);
        user.press("Why?");
        eventually(
                () -> assertThat(user.reads("checkgrid.message")).contains("Edit customers for Clerk", "sales-lead"));
        user.press("Undo");
        user.hears(15, 3, "Invite staff, Manager, not checked");
        user.click(9, 1);
        user.hears(9, 3, "Export customers, Manager, checked, inherited from Clerk");
        user.pickVersion(3);
        user.hears(4, 3, "Refund orders, Manager, checked");
        assertThat(user.reads("step")).endsWith("Granted Refund orders for Clerk, Refund orders for Manager.");

        user.quit();
        user.start(null, false);
        user.sees("Shop roles");
        assertThat(user.history()).hasSize(11);
    }

    @Test
    void nothingCanWriteWhileAnOldVersionIsOnShow() {
        startAt("Many roles", "Roles");
        user.click(3, 3);
        List<JButton> writers = Stream.of("Save", "Delete role", "Undo")
                .map(text -> user.find(JButton.class, button -> button.isEnabled() && text.equals(button.getText())))
                .toList();
        user.pickVersion(0);
        eventually(() -> assertThat(writers).noneMatch(button -> get(() -> button.isShowing() && button.isEnabled())));
        user.key("ctrl Z");
        user.press("Back to now");
        assertThat(user.stored().version()).isOne();
        eventually(() -> assertThat(writers).allMatch(button -> get(() -> button.isShowing() && button.isEnabled())));
    }

    @Test
    void aCopyStaysInItsBandAndLeavingOffersToSaveIt() {
        startAt("Many roles", "Roles");
        user.clickBeside(2, 0);
        IntStream.range(0, 2).forEach(any -> user.key("RIGHT"));
        user.press("Copy role…");
        user.press("OK");
        assertThat(user.reads("paragraph")).startsWith("Regional Operations Manager copy was not added.");
        user.press("OK");
        user.click(3, 3);
        user.press("Copy role…");
        user.press("OK");
        user.hears(2, 4, "View in Customers, Support / Customer Support Agent, Tier 1 copy");
        user.press("Home");
        assertThat(get(user.find(JButton.class, button -> "Save them".equals(button.getText()))::isDefaultButton))
                .isTrue();
        user.press("Save them");
        user.hears(2, 1, "Floor lamp");
        user.press("Many roles");
        user.hears(2, 4, "View in Customers, Support / Customer Support Agent, Tier 1 copy");
    }

    @Test
    void theClassicCase() {
        user.startAtPairs();
        user.click(0, 1);
        user.hears(2, 2, "Pair 2, All2, checked");
        user.hears(0, 1, "all rows, All1, checked");
        user.hears(0, 2, "all rows, All2, not checked");
        user.click(1, 2);
        user.hears(1, 1, "Pair 1, All1, not checked");
        user.hears(0, 1, "all rows, All1, not checked");
        user.press("Undo");
        user.hears(0, 1, "all rows, All1, checked");
        user.key("ctrl Y");
        user.hears(0, 1, "all rows, All1, not checked");
    }

    @Test
    void aNewUserClicksSearchesUndoesTravelsRestoresQuitsAndUndoesAgain() {
        startAt("Home");
        user.key("SPACE");
        user.hears(2, 1, "Floor lamp, Power, not checked");
        user.key("ctrl F");
        user.type(JTextField.class, "lamp");
        user.hears(0, 1, "all matching rows, Power, not checked");
        user.click(0, 1);
        eventually(() -> assertThat(user.stored().count("power")).isEqualTo(6));
        user.key("ctrl Z");
        eventually(() -> assertThat(user.stored().count("power")).isEqualTo(2));

        user.pickVersion(2);
        assertThat(user.reads("past")).startsWith("Version 2 of 3");
        user.hears(2, 1, "Floor lamp, Power, checked");
        user.press("Restore this version");
        eventually(
                () -> assertThat(user.stored().history().get(4).description()).isEqualTo("Restore version 2"));
        user.quit();

        user.start(null, false);
        user.sees("Home");
        user.hears(2, 1, "Floor lamp, Power, checked");
        user.key("ctrl Z");
        user.hears(2, 1, "Floor lamp, Power, not checked");
    }

    @Test
    void aNoteIsOneEventAndQuittingKeepsWhatWasTypedAndWhereItWas() {
        startAt("Permissions");
        user.key("ENTER");
        user.type(JTextArea.class, "ask first");
        Point first = user.placeOfNote();
        user.robot.pressMouse(user.named(JComponent.class, "handle"), new Point(100, 12));
        user.robot.moveMouse(first.x + 160, first.y + 52);
        user.robot.releaseMouse(MouseButton.LEFT_BUTTON);
        eventually(() -> assertThat(user.placeOfNote()).isNotEqualTo(first));
        Point dragged = user.placeOfNote();
        assertThat(user.stored().version()).isZero();
        user.quit();

        user.start(null, false);
        assertThat(user.placeOfNote()).isEqualTo(dragged);
        assertThat(user.stored().history().events())
                .singleElement()
                .extracting(Event::action)
                .isEqualTo(new Action.SetNote("owner", Note.of("ask first")));
        user.click(user.named(JButton.class, "green"));
        eventually(() -> assertThat(user.stored().row("owner").note().color()).isEqualTo(Note.Color.GREEN));
    }

    @Test
    void aCellSaysWhyRowsAreEditedAndAResetIsOneStep() {
        startAt("Permissions");
        user.click(4, 3);
        user.hears(4, 3, "Frontend, Admin, checked");
        user.click(4, 3, MouseButton.RIGHT_BUTTON);
        user.press("Why?");
        eventually(() -> assertThat(user.reads("checkgrid.message"))
                .contains("Admin for Frontend is checked", "Check Admin for Frontend"));
        user.press("Edit");
        user.press("Add a row…");
        user.answer("mobile");
        user.press("OK");
        user.hears(5, 1, "mobile, Read, not checked");
        user.press("Edit");
        user.press("Reset this example");
        user.hears(4, 3, "Frontend, Admin, not checked");
        user.press("Undo");
        user.hears(5, 1, "mobile");
    }

    @Test
    void theChartAndThePlayButtonTravel() {
        startAt("Editor settings");
        user.press("Relative numbers");
        user.press("Sort the imports");
        eventually(() -> assertThat(user.reads("summary")).startsWith("5 on"));
        eventually(() ->
                assertThat(user.history().get(1)).startsWith("Check Relative numbers. Granted Relative numbers. "));
        org.jfree.chart.ChartPanel chart = user.named(org.jfree.chart.ChartPanel.class, "chart");
        eventually(() -> assertThat(
                        get(() -> chart.getChart().getXYPlot().getDataset().getYValue(0, 2)))
                .isEqualTo(5));
        java.awt.geom.Rectangle2D plot = get(chart::getScreenDataArea);
        user.robot.click(chart, new Point((int) plot.getX() + 3, (int) plot.getCenterY()));
        assertThat(user.reads("past")).startsWith("Version 0 of 2");
        user.press("Play");
        assertThat(get(user.named(JTextArea.class, "summary")::isShowing)).isTrue();
    }

    @Test
    void aSecondWindowFollowsTheFirst() {
        user.startAtPairs();
        DemoWindow first = user.window;
        user.startAtPairs();
        user.click(1, 1);
        user.window = first;
        user.hears(1, 2, "Pair 1, All2, checked");
    }

    @Test
    void aFileThatCannotBeOpenedIsExplainedAndLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("examples.db"), "This is somebody's letter, and no database.");
        user.start(null, false);
        assertThat(user.reads("paragraph"))
                .contains("examples.db", "not a database")
                .doesNotContain("Exception");
        user.press("Go on in memory");
        user.click(9, 1);
        user.hears(9, 2, "Export customers, Clerk, checked");
        user.quit();
        assertThat(file).hasContent("This is somebody's letter, and no database.");
    }

    @Test
    void aDroppedTableBecomesALogThatCanBeExportedAndInspectedReadOnly() throws IOException {
        Path table = Files.writeString(folder.resolve("roles.csv"), "Role,Read\nDev,x\nOps,\n");
        Path log = folder.resolve("roles.jsonl");
        user.startAtPairs();
        Transferable files = new Transferable() {
            @Override
            public DataFlavor[] getTransferDataFlavors() {
                return new DataFlavor[] {DataFlavor.javaFileListFlavor};
            }

            @Override
            public boolean isDataFlavorSupported(DataFlavor flavor) {
                return flavor.isFlavorJavaFileListType();
            }

            @Override
            public Object getTransferData(DataFlavor flavor) {
                return List.of(table.toFile());
            }
        };
        assertThat(get(() -> user.window
                        .getTransferHandler()
                        .importData(new TransferHandler.TransferSupport(user.window, files))))
                .isTrue();
        assertThat(user.reads("paragraph")).startsWith("2 rows, 1 column, 1 cell on.");
        user.press("Save as a log…");
        user.chooseFile(log);
        user.hears(2, 1, "Ops, Read, not checked");
        user.click(2, 1);
        user.hears(2, 1, "Ops, Read, checked");
        user.press("File");
        user.press("Export CSV…");
        user.chooseFile(folder.resolve("out"));
        eventually(() -> assertThat(Files.readString(folder.resolve("out.csv"))).endsWith("Dev,TRUE\r\nOps,TRUE\r\n"));
        user.quit();

        user.start(LogName.of(log), true);
        user.click(2, 1);
        eventually(() -> assertThat(user.reads("checkgrid.message")).contains("read-only"));
        assertThat(Files.readAllLines(log)).hasSize(2);
    }

    @Test
    void rolesAreAddedCopiedAndDeletedInADraftThatIsSavedOrCancelled() {
        startAt("Many roles", "Roles");
        user.press("New role…");
        user.answer("Intern");
        user.press("OK");
        user.hears(0, 13, "all rows, Intern");
        user.click(2, 13);
        user.hears(2, 13, "View in Customers, Intern, checked, not saved");
        user.press("Copy role…");
        user.press("OK");
        user.hears(2, 14, "View in Customers, Intern copy, checked");
        user.press("Save");
        eventually(() -> assertThat(user.reads("checkgrid.message")).isEqualTo("Saved."));
        eventually(() -> assertThat(user.history()).hasSize(2));
        user.pickVersion(0);
        eventually(() -> assertThat(user.reads("step")).contains("for Intern", "cannot go back to a saved step"));
        user.press("Delete role");
        eventually(() -> assertThat(user.stored().columns()).hasSize(13));
        eventually(() -> assertThat(user.reads("checkgrid.message")).startsWith("Intern copy is deleted"));
        user.press("Cancel");
        eventually(() -> assertThat(user.stored().columns()).hasSize(14));
        user.hears(2, 14, "View in Customers, Intern copy, checked");
        eventually(() -> assertThat(user.history())
                .satisfiesExactly(
                        saved -> assertThat(saved)
                                .contains("Edit roles", "Granted View in Customers for Intern", "Saved"),
                        start -> assertThat(start).startsWith("The start of this draft")));
        try (Journal saved =
                JdbcJournal.sqlite(folder.resolve("examples.db"), "roles").readOnly()) {
            assertThat(saved.replay().history().stream())
                    .extracting(History.Entry::description)
                    .containsExactly("Edit roles");
        }
    }

    @Test
    void aRolesParentsAreChosenAndACircleIsRefusedByName() {
        startAt("Many roles", "Roles");
        user.hears(2, 4, "View in Customers, Support / Customer Support Agent, Tier 2, checked, inherited from");
        user.click(3, 3);
        user.press("Extends…");
        user.press("Customer Support Team Lead");
        user.press("OK");
        eventually(() -> assertThat(user.reads("checkgrid.message")).contains("in a circle", "Tier 1", "Team Lead"));

        user.press("Extends…");
        user.press("Warehouse Shift Supervisor");
        user.press("OK");
        eventually(() -> assertThat(user.stored().isOn("stock.view", "Customer Support Team Lead"))
                .isTrue());
        eventually(() -> assertThat(user.reads("checkgrid.message")).contains(" granted, 0 revoked."));

        user.click(2, 4, MouseButton.RIGHT_BUTTON);
        user.press("Keep this value");
        user.hears(2, 4, "View in Customers, Support / Customer Support Agent, Tier 2, checked, granted here");
    }

    @Test
    void theHintOfRolesFindsWhatItSaysAndUnsavedRolesAreNotLostInSilence() {
        startAt("Many roles", "Roles");
        user.click(3, 3);
        user.key("ctrl F");
        user.type(JTextField.class, "support refunds");
        eventually(() -> assertThat(user.reads("checkgrid.count")).isEqualTo("8 of 80, 3 of 12 columns"));
        user.key("ESCAPE");
        user.press("Home");
        assertThat(user.reads("paragraph")).contains("not saved");
        user.press("Discard them");
        user.hears(2, 1, "Floor lamp");
    }

    @Test
    void eachOfTwoPeopleUndoesTheirOwnStep() {
        user.startAtPairs();
        user.press("Two people");
        for (String person : List.of("Left", "Right")) {
            JButton undo = user.named(JButton.class, "undo " + person);
            user.lookIn(get(() -> SwingUtilities.getAncestorOfClass(PersonView.class, undo)));
            user.click(3, person.equals("Left") ? 1 : 2);
        }
        user.hears(3, 1, "Mentions, Mail, checked");
        eventually(() -> assertThat(user.stored().version()).isEqualTo(2));
        user.click(user.named(JButton.class, "undo Left"));
        user.hears(3, 1, "Mentions, Mail, not checked");
        user.hears(3, 2, "Mentions, Push, checked");
    }

    @Test
    void theTimelineOfAForgottenLogStartsAtItsFirstVersion() {
        Path file = folder.resolve("kept.jsonl");
        try (GridStore store = GridStore.open(
                FileJournal.open(file),
                Grid.builder().title("Kept").columns("A").rows("1", "2", "3").build())) {
            Stream.of("1", "2", "3").forEach(row -> store.dispatch(Events.toggle(row, "A")));
            store.forget(Forgetting.before(2)).join();
        }
        user.start(LogName.of(file), false);
        user.hears(3, 1, "3, A, checked");
        user.pickVersion(0);
        user.hears(3, 1, "3, A, not checked");
        user.hears(2, 1, "2, A, checked");
        org.jfree.chart.ChartPanel chart = user.named(org.jfree.chart.ChartPanel.class, "chart");
        eventually(() -> assertThat(
                        get(() -> chart.getChart().getXYPlot().getDataset().getXValue(0, 0)))
                .isEqualTo(2));
    }

    @Test
    void theChartHasLinesBeforeTheFirstEvent() {
        startAt("Permissions");
        org.jfree.chart.ChartPanel chart = user.named(org.jfree.chart.ChartPanel.class, "chart");
        eventually(() -> assertThat(
                        get(() -> chart.getChart().getXYPlot().getDataset().getItemCount(0)))
                .isEqualTo(2));
        assertThat(user.window.getIconImages()).isNotEmpty();
    }

    @Test
    void theSmallestWindowShowsEveryTabAndButtonWhole() {
        user.start(null, false);
        user.sees("Shop roles");
        SwingUtilities.invokeLater(() -> user.window.setSize(user.window.getMinimumSize()));
        eventually(() -> assertThat(get(user.window.getContentPane()::getWidth))
                .isLessThanOrEqualTo(user.window.getMinimumSize().width));
        showsWhole("A million cells", "Delete role", "Redo");
        user.press("Many roles");
        user.sees("Roles");
        showsWhole("Delete role", "Cancel", "Save");
    }

    private void showsWhole(String... buttons) {
        for (String text : buttons) {
            AbstractButton button = user.find(AbstractButton.class, it -> text.equals(it.getText()));
            eventually(() -> assertThat(get(() -> button.getVisibleRect().getSize()))
                    .as(text)
                    .isEqualTo(get(button::getPreferredSize)));
        }
    }

    @Test
    void aNewRoleNeedsANameOfItsOwn() {
        startAt("Many roles", "Roles");
        user.press("New role…");
        user.answer("external auditor");
        user.press("OK");
        eventually(() -> assertThat(user.reads("checkgrid.message")).startsWith("There already is a role called"));
        user.press("New role…");
        user.press("OK");
        eventually(() -> assertThat(user.reads("checkgrid.message")).isEqualTo("A role needs a name."));
        assertThat(user.stored().columns()).hasSize(12);
    }
}
