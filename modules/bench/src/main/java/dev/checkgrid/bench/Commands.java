package dev.checkgrid.bench;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The commands, each as a whole process, through the launcher. */
@State(Scope.Thread)
public class Commands {
    private static final String LAUNCHER = "../../app/target/checkgrid";
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Path CACHE = Path.of("cache").toAbsolutePath();
    private static final Path SMALL = Path.of("small.jsonl");
    private static final Path LARGE = Path.of("large.jsonl");

    /** The least that a JVM can do. */
    public static final class OneLine {
        private OneLine() {}

        public static void main(String[] arguments) {
            System.out.println("One line");
        }
    }

    /** The launcher's first run makes its archive of classes in the background. */
    @Setup
    public void write() throws IOException, InterruptedException {
        Work.writeLog(SMALL, 20, 100, 0);
        Work.writeLog(LARGE, Work.ROWS, 100, 0);
        small();
        await().atMost(Duration.ofMinutes(2)).until(() -> {
            try (Stream<Path> files = Files.list(CACHE.resolve("checkgrid"))) {
                return files.allMatch(file ->
                        file.toString().endsWith(".jsa") && file.toFile().length() > 0);
            }
        });
    }

    private static int run(String... command) throws IOException, InterruptedException {
        ProcessBuilder process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process.environment().put("XDG_CACHE_HOME", CACHE.toString());
        int exit = process.start().waitFor();
        if (exit != 0) {
            throw new IllegalStateException(List.of(command) + " failed");
        }
        return exit;
    }

    private static int replayLarge(String format) throws IOException, InterruptedException {
        return run(LAUNCHER, "replay", LARGE.toString(), "--format", format);
    }

    @Benchmark
    public int oneLine() throws IOException, InterruptedException {
        return run(JAVA, "-cp", "classes", OneLine.class.getName());
    }

    @Benchmark
    public int small() throws IOException, InterruptedException {
        return run(LAUNCHER, "replay", SMALL.toString());
    }

    @Benchmark
    public int smallByJar() throws IOException, InterruptedException {
        return run(JAVA, "-jar", LAUNCHER + ".jar", "replay", SMALL.toString());
    }

    /** It opens the log, and has one line to print. */
    @Benchmark
    public int open() throws IOException, InterruptedException {
        return run(LAUNCHER, "diff", LARGE.toString(), "--from", "100");
    }

    @Benchmark
    public int text() throws IOException, InterruptedException {
        return replayLarge("text");
    }

    @Benchmark
    public int json() throws IOException, InterruptedException {
        return replayLarge("json");
    }

    @Benchmark
    public int csv() throws IOException, InterruptedException {
        return replayLarge("csv");
    }
}
