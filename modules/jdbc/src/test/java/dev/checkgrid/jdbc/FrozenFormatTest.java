package dev.checkgrid.jdbc;

import static dev.checkgrid.model.State.MIXED;
import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.History;
import dev.checkgrid.Snapshot;
import dev.checkgrid.log.FileJournal;
import dev.checkgrid.log.LogFormat;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.store.Erasure;
import dev.checkgrid.store.GridStore;
import dev.checkgrid.store.Journal;
import dev.checkgrid.store.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Formats 1 to 3 and schema 1, as released. The fixtures, and what they fold to, never change. */
class FrozenFormatTest {
    private static final Path FIXTURES = Path.of("src/test/resources/format-1");

    /** Each row's cells: {@code x} is on, {@code .} off, {@code -} mixed and {@code _} absent. */
    private static String cells(Snapshot grid) {
        return grid.rows().stream()
                .map(row -> row.isGroup()
                        ? row.id() + "/"
                        : row.id() + ":"
                                + grid.columns().stream()
                                        .map(column -> grid.isAbsent(row.id(), column.id())
                                                ? "_"
                                                : switch (grid.cell(row.id(), column.id())) {
                                                    case ON -> "x";
                                                    case OFF -> ".";
                                                    case MIXED -> "-";
                                                })
                                        .collect(joining()))
                .collect(joining(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"every-event.jsonl", "every-event.db"})
    void itOpensWholeAndGoesOn(String name, @TempDir Path folder) throws IOException {
        Path file = Files.copy(FIXTURES.resolve(name), folder.resolve(name));
        List<String> lines = Files.readAllLines(FIXTURES.resolve("every-event.jsonl"));
        try (GridStore store =
                GridStore.open(name.endsWith(".db") ? JdbcJournal.sqlite(file, "default") : FileJournal.open(file))) {
            Snapshot now = store.snapshot();
            assertThat(now.history().events())
                    .isEqualTo(IntStream.range(1, lines.size())
                            .mapToObj(seq -> LogFormat.parseEventLine(lines.get(seq), seq))
                            .toList());
            assertThat(now.history().events().stream()
                            .map(event -> event.action().getClass())
                            .distinct())
                    .hasSize(13);
            assertThat(now.history().get(2).event())
                    .isEqualTo(Events.set("deploy", "write", ON)
                            .withAuthor("ops")
                            .withMeta("ticket", "42")
                            .withTime(Instant.parse("2026-03-01T09:31:00Z")));

            assertThat(cells(now.at(0))).isEqualTo("owner:xx..x ops/ deploy:..... backup:...-. empty/ twin:.....");
            assertThat(cells(now.at(2))).isEqualTo("owner:xxx.x ops/ deploy:xxx.. backup:...-. empty/ twin:xxx..");
            assertThat(cells(now.at(12)))
                    .isEqualTo("owner:xx.-x ops/ deploy:xx... backup:..x-. empty/ guest:..... twin:xx...");
            assertThat(now.at(12).row("guest"))
                    .isEqualTo(new RowInfo(
                            "guest", "guest", false, "empty", 2, new Note("Two\nlines, \"quoted\"", Note.Color.GREEN)));
            assertThat(now.at(12).row("twin").label() + now.at(12).column("ask").label())
                    .isEqualTo("Twin ☑ 😀Ask");
            assertThat(cells(now.at(14)))
                    .isEqualTo("owner:xx.- bots/ bot:xx.. ops/ deploy:xx.. backup:...- empty/ guest:.... twin:xx..");
            assertThat(cells(now))
                    .isEqualTo("owner:xx.- bots/ bot:xx.. ops/ deploy:xx.. backup:x..- empty/ guest:x... twin:xx..");
            assertThat(now.header(Area.column("read"))).isEqualTo(ON);
            assertThat(now.row("backup").note()).isEqualTo(new Note("Until May", Note.Color.BLUE));
            assertThat(store.dispatch(Events.redo()).join().snapshot().count(Area.all(), ON))
                    .isEqualTo(24);
        }
    }

    @Test
    void aGridThatUsesNothingNewWritesTheBytesOfReleaseOne(@TempDir Path folder) throws IOException {
        Path frozen = FIXTURES.resolve("as-written.jsonl");
        try (Journal from = FileJournal.readOnly(frozen);
                Journal to = FileJournal.open(folder.resolve("copy.jsonl"))) {
            History history = from.replay().history();
            to.start(from.grid().orElseThrow(), history.events());
        }
        assertThat(folder.resolve("copy.jsonl")).hasSameBinaryContentAs(frozen);
    }

    @ParameterizedTest
    @ValueSource(strings = {"every-event.jsonl", "every-event.db"})
    void formatTwoOpensWholeAndGoesOn(String name, @TempDir Path folder) throws IOException {
        Path fixtures = FIXTURES.resolveSibling("format-2");
        Path file = Files.copy(fixtures.resolve(name), folder.resolve(name));
        try (GridStore store =
                GridStore.open(name.endsWith(".db") ? JdbcJournal.sqlite(file, "default") : FileJournal.open(file))) {
            Snapshot now = store.snapshot();
            assertThat(linesOf(now))
                    .containsExactlyElementsOf(Files.readAllLines(fixtures.resolve("every-event.jsonl")));
            assertThat(cells(now.at(0))).isEqualTo("orders:xxx more/ reports:._. users:...");
            assertThat(cells(now.at(3))).isEqualTo("orders:xxx.. more/ reports:.._.. users:...__");
            assertThat(cells(now.at(5))).isEqualTo("orders:.xxx. more/ reports:xx_x. users:...x_");
            assertThat(cells(now.at(8))).isEqualTo("orders:.xxx. more/ reports:xx_x. users:.x.x_");
            assertThat(cells(now.at(10))).isEqualTo("orders:.xx- more/ reports:xx_. users:.x._");
            assertThat(cells(now)).isEqualTo("orders:_xx. more/ reports:xx_. users:xx._");
            assertThat(now.history().get(8).description()).isEqualTo("Undo: Remove export");
            assertThat(now.at(5).rejectionOf(Events.toggle("reports", "admin")).map(Rejection::kind))
                    .contains(Rejection.Kind.TOO_FEW);
            assertThat(store.dispatch(Events.undoOwn().withAuthor("first"))
                            .join()
                            .snapshot()
                            .count("admin"))
                    .isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"inheritance.jsonl", "inheritance.db"})
    void formatThreeOpensWholeAndGoesOn(String name, @TempDir Path folder) throws IOException {
        Path fixtures = FIXTURES.resolveSibling("format-3");
        Path file = Files.copy(fixtures.resolve(name), folder.resolve(name));
        try (GridStore store =
                GridStore.open(name.endsWith(".db") ? JdbcJournal.sqlite(file, "default") : FileJournal.open(file))) {
            Snapshot now = store.snapshot();
            assertThat(linesOf(now))
                    .containsExactlyElementsOf(Files.readAllLines(fixtures.resolve("inheritance.jsonl")));
            assertThat(cells(now.at(0))).isEqualTo("view:xxx edit:.xx more/ export:xx.");
            assertThat(cells(now.at(3))).isEqualTo("view:xx. edit:.x. more/ export:.xx");
            assertThat(cells(now.at(5))).isEqualTo("view:xx.x edit:.x.x more/ export:.xxx");
            assertThat(cells(now)).isEqualTo("view:xx.x edit:.x.x more/ export:.xxx pay:x..x");
            assertThat(now.overrides(Area.all()))
                    .extracting(cell -> cell.row() + " " + cell.column())
                    .containsExactly("view intern", "edit editor", "edit intern", "export editor", "pay editor");
            assertThat(now.parentsOf("admin")).containsExactly("viewer", "editor");
            assertThat(store.dispatch(Events.follow(Area.all()))
                            .join()
                            .snapshot()
                            .count(Area.all(), ON))
                    .isEqualTo(8);
        }
    }

    /** Three logs began alike: release 1, three edits, release 2 and two more edits. Then one forgot, and one erased a name. */
    private static GridStore openAfterTwoReleases(String name, Path folder) throws IOException {
        Path file = Files.copy(FIXTURES.resolveSibling("format-3").resolve(name), folder.resolve(name));
        return GridStore.open(name.endsWith(".db") ? JdbcJournal.sqlite(file, "default") : FileJournal.open(file));
    }

    private static Release release(int number, Row... rows) {
        return Release.of(
                number,
                Grid.builder()
                        .title("Roles")
                        .columns("viewer", "editor")
                        .rows(Row.of("view").withOn("viewer"))
                        .rows(rows)
                        .inherit("editor", "viewer")
                        .build());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"releases.jsonl", "releases.db", "forgotten.jsonl", "forgotten.db", "erased.jsonl", "erased.db"})
    void aLogRemembersItsReleasesAndWhatItsUsersChanged(String name, @TempDir Path folder) throws IOException {
        try (GridStore store = openAfterTwoReleases(name, folder)) {
            Snapshot now = store.snapshot();
            assertThat(cells(now.at(6))).isEqualTo("view:x.. edit:.xx refund:xxx");
            assertThat(cells(now)).isEqualTo("view:x.. edit:.x. refund:xxx");
            assertThat(now.overrides(Area.all()).map(cell -> cell.row() + " " + cell.column()))
                    .containsExactly("view editor", "edit editor", "refund editor");

            Row edit = Row.of("edit").withOn("editor");
            store.upgrade(release(1, Row.of("change").withOn("editor"), Row.of("fax")))
                    .join()
                    .orElseThrow();
            store.upgrade(release(2, edit, Row.of("refund"))).join().orElseThrow();
            assertThat(store.upgrade(release(2, edit)).join().outcome().reason())
                    .isPresent();
            assertThat(store.snapshot()).isSameAs(now);

            store.upgrade(release(3, edit, Row.of("refund"), Row.of("audit").withOn("viewer")))
                    .join()
                    .orElseThrow();
            assertThat(cells(store.snapshot())).isEqualTo("view:x.. edit:.x. refund:xxx audit:xx.");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"forgotten.jsonl", "forgotten.db"})
    void aForgottenLogKeepsItsNumbersAndUndoesBackToItsFirstVersion(String name, @TempDir Path folder)
            throws IOException {
        try (GridStore store = openAfterTwoReleases(name, folder)) {
            History history = store.snapshot().history();
            assertThat(history.firstVersion()).isEqualTo(6);
            assertThat(history.stream()
                            .map(entry -> entry.version() + " " + entry.event().author()))
                    .containsExactly("7 first", "8 operator");

            Snapshot undone = store.dispatch(Events.undo()).join().snapshot();
            assertThat(cells(undone)).isEqualTo("view:x.. edit:.xx refund:xxx");
            assertThat(undone.canUndo()).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"erased.jsonl", "erased.db"})
    void anErasedLogKeepsItsPseudonymAndEveryoneElsesUndo(String name, @TempDir Path folder) throws IOException {
        try (GridStore store = openAfterTwoReleases(name, folder)) {
            History history = store.snapshot().history();
            assertThat(history.events())
                    .extracting(Event::author)
                    .containsExactly(null, "first", "first", "erased-1", null, "erased-1", "first", "operator");
            assertThat(history.get(6).event().meta()).isEqualTo(Map.of("reason", "For a week"));
            assertThat(cells(store.snapshot().at(4))).isEqualTo("view:x.. change:.xx fax:...");

            assertThat(cells(store.dispatch(Events.undoOwn().withAuthor("first"))
                            .join()
                            .snapshot()))
                    .isEqualTo("view:x.. edit:.xx refund:xxx");
            assertThat(store.previewErase(Erasure.of("first")).replacement()).isEqualTo("erased-2");
        }
    }

    private static Stream<String> linesOf(Snapshot log) {
        return Stream.concat(
                        Stream.of(LogFormat.firstLine(log.at(0).history().definition())),
                        log.history().stream().map(entry -> LogFormat.eventLine(entry.event(), entry.version())))
                .map(String::strip);
    }
}
