package dev.checkgrid.app.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Prints a script with which bash and zsh complete commands and flags.",
        footer = "%nPut this line into ~/.bashrc or ~/.zshrc: source <(checkgrid completion)")
@SuppressWarnings("NullAway.Init")
final class Completion implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec spec;

    Completion(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        CommandLine all = spec.root().commandLine();
        all.getSubcommands().values().forEach(command -> offerLowerCase(command.getCommandSpec()));
        Writer out = terminal.text();
        // A LOG may be a URL, so picocli takes it for plain text, and would turn off the shell's completion of file
        // names.
        out.append(AutoComplete.bash(all.getCommandName(), all).replace("compopt +o default", "compopt -o default"))
                .flush();
        return 0;
    }

    /** The manual writes {@code --format json}, and picocli would offer {@code JSON}. */
    private static void offerLowerCase(CommandSpec command) {
        for (OptionSpec option : List.copyOf(command.options())) {
            if (option.type().isEnum()) {
                command.remove(option)
                        .addOption(option.toBuilder()
                                .completionCandidates(Stream.of(option.type().getEnumConstants())
                                        .map(value -> value.toString().toLowerCase(Locale.ROOT))
                                        .toList())
                                .build());
            }
        }
    }
}
