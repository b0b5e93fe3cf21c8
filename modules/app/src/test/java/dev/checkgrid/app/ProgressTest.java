package dev.checkgrid.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ProgressTest {
    /** {@code script} gives the command a terminal, on which it waits for a log that never comes. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void longWorkShowsABarOnATerminal(@TempDir Path folder) throws IOException {
        Path screen = folder.resolve("screen");
        ProcessBuilder terminal = new ProcessBuilder(
                        "script", "-qc", "exec \"$JAVA\" " + Main.class.getName() + " replay -", "/dev/null")
                .redirectOutput(screen.toFile());
        terminal.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        terminal.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process process = terminal.start();
        try {
            await().atMost(Duration.ofSeconds(30))
                    .untilAsserted(() -> assertThat(screen).content().contains("Reading"));
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
    }
}
