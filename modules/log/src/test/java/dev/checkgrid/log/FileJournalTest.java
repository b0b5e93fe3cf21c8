package dev.checkgrid.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.log.file.Disk;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Health;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.JournalException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileJournalTest {
    private static final Grid GRID =
            Grid.builder().columns("A").rows("1", "é😀").build();
    private static final Event CLICK = Events.toggle("é😀", "A");
    private static final String FIRST = LogFormat.firstLine(GRID) + "\n";

    @TempDir
    private Path folder;

    private Path file() {
        return folder.resolve("grid.jsonl");
    }

    private Path torn() {
        return folder.resolve("grid.jsonl.torn");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileCutAtEveryByteOfItsLastRecordsIsMendedAndLosesNothing(String encoding) throws IOException {
        Charset charset = Charset.forName(encoding);
        List<String> lines =
                List.of("\uFEFF" + FIRST, LogFormat.eventLine(CLICK, 1) + "\n", LogFormat.eventLine(CLICK, 2) + "\n");
        byte[] whole = String.join("", lines).getBytes(charset);
        int newline = "\n".getBytes(charset).length;
        int[] ends = IntStream.rangeClosed(1, 3)
                .map(count -> String.join("", lines.subList(0, count)).getBytes(charset).length)
                .toArray();
        for (int cut = ends[0]; cut <= whole.length; cut++) {
            byte[] bytes = Arrays.copyOf(whole, cut);
            Files.write(file(), bytes);
            Files.deleteIfExists(torn());
            int events = (int) IntStream.of(ends)
                            .filter(end -> end <= bytes.length || end - newline == bytes.length)
                            .count()
                    - 1;
            byte[] tail = Arrays.copyOfRange(bytes, Math.min(cut, ends[events]), cut);
            List<String> warnings = new ArrayList<>();

            assertThat(FileJournal.readOnly(file())
                            .onWarning(warnings::add)
                            .replay()
                            .version())
                    .isEqualTo(events);
            assertThat(warnings).hasSize(tail.length == 0 ? 0 : 1);
            assertThat(file()).hasBinaryContent(bytes);

            try (FileJournal writer = FileJournal.open(file()).onWarning(warning -> {})) {
                assertThat(writer.append(events, List.of(CLICK))).isTrue();
            }
            assertThat(Files.readString(file(), charset))
                    .isEqualTo(String.join("", lines.subList(0, events + 1)) + LogFormat.eventLine(CLICK, events + 1)
                            + "\n");
            assertThat(Files.exists(torn()) ? Files.readAllBytes(torn()) : new byte[0])
                    .isEqualTo(tail);
        }
    }

    @Test
    void tornTailsAreAddedToWhatWasSetAsideBefore() throws IOException {
        Files.writeString(torn(), "{\"old");
        Files.writeString(file(), FIRST + "{\"new");
        try (GridStore store = GridStore.open(FileJournal.open(file()).onWarning(warning -> {}))) {
            assertThat(torn()).hasContent("{\"old");
            store.dispatch(CLICK);
        }
        assertThat(torn()).hasContent("{\"old{\"new");
    }

    @Test
    void anyOtherDamageLeavesTheFileAlone() throws IOException {
        String damaged = FIRST + "{\"type\":\"tog\n{\"type\":\"undo\"}\n{\"ty";
        Files.writeString(file(), damaged);
        assertThatThrownBy(() -> GridStore.open(FileJournal.open(file()), GRID))
                .hasMessageContaining("grid.jsonl, line 2: ");
        assertThat(Files.readString(file())).isEqualTo(damaged);
        assertThat(folder.toFile().list()).containsExactly("grid.jsonl");
    }

    @Test
    void afterAFailedSyncTheSenderIsToldNothingMovesAndALaterAppendWorks() {
        AtomicBoolean failing = new AtomicBoolean();
        Disk.Sync sync = channel -> {
            if (failing.get()) {
                throw new IOException("Input/output error");
            }
            channel.force(true);
        };
        try (GridStore store = GridStore.open(FileJournal.open(file(), sync), GRID)) {
            failing.set(true);
            assertThatThrownBy(store.dispatch(CLICK)::join)
                    .hasMessageContainingAll("grid.jsonl cannot be written", "Input/output error");
            assertThat(store.snapshot().version()).isZero();
            failing.set(false);
            assertThat(store.dispatch(Events.toggle("1", "A")).join().snapshot().version())
                    .isEqualTo(1);
        }
        assertThat(FileJournal.readOnly(file()).replay().checked(Area.all())).containsExactly(new Cell("1", "A"));
    }

    @Test
    void aFailedAppendThatWasCutOffAgainSaysThatNothingWasStored() throws IOException {
        Files.writeString(file(), FIRST);
        AtomicBoolean first = new AtomicBoolean(true);
        try (Journal journal = FileJournal.open(file(), channel -> {
            if (first.getAndSet(false)) {
                throw new IOException("No space left on device");
            }
        })) {
            assertThatThrownBy(() -> journal.append(0, List.of(CLICK)))
                    .matches(failure -> ((JournalException) failure).isNothingStored());
        }
        assertThat(Files.readString(file())).isEqualTo(FIRST);
    }

    @Test
    void aLogThatCannotBeStartedLeavesNothingBehind() {
        assertThatThrownBy(() -> GridStore.open(
                        FileJournal.open(file(), channel -> {
                            throw new IOException("No space left on device");
                        }),
                        GRID))
                .hasMessageContaining("No space");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aSecondWriterIsTurnedAwayUnderAnyNameWhileReadersFollow() {
        try (GridStore writer = GridStore.open(FileJournal.open(file()), GRID);
                GridStore reader = GridStore.open(FileJournal.readOnly(file()))) {
            assertThatThrownBy(() -> FileJournal.open(folder.resolve("./grid.jsonl")))
                    .hasMessageContaining("already has a writer");
            writer.dispatch(CLICK);
            await().until(() -> reader.snapshot().version() == 1);
            assertThatThrownBy(reader.dispatch(CLICK)::join).hasMessageContaining("read-only");
        }
        FileJournal.open(file()).close();
        assertThat(folder.toFile().list()).containsExactly("grid.jsonl");
    }

    @Test
    void readingAVersionGoesNoFurther() throws IOException {
        Files.writeString(file(), FIRST + "{\"type\":\"toggle\"}\nrubbish\n");
        assertThat(FileJournal.readOnly(file())
                        .replay(snapshot -> snapshot.version() < 1)
                        .count("A"))
                .isEqualTo(2);
    }

    @Test
    void aFileThatIsReplacedIsNotReadFromTheOldPlace() throws IOException {
        String line = LogFormat.eventLine(CLICK, 1) + "\n";
        try (Journal reader = FileJournal.readOnly(Files.writeString(file(), FIRST + line))) {
            Snapshot seen = reader.replay();
            Path other = Files.writeString(folder.resolve("other"), FIRST + line + LogFormat.eventLine(CLICK, 2));
            Files.move(other, file(), StandardCopyOption.REPLACE_EXISTING);

            assertThatThrownBy(() -> reader.replay(seen, snapshot -> true)).hasMessageContaining("replaced");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw----"})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It sets POSIX permissions")
    void aLogKeepsTheModeOfItsEmptyFileAndWhatIsSetAsideIsNoWider(String mode) throws IOException {
        Set<PosixFilePermission> wanted = PosixFilePermissions.fromString(mode);
        Files.setPosixFilePermissions(Files.createFile(file()), wanted);
        GridStore.open(FileJournal.open(file()), GRID).close();
        assertThat(Files.getPosixFilePermissions(file())).isEqualTo(wanted);

        for (int version = 0; version < 2; version++) {
            Files.writeString(file(), "{\"cut", StandardOpenOption.APPEND);
            try (Journal journal = FileJournal.open(file()).onWarning(warning -> {})) {
                assertThat(journal.append(version, List.of(CLICK))).isTrue();
            }
            assertThat(Files.getPosixFilePermissions(torn())).isEqualTo(wanted);
            Files.setPosixFilePermissions(torn(), PosixFilePermissions.fromString("rw-rw-rw-"));
        }
    }

    @Test
    void anInterruptIsReportedAsOneAndLeavesNothingBehind() throws IOException {
        AtomicBoolean interrupting = new AtomicBoolean(true);
        Files.writeString(file(), FIRST);
        try (Journal journal = FileJournal.open(file(), channel -> {
            if (interrupting.getAndSet(false)) {
                Thread.currentThread().interrupt();
            }
            channel.force(true);
        })) {
            Throwable writing = catchThrowable(() -> journal.append(0, List.of(CLICK)));
            Throwable reading = catchThrowable(journal::replay);
            assertThat(Thread.interrupted()).isTrue();
            assertThat(writing).hasMessageContainingAll("not written", "interrupted");
            assertThat(reading).hasMessageContainingAll("not read", "interrupted");
            assertThat(Files.readString(file())).isEqualTo(FIRST);
            assertThat(journal.append(0, List.of(CLICK))).isTrue();
        }
    }

    @Test
    void anInterruptThatACallbackLeavesBehindFailsNoSend() {
        try (GridStore store = GridStore.open(FileJournal.open(file()), GRID)) {
            store.events().doOnNext(event -> Thread.currentThread().interrupt()).subscribe();
            assertThat(IntStream.range(0, 20)
                            .mapToObj(i -> store.dispatch(CLICK))
                            .toList())
                    .allMatch(answer -> answer.join().isApplied());
        }
    }

    @Test
    void anAppendThatAnotherProgramCutsOffIsNotAcknowledgedAndTakesNothingOfTheirs() throws IOException {
        String theirs = FIRST + LogFormat.eventLine(Events.toggle("1", "A"), 1) + "\n";
        Files.writeString(file(), FIRST);
        try (Journal journal = FileJournal.open(file(), channel -> Files.writeString(file(), theirs))) {
            assertThatThrownBy(() -> journal.append(0, List.of(CLICK))).hasMessageContaining("another program");
        }
        assertThat(Files.readString(file())).isEqualTo(theirs);
    }

    @Test
    void aFailedAppendThatAnotherProgramHasBuiltOnIsNotCutOff() throws IOException {
        Files.writeString(file(), FIRST);
        try (Journal journal = FileJournal.open(file(), channel -> {
            Files.writeString(file(), LogFormat.eventLine(Events.undo(), 2) + "\n", StandardOpenOption.APPEND);
            throw new IOException("Input/output error");
        })) {
            assertThatThrownBy(() -> journal.append(0, List.of(CLICK)))
                    .hasMessageContaining("Input/output")
                    .matches(failure -> !((JournalException) failure).isNothingStored());
            assertThat(journal.replay().history().events()).containsExactly(CLICK, Events.undo());
        }
    }

    @Test
    void anIdleWriterNoticesThatABackupWasCopiedOverItsFile() throws IOException {
        try (GridStore store = GridStore.open(FileJournal.open(file()), GRID)) {
            store.dispatch(CLICK).join();
            Files.writeString(file(), FIRST);
            await().until(() -> store.health().kind() == Health.Kind.FAILED);
            assertThatThrownBy(store.dispatch(CLICK)::join).hasMessageContaining("lost events");
        }
        assertThat(Files.readString(file())).isEqualTo(FIRST);
    }

    @Test
    void aClickReadsOnlyTheEndOfTheLog() throws IOException {
        try (GridStore store = GridStore.open(FileJournal.open(file()), GRID)) {
            IntStream.range(0, 100).forEach(i -> store.dispatch(CLICK));
            store.dispatch(CLICK).join();
            try (RandomAccessFile bytes = new RandomAccessFile(file().toFile(), "rw")) {
                bytes.seek(FIRST.getBytes(UTF_8).length);
                bytes.write('!');
            }
            assertThat(Stream.of(Events.redo(), CLICK, CLICK)
                            .map(event ->
                                    store.dispatch(event).join().snapshot().version()))
                    .containsExactly(101L, 102L, 103L);
        }
    }

    @Test
    void aStoreCanBeOpenedOnAStream() {
        byte[] log = (FIRST + LogFormat.eventLine(CLICK, 1)).getBytes(UTF_8);
        try (GridStore store = GridStore.open(LogFormat.readLog(new ByteArrayInputStream(log), "input", text -> {}))) {
            assertThat(store.dispatch(Events.redo()).join()).hasToString("unchanged at version 1");
            assertThatThrownBy(store.dispatch(CLICK)::join).hasMessageContaining("cannot be written");
        }
    }
}
