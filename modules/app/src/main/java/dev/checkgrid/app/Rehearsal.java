package dev.checkgrid.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.checkgrid.app.cli.Checkgrid;
import dev.checkgrid.app.cli.Terminal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Runs the commonest commands on a log of its own. The launcher has Java archive the classes that this loads. */
public final class Rehearsal {
    private static final String GRID = """
            {"checkgrid":1,"grid":{"columns":["read","write"],"rows":["a",{"id":"g","rows":["b"]}],\
            "rules":[{"rule":"requires","columns":["write","read"]}]}}
            """;
    private static final String EVENTS = """
            {"type":"toggle","rows":["a"],"columns":["write"]}
            {"type":"set","columns":["read"],"value":"on"}
            {"type":"undo"}
            """;

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Main.prepare(arguments);
        Path folder = Files.createTempDirectory("checkgrid");
        try {
            String log = Files.writeString(folder.resolve("grid.jsonl"), GRID).toString();
            String database = folder.resolve("grid.db").toString();
            run("apply", log, "--by", "admin");
            run("copy", log, database);
            run("replay", database);
            Stream.of("text", "json", "csv").forEach(format -> run("replay", log, "--format", format));
            run("history", log);
            run("diff", log);
            run("who", log, "a");
            run("why", log, "a", "read");
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static void run(String... command) {
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(EVENTS.getBytes(UTF_8)), OutputStream.nullOutputStream(), System.err, null);
        if (Checkgrid.run(terminal, command) != 0) {
            throw new IllegalStateException("The command " + command[0] + " failed.");
        }
    }
}
