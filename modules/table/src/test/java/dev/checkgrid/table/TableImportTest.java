package dev.checkgrid.table;

import static dev.checkgrid.model.State.MIXED;
import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Column;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableImportTest {
    private static final String PLAIN = "[Read, Write] Café:x. Ops:.x";
    private final TableImport settings = new TableImport();
    private List<String> warnings;

    @TempDir
    private Path folder;

    /** The columns, then each row with its cells: {@code x} on, {@code .} off, {@code -} mixed, {@code _} locked. */
    static String outline(Snapshot grid) {
        return grid.columns().stream().map(Column::label).toList()
                + grid.rows().stream()
                        .map(row -> " " + ">".repeat(row.depth()) + row.label()
                                + (row.isGroup()
                                        ? "/"
                                        : grid.columns().stream()
                                                .map(column -> grid.isFixed(row.id(), column.id())
                                                        ? "_"
                                                        : Map.of(ON, "x", OFF, ".", MIXED, "-")
                                                                .get(grid.cell(row.id(), column.id())))
                                                .collect(joining("", ":", "")))
                                + (row.note() == null ? "" : "(" + row.note().text() + ")"))
                        .collect(joining());
    }

    private String read(String name, byte[] bytes) throws IOException {
        TableImport.Result result = settings.read(Files.write(folder.resolve(name), bytes));
        warnings = result.warnings();
        return outline(Reducer.start(result.grid()));
    }

    private String read(String text) throws IOException {
        return read("table.csv", text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Role,Read,Write\nCafé,x,\nOps,,x\n",
                "\uFEFFRole;Read;Write\r\nCafé;x;\r\nOps;;x",
                "Role\tRead\tWrite\rCafé\tx\t\rOps\t\tx\r",
                "sep=|\nRole|Read|Write\nCafé|x|\nOps||x\n",
                "Who may do what\n\n,Read,Write\nCafé,x\n,,\n\nOps,,x,,,\n",
                "Role,, Read\u00A0,\u200BWrite\n Café ,,✔\uFE0F,\n\"Ops\",, , X \n"
            })
    void tablesAreReadAsPeopleSaveThem(String text) throws IOException {
        assertThat(read(text)).isEqualTo(PLAIN);
        assertThat(warnings).isEmpty();
    }

    @Test
    void encodingsAreToldApartAndCanBeNamed() throws IOException {
        String text = "Role,Read,Write\nCafé,x,\nOps,,x\n";
        assertThat(read("le.csv", ("\uFEFF" + text).getBytes(UTF_16LE))).isEqualTo(PLAIN);
        assertThat(read("be.csv", ("\uFEFF" + text).getBytes(UTF_16BE))).isEqualTo(PLAIN);
        assertThat(read("old.csv", text.getBytes(ISO_8859_1))).isEqualTo(PLAIN);
        assertThat(warnings).singleElement().asString().contains("windows-1252", "--encoding");
        settings.encoding(Charset.forName("IBM850"));
        assertThat(read("dos.csv", text.getBytes("IBM850"))).isEqualTo(PLAIN);
    }

    @ParameterizedTest
    @CsvSource({
        "Y,N",
        "yes,NO",
        "TRUE,false",
        "1,0",
        "On,Off",
        "ok,-",
        "✓,✗",
        "✅,❌",
        "○,×",
        "●,–",
        "×,''",
        "Ja,Nein",
        "WAHR,FALSCH",
        "oui,non",
        "VRAI,FAUX",
        "Sí,No",
        "VERDADERO,FALSO"
    })
    void marksAreUnderstood(String on, String off) throws IOException {
        assertThat(read("Role,Read,Write\nCafé,%s,%s\nOps,%s,%s\n".formatted(on, off, off, on)))
                .isEqualTo(PLAIN);
    }

    @Test
    void notApplicableLocksPartialMixesAndAQualifierGoesIntoTheNote() throws IOException {
        assertThat(read("Role,Read,Write\nDev,N/A,partial\nOps,Y (own only),y\n"))
                .startsWith("[Read, Write] Dev:_- Ops:xx(")
                .contains("own only");
        assertThat(warnings).singleElement().asString().contains("qualifier", "line 3, column B");
    }

    @Test
    void aRepeatingCategoryMakesGroupsAndOtherColumnsNotes() throws IOException {
        String text = "Area,Task,Seats,Admin\nSales,View,12,x\nSales,Edit,3,\nStock,View,7,x\n";
        assertThat(read(text))
                .isEqualTo("[Admin] Sales/ >View:x(Seats: 12) >Edit:.(Seats: 3) Stock/ >View:x(Seats: 7)");
        settings.categories(false).labelColumn("Task").noteColumn("A");
        assertThat(read(text)).startsWith("[Admin] View:x(").contains("Area: Sales");
    }

    @Test
    void aBareNameIsAHeadingOnlyWhereOffIsSpelledOut() throws IOException {
        assertThat(read("Task,A,B\nSales,,\nView,Y,N\nEdit,N,N\n")).isEqualTo("[A, B] Sales/ >View:x. >Edit:..");
        assertThat(read("Task,A,B\nSales,,\nView,Y,\n")).isEqualTo("[A, B] Sales:.. View:x.");
        settings.headings(true);
        assertThat(read("Task,A,B\nSales,,\nView,Y,\n")).isEqualTo("[A, B] Sales/ >View:x.");
    }

    @Test
    void aBandOfColumnGroupsIsNoHeader() throws IOException {
        assertThat(read(",Staff,,Guests\nTask,Read,Write,Look\nView,x,,x\nEdit,,x,\n"))
                .contains("Read", "Write", "Look")
                .endsWith("] View:x.x Edit:.x.");
    }

    @Test
    void unknownTextIsRefusedWithItsPlaceAndCanBeMapped() throws IOException {
        String text = "Role,Read,Write\nA,x,x\nB,maybe,x\nC,x,never\nD,x,x\n";
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(text))
                .withMessageContainingAll("table.csv", "maybe", "never", "3", "Read", "--on", "--off", "--mixed");
        settings.mixed("MAYBE").off("never");
        assertThat(read(text)).isEqualTo("[Read, Write] A:xx B:-x C:x. D:xx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n\n", "just a sentence", "Role,Read\nA,\"x\nB,x\n", "PK\3\4broken", "\0\0\1\2"})
    void whatIsNoTableIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> read(text)).withMessageContaining("table.csv: ");
    }

    @Test
    void aWorkbookIsReadByItsFirstOrANamedSheet() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            for (String name : List.of("First", "Second")) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(1, 2, "Read");
                sheet.value(1, 3, "Write");
                sheet.value(2, 1, name);
                sheet.value(2, 2, true);
                sheet.value(2, 3, 0);
                sheet.value(4, 1, "Ops");
                sheet.value(4, 3, 1.0);
            }
        }
        assertThat(read("book.xlsx", bytes.toByteArray())).isEqualTo("[Read, Write] First:x. Ops:.x");
        settings.sheet("Second");
        assertThat(read("book.xlsx", bytes.toByteArray())).contains("Second:x.");
        settings.sheet("Third");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("book.xlsx", bytes.toByteArray()))
                .withMessageContainingAll("Third", "First", "Second");
    }

    @Test
    void aTotalThatTurnsMarksIntoTextIsWarnedOf() throws IOException {
        assertThat(read("t.csv", "Task,Read,Write\nA,x,1\nB,,1\nC,x,0\nTotal,,2\n".getBytes(UTF_8)))
                .startsWith("[Read] A:x(Write: 1)");
        assertThat(warnings).singleElement().asString().startsWith("Column C holds mostly 0 and 1");
    }

    @Test
    void aCategoryIsOneGroupHoweverItsAccentIsTyped() throws IOException {
        assertThat(read("t.csv", "Area,Task,Read\nCafé,A,x\nCafe\u0301,B,\nCafé,C,x\n".getBytes(UTF_8)))
                .isEqualTo("[Read] Café/ >A:x >B:. >C:x");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Dev,✓,x;Ops,x,✓ | If \"x\" means off",
                "Dev,●,○;Ops,○,● | If \"○\" means off",
                "Dev,x,;Ops,,;QA,-,x | --no-headings: 1 in all, the first in line 3"
            })
    void aReadingThatMayNotBeMeantIsWarnedOf(String rows, String warning) throws IOException {
        read("t.csv", ("Role,Read,Write;" + rows).replace(';', '\n').getBytes(UTF_8));
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @Test
    void aBareNaIsText() throws IOException {
        assertThat(read("t.csv", "Role,Read,Region\nDev,x,NA\nOps,,NA\n".getBytes(UTF_8)))
                .isEqualTo("[Read] Dev:x(NA) Ops:.(NA)");
    }
}
