package dev.checkgrid.jdbc;

import static dev.checkgrid.jdbc.JournalContractTest.CLICK;
import static dev.checkgrid.jdbc.JournalContractTest.GRID;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Snapshot;
import dev.checkgrid.log.FileJournal;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Note;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import io.vavr.control.Try;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("server")
class ProcessFaultsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource(
            value = Storage.class,
            names = {"FILE", "SQLITE", "POSTGRES", "H2"})
    void whatWasAcknowledgedSurvivesAKillAgainAndAgain(Storage storage) throws Exception {
        String place = storage.newPlace(folder);
        for (int round = 1; round <= 4; round++) {
            Process child = Child.start(List.of(), place);
            long acknowledged = 0;
            try (BufferedReader out = child.inputReader(UTF_8)) {
                int heard = 0;
                for (String line = out.readLine(); line != null; line = out.readLine()) {
                    assertThat(line).endsWith(" applied");
                    acknowledged = Long.parseLong(line.split(" ", -1)[0]);
                    if (++heard == 7 * round) {
                        child.toHandle().destroyForcibly();
                    }
                }
            }
            assertThat(child.waitFor()).isNotZero();
            assertThat(Storage.replay(place).version()).isPositive().isBetween(acknowledged, acknowledged + 1);
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = Storage.class,
            names = {"FILE", "SQLITE"})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It fills the disk with ulimit")
    void onAFullDiskTheSenderIsToldNothingMovesAndALaterAppendWorks(Storage storage) throws IOException {
        String place = storage.newPlace(folder);
        // The limit of 4 MiB leaves room to unpack SQLite, and for 13 of these notes.
        Stream<String> notes = IntStream.range(0, 15).mapToObj(i -> "" + (Limits.NOTE - i));
        List<String> lines = Child.run(
                List.of("bash", "-c", "ulimit -f 4096; exec \"$@\"", "-"),
                Stream.of(Stream.of(place), notes, Stream.of("1"))
                        .flatMap(part -> part)
                        .toArray(String[]::new));
        assertThat(lines.subList(12, 16))
                .satisfiesExactly(
                        fits -> assertThat(fits).isEqualTo("13 applied"),
                        full -> assertThat(full).startsWith("13 ").contains("cannot be written"),
                        stillFull -> assertThat(stillFull).startsWith("13 ").contains("cannot be written"),
                        small -> assertThat(small).isEqualTo("14 applied"));
        assertThat(Storage.replay(place).row("0").note()).isEqualTo(Note.of("語"));
    }

    @ParameterizedTest
    @EnumSource(
            value = Storage.class,
            names = {"FILE", "SQLITE"})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It sets POSIX permissions")
    void aReadOnlyFolderIsReportedAndLeftAlone(Storage storage) throws IOException {
        String place = storage.newPlace(folder);
        GridStore.open(Storage.open(place), GRID).close();
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
        // Root writes anywhere, so its child gives that right up.
        List<String> wrapper = Files.isWritable(folder)
                ? List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")
                : List.of();
        assertThat(Child.run(wrapper, place, "1")).singleElement().asString().contains(folder.toString(), "cannot be");
        assertThat(Storage.replay(place).version()).isZero();
    }

    @Test
    void aFileHasOneWriterAcrossProcesses() throws IOException {
        String place = Storage.FILE.newPlace(folder);
        try (GridStore store = GridStore.open(Storage.open(place), GRID)) {
            store.dispatch(CLICK).join();
            assertThat(Storage.replay(place).version()).isEqualTo(1);
            assertThatThrownBy(() -> Storage.open(place)).hasMessageContaining("already has a writer");
            assertThat(Child.run(List.of(), place, "1"))
                    .singleElement()
                    .asString()
                    .contains("already has a writer");
        }
        assertThat(Child.run(List.of(), place, "1")).containsExactly("2 applied");
    }

    /** On POSIX, this is all that it takes for a process to lose its lock. */
    private void backUp() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.readAllBytes(file);
            }
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Its locks are never dropped")
    void aWriterThatABackupRobbedOfItsLockLosesNothingThatWasAcknowledged() throws Exception {
        String place = Storage.FILE.newPlace(folder);
        try (GridStore store = GridStore.open(Storage.open(place), GRID)) {
            store.dispatch(CLICK).join();
            backUp();
            Process child = Child.start(List.of(), place);
            long acknowledged = 1;
            try (BufferedReader out = child.inputReader(UTF_8)) {
                for (String line = out.readLine(); line != null; line = out.readLine()) {
                    assertThat(line).isEqualTo(++acknowledged + " applied");
                    if (acknowledged < 30) {
                        assertThatThrownBy(store.dispatch(CLICK)::join).hasMessageContaining("already has a writer");
                    } else {
                        child.toHandle().destroyForcibly();
                    }
                }
            } finally {
                child.destroyForcibly().waitFor();
            }
            assertThat(acknowledged).isGreaterThanOrEqualTo(30);
            long version = store.dispatch(CLICK).join().snapshot().version();
            assertThat(version)
                    .isGreaterThan(acknowledged)
                    .isEqualTo(Storage.replay(place).version());
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Its locks are never dropped")
    void aWriterTakesBackTheLockThatASecondClassLoaderDroppedAndSeesWhatWasWrittenMeanwhile() throws Exception {
        String place = Storage.FILE.newPlace(folder);
        URL[] path = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Try.of(() -> Path.of(entry).toUri().toURL()).get())
                .toArray(URL[]::new);
        try (GridStore store = GridStore.open(Storage.open(place), GRID);
                URLClassLoader second = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Method open = second.loadClass(FileJournal.class.getName()).getMethod("open", Path.class);
            assertThatThrownBy(() -> open.invoke(null, Path.of(place)))
                    .cause()
                    .hasMessageContaining("already has a writer");
            assertThat(Child.run(List.of(), place, "1")).containsExactly("1 applied");
            await().until(() -> store.snapshot().version() == 1);

            assertThat(store.dispatch(CLICK).join()).hasToString("applied at version 2");
            backUp();
            assertThat(store.dispatch(CLICK).join()).hasToString("applied at version 3");
            assertThat(Child.run(List.of(), place, "2"))
                    .singleElement()
                    .asString()
                    .contains("already has a writer");
        }
        assertThat(Storage.replay(place).version()).isEqualTo(3);
    }

    @ParameterizedTest
    @EnumSource(
            value = Storage.class,
            names = {"SQLITE", "POSTGRES"})
    void aProgramThatLeavesItsStoreOpenWritesWhatItSentAndExitsWhileOthersGoOn(Storage storage) throws IOException {
        String place = storage.newPlace(folder);
        try (GridStore store = GridStore.open(Storage.open(place), GRID)) {
            Process child = Child.start(List.of(), place, Child.LEAVES_ITS_STORE_OPEN);
            try {
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> store.dispatch(CLICK).join().isApplied() && !child.isAlive());
                assertThat(child.exitValue()).isZero();
            } finally {
                child.destroyForcibly();
            }
        }
        assertThat(Storage.replay(place).row("7").note()).isEqualTo(Note.of("Goodbye"));
    }

    @ParameterizedTest
    @CsvSource({
        "FILE, forget",
        "FILE, erase",
        "SQLITE, forget",
        "SQLITE, erase",
        "SQLITE, delete",
        "POSTGRES, forget",
        "POSTGRES, erase",
        "POSTGRES, delete"
    })
    void aRewritingThatIsKilledAtAnyStageLeavesTheOldLogOrTheNewAndCanBeFinished(Storage storage, String call)
            throws Exception {
        List<Boolean> landed = new ArrayList<>();
        for (String stage = ""; !stage.equals("the end"); ) {
            Path own = Files.createDirectory(folder.resolve("stage " + landed.size()));
            String place = storage.newPlace(own);
            RewriteTest.fill(place);
            Snapshot before = Storage.replay(place);
            Process child = Child.start(List.of(), StagedRewrite.class, place, call);
            try (BufferedReader out = child.inputReader(UTF_8)) {
                child.getOutputStream().write(new byte[landed.size()]);
                child.getOutputStream().flush();
                stage = out.lines().skip(landed.size()).findFirst().orElseThrow();
                child.toHandle().destroyForcibly();
                child.waitFor();
            }

            // Only a writer can roll back what SQLite has half written.
            try (Journal journal = Storage.open(place)) {
                Optional<Snapshot> after = journal.grid().map(any -> journal.replay());
                landed.add(
                        after.filter(log -> log.version() == before.version()).isEmpty());
                after.ifPresent(log -> {
                    assertThat(log.differenceFrom(before).isEmpty()).isTrue();
                    assertThat(log.history().events())
                            .filteredOn(event -> "leaver".equals(event.author()))
                            .hasSize(log.version() == before.version() ? 41 : 0);
                });
            }
            StagedRewrite.run(call, Storage.open(place));
            assertThat(RewriteTest.bytesIn(own)).as("killed before %s", stage).doesNotContain("leaver");
        }
        assertThat(landed).isSorted().hasSizeGreaterThan(2).startsWith(false).endsWith(true);
    }
}
