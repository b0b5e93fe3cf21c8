package dev.checkgrid.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.jdbc.JdbcJournal;
import dev.checkgrid.log.FileJournal;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import java.io.BufferedWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each limit from both sides, through the command line. Past it, half a gigabyte must be enough to refuse. */
@Tag("slow")
class LimitsTest {
    private static final String SMALL = "{'checkgrid':1,'grid':{'columns':['A'],'rows':['1']}}\n";

    @TempDir
    private Path folder;

    private static String list(int count, IntFunction<String> element) {
        return IntStream.range(0, count).mapToObj(element).collect(joining(",", "[", "]"));
    }

    private static String ids(int count) {
        return list(count, i -> "'" + i + "'");
    }

    private static String grid(String parts) {
        return "{'checkgrid':1,'grid':{" + parts + "}}\n";
    }

    private static Arguments limit(String name, int most, IntFunction<String> log) {
        return arguments(name, most, log);
    }

    static Stream<Arguments> logs() {
        return Stream.of(
                limit("1,000,000 rows", Limits.ROWS, n -> grid("'columns':['A'],'rows':" + ids(n))),
                limit("1,000 columns", Limits.COLUMNS, n -> grid("'columns':" + ids(n))),
                limit("100,000,000 cells", 100_000, n -> grid("'columns':" + ids(1_000) + ",'rows':" + ids(n))),
                limit(
                        "32 groups deep",
                        Limits.DEPTH,
                        n -> grid("'columns':['A'],'rows':["
                                + IntStream.range(0, n)
                                        .mapToObj(i -> "{'id':'g" + i + "','rows':[")
                                        .collect(joining()) + "'1'" + "]}".repeat(n) + "]")),
                limit(
                        "10,000 rules",
                        Limits.RULES,
                        n -> grid("'columns':['A'],'rows':" + ids(n + 1) + ",'rules':"
                                + list(n, i -> "{'rule':'link','rows':['" + i + "','" + (i + 1) + "']}"))),
                limit(
                        "1,000 characters in an id or label",
                        Limits.LABEL,
                        n -> grid("'columns':['" + "語".repeat(n) + "']")),
                limit(
                        "100,000 characters in a note",
                        Limits.NOTE,
                        n -> SMALL + "{'type':'note','row':'1','text':'" + "語".repeat(n) + "'}\n"),
                limit(
                        "100,000 characters in meta",
                        Limits.NOTE,
                        n -> SMALL + "{'type':'toggle','meta':{'" + "語".repeat(n - 1) + "':'v'}}\n"),
                limit("128 MiB in a line", Limits.LINE, n -> SMALL + "{'type':'toggle'}" + " ".repeat(n - 17) + "\n"));
    }

    static Stream<Arguments> tables() {
        return Stream.of(
                limit(
                        "1,000,000 rows",
                        Limits.ROWS,
                        n -> "Name,A\n"
                                + IntStream.range(0, n)
                                        .mapToObj(i -> "r" + i + ",x\n")
                                        .collect(joining())),
                limit(
                        "1,000 columns",
                        Limits.COLUMNS,
                        n -> "Name"
                                + IntStream.range(0, n).mapToObj(i -> ",c" + i).collect(joining()) + "\nOps"
                                + ",x".repeat(n)),
                limit("1,000 characters in an id or label", Limits.LABEL, n -> "Name,A\n" + "r".repeat(n) + ",x\n"));
    }

    private Run run(String heap, String file, String content, Object... arguments) throws Exception {
        Files.writeString(folder.resolve(file), content.replace('\'', '"'));
        return Run.ofJava(
                folder,
                Stream.concat(Stream.of(heap, Main.class.getName()), Stream.of(arguments))
                        .toArray());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("logs")
    void aLogWorksAtTheLimitAndIsRefusedByNamePastIt(String name, int most, IntFunction<String> log) throws Exception {
        run("-Xmx512m", "in.jsonl", log.apply(most + 1), "copy", "in.jsonl", "out.jsonl")
                .failed(1, name);
        run("-Xmx1g", "in.jsonl", log.apply(most), "copy", "in.jsonl", "out.jsonl")
                .succeeded();
        assertThat(Run.of("", "diff", folder.resolve("out.jsonl"), "--from", 0, "--to", 0)
                        .succeeded())
                .contains("No difference");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("tables")
    void aTableWorksAtTheLimitAndIsRefusedByNamePastIt(String name, int most, IntFunction<String> table)
            throws Exception {
        run("-Xmx512m", "in.csv", table.apply(most + 1), "import", "in.csv", "out.jsonl")
                .failed(1, name);
        assertThat(run("-Xmx1g", "in.csv", table.apply(most), "import", "in.csv", "out.jsonl")
                        .succeeded())
                .contains("Started");
    }

    @Test
    void nothingIsWrittenThatCouldNotBeReadBack() {
        List<Row> rows = IntStream.range(0, 1_400)
                .mapToObj(i -> Row.of("r" + i).withNote(Note.of("n".repeat(Limits.NOTE))))
                .toList();
        Grid grid = Grid.builder().columns("A").build();
        for (Journal journal : List.of(
                FileJournal.open(folder.resolve("log.jsonl")),
                JdbcJournal.sqlite(folder.resolve("log.db"), "default"))) {
            try (GridStore store = GridStore.open(journal, grid)) {
                assertThat(store.dispatch(Event.of(new Action.AddRows(rows, Place.end())))
                                .join()
                                .reason()
                                .orElseThrow())
                        .contains("128 MiB in a line");
                assertThat(journal.replay().version()).isZero();
            }
        }
    }

    @Test
    void aMillionEventsEndingInAThousandUndosReplayIn256Megabytes() throws Exception {
        Random random = new Random(1);
        try (BufferedWriter log = Files.newBufferedWriter(folder.resolve("long.jsonl"))) {
            log.write(grid("'columns':" + ids(10) + ",'rows':" + ids(100_000)
                            + ",'rules':[{'rule':'link','columns':['0','1']}]")
                    .replace('\'', '"'));
            for (int seq = 1; seq <= 1_000_000; seq++) {
                Event event = seq > 999_000
                        ? Events.undo()
                        : Events.toggle("" + random.nextInt(100_000), "" + random.nextInt(10));
                log.write(
                        LogFormat.eventLine(event.withAuthor("admin").withTime(Instant.ofEpochMilli(seq)), seq) + "\n");
            }
        }
        assertThat(Run.ofJava(folder, "-Xmx256m", Main.class.getName(), "replay", "long.jsonl")
                        .succeeded())
                .startsWith("Version 1000000: Undo");
    }
}
