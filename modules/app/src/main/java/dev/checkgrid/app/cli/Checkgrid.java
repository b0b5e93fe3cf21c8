package dev.checkgrid.app.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.log.file.FileTrouble;
import dev.checkgrid.store.JournalException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. It exits with 0 for success, 1 for bad data and 2 for bad usage, and shows no stack trace. */
@Command(
        name = "checkgrid",
        description = "Replays, edits and explains the logs of checkbox grids.",
        footer = "%nLOG is a .jsonl file, a .db file (SQLite) or a jdbc: URL.",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        scope = ScopeType.INHERIT)
public final class Checkgrid {
    static final int BAD_DATA = 1;
    static final int BAD_USAGE = 2;

    private Checkgrid() {}

    public static int run(Terminal terminal, String... arguments) {
        CommandLine line = new CommandLine(new Checkgrid());
        commandsFor(terminal, arguments).forEach(line::addSubcommand);
        line.getCommandSpec()
                .version("checkgrid "
                        + requireNonNullElse(Checkgrid.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        try {
            return line.setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setOut(new PrintWriter(terminal.text(), true))
                    .setErr(terminal.errors())
                    .setParameterExceptionHandler((misuse, unused) -> explain(terminal, misuse))
                    .setExecutionExceptionHandler((failure, command, parsed) -> {
                        explain(terminal, failure);
                        return failureOf(command);
                    })
                    .execute(arguments);
        } catch (OutOfMemoryError full) {
            terminal.complain(
                    "This needs more memory than Java was given. Run it again with more, as in CHECKGRID_OPTS=-Xmx4g checkgrid, or java -Xmx4g -jar.");
            return line.getSubcommands().size() == 1
                    ? failureOf(line.getSubcommands().values().iterator().next())
                    : BAD_DATA;
        }
    }

    /** Reading a command's options takes picocli a while, so a command that is named is the only one. */
    private static List<?> commandsFor(Terminal terminal, String[] arguments) {
        List<Subcommand> all = List.of(
                new Replay(terminal),
                new Apply(terminal),
                new ListHistory(terminal),
                new Who(terminal),
                new Diff(terminal),
                new Why(terminal),
                new ListGrids(terminal),
                new TakeBackChanges(terminal),
                new Copy(terminal),
                new Import(terminal),
                new UpgradeLog(terminal),
                new Forget(terminal),
                new Erase(terminal),
                new Delete(terminal),
                new ShowDemo(terminal),
                new Serve(terminal));
        for (Subcommand command : all) {
            if (arguments.length > 0
                    && arguments[0].equals(
                            command.getClass().getAnnotation(Command.class).name())) {
                return List.of(command);
            }
        }
        return Stream.concat(all.stream(), Stream.of(new Completion(terminal))).toList();
    }

    private static int explain(Terminal terminal, ParameterException misuse) {
        // A misplaced URL would be quoted, with its password.
        terminal.complain(String.valueOf(misuse.getMessage()).replaceAll("(?s)(jdbc:\\w*:|\\w+://).*", "$1…"));
        UnmatchedArgumentException.printSuggestions(misuse, terminal.errors());
        misuse.getCommandLine().usage(terminal.errors());
        return BAD_USAGE;
    }

    private static int failureOf(CommandLine command) {
        return command.getCommand() instanceof Subcommand named ? named.failure() : BAD_DATA;
    }

    private static void explain(Terminal terminal, Exception failure) {
        if (failure instanceof JournalException || failure instanceof IllegalArgumentException) {
            terminal.complain(String.valueOf(failure.getMessage()));
        } else if (failure instanceof IOException || failure.getCause() instanceof IOException) {
            IOException cause =
                    (IOException) (failure instanceof IOException ? failure : requireNonNull(failure.getCause()));
            if (!"Broken pipe".equals(cause.getMessage())) {
                terminal.complain("Standard input or output failed: " + FileTrouble.of(cause));
            }
        } else {
            terminal.complain("Checkgrid failed unexpectedly: " + failure + ". Please report this.");
        }
    }
}
