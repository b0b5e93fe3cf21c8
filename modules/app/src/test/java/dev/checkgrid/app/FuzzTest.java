package dev.checkgrid.app;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.store.JournalException;
import dev.checkgrid.table.TableImport;
import dev.checkgrid.text.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Any input gives a grid or a clear error. {@code -Dfuzz.runs} and {@code -Dfuzz.seed} make a longer or another run. */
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
            String written = LogFormat.firstLine(read.at(0).history().definition())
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

    private void fuzz(Class<?> target, byte[]... samples) throws Exception {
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

    @Test
    void logs() throws Exception {
        String log = Files.readString(Path.of("../jdbc/src/test/resources/format-1/every-event.jsonl"))
                .replaceAll("\"seq\":\\d+,", "");
        fuzz(
                Logs.class,
                log.getBytes(UTF_8),
                ("\uFEFF" + log).getBytes(UTF_16LE),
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
                                "\uFEFFGroup,Row,A,Note,Note color\r\na / b,'=x,TRUE,'\\u001b,blue\r\n")
                        .map(text -> text.getBytes(UTF_8))
                        .toArray(byte[][]::new));
    }
}
