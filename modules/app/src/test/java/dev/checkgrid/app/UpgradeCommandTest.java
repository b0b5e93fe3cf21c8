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

class UpgradeCommandTest {
    private static final String LOG = """
        {"checkgrid":1,"grid":{"columns":["admin"],"rows":[{"id":"change","on":["admin"]},"fax"]}}
        {"type":"addColumns","columns":["mine"]}
        {"type":"toggle","rows":["change"],"columns":["mine"]}
        {"type":"rename","column":"admin","label":"Boss"}
        """;

    @TempDir
    private Path folder;

    private Path log;
    private Path definition;

    @BeforeEach
    void write() throws IOException {
        log = Files.writeString(folder.resolve("roles.jsonl"), LOG);
        definition = Files.writeString(folder.resolve("next.json"), """
            {"columns":[{"id":"admin","label":"Admin"}],"rows":["edit","refund"]}""");
    }

    private Run upgrade(String flags) {
        return Run.of(
                "",
                Stream.concat(Stream.of("upgrade", log, definition), Stream.of(flags.split(" ")))
                        .toArray());
    }

    @Test
    void aDryRunSaysWhatTheUpgradeThenDoesOnce() throws IOException {
        String flags = "--release 3 --in 2 --rename-row change edit --in 3 --start-row refund edit --retire-row fax";
        String dry = upgrade(flags + " --dry-run").succeeded();
        assertThat(dry)
                .startsWith("Release 3: add edit, refund; remove change, fax; rename Boss; 4 granted; 2 revoked\n")
                .contains(
                        "grant mine for refund",
                        "in place of the users' change, column-label \"Admin\": Boss -> Admin");
        assertThat(log).hasContent(LOG);
        assertThat(upgrade(flags).succeeded())
                .isEqualTo(dry.replace("This was a dry run, and nothing was written.", "Recorded as version 4."));
        assertThat(upgrade(flags).succeeded()).contains("nothing to do");
        assertThat(upgrade("--release 2 --format json").succeeded())
                .contains("\"outcome\":\"unchanged\",\"version\":4,", "\"recorded\":false");
        assertThat(Run.of("", "history", log).succeeded()).contains("Release 3: add edit");
        assertThat(Files.readAllLines(log)).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--release 2 | 1 | leaves out the rows \"change\", \"fax\"",
                "--release 2 --dry-run | 1 | leaves out the rows",
                "--release 2 --rename-row change edti | 1 | Did you mean \"edit\"?",
                "--release 2 --retire-row edit | 1 | Take it out of the definition",
                "--release 2 --in 3 | 1 | Name one from 1 to 2",
                "--release 2 --rename-row change --dry-run | 2 | takes OLD NEW",
                "--release 0 | 2 | numbered from 1",
                "--dry-run | 2 | --release"
            })
    void whatIsRefusedSaysWhyAndWritesNothing(String flags, int exit, String reason) {
        upgrade(flags).failed(exit, reason);
        assertThat(log).hasContent(LOG);
    }
}
