package dev.checkgrid.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest extends Importing {
    private static final String GRID = "Task,Baker,Clerk;Bake,x,;Sell,,x";
    private static final String COVER = "Version,Author;first draft,Baker";
    private static final String TYPES = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    /** A strict workbook with unusual part names and no addresses, whose one label is the given cell. */
    private static byte[] withLabel(String cell, String properties) throws IOException {
        return zip(Map.of(
                "_rels/.rels",
                "<Relationships><Relationship Id='a' Type='%s/officeDocument' Target='/b/book.xml'/></Relationships>"
                        .formatted(TYPES),
                "b/_rels/book.xml.rels",
                """
                <Relationships><Relationship Id='s' Type='%1$s/worksheet' Target='../one.xml'/>
                <Relationship Id='t' Type='%1$s/sharedStrings' Target='Texts.xml'/>
                <Relationship Id='f' Type='%1$s/styles' Target='looks.xml'/></Relationships>""".formatted(TYPES),
                "b/book.xml",
                "<workbook xmlns:r='%s'><workbookPr %s/><sheets><sheet name='One' r:id='s'/></sheets></workbook>"
                        .formatted(TYPES, properties),
                "b/texts.xml",
                """
                \uFEFF<sst><si><t>a_x000D_
                b_x005F_x000D_</t></si><si><r><t>Ba</t></r> <r><rPr/><t>ke &amp; go</t></r><rPh><t>beik</t></rPh></si></sst>""",
                "b/looks.xml",
                """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0 "days";[Red]0\\h'/>
                <numFmt numFmtId='165' formatCode='[$-409]h:mm AM/PM'/><numFmt numFmtId='166' formatCode='mmm'/></numFmts>
                <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
                <cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='20'/><xf numFmtId='46'/><xf numFmtId='164'/>
                <xf numFmtId='165'><alignment/></xf><xf numFmtId='166'/><xf numFmtId='31'/></cellXfs></styleSheet>""",
                "one.xml",
                """
                <x:worksheet xmlns:x='urn:x'><x:sheetData>
                <x:row><x:c/><x:c t='inlineStr'><x:is><x:t>A</x:t></x:is></x:c></x:row>
                <x:row>%s<x:c t='b'><x:v>1</x:v></x:c></x:row></x:sheetData></x:worksheet>""".formatted(cell)));
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** Sheets called S1, S2 and so on. */
    private static byte[] book(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            for (int i = 0; i < sheets.length; i++) {
                Worksheet sheet = book.newWorksheet("S" + (i + 1));
                String[] lines = sheets[i].split(";", -1);
                for (int row = 0; row < lines.length; row++) {
                    String[] cells = lines[row].split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        if (cells[column].equals("<")) {
                            sheet.range(row, column - 1, row, column).merge();
                        } else {
                            sheet.value(row, column, cells[column]);
                        }
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<c s='1'><v>45413</v></c> | 2024-05-01",
                "<c s='1'><f>B1+1</f><v>45414</v></c> | 2024-05-02",
                "<c s='1'><v>45413.375</v></c> | 2024-05-01T09:00",
                "<c s='1'><v>45413.000347222223</v></c> | 2024-05-01T00:00:30",
                "<c s='1'><v>59</v></c> | 1900-02-28",
                "<c s='1'><v>61</v></c> | 1900-03-01",
                "<c s='1'><v>-3</v></c> | -3",
                "<c s='2'><v>0.375</v></c> | 09:00",
                "<c s='5'><v>0.38194444444444442</v></c> | 09:10",
                "<c s='3'><v>1.5</v></c> | 36:00",
                "<c s='4'><v>2.50</v></c> | 2.5",
                "<c s='6'><v>45413</v></c> | 2024-05-01",
                "<c s='7'><v>45413</v></c> | 2024-05-01",
                "<c t='d'><v>2024-05-01T00:00:00Z</v></c> | 2024-05-01",
                "<c t='d' s='2'><v>1899-12-31T09:00:00</v></c> | 09:00",
                "<c t='d'><v>09:00:00</v></c> | 09:00",
                "<c t='s'><v>1</v></c> | Bake & go",
                "<c t='str'><f>A9</f><v>a_x0020_b</v></c> | a b",
                "<c t='inlineStr'><is><t><![CDATA[a<b]]>_x0041_</t></is></c> | a<bA",
                "<c t='e'><v>#REF!</v></c> | #REF!",
                "<c><f>A9</f><v/></c> | =A9",
                "<c><v>1E+999999999</v></c> | 1E+999999999"
            })
    void aCellReadsAsTheFormatDefinesIt(String cell, String label) throws IOException {
        assertThat(read("b.xlsx", withLabel(cell, ""))).isEqualTo("[A] " + label + ":x");
    }

    @Test
    void escapesAreDecodedOnce() throws IOException {
        assertThat(read("b.xlsx", withLabel("<c t='s'><v>0</v></c>", ""))).isEqualTo("[A] a\nb_x000D_:x");
    }

    @Test
    void datesMayCountFrom1904() throws IOException {
        assertThat(read("b.xlsx", withLabel("<c s='1'><v>43951</v></c>", "date1904='true'")))
                .isEqualTo("[A] 2024-05-01:x");
    }

    @Test
    void damageIsRefused() throws IOException {
        assertThat(refusal("b.xlsx", withLabel("<c t='s'><v>9</v></c>", ""))).contains("damaged");
        assertThat(refusal("b.xlsx", withLabel("<c><v>&unknown;</v></c>", ""))).contains("damaged");
        assertThat(refusal("b.xlsx", zip(Map.of("content.xml", "<a/>")))).contains("no xlsx workbook");
        assertThat(refusal("b.xlsx", withLabel("<c t='str'><v>" + "a".repeat(700_000) + "</v></c>", "")))
                .contains("100,000 characters in a cell");
    }

    @Test
    void theOneSheetThatHoldsAGridIsFound() throws IOException {
        assertThat(read("b.xlsx", book(COVER, "", GRID))).isEqualTo("[Baker, Clerk] Bake:x. Sell:.x");
        assertThat(result.summary()).contains("sheet 3 (\"S3\")");
        assertThat(warnings()).contains("\"S1\"", "\"S2\"", "--sheet");
    }

    @Test
    void aRefusalNamesTheSheets() throws IOException {
        assertThat(refusal("b.xlsx", book(COVER, GRID, GRID))).contains("Several sheets", "\"S2\"", "\"S3\"");
        assertThat(refusal("b.xlsx", book("email,role;a@example.org,Baker;b@example.org,Clerk", GRID)))
                .contains("Several sheets", "\"S1\"", "\"S2\"");
        assertThat(refusal("b.xlsx", book(COVER, COVER))).contains("In sheet 1", "No column holds", "\"S2\"");
        assertThat(refusal("b.xlsx", book(GRID + ";Mop,own,x;Dry,x,x", GRID))).contains("In sheet 1", "own", "\"S2\"");
    }

    @Test
    void whatOnlyTheEyeSeesIsWarnedOf() throws IOException {
        assertThat(read("b.xlsx", book("Task,Baker,Clerk;Bake,,", GRID))).isEqualTo("[Baker, Clerk] Bake:..");
        assertThat(warnings()).contains("No cell is on", "Colours");
        assertThat(read("b.xlsx", book("Task,Baker,Clerk;Bake,x,<"))).isEqualTo("[Baker, Clerk] Bake:x.");
        assertThat(warnings()).contains("merged", "row 2, column B");
    }
}
