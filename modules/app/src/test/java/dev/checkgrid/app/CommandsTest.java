package dev.checkgrid.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.app.cli.Checkgrid;
import dev.checkgrid.app.cli.Terminal;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final String LOG = """
        {"checkgrid":1,"grid":{"columns":["read","write"],"rows":[{"id":"owner","locked":["write"]},{"id":"team","rows":["dev"]}],"rules":[{"rule":"requires","columns":["write","read"]}]}}
        {"seq":1,"at":"2026-03-01T09:30:00Z","by":"admin","type":"toggle","rows":["dev"],"columns":["write"],"meta":{"ticket":"42"}}
        {"seq":2,"at":"2026-03-02T10:00:00Z","by":"ops","type":"toggle","rows":["dev"],"columns":["read"]}
        {"seq":3,"at":"2026-03-02T10:00:05Z","by":"ops","type":"undo"}
        {"seq":4,"type":"set","rows":["owner"],"value":"off"}
        """;
    private static final String CLICK = "{\"type\":\"toggle\",\"rows\":[\"owner\"],\"columns\":[\"read\"]}\n";

    @TempDir
    private Path folder;

    private Path log;

    @BeforeEach
    void writeLog() throws IOException {
        log = Files.writeString(folder.resolve("roles.jsonl"), LOG);
    }

    private static Run run(Object... arguments) {
        return Run.of("", arguments);
    }

    @Test
    void replayPrintsTextJsonAndCsv() {
        assertThat(run("replay", log, "--at", 1).succeeded()).isEqualTo("""
            Version 1: Check write for dev
                       read  write
            [-] All    [-]   [x]
            [ ] owner  [ ]   ( )
            [x] team   [x]   [x]
              [x] dev  [x]   [x]
            """);
        assertThat(Run.of(LOG, "replay", "-", "--format", "json").succeeded())
                .contains(
                        "\"version\":4,\"canUndo\":true,\"canRedo\":true,\"state\":\"mixed\"", "\"fixed\":[\"write\"]")
                .hasLineCount(1);
        assertThat(run("replay", log, "--trace", "--format", "json").succeeded())
                .hasLineCount(5);
        assertThat(run("replay", log, "--format", "csv").succeeded())
                .isEqualTo("\uFEFFGroup,Row,read,write\r\n,owner,FALSE,FALSE\r\nteam,dev,TRUE,TRUE\r\n");
    }

    @Test
    void applyAnswersEachLineAndGoesOnAfterARejection() {
        Run apply = Run.of(
                CLICK + "{\"type\":\"redo\"}\n" + CLICK.replace("read", "write") + "oops\n" + CLICK,
                "apply",
                log,
                "--by",
                "bot");
        assertThat(apply.out()
                        .lines()
                        .map(line -> line.replaceAll("\"reason\":\".+\"", "why").replace("\"", "")))
                .containsExactly(
                        "{outcome:applied,version:5}",
                        "{outcome:unchanged,version:5}",
                        "{outcome:rejected,version:5,why}",
                        "{outcome:rejected,version:5,why}",
                        "{outcome:applied,version:6}");
        assertThat(apply.exit()).isEqualTo(1);
        assertThat(run("history", log, "--by", "bot").succeeded()).hasLineCount(2);
    }

    @Test
    void applyAnswersWithoutWaitingForMoreAndFollowPrintsWhatItDid() throws Exception {
        ByteArrayOutputStream answers = new ByteArrayOutputStream();
        ByteArrayOutputStream followed = new ByteArrayOutputStream();
        Pipe pipe = Pipe.open();
        ExecutorService commands = Executors.newCachedThreadPool();
        commands.execute(() -> Checkgrid.run(
                new Terminal(InputStream.nullInputStream(), followed, followed, null),
                "replay",
                log.toString(),
                "--follow"));
        await().until(() -> followed.toString(UTF_8).contains("Version 4"));
        Future<Integer> apply = commands.submit(() -> Checkgrid.run(
                new Terminal(Channels.newInputStream(pipe.source()), answers, answers, null), "apply", log.toString()));
        pipe.sink().write(UTF_8.encode(CLICK));
        await().until(() -> answers.toString(UTF_8).contains("applied")
                && followed.toString(UTF_8).contains("Version 5: Check read for owner"));
        pipe.sink().close();
        assertThat(apply.get()).isZero();
        commands.shutdownNow();
    }

    @ParameterizedTest
    @CsvSource({
        "--by ops, 2 3",
        "--column read, 1 2 3",
        "--row team --until 2026-03-01, 1",
        "--since 2026-03-02T11:00:01+01:00, 3",
        "--row owner, ''"
    })
    void historyFilters(String filter, String versions) {
        Object[] arguments = Stream.concat(Stream.of("history", log.toString()), Stream.of(filter.split(" ", -1)))
                .toArray();
        assertThat(run(arguments)
                        .succeeded()
                        .lines()
                        .map(line -> line.substring(0, 1))
                        .collect(joining(" ")))
                .isEqualTo(versions);
    }

    @Test
    void diffAndWhyExplainAsTextAndJson() {
        assertThat(run("diff", log, "--from", 1, "--to", 2).succeeded())
                .isEqualTo("cell read for dev: on -> off\ncell write for dev: on -> off\n");
        assertThat(run("why", log, "dev", "read").succeeded())
                .containsSubsequence(
                        "is on",
                        "Brought back by version 3",
                        "ops",
                        "Set by version 1",
                        "2026-03-01 09:30:00 UTC",
                        "admin",
                        "ticket=42",
                        "write for dev turns",
                        "requires");
        assertThat(run("why", log, "dev", "read", "--format", "json").succeeded())
                .contains("\"by\":\"admin\"", "\"requires\"")
                .hasLineCount(1);
        assertThat(run("diff", log, "--from", 0, "--to", 1, "--format", "json").succeeded())
                .contains("\"from\":\"off\",\"to\":\"on\"");
        assertThat(run("history", log, "--format", "json").succeeded())
                .contains("\"ticket\":\"42\"")
                .hasLineCount(4);
    }

    @Test
    @Tag("server")
    void aLogCopiedThroughSqliteAndPostgresAndBackIsTheSameEventForEvent() throws IOException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start()) {
            List<Object> places = List.of(
                    log,
                    folder.resolve("roles.db"),
                    postgres.getJdbcUrl("postgres", "postgres"),
                    folder.resolve("back.jsonl"));
            for (int i = 1; i < places.size(); i++) {
                run("copy", places.get(i - 1), places.get(i)).succeeded();
                run("copy", log, places.get(i)).failed(1, "never overwritten");
                assertThat(run("why", places.get(i), "dev", "read")).isEqualTo(run("why", log, "dev", "read"));
            }
            assertThat(folder.resolve("back.jsonl")).hasContent(LOG);
            assertThat(Run.of(CLICK, "apply", places.get(2)).succeeded()).contains("\"version\":5");
            run("replay", places.get(2), "--grid", "other").failed(1, "other", "default");
        }
    }

    @Test
    void copyRescuesTheSoundPartOfADamagedLog() throws IOException {
        Files.writeString(log, LOG.replace("\"undo\"", "\"undo"));
        run("replay", log).failed(1, "roles.jsonl, line 4");
        run("copy", log, folder.resolve("sound.jsonl"), "--at", 2).succeeded();
        assertThat(Files.readAllLines(folder.resolve("sound.jsonl")))
                .isEqualTo(LOG.lines().limit(3).toList());
    }

    @Test
    void aCommandThatOnlyReadsCreatesAndChangesNothing() throws IOException {
        Files.writeString(log, LOG + "{\"ty");
        for (String command : List.of("replay", "history")) {
            run(command, log).failed(0, "Warning", "cut short");
            run(command, folder.resolve("missing.db")).failed(1, "no such file");
            run(command, "jdbc:sqlite:" + folder.resolve("missing.db")).failed(1, "missing.db");
        }
        assertThat(folder.toFile().list()).containsExactly("roles.jsonl");
        assertThat(Files.readString(log)).isEqualTo(LOG + "{\"ty");
    }

    @Test
    void importSaysWhatItUnderstoodAndAFailureLeavesNoLog() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "Role,Read\nA,x\nB,x\nC,soon\n");
        Path target = folder.resolve("t.db");
        run("import", table, target).failed(1, "soon", "--on");
        assertThat(target).doesNotExist();
        assertThat(run("import", table, target, "--on", "soon").succeeded())
                .startsWith("3 rows, 1 column, 3 cells on. Taken as text: \"Role\".");
        run(
                        "import",
                        Files.writeString(folder.resolve("g.json"), "{\n\"columns\": [\"A\"]\n}"),
                        target,
                        "--grid",
                        "second")
                .succeeded();
        assertThat(run("replay", target, "--grid", "second").succeeded()).contains("All");
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        Run.of("{\"type\":\"rename\",\"row\":\"dev\",\"label\":\"\\u001b[2J\\u009b\",\"by\":\"\\u001b\"}", "apply", log)
                .succeeded();
        List<Run> runs = List.of(
                run("replay", log),
                run("replay", log, "--format", "csv"),
                run("replay", log, "--format", "json"),
                run("history", log),
                run("diff", log, "--from", 0, "--to", 5),
                run("why", log, "\u001b[2J", "read"));
        assertThat(runs)
                .allSatisfy(
                        run -> assertThat(run.out() + run.err()).contains("[2J").doesNotContain("\u001b", "\u009b"));
    }

    @Test
    void badUsageExitsWithTwoAndBadDataWithOne() {
        run().failed(2, "Usage");
        run("replay", log, "--fromat", "json").failed(2, "--fromat");
        run("history", log, "--since", "yesterday").failed(2, "no time");
        run("copy", log, folder.resolve("new.jsonl"), "--to-grid", "other").failed(2, "--to-grid");
        run("copy", log, folder.resolve("new.jsonl"), "--grid", "other").failed(2, "--grid");
        run("import", "grid.json", folder.resolve("new.db"), "--on", "granted").failed(2, "--on is for tables");
        run("replay", log, "--at", 9).failed(1, "from 0 to 4");
        run("history", log, "--row", "Dex").failed(1, "\"dev\"");
        assertThat(run("replay", log, "jdbc:postgresql:grids?password=s3cret").err())
                .contains("jdbc:")
                .doesNotContain("s3cret");
    }

    @Test
    void withNoDisplayTheDemoReplaysTheClassicCase() throws Exception {
        assertThat(Run.ofJava(folder, "-Djava.awt.headless=true", Main.class.getName(), "demo")
                        .succeeded())
                .containsSubsequence("no display", "Check All1", "Clear All2 for Pair 1", "Undo", "Redo");
    }

    @Test
    void aRemovalShowsAsRevokedAndItsOwnUndoNamesTheStep() {
        String events = """
        {"by":"a","type":"removeRows","rows":["dev"]}
        {"by":"b","type":"toggle","rows":["owner"],"columns":["read"]}
        {"by":"a","type":"undo","own":true}
        """;
        assertThat(Run.of(events, "apply", log).succeeded())
                .endsWith("\"version\":7,\"step\":5,\"description\":\"Undo: Remove dev\",\"kept\":0}\n");
        String cells = "[{\"row\":\"dev\",\"column\":\"read\"},{\"row\":\"dev\",\"column\":\"write\"}]";
        assertThat(run("diff", log, "--from", 4, "--to", 5, "--format", "json").succeeded())
                .contains("\"cells\":[],\"granted\":[],\"revoked\":" + cells);
        assertThat(run("diff", log, "--from", 6, "--to", 7).succeeded()).contains("cell write for dev: off -> on");
        assertThat(run("diff", log, "--from", 4, "--to", 5).succeeded()).contains("cell write for dev: on -> removed");
    }
}
