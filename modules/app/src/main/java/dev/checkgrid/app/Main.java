package dev.checkgrid.app;

import dev.checkgrid.app.cli.Checkgrid;
import dev.checkgrid.app.cli.Terminal;

/** The entry point of {@code checkgrid.jar}. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(Checkgrid.run(Terminal.ofThisProcess(), arguments));
    }
}
