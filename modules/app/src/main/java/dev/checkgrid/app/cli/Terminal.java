package dev.checkgrid.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.app.print.JsonLines;
import dev.checkgrid.internal.text.Text;
import io.vavr.control.Try;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The streams of a command, and the console if a person is watching. */
public record Terminal(
        InputStream in,
        OutputStream out,
        OutputStream err,
        @Nullable Console console) {
    @SuppressWarnings("SystemConsoleNull") // Where a console can be something else, the next line asks it.
    public static Terminal ofThisProcess() {
        Console console = System.console();
        boolean watched = console != null
                && Try.of(() -> (Boolean) Console.class.getMethod("isTerminal").invoke(console))
                        .getOrElse(true);
        // Unlike System.out, the bare stream reports a full disk or a closed pipe.
        return new Terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err, watched ? console : null);
    }

    /** Text for people takes the console's own encoding, unless that is merely ASCII. */
    Charset textCharset() {
        return console == null || console.charset().equals(StandardCharsets.US_ASCII) ? UTF_8 : console.charset();
    }

    Writer text() {
        return new BufferedWriter(new OutputStreamWriter(out, textCharset()));
    }

    JsonLines json() {
        return new JsonLines(out);
    }

    PrintWriter errors() {
        return new PrintWriter(err, true, textCharset());
    }

    void complain(String message) {
        Stream.of(message.split("\n", -1)).map(Text::printable).forEach(errors()::println);
    }

    void warn(String warning) {
        complain("Warning: " + warning);
    }
}
