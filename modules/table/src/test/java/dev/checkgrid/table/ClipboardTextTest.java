package dev.checkgrid.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Row;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClipboardTextTest {
    private static final Snapshot GRID = Reducer.start(Grid.builder()
            .columns(Column.of("A"), Column.of("B").asTriState())
            .rows(Row.of("1", "=One").withOn("A").withMixed("B"), Row.of("2", "Hidden"), Row.of("3", "Three"))
            .build());
    private static final List<String> SHOWN = List.of("3", "1");
    private static final List<String> COLUMNS = List.of("A", "B");

    private static String paste(String text, List<String> rows, List<String> columns) {
        return ClipboardText.paste(text, GRID, SHOWN, rows, columns)
                .fold(reason -> reason, event -> TableImportTest.outline(Reducer.reduce(GRID, event)));
    }

    @Test
    void aCopyIsWhatASpreadsheetUnderstands() {
        assertThat(ClipboardText.copy(GRID, SHOWN, COLUMNS)).isEqualTo("FALSE\tFALSE\nTRUE\tmixed");
        assertThat(ClipboardText.copyWithLabels(GRID, List.of("1"), COLUMNS)).isEqualTo("\tA\tB\n'=One\tTRUE\tmixed");
    }

    @Test
    void aBlockFollowsTheRowsAsShown() {
        assertThat(paste("TRUE\tmixed\r\nfalse\tx\r\n", List.of("3"), List.of("A")))
                .isEqualTo("[A, B] =One:.x Hidden:.. Three:x-");
    }

    @Test
    void oneValueFillsTheSelection() {
        assertThat(paste("yes\n", SHOWN, COLUMNS)).isEqualTo("[A, B] =One:xx Hidden:.. Three:xx");
    }

    @Test
    void aBlockWithLabelsIsMatchedByThem() {
        assertThat(paste("\tB\tA\n'=One\tx\t\nThree\t\tx", List.of("1"), List.of("B")))
                .isEqualTo("[A, B] =One:.x Hidden:.. Three:x.");
    }

    @Test
    void whatCannotBePastedSaysWhy() {
        assertThat(paste("x\tperhaps", SHOWN, COLUMNS)).contains("perhaps", "row 1 and column 2");
        assertThat(paste("x\nx", List.of("1"), COLUMNS)).contains("2 × 1", "room for 1 × 2");
        assertThat(paste("\tA\nHidden\tx", SHOWN, COLUMNS)).contains("No row that is shown", "Hidden");
        assertThat(paste("", SHOWN, COLUMNS)).contains("no text");
    }

    @Test
    void aBlockWithLabelsLandsInTheSelectionOrNotAtAll() {
        String columnA = "\tA\nThree\tFALSE\n'=One\tTRUE";
        assertThat(paste(columnA, List.of("3"), List.of("B"))).isEqualTo("[A, B] =One:xx Hidden:.. Three:..");
        assertThat(paste("\tA\tB\nThree\tx\tx", List.of("1"), List.of("A")))
                .isEqualTo("[A, B] =One:xx Hidden:.. Three:..");
        assertThat(paste("\tA\tB\nThree\tx\tx\n'=One\t\t", List.of("3"), COLUMNS))
                .isEqualTo("[A, B] =One:x- Hidden:.. Three:xx");
        assertThat(ClipboardText.paste(columnA, GRID, List.of("3", "1", "2"), List.of("1"), List.of("B"))
                        .getLeft())
                .startsWith("The 2 rows that were copied do not fit");
    }

    @Test
    void aBlockStaysWithinSeveralSelectedRows() {
        assertThat(ClipboardText.paste("x\n\nx", GRID, List.of("1", "2", "3"), List.of("1", "2"), List.of("A"))
                        .getLeft())
                .contains("room for 2 × 2");
    }
}
