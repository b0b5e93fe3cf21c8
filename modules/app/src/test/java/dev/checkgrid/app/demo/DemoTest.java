package dev.checkgrid.app.demo;

import static dev.checkgrid.app.demo.Visitor.eventually;
import static dev.checkgrid.app.demo.Visitor.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.History;
import dev.checkgrid.app.storage.LogName;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.model.Note;
import dev.checkgrid.store.Journal;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import org.assertj.swing.core.MouseButton;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        user.start(null, false);
        user.sees("Pairs");
        user.press(example);
        user.sees(example);
    }

    @Test
    void theClassicCase() {
        user.start(null, false);
        user.sees("Pairs");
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
        user.key("ESCAPE");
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
        assertThat(user.reads("paragraph")).contains("Admin for Frontend is on", "Check Admin for Frontend");
        user.press("OK");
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
        user.start(null, false);
        user.sees("Pairs");
        DemoWindow first = user.window;
        user.start(null, false);
        user.sees("Pairs");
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
        user.click(1, 1);
        user.hears(1, 2, "Pair 1, All2, checked");
        user.quit();
        assertThat(file).hasContent("This is somebody's letter, and no database.");
    }

    @Test
    void aDroppedTableBecomesALogThatCanBeExportedAndInspectedReadOnly() throws IOException {
        Path table = Files.writeString(folder.resolve("roles.csv"), "Role,Read\nDev,x\nOps,\n");
        Path log = folder.resolve("roles.jsonl");
        user.start(null, false);
        user.sees("Pairs");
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
        startAt("Roles");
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
        user.press("Delete role");
        eventually(() -> assertThat(user.stored().columns()).hasSize(13));
        user.press("Cancel");
        eventually(() -> assertThat(user.stored().version()).isZero());
        user.hears(2, 14, "View in Customers, Intern copy, checked");
        try (Journal saved =
                JdbcJournal.sqlite(folder.resolve("examples.db"), "roles").readOnly()) {
            assertThat(saved.replay().history().stream())
                    .extracting(History.Entry::description)
                    .containsExactly("Edit roles");
        }
    }

    @Test
    void theHintOfRolesFindsWhatItSaysAndUnsavedRolesAreNotLostInSilence() {
        startAt("Roles");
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
        user.start(null, false);
        user.sees("Pairs");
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
    void theChartHasLinesBeforeTheFirstEvent() {
        startAt("Permissions");
        org.jfree.chart.ChartPanel chart = user.named(org.jfree.chart.ChartPanel.class, "chart");
        eventually(() -> assertThat(
                        get(() -> chart.getChart().getXYPlot().getDataset().getItemCount(0)))
                .isEqualTo(2));
        assertThat(user.window.getIconImages()).isNotEmpty();
    }
}
