package dev.checkgrid.app;

import dev.checkgrid.app.cli.Checkgrid;
import dev.checkgrid.app.cli.Terminal;
import java.util.Locale;

/** The entry point of {@code checkgrid.jar}. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        prepare(arguments);
        System.exit(Checkgrid.run(Terminal.ofThisProcess(), arguments));
    }

    static void prepare(String[] arguments) {
        // Scripts read what the commands print, so only the window speaks the machine's language.
        if (arguments.length == 0 || !arguments[0].equals("demo")) {
            Locale.setDefault(Locale.ENGLISH);
        }
        // No option has such a type, and picocli would load them all.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    }
}
