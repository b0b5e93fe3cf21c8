package dev.checkgrid.app.cli;

import picocli.CommandLine.Command;

@Command(name = "demo", description = "Opens the window.")
final class ShowDemo extends Subcommand {
    ShowDemo(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        throw new UnsupportedOperationException();
    }
}
