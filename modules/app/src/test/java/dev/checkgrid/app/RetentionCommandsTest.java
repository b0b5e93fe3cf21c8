package dev.checkgrid.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that remove things, and all the others on a log that has been forgotten. */
class RetentionCommandsTest {
    private static final String LOG = """
        {"checkgrid":1,"grid":{"headers":"explicit","columns":["A","B"],"rows":["1","2"]}}
        {"at":"2026-01-01T10:00:00Z","by":"jo","type":"toggle","columns":["A"]}
        {"at":"2026-02-01T10:00:00Z","by":"jo","type":"toggle","rows":["1"],"columns":["B"],"meta":{"mail":"x"}}
        {"at":"2026-03-01T10:00:00Z","by":"sam","type":"note","row":"2","text":"Ask Jo"}
        {"at":"2026-04-01T10:00:00Z","by":"sam","type":"undo"}
        """;

    @TempDir
    private Path folder;

    private Path log;

    @BeforeEach
    void write() throws IOException {
        log = Files.writeString(folder.resolve("roles.jsonl"), LOG);
    }

    private static Run run(Object... arguments) {
        return Run.of("", arguments);
    }

    @Test
    void forgettingByTimeOrVersionSaysWhereTheLogStartsAndWhy() {
        assertThat(run("forget", log, "--before", "2026-03-15", "--dry-run").succeeded())
                .contains("Would forget 2 events, so that the log starts at version 2", "needs that version: 4 ");
        run("forget", log, "--before", 5).failed(1, "no version 5");
        run("forget", log, "--before", "soon").failed(2, "is no time");
        assertThat(log).hasContent(LOG);

        assertThat(run("forget", log, "--before", 2, "--by", "ops", "--format", "json")
                        .succeeded())
                .startsWith("{\"first\":2,\"version\":5,");
        assertThat(run("forget", log, "--before", 1).succeeded()).contains("Nothing to forget");
        assertThat(run("history", log).succeeded())
                .startsWith("3 ")
                .endsWith("ops  Forget the history before version 2\n");
    }

    @Test
    void everyCommandWorksOnAForgottenLog() throws IOException {
        String second = run("replay", log, "--at", 2, "--format", "json").succeeded();
        run("forget", log, "--before", 2).succeeded();
        Path copy = folder.resolve("copy.db");

        assertThat(run("copy", log, copy).succeeded()).contains("versions 2 to 5");
        assertThat(run("replay", copy, "--trace", "--format", "json").succeeded())
                .startsWith(second.replace("\"canUndo\":true", "\"canUndo\":false"));
        assertThat(Run.of(Files.readString(log), "replay", "-").succeeded()).startsWith("Version 5");
        assertThat(run("why", log, 1, "B").succeeded()).contains("has been forgotten");
        assertThat(run("diff", log, "--to", 3).succeeded()).contains("Ask Jo");
        run("replay", log, "--at", 1).failed(1, "has forgotten version 1");
        run("diff", log, "--from", 1).failed(1, "has forgotten version 1");
        assertThat(Run.of("{\"type\":\"redo\"}\n{\"type\":\"undo\"}\n{\"type\":\"undo\"}", "apply", copy)
                        .succeeded())
                .endsWith("{\"outcome\":\"unchanged\",\"version\":7}\n");
        assertThat(Run.of("{\"type\":\"revert\",\"to\":1}\n{\"type\":\"forget\",\"first\":3}", "apply", copy)
                        .out())
                .contains("has been forgotten", "Only forgetting writes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"xx\",\"x.\"|\"xx\"|do not match",
                "\"x.\"|\"x+\"|cannot take",
                "\"version\":2|\"version\":0|cannot start",
                "\"version\":2|\"version\":1|was lost or doubled"
            })
    void aDamagedStartIsNamed(String sound, String damaged, String cause) throws IOException {
        run("forget", log, "--before", 2).succeeded();
        Files.writeString(log, Files.readString(log).replace(sound, damaged));

        run("replay", log).failed(1, "line ", cause);
    }

    @Test
    void erasingSaysWhereTheNameStillStandsAndWritesNothingThatAnOlderReleaseRefuses() throws IOException {
        run("erase", log, "--author", "jo", "--as", "sam").failed(1, "is an author");
        assertThat(run("erase", log, "--author", "jo", "--dry-run").succeeded())
                .contains("Would replace the author of 2 events");
        assertThat(log).hasContent(LOG);

        assertThat(run("erase", log, "--author", "jo", "--meta", "mail", "--by", "jo")
                        .succeeded())
                .contains("\"erased-1\"", "The name still stands in version 3: the note on the row \"2\".");
        assertThat(Files.readString(log)).doesNotContain("\"jo\"", "mail", "\"checkgrid\":3");
        assertThat(run("erase", log, "--author", "sam", "--format", "json").succeeded())
                .contains("\"as\":\"erased-2\"");
        assertThat(run("erase", log, "--author", "sam").succeeded()).contains("nothing was written");
    }

    @Test
    void erasingShowsALongerWordAndAnotherSpellingOfTheAuthor() {
        assertThat(run("erase", log, "--author", "A", "--dry-run").succeeded())
                .contains("the id or label of the column \"A\".", "the author \"sam\", within \"sam\".");
        assertThat(run("erase", log, "--author", "Jo").succeeded())
                .contains("nothing was written", "The name still stands in version 1: the author \"jo\".");
    }

    @Test
    void takingBackAnAuthorWhoIsGoneSaysWhyAndSuspectsNobodyElse() {
        run("erase", log, "--author", "jo").succeeded();
        run("forget", log, "--before", 1).succeeded();
        Run refused = run("take-back", log, "--author", "jo", "--since", "2020-01-01", "--by", "ops");
        refused.failed(1, "forgotten its events up to version 1", "has been erased");
        assertThat(refused.err()).doesNotContain("Did you mean");
    }

    @Test
    void deletingAsksFirst() {
        Path database = folder.resolve("all.db");
        Stream.of("acme", "other")
                .forEach(grid -> run("copy", log, database, "--to-grid", grid).succeeded());
        run("delete", database, "--yes").failed(2, "--grid");
        run("delete", log, "--grid", "acme").failed(2, "one file");
        Run.of("no\n", "delete", database, "--grid", "acme").failed(1, "Nothing was deleted");
        assertThat(run("delete", database, "--grid", "acme", "--dry-run", "--yes")
                        .succeeded())
                .contains("Would delete");

        assertThat(Run.of("yes\n", "delete", database, "--grid", "acme").out()).contains("Deleted");
        run("delete", database, "--grid", "acme", "--yes").failed(1, "does not exist", "[other]");
    }

    @Test
    void erasingNamesTheOtherGridsAndNeverGivesTheStepsToItsOperator() {
        Path database = folder.resolve("all.db");
        run("copy", log, database).succeeded();
        run("copy", log, database, "--to-grid", "acme").succeeded();

        run("erase", database, "--author", "jo", "--as", "ops", "--by", "ops").failed(1, "is who erases the name");
        assertThat(run("erase", database, "--author", "jo").err()).contains("\"default\" alone", "\"acme\"");
    }
}
