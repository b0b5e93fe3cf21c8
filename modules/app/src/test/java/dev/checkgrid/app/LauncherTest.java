package dev.checkgrid.app;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher as it is built, installed in a path with spaces, and found on the PATH through two links. */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private final Map<String, String> environment = new HashMap<>();

    @TempDir
    Path home;

    @BeforeEach
    void install() throws IOException {
        Path folder = Files.createDirectory(home.resolve("my tools"));
        for (String name : List.of("checkgrid", "checkgrid.jar")) {
            Files.copy(Path.of("target", name), folder.resolve(name), COPY_ATTRIBUTES);
        }
        Path link = Files.createSymbolicLink(home.resolve("a link"), Path.of("my tools/checkgrid"));
        Files.createSymbolicLink(Files.createDirectory(home.resolve("bin")).resolve("checkgrid"), link);
        Files.writeString(
                home.resolve("my * roles.jsonl"),
                "{\"checkgrid\":1,\"grid\":{\"columns\":[\"A\"],\"rows\":[\"1\"]}}\n");
        environment.put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put(
                "XDG_CACHE_HOME", Files.createFile(home.resolve("no folder")).toString());
    }

    private Run shell(String script) throws IOException, InterruptedException {
        return Run.ofProcess(home, environment, List.of("bash", "-c", script));
    }

    private void replaysInSilence() throws IOException, InterruptedException {
        assertThat(shell("checkgrid replay 'my * roles.jsonl' --format csv"))
                .isEqualTo(Run.of("", "replay", home.resolve("my * roles.jsonl"), "--format", "csv"));
    }

    private Path awaitArchive(Path cache) {
        return await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> {
                            try (Stream<Path> files = Files.list(cache.resolve("checkgrid"))) {
                                return files.toList();
                            }
                        },
                        files -> files.size() == 1 && files.get(0).toFile().length() > 0)
                .get(0);
    }

    @Test
    void withoutACacheItPassesOnArgumentsInputAndExitCodes() throws Exception {
        assertThat(shell("echo '{\"type\":\"toggle\"}' | checkgrid apply 'my * roles.jsonl'"))
                .isEqualTo(new Run(0, "{\"outcome\":\"applied\",\"version\":1}\n", ""));
        replaysInSilence();
        shell("checkgrid replay missing.jsonl").failed(1, "missing.jsonl");
        shell("checkgrid nonsense").failed(2, "nonsense");
    }

    @Test
    void itKeepsOneArchiveOfClassesForTheJarAtHandAndPassesOverADamagedOne() throws Exception {
        // Java 17 archives no class of a jar whose path has a space.
        Path tools = Files.move(home.resolve("my tools"), home.resolve("tools"));
        environment.put("PATH", tools + ":" + System.getenv("PATH"));
        Path cache = home.resolve("my cache");
        environment.put("XDG_CACHE_HOME", cache.toString());
        replaysInSilence();
        Path first = awaitArchive(cache);
        assertThat(shell("CHECKGRID_OPTS='-Xmx64m -Xlog:class+load' checkgrid --version")
                        .succeeded())
                .contains("dev.checkgrid.app.Main source: shared objects file");

        Files.delete(first);
        Files.writeString(first, "No archive");
        replaysInSilence();

        Files.setLastModifiedTime(tools.resolve("checkgrid.jar"), FileTime.fromMillis(0));
        replaysInSilence();
        assertThat(awaitArchive(cache)).isNotEqualTo(first);
    }

    @Test
    void itTakesMoreDrivers() throws Exception {
        Path h2 = Path.of(Class.forName("org.h2.Driver")
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Files.copy(h2, Files.createDirectory(home.resolve("my drivers")).resolve("h2.jar"));
        String copy = " checkgrid copy 'my * roles.jsonl' jdbc:h2:./roles";

        shell(copy).failed(1, "CHECKGRID_DRIVERS");
        shell("CHECKGRID_DRIVERS=h3.jar" + copy).failed(2, "h3.jar, where there is no jar");
        shell("CHECKGRID_DRIVERS='my drivers'" + copy).failed(2, "folder/*");
        shell("CHECKGRID_DRIVERS=':my drivers/h2.jar'" + copy).succeeded();
        assertThat(shell("CHECKGRID_DRIVERS='my drivers/*' checkgrid grids jdbc:h2:./roles")
                        .succeeded())
                .contains("default");
    }

    @Test
    void itSaysWhatIsMissing() throws Exception {
        shell("JAVA_HOME=/no/java checkgrid --version").failed(2, "/no/java", "JAVA_HOME");
        shell("cp 'my tools/checkgrid' alone; ./alone").failed(2, "checkgrid.jar is missing");
    }

    /** The program {@code script} gives the shell a terminal, and types the keys into it. */
    @ParameterizedTest
    @CsvSource({"bash, bash --rcfile .bashrc", "zsh, ZDOTDIR=. zsh"})
    @EnabledOnOs(OS.LINUX)
    void tabCompletesACommandAFileAFlagAndAFormat(String program, String start) throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin", program)), "This test needs " + program + ".");
        Files.writeString(home.resolve("keys"), "checkgrid repl\tmy\\ \\*\t--for\tj\t > grid.json; exit\n");
        Files.writeString(home.resolve("." + program + "rc"), "source <(checkgrid completion)\n");

        shell("HISTFILE= script -qc '" + start + " -i' /dev/null < keys");

        assertThat(home.resolve("grid.json")).content().startsWith("{\"version\":0,");
    }

    @Test
    void theZipHoldsTheJarAndBothLaunchers() throws Exception {
        String name = shell("checkgrid --version").succeeded().strip().replace(' ', '-');
        try (FileSystem zip = FileSystems.newFileSystem(
                Path.of("target", name + ".zip"), Map.of("enablePosixFileAttributes", true))) {
            for (String file : List.of("checkgrid", "checkgrid.cmd", "checkgrid.jar")) {
                assertThat(Files.mismatch(zip.getPath(name, file), Path.of("target", file)))
                        .isEqualTo(-1);
            }
            assertThat(Files.getPosixFilePermissions(zip.getPath(name, "checkgrid")))
                    .contains(PosixFilePermission.OTHERS_EXECUTE);
        }
    }
}
