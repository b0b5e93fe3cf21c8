package dev.checkgrid.app.cli;

import dev.checkgrid.app.print.AuditText;
import dev.checkgrid.app.storage.LogName;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "delete",
        description = "Deletes one grid of a database for good, with all its events. --grid must name it.")
@SuppressWarnings({"NullAway.Init", "try"})
final class Delete extends Subcommand {
    @Parameters(paramLabel = "DB")
    String database;

    @Option(names = "--yes", description = "Does not ask first.")
    boolean yes;

    @Option(names = "--dry-run", description = "Says what it would delete, and writes nothing.")
    boolean dryRun;

    Delete(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        LogName log = new LogName(database, grid);
        require(log.isDatabase(), "A .jsonl log is one file. Delete that, and its .torn file if it has one.");
        require(
                spec.commandLine().getParseResult().hasMatchedOption("--grid"),
                "Name the grid to delete, with --grid.");
        String what = log.isUrl() ? log.toString() : "the grid " + Text.quote(grid) + " of " + log;
        if (dryRun || !yes) {
            // This refuses a name that the database lacks. The log is not folded, so that a damaged one can be deleted
            // too.
            log.read(terminal::warn).close();
        }
        if (dryRun) {
            return say("Would delete " + what + ", with all its events. Nothing was written.");
        } else if (!yes && !agrees("Delete " + what + " for good, with all its events? (y/n)")) {
            throw new Refusal("Nothing was deleted. Answer yes, or pass --yes.");
        }
        try (Progress progress = new Progress(terminal, "Deleting", null)) {
            log.delete();
        }
        return say("Deleted " + what + ".");
    }

    private boolean agrees(String question) throws IOException {
        terminal.complain(question);
        String answer = new BufferedReader(new InputStreamReader(terminal.in(), terminal.textCharset())).readLine();
        return answer != null && answer.strip().matches("(?i)y(es)?");
    }

    private int say(String line) throws IOException {
        AuditText.write(Stream.of(line), terminal.text());
        return 0;
    }
}
