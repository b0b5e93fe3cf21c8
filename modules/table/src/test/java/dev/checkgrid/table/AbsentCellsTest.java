package dev.checkgrid.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Row;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AbsentCellsTest {
    private static final Snapshot GRID = Reducer.start(Grid.builder()
            .columns("View", "Edit", "Never")
            .rows(Row.of("Orders").withOn("Edit"), Row.of("Reports").withOn("View"))
            .absent(Area.cell("Reports", "Edit"), Area.column("Never"))
            .build());

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"table.csv", "pairs.csv", "table.md"})
    void theyGoOutAndComeBack(String name) throws IOException {
        Path file = folder.resolve(name);
        try (OutputStream out = Files.newOutputStream(file)) {
            switch (name) {
                case "table.csv" -> TableExport.writeCsv(GRID, out);
                case "pairs.csv" -> TableExport.writePairs(GRID, out);
                default -> TableExport.writeMarkdown(GRID, out);
            }
        }
        TableImport.Result result = new TableImport().read(file);
        assertThat(Reducer.start(result.grid()).differenceFrom(GRID).isEmpty()).isTrue();
        assertThat(result.summary()).contains("3 cells are absent");
    }

    @Test
    void notApplicableIsLockedOffUnlessItIsMapped() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "Task,View,Edit\nOrders,x,x\nReports,x,N/A\n");
        assertThat(Reducer.start(new TableImport().read(file).grid()).lockOf("Reports", "Edit"))
                .isPresent();
        TableImport.Result mapped = new TableImport().absent("n/a").read(file);
        assertThat(Reducer.start(mapped.grid()).isAbsent("Reports", "Edit")).isTrue();
        assertThat(mapped.summary()).contains("1 cell is absent, from \"absent\", \"n/a\".");
    }

    @Test
    void theClipboardSpellsThemOutAndPastesThemAsOff() {
        List<String> rows = List.of("Orders", "Reports");
        String text = ClipboardText.copy(GRID, List.of("Reports"), List.of("View", "Edit", "Never"));
        assertThat(text).isEqualTo("TRUE\tabsent\tabsent");
        Snapshot pasted = Reducer.reduce(
                GRID,
                ClipboardText.paste(text, GRID, rows, List.of("Orders"), List.of("View"))
                        .get());
        assertThat(pasted.checked(Area.row("Orders"))).containsExactly(new Cell("Orders", "View"));
        assertThat(pasted.isAbsent("Orders", "Edit")).isFalse();
    }
}
