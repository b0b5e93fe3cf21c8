package dev.checkgrid.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchIllegalArgumentException;

import dev.checkgrid.Difference;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import io.vavr.CheckedConsumer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableUpdateTest {
    private final Snapshot grid = Reducer.start(Grid.builder()
            .columns(Column.of("v", "Viewer"), Column.of("e", "Editor"))
            .rows(
                    Row.group(
                            "o",
                            "Orders",
                            Row.of("o.view", "View").withOn("v"),
                            Row.of("o.edit", "Edit").withOn("e")),
                    Row.group(
                            "c",
                            "Customers",
                            Row.of("c.view", "View"),
                            Row.of("c.merge", "Merge").withOn("e")))
            .rule(Rule.ofRows(Rule.Kind.REQUIRES, "o.edit", "o.view"))
            .inherit("e", "v")
            .build());

    @TempDir
    private Path folder;

    private TableImport.Update update(Snapshot of, String lines) throws IOException {
        return new TableImport().readUpdate(Files.writeString(folder.resolve("t.csv"), lines.replace(';', '\n')), of);
    }

    private String effectOf(String lines) throws IOException {
        return grid.preview(update(grid, lines).event()).fold(reason -> reason, Difference::summary);
    }

    private String refusalOf(String lines) {
        return catchIllegalArgumentException(() -> update(grid, lines)).getMessage();
    }

    @Test
    void namesAreIdsOrLabelsInAnyCaseWithinTheirGroups() throws IOException {
        assertThat(effectOf("Area,Task,viewer,e;Customers,View,x,x;Customers,c.merge,,"))
                .isEqualTo(
                        "Granted View in Customers for Viewer, View in Customers for Editor. Revoked Merge for Editor.");
    }

    @Test
    void anHeirKeepsTheValueThatTheTableGivesIt() throws IOException {
        Snapshot after = Reducer.reduce(
                grid, update(grid, "Task,Viewer,Editor;c.view,x,").event());
        assertThat(after.differenceFrom(grid).summary()).isEqualTo("Granted View in Customers for Viewer.");
        assertThat(after.isOverride("c.view", "e")).isTrue();
    }

    @Test
    void anHeirThatTheTableLeavesClearDoesNotCountAgainstALimit() throws IOException {
        Snapshot limited = Reducer.start(Grid.builder()
                .columns("Viewer", "Editor")
                .rows("View", "Audit")
                .inherit("Editor", "Viewer")
                .count(Count.atMost(1, Area.row("Audit")))
                .build());
        Snapshot after = Reducer.reduce(
                limited, update(limited, "Task,Viewer,Editor;View,,;Audit,x,").event());
        assertThat(after.checked(Area.all())).containsExactly(new Cell("Audit", "Viewer"));
        assertThat(after.overrides(Area.all())).containsExactly(new Cell("Audit", "Editor"));
    }

    @Test
    void whatTheTableLacksChangesOnlyThroughARuleAndIsNamed() throws IOException {
        TableImport.Update update = update(grid, "Task,Viewer;Merge,x");
        assertThat(grid.preview(update.event()).get().summary()).isEqualTo("Granted Merge for Viewer.");
        assertThat(update.warnings())
                .hasSize(2)
                .anyMatch(warning -> warning.contains("columns") && warning.contains("\"Editor\""));
    }

    @Test
    void valuesThatBreakARuleChangeNothing() throws IOException {
        assertThat(effectOf("Task,Viewer,Editor;o.view,,;Edit,,x")).contains("contradicts itself");
    }

    @Test
    void aRowOrColumnWhoseMarksWereAllClearedIsRevokedAndNotTakenForAHeadingOrNotes() throws IOException {
        assertThat(effectOf("Task,Viewer,Editor;Orders,,;View,yes,yes;Edit,no,yes;Customers,,;View,no,no;Merge,,"))
                .isEqualTo("Revoked Merge for Editor.");
        assertThat(refusalOf("Task,Viewer,Editor;Edit,,maybe;Merge,x,later")).contains("\"maybe\"");
    }

    @Test
    void unknownAmbiguousAndRepeatedNamesAreAllListed() {
        assertThat(refusalOf("Task,Viewer,Editr;View,x,;Marge,x,;Edit,,x;o.edit,,"))
                .contains(
                        "t.csv: Nothing was changed",
                        "The column \"Editr\" is unknown. Did you mean \"Editor\"?",
                        "The row \"View\" can mean several. Name the column of groups with --group-column, or write one of these ids in its place: \"o.view\", \"c.view\".",
                        "The row \"Marge\" is unknown. Did you mean \"Merge\"?",
                        "The row \"o.edit\" stands twice");
        assertThat(refusalOf("Group,Row,Viewer;Orders,Merge,x")).contains("\"Merge\" in \"Orders\" is unknown");
    }

    @Test
    void aTableMayBeTurnedOrListPairs() throws IOException {
        assertThat(effectOf("Role,Merge;Viewer,;Editor,")).isEqualTo("Revoked Merge for Editor.");
        assertThat(refusalOf("Role,Merge;Viewer,;Editr,x"))
                .contains("The column \"Editr\" is unknown", "its lines are the grid's columns");
        assertThat(refusalOf("Task,Viewer;Marge,x")).doesNotContain("turned");
        assertThat(effectOf("role,permission;Viewer,Merge;Editor,Merge")).isEqualTo("Granted Merge for Viewer.");
    }

    @Test
    void everyExportComesBackAsItsOwnGridEvenWhenLabelsAreOthersIds() throws IOException {
        Snapshot swapped = Reducer.reduce(
                grid, Events.batch("Swap", Events.renameColumn("v", "e"), Events.renameColumn("e", "v")));
        Snapshot later = Reducer.reduce(swapped, Events.toggleColumn("v"));
        for (CheckedConsumer<OutputStream> export : List.<CheckedConsumer<OutputStream>>of(
                out -> TableExport.writeCsv(swapped, out),
                out -> TableExport.writePairs(swapped, out),
                out -> TableExport.writeMarkdown(swapped, out))) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            export.unchecked().accept(out);
            Snapshot back =
                    Reducer.reduce(later, update(later, out.toString(UTF_8)).event());
            assertThat(back.differenceFrom(swapped).cells()).isEmpty();
        }
        assertThat(catchIllegalArgumentException(() -> update(swapped, "Task,v;Merge,x")))
                .hasMessageContaining("can mean several");
    }

    @Test
    void aPairThatIsNotListedStaysIfThereAreValuesAndIsWarnedOfIfNot() throws IOException {
        assertThat(effectOf("role,permission,granted;Viewer,Merge,no;Editor,Edit,yes"))
                .isEmpty();
        assertThat(effectOf("role,permission;Editor,Edit;Editor,o.view;Viewer,Merge"))
                .contains("Revoked", "Merge for Editor");
        assertThat(update(grid, "role,permission;Editor,Merge").warnings())
                .anyMatch(warning -> warning.contains("does not list is revoked"));
    }

    @Test
    void aRowMayBeNamedWithItsGroupAlsoInATurnedTableWithATypo() throws IOException {
        assertThat(effectOf("Row,Viewer,Editor;Merge\u00A0in Customers,,;View in Orders,x,x"))
                .isEqualTo("Revoked Merge for Editor.");
        assertThat(refusalOf("Role,Marge,Edit;Viewer,,;Editor,x,x"))
                .contains("The row \"Marge\"")
                .doesNotContain("\"Viewer\"");
    }

    @Test
    void aStrayCellOrAQualifiedMarkIsRefusedWithItsLine() {
        assertThat(refusalOf("Row,Viewer,Editor;Edit,,x;Merge,,,x")).contains("line 3", "more cells");
        assertThat(refusalOf("Row,Viewer,Editor;Edit,,x;Merge,,x (remove)")).contains("line 3, column C", "qualifier");
    }
}
