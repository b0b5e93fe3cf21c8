package dev.checkgrid.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.app.cli.Checkgrid;
import dev.checkgrid.app.cli.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A finished command. */
public record Run(int exit, String out, String err) {
    /** Runs in this process. */
    public static Run of(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Checkgrid.run(
                new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, null),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs in a JVM of its own, which takes its options, a main class and that class's arguments. */
    public static Run ofJava(Path folder, Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path")));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return ofProcess(folder, Map.of(), command);
    }

    /** Runs any program, with some more variables in its environment. */
    static Run ofProcess(Path folder, Map<String, String> environment, List<String> command)
            throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(environment);
        Process process = builder.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            return new Run(process.waitFor(), start(out), start(err));
        } finally {
            process.destroyForcibly();
        }
    }

    private static String start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(1 << 20), UTF_8);
        }
    }

    /** Returns the output of a command that must have succeeded. */
    public String succeeded() {
        assertThat(exit).as(err).isZero();
        return out;
    }

    public void failed(int expected, String... mentions) {
        assertThat(err).contains(mentions).doesNotContain("Exception", "\tat ");
        assertThat(exit).isEqualTo(expected);
    }
}
