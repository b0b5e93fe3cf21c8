package dev.checkgrid.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.store.JournalException;
import dev.checkgrid.table.TableImport;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Any input gives a grid or a clear error. {@code -Dfuzz.runs} and {@code -Dfuzz.seed} make a longer or another run. */
@Tag("slow")
class FuzzTest {
    @TempDir
    private Path folder;

    /** Whatever is read can be explained, written and read again. */
    public static final class Logs {
        private Logs() {}

        public static void fuzzerTestOneInput(byte[] bytes) {
            Snapshot read;
            try {
                read = replay(bytes);
            } catch (JournalException refusal) {
                assertThat(refusal.getCause()).matches(cause -> cause == null || cause instanceof Refusal);
                return;
            }
            String written = LogFormat.firstLine(read.history().firstDefinition())
                    + read.history().stream()
                            .map(entry -> "\n" + LogFormat.eventLine(entry.event(), entry.version()))
                            .collect(joining());
            assertThat(replay(written.getBytes(UTF_8)).differenceFrom(read).isEmpty())
                    .isTrue();
            assertThat(read.history().stream().map(History.Entry::description)).doesNotContainNull();
        }

        private static Snapshot replay(byte[] bytes) {
            return LogFormat.readLog(new ByteArrayInputStream(bytes), "log", warning -> {})
                    .replay();
        }
    }

    public static final class Tables {
        private Tables() {}

        public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
            try {
                assertThat(new TableImport()
                                .read(Files.write(Path.of("table"), bytes))
                                .summary())
                        .contains("column");
            } catch (Refusal refusal) {
                assertThat(refusal).hasMessageStartingWith("table: ");
            }
        }
    }

    /** Takes the parts of a workbook unpacked, as no mutation would get past the checksums of a zip file. */
    public static final class Workbooks {
        private static final List<String> PARTS =
                List.of("sheet.xml", "texts.xml", "styles.xml", "book.xml", "_rels/book.xml.rels", "_rels/.rels");

        private Workbooks() {}

        public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
            Tables.fuzzerTestOneInput(zip(bytes));
        }

        static byte[] zip(byte[] bytes) throws IOException {
            String[] parts = new String(bytes, ISO_8859_1).split("\f", PARTS.size());
            ByteArrayOutputStream book = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(book)) {
                for (int i = 0; i < parts.length; i++) {
                    zip.putNextEntry(new ZipEntry(PARTS.get(i)));
                    zip.write(parts[i].getBytes(ISO_8859_1));
                }
            }
            return book.toByteArray();
        }
    }

    /** A refusal passes the fuzzer's check, so each sample must be one that is read: else the fuzzer would start from nowhere. */
    private void fuzz(Class<?> target, byte[]... samples) throws Exception {
        for (byte[] sample : samples) {
            assertThat(
                            target == Logs.class
                                    ? Logs.replay(sample)
                                    : new TableImport()
                                            .read(Files.write(
                                                    folder.resolve("sample"),
                                                    target == Workbooks.class ? Workbooks.zip(sample) : sample)))
                    .isNotNull();
        }
        Path corpus = Files.createDirectory(folder.resolve("corpus"));
        for (int i = 0; i < samples.length; i++) {
            Files.write(corpus.resolve("sample" + i), samples[i]);
        }
        Run run = Run.ofJava(
                folder,
                "-Xmx512m",
                "-XX:+EnableDynamicAgentLoading",
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + target.getName(),
                "--instrumentation_includes=dev.checkgrid.**",
                "-runs=" + Integer.getInteger("fuzz.runs", 20_000),
                "-seed=" + Integer.getInteger("fuzz.seed", 1),
                "-max_total_time=150",
                "-timeout=20",
                "-verbosity=0",
                "-print_final_stats=1",
                corpus);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.err()).contains("number_of_executed_units");
    }

    /** Without its numbers, a log stays readable when the fuzzer drops or repeats a line. */
    private static String frozen(String name) throws IOException {
        return Files.readString(Path.of("../jdbc/src/test/resources", name + ".jsonl"))
                .replaceAll("\"seq\":\\d+,", "");
    }

    @Test
    void logs() throws Exception {
        fuzz(
                Logs.class,
                frozen("format-1/every-event").getBytes(UTF_8),
                frozen("format-2/every-event").getBytes(UTF_8),
                frozen("format-3/inheritance").getBytes(UTF_8),
                frozen("format-3/releases").getBytes(UTF_8),
                frozen("format-3/forgotten").getBytes(UTF_8),
                frozen("format-3/erased").getBytes(UTF_8),
                ("\uFEFF" + frozen("format-1/every-event")).getBytes(UTF_16LE),
                "{\"checkgrid\":1,\"grid\":{\"columns\":[\"A\"],\"rows\":[\"1\"]}}\n{\"type\":\"toggle\"}"
                        .getBytes(UTF_8));
    }

    @Test
    void tables() throws Exception {
        fuzz(
                Tables.class,
                Stream.of(
                                "Title\n,Staff,\nArea,Task,Read,Write\nSales,View,Y (own),N/A\nSales,\"Edit\",partial,×\n",
                                "sep=;\nTask;A;B\nHead;;\nView;ja;nein\n",
                                "\uFEFFGroup,Row,A,Note,Note color\r\na / b,'=x,TRUE,'\\u001b,blue\r\n",
                                "id,role,permission,granted,created_at\n1,Dev,read,t,2024-05-01\n2,Ops,read,f,2024-05-01\n",
                                "role_id,role,module,permission\n1,Dev,logs,read\n1,Dev,logs,write\n2,Ops,,\n",
                                "group,row,column,value,row_id,column_id,note,note_color\na / b,r,c,mixed,1,2,n,blue\na,,,\n",
                                "Task,A,B,,,\nView,Y,N,,Y,may\nEdit,N,Y,,N,may not\n\nLegend\nY = may\n")
                        .map(text -> text.getBytes(UTF_8))
                        .toArray(byte[][]::new));
    }

    @Test
    void markdown() throws Exception {
        fuzz(
                Tables.class,
                "# Roles\n\n| Task | **A** | [B](b) |\n|---|:-:|--|\n| `a\\|b` | :x: | ✓<sup>1</sup> |\n| c<br> | ![x](y) | |\n"
                        .getBytes(UTF_8),
                "> role | permission\n> --- | ---\n> Dev | read\n\n- Key\n  | a | b |\n  |-|-|\n\n```\n|-|\n```\n"
                        .getBytes(UTF_8));
    }

    @Test
    void workbooks() throws Exception {
        fuzz(Workbooks.class, """
                <w><row r="1"><c r="B1" s="0"><f>A1</f><v>45413.5</v></c><c t="d"><v>2024-05-01T09:00</v></c></row>
                <row><c t="s"><v>0</v></c><c t="b"><v>1</v></c></row><mergeCell ref="B2:C2"/></w>\f
                <s><si><t>a_x000D_b</t></si></s>\f
                <s><numFmts><numFmt numFmtId="164" formatCode="d h:mm"/></numFmts><cellXfs><xf numFmtId="164"/></cellXfs></s>\f
                <b><workbookPr date1904="1"/><sheet name="A" id="a"/><sheet name="B" id="a" state="hidden"/></b>\f
                <r><Relationship Id="a" Target="sheet.xml"/><Relationship Id="b" Type="/styles" Target="styles.xml"/>
                <Relationship Id="c" Type="/sharedStrings" Target="texts.xml"/></r>\f
                <r><Relationship Type="/officeDocument" Target="book.xml"/></r>""".getBytes(UTF_8));
    }
}
