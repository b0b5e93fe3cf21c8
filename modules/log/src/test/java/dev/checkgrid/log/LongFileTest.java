package dev.checkgrid.log;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.checkgrid.Events;
import dev.checkgrid.Snapshot;
import dev.checkgrid.store.Journal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that is long enough to be parsed ahead of the fold. */
class LongFileTest {
    private static final int EVENTS = 60_000;

    @TempDir
    private Path folder;

    private Path write(Map<Integer, String> replaced, String tail) throws IOException {
        return Files.writeString(
                folder.resolve("log.jsonl"),
                IntStream.rangeClosed(1, EVENTS)
                        .mapToObj(seq -> replaced.getOrDefault(seq, "{\"seq\":" + seq + ",\"type\":\"toggle\"}"))
                        .collect(joining(
                                "\n",
                                "{\"checkgrid\":1,\"grid\":{\"columns\":[\"A\"],\"rows\":[\"1\"]}}\n",
                                "\n" + tail)));
    }

    @ParameterizedTest
    @ValueSource(ints = {2_000, 2_001, 40_000})
    void theFirstFaultIsReportedWithItsLineAndNoneAfterTheVersionWanted(int seq) throws IOException {
        Path file = write(Map.of(seq, "{\"type\":\"toggle\",\"rows\":[\"2\"]}", seq + 1, "{broken"), "");
        try (Journal journal = FileJournal.readOnly(file)) {
            assertThat(journal.replay(snapshot -> snapshot.version() < seq - 1).version())
                    .isEqualTo(seq - 1);
            assertThatThrownBy(journal::replay).hasMessageContaining("line " + (seq + 1) + ": There is no row");
            assertThatThrownBy(() -> journal.read(seq, event -> true))
                    .hasMessageContaining("line " + (seq + 2) + ": The JSON is broken");
        }
    }

    @Test
    void readingGoesOnWhereItStoppedAndAppendsAfterATornTail() throws IOException {
        List<String> warnings = new ArrayList<>();
        Path file = write(Map.of(), "{\"type\":\"tog");
        try (Journal journal = FileJournal.open(file).onWarning(warnings::add)) {
            Snapshot part = journal.replay(snapshot -> snapshot.version() < EVENTS - 5);
            assertThat(warnings).isEmpty();
            assertThat(journal.replay(part, snapshot -> true).version()).isEqualTo(EVENTS);
            assertThat(warnings).singleElement().asString().contains("line " + (EVENTS + 2));
            assertThat(journal.append(EVENTS, List.of(Events.undo()))).isTrue();
            assertThat(journal.replay().isOn("1", "A")).isTrue();
        }
    }
}
