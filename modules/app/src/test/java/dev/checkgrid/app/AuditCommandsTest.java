package dev.checkgrid.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An auditor's questions, on one log. */
class AuditCommandsTest {
    private static final String LOG = """
        {"checkgrid":3,"grid":{"columns":[{"id":"c","label":"Clerk"},{"id":"f","label":"Finance"}],"rows":[{"id":"v","label":"View"},{"id":"p","label":"Pay out"}],"rules":[{"rule":"requires","rows":["p","v"]}],"inherits":[{"column":"f","from":["c"]}]}}
        {"at":"2026-03-01T10:00:00Z","by":"ana","type":"set","rows":["p"],"columns":["f"],"value":"on","meta":{"ticket":"OPS-7"}}
        {"at":"2026-03-03T23:30:00Z","by":"eve","type":"batch","label":"Fix a typo","events":[{"type":"set","rows":["p"],"columns":["c"],"value":"on"}]}
        {"at":"2026-03-05T10:00:00Z","by":"bo","type":"addColumns","columns":[{"id":"i","label":"=Intern"}]}
        {"at":"2026-03-06T10:00:00Z","by":"bo","type":"set","rows":["p"],"value":"on"}
        {"at":"2026-03-07T10:00:00Z","by":"ana","type":"removeColumns","columns":["i"]}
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
    void aDayStandsForAVersionInTheZoneThatIsSaid() {
        Run utc = run("replay", log, "--at", "2026-03-03");
        assertThat(utc.succeeded()).startsWith("Version 2");
        assertThat(utc.err()).contains("At 2026-03-03 23:59:59 UTC", "version 2");
        Run berlin = run("replay", log, "--at", "2026-03-03", "--zone", "Europe/Berlin");
        assertThat(berlin.succeeded()).startsWith("Version 1");
        assertThat(berlin.err()).contains("2026-03-03 23:59:59 +01:00");

        assertThat(run("replay", log, "--at", "2026-03-03 23:30:00 UTC", "--trace", "--format", "json")
                        .succeeded())
                .hasLineCount(3);
        assertThat(run("why", log, "pay out", "Clerk", "--at", "2026-03-02").succeeded())
                .startsWith("Pay out for Clerk is off.");
        assertThat(run("copy", log, folder.resolve("then.db"), "--at", "2026-03-05T12:00")
                        .succeeded())
                .contains("versions 0 to 3");
        assertThat(run("diff", log, "--from", "2026-03-03", "--to", "2026-03-03", "--format", "json")
                        .succeeded())
                .startsWith("{\"from\":1,\"to\":2,");
        run("replay", log, "--at", "March").failed(2, "is no time");
        run("history", log, "--zone", "Europe/Berln").failed(2, "Did you mean \"Europe/Berlin\"?");
    }

    @Test
    void aTimeThatALogCannotPlaceIsRefused() {
        Run.of(
                        "{\"checkgrid\":1,\"grid\":{\"columns\":[\"A\"],\"rows\":[\"1\"]}}\n{\"type\":\"toggle\"}\n",
                        "replay",
                        "-",
                        "--at",
                        "2026-03-03")
                .failed(1, "No event of this log has a time");
        run("forget", log, "--before", 2).succeeded();
        run("replay", log, "--at", "2026-03-02").failed(1, "has forgotten");
        run("who", log, "p", "--until", "2026-03-02").failed(1, "has forgotten");
        assertThat(run("who", log, "p").err()).contains("forgotten its events up to version 2");
        assertThat(run("who", log, "p", "--since", "2026-03-06").err()).isEmpty();
    }

    @Test
    void historySaysWhatEachEventReallyDid() {
        assertThat(run("history", log, "--by", "eve").succeeded())
                .isEqualTo("2  2026-03-03 23:30:00 UTC  eve  Fix a typo  Granted View for Clerk, Pay out for Clerk.\n");
        assertThat(run("history", log, "--meta", "ticket=OPS-7", "--format", "json")
                        .succeeded())
                .hasLineCount(1)
                .endsWith(
                        "\"granted\":[{\"row\":\"v\",\"column\":\"f\"},{\"row\":\"p\",\"column\":\"f\"}],\"revoked\":[]}\n");
        assertThat(run("history", log, "--column", "=Intern", "--format", "csv")
                        .succeeded()
                        .lines())
                .containsExactly(
                        "\uFEFFversion,time,author,description,change,row,column,from,to,row_id,column_id,undone,meta",
                        "4,2026-03-06T10:00:00Z,bo,Check Pay out for everyone,granted,View,'=Intern,off,on,v,i,FALSE,",
                        "4,2026-03-06T10:00:00Z,bo,Check Pay out for everyone,granted,Pay out,'=Intern,off,on,p,i,FALSE,",
                        "5,2026-03-07T10:00:00Z,ana,Remove =Intern,revoked,View,'=Intern,on,removed,v,i,FALSE,",
                        "5,2026-03-07T10:00:00Z,ana,Remove =Intern,revoked,Pay out,'=Intern,on,removed,p,i,FALSE,");
        run("history", log, "--meta", "ticket").failed(2, "KEY=VALUE");
        assertThat(run("history", log, "--by", "eva").err()).contains("No event has the author \"eva\"");
    }

    @Test
    void anUnknownNameIsAlwaysAnErrorWithTheNearest() {
        run("history", log, "--row", "nonsense").failed(1, "There is no row \"nonsense\". Did you mean");
        run("history", log, "--row", "v", "--column", "Finanse").failed(1, "Did you mean \"Finance\"?");
        run("why", log, "Clerk", "Pay out").failed(1, "\"Clerk\" is a column. Name the row first");
        run("import", log, "table.csv", "--update").failed(2, "The table comes first");
        run("who", log, "Payout").failed(1, "Did you mean \"Pay out\"?");
        run("why", log, "View", "=Intern").failed(1, "There is no column");
        run("who", log).failed(2, "Name a row");
    }

    @Test
    void whoListsThePeriodsOfARowOrAColumn() {
        assertThat(run("who", log, "Pay out").succeeded().lines())
                .containsExactly(
                        "Pay out for Finance: from 2026-03-01 10:00:00 UTC (version 1, ana: Check Pay out for Finance), still on",
                        "Pay out for Clerk: from 2026-03-03 23:30:00 UTC (version 2, eve: Fix a typo), still on",
                        "Pay out for =Intern: from 2026-03-06 10:00:00 UTC (version 4, bo: Check Pay out for everyone), until 2026-03-07 10:00:00 UTC (version 5, ana: Remove =Intern)");
        assertThat(run("who", log, "p", "--since", "2026-03-08").succeeded()).hasLineCount(2);
        assertThat(run("who", log, "p", "--until", "2026-02-28").succeeded()).isEqualTo("No such box was on.\n");
        assertThat(run("who", log, "--column", "Clerk", "--format", "json")
                        .succeeded()
                        .lines())
                .hasSize(2)
                .allMatch(line -> line.contains("\"begunBy\":{\"version\":2,") && line.endsWith("\"endedBy\":null}"));
    }

    @Test
    void twoLogsOrGridsAreComparedAndADatabaseListsItsGrids() {
        Path database = folder.resolve("all.db");
        run("copy", log, database, "--to-grid", "production").succeeded();
        run("copy", log, database, "--to-grid", "staging", "--at", 1).succeeded();
        run("copy", log, database, "--to-grid", "new", "--at", 0).succeeded();
        run("copy", log, database, "--to-grid", "new ", "--at", 0).succeeded();

        assertThat(run("grids", database).succeeded().lines())
                .containsExactly(
                        "new  version 0  never changed",
                        "\"new \"  version 0  never changed",
                        "production  version 5  2026-03-07 10:00:00 UTC  ana",
                        "staging  version 1  2026-03-01 10:00:00 UTC  ana");
        assertThat(run("grids", database, "--format", "json").succeeded())
                .startsWith("{\"name\":\"new\",\"version\":0,\"at\":null,\"by\":null}\n{");
        run("grids", log).failed(2, "holds one grid");
        run("grids", folder.resolve("none.db")).failed(1, "no such file");

        Run differs = run("diff", database, "--grid", "staging", "--to-grid", "production", "--exit-code");
        assertThat(differs.exit()).isEqualTo(1);
        assertThat(differs.out()).contains("cell Pay out for Clerk: off -> on");
        assertThat(run("diff", log, database, "--to-grid", "production", "--exit-code")
                        .succeeded())
                .isEqualTo("No difference.\n");
        assertThat(run("diff", log, database, "--to-grid", "staging").succeeded())
                .contains("on -> off");
        run("diff", log, database, "--to-grid", "prod", "--exit-code").failed(2, "does not exist");
    }

    @Test
    void aMisusedAccountIsTakenBackThoughAnotherRepeatedItsValue() {
        Object[] command = {"take-back", log, "--author", "eve", "--since", "2026-03-02", "--by", "ops", "--dry-run"};
        assertThat(run(command).succeeded())
                .contains(
                        "\"eve\" has 1 event since 2026-03-02 00:00:00 UTC", "Pay out for Clerk: on -> off", "dry run");
        assertThat(log).hasContent(LOG);

        assertThat(run(Arrays.copyOf(command, 8)).succeeded()).endsWith("Recorded as version 6.\n");
        assertThat(run("who", log, "p", "--since", "2026-03-08", "--column", "c")
                        .succeeded())
                .contains("(version 6, ops: Take back one event");
        assertThat(run("why", log, "p", "f").succeeded()).startsWith("Pay out for Finance is on");
        assertThat(run(Arrays.copyOf(command, 8)).succeeded()).endsWith("There is nothing to change.\n");
        assertThat(Run.of("{\"type\":\"undo\"}", "apply", log, "--by", "ops").succeeded())
                .contains("applied");
        assertThat(run("diff", log, "--from", 5).succeeded()).isEqualTo("No difference.\n");
        run("take-back", log, "--author", "eva", "--since", "2026-03-02", "--by", "ops")
                .failed(1, "Nothing was taken back", "Did you mean");
    }

    @Test
    void whatCannotBeTakenBackIsListed() {
        assertThat(run("take-back", log, "--author", "bo", "--since", "2026-03-06", "--by", "ops", "--format", "json")
                        .succeeded())
                .startsWith("{\"outcome\":\"unchanged\"")
                .contains("\"left\":[{\"row\":\"v\",\"column\":\"i\",\"description\":\"View for =Intern is gone.");
    }

    @Test
    void anEditedSpreadsheetIsAppliedAsOneStepOrNotAtAll() throws IOException {
        String sheet = run("replay", log, "--format", "csv").succeeded();
        Path edited = Files.writeString(
                folder.resolve("edited.csv"), sheet.replace("Pay out,TRUE,TRUE", "Pay out,FALSE,TRUE"));

        assertThat(run("import", edited, log, "--update", "--dry-run").succeeded())
                .contains("cell Pay out for Clerk: on -> off", "dry run");
        assertThat(log).hasContent(LOG);
        assertThat(run("import", edited, log, "--update", "--by", "ana").succeeded())
                .endsWith("Recorded as version 6.\n");
        assertThat(run("history", log).succeeded())
                .endsWith("ana  Update from edited.csv  Revoked Pay out for Clerk.\n");
        assertThat(run("import", edited, log, "--update").succeeded()).endsWith("There is nothing to change.\n");

        String updated = Files.readString(log);
        run("import", Files.writeString(edited, sheet.replace("View,TRUE", "View,FALSE")), log, "--update")
                .failed(1, "Nothing was changed. ", "View for Clerk", "cannot be set that way together");
        run("import", Files.writeString(edited, sheet + "Refund,TRUE,TRUE\n"), log, "--update")
                .failed(1, "\"Refund\" is unknown");
        run("import", edited, folder.resolve("new.jsonl"), "--dry-run").failed(2, "goes with --update");
        assertThat(log).hasContent(updated);
    }

    @Test
    void aSpreadsheetThatBreaksALockIsToldSoInLabelsThatStayText() throws IOException {
        Files.writeString(log, """
                {"checkgrid":1,"grid":{"columns":[{"id":"o","label":"Owner\\u001b[2J"}],"rows":[{"id":"in","label":"Log in","on":["o"],"locked":["o"]}]}}
                """);
        Run run = run("import", Files.writeString(folder.resolve("t.csv"), "Row,o\nLog in,FALSE\n"), log, "--update");
        run.failed(1, "Nothing was changed. Owner\\u001b[2J for Log in is locked.");
        assertThat(run.err()).doesNotContain("\u001b");
    }

    @Test
    void aBatchCannotHideWhatItDidToRoles() {
        Run.of(
                        "{\"type\":\"batch\",\"label\":\"Tidy\",\"events\":[{\"type\":\"rename\",\"column\":\"c\",\"label\":\"Guest\"}]}",
                        "apply",
                        log)
                .succeeded();
        assertThat(run("history", log).succeeded()).endsWith("Tidy  Also: column-label \"Guest\": Clerk -> Guest.\n");
    }
}
