package dev.checkgrid.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The jar's commands, each as a whole process. */
@State(Scope.Thread)
public class Commands {
    private static final String JAR = "../../app/target/checkgrid.jar";
    private static final Path SMALL = Path.of("small.jsonl");
    private static final Path LARGE = Path.of("large.jsonl");

    /** The least that a JVM can do. */
    public static final class OneLine {
        private OneLine() {}

        public static void main(String[] arguments) {
            System.out.println("One line");
        }
    }

    @Setup
    public void write() throws IOException {
        Work.writeLog(SMALL, 20, 100, 0);
        Work.writeLog(LARGE, Work.ROWS, 100, 0);
    }

    private static int java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(arguments));
        int exit = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        if (exit != 0) {
            throw new IllegalStateException(command + " failed");
        }
        return exit;
    }

    private static int replayLarge(String format) throws IOException, InterruptedException {
        return java("-jar", JAR, "replay", LARGE.toString(), "--format", format);
    }

    @Benchmark
    public int oneLine() throws IOException, InterruptedException {
        return java("-cp", "classes", OneLine.class.getName());
    }

    @Benchmark
    public int small() throws IOException, InterruptedException {
        return java("-jar", JAR, "replay", SMALL.toString());
    }

    @Benchmark
    public int history() throws IOException, InterruptedException {
        return java("-jar", JAR, "history", LARGE.toString());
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
