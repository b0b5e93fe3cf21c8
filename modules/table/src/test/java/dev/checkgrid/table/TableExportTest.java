package dev.checkgrid.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.RowInfo;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableExportTest {
    private static final List<String> AWKWARD = List.of(
            "",
            " ",
            "=1+1",
            "+1",
            "-",
            "@x",
            "'=",
            "'",
            "x",
            "yes",
            "N/A",
            "1",
            "a / b",
            "/",
            "a,b;c",
            "\"",
            "a\nb",
            "a\r\nb",
            "\t",
            "\u001b[2J",
            "\\u0041",
            "\uD800",
            "Row",
            "Group",
            "Note",
            "Note color",
            "sep=;",
            "Same",
            "Same",
            "é😀",
            "a|b",
            "a,\"",
            "\\|",
            "\\",
            "**a** _b_ `c`",
            "[a](b)",
            "<br>",
            "&amp;",
            ":x:",
            "a ",
            "a\n\n|a|b|\n|-|-|\n",
            "row",
            "column",
            "value",
            "TRUE",
            "t");

    private static byte[] write(String format, Snapshot grid) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        switch (format) {
            case "pairs" -> TableExport.writePairs(grid, out);
            case "markdown" -> TableExport.writeMarkdown(grid, out);
            default -> TableExport.writeCsv(grid, out);
        }
        return out.toByteArray();
    }

    @Test
    void groupsAreAPathAndNoTextBecomesAFormula() throws IOException {
        Grid grid = Grid.builder()
                .columns("@A")
                .rows(Row.group(
                        "g",
                        "Top",
                        Row.group("h", "Sub", Row.of("=1+1").withOn("@A").withNote(Note.of("-a\u001b")))))
                .build();
        assertThat(new String(write("csv", Reducer.start(grid)), UTF_8))
                .isEqualTo("\uFEFFGroup,Row,'@A,Note\r\nTop / Sub,'=1+1,TRUE,'-a\\u001b\r\n");
    }

    @Test
    void pairsHaveALineForEachCell() throws IOException {
        Grid grid =
                Grid.builder().columns("@A", "B").rows(Row.of("=1").withOn("B")).build();
        assertThat(new String(write("pairs", Reducer.start(grid)), UTF_8))
                .isEqualTo("\uFEFFrow,column,value\r\n'=1,'@A,FALSE\r\n'=1,B,TRUE\r\n");
    }

    @Test
    void inMarkdownNoTextBecomesMarkup() throws IOException {
        Grid grid = Grid.builder()
                .columns("<b>", "=B")
                .rows(Row.of("[a](http://b)|:x:\nwww.c").withOn("=B"))
                .build();
        assertThat(new String(write("markdown", Reducer.start(grid)), UTF_8)).isEqualTo("""
                | Row | \\<b\\> | =B |
                | --- | --- | --- |
                | \\[a\\](http\\://b)\\|\\:x\\:<br>www\\.c | | ✓ |
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "pairs", "markdown"})
    void anyLabelsGroupsValuesAndNotesComeBack(String format, @TempDir Path folder) throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 1_000; round++) {
            List<Column> columns = IntStream.rangeClosed(0, random.nextInt(3))
                    .mapToObj(i -> Column.of("c" + i, text(random)).asTriState())
                    .toList();
            Snapshot grid = Reducer.start(Grid.builder()
                    .columns(columns)
                    .rows(rows(random, "r", columns.size()))
                    .build());
            Snapshot back = Reducer.start(new TableImport()
                    .read(Files.write(folder.resolve("out"), write(format, grid)))
                    .grid());
            assertThat(TableImportTest.outline(back))
                    .as(new String(write(format, grid), UTF_8))
                    .isEqualTo(TableImportTest.outline(grid));
            assertThat(back.rows().stream().map(RowInfo::note).toList())
                    .isEqualTo(grid.rows().stream().map(RowInfo::note).toList());
        }
    }

    private static String text(Random random) {
        return AWKWARD.get(random.nextInt(AWKWARD.size()));
    }

    private static List<Row> rows(Random random, String prefix, int columns) {
        return IntStream.range(0, random.nextInt(4))
                .mapToObj(i -> prefix + i)
                .map(id -> {
                    if (id.length() < 4 && random.nextInt(4) == 0) {
                        return Row.group(id, text(random), rows(random, id, columns));
                    }
                    String column = "c" + random.nextInt(columns);
                    Row row = Row.of(id, text(random))
                            .withNote(new Note(
                                    random.nextBoolean() ? "" : text(random),
                                    List.of(Note.Color.values()).get(random.nextInt(3))));
                    return List.of(row, row.withOn(column), row.withMixed(column))
                            .get(random.nextInt(3));
                })
                .toList();
    }
}
