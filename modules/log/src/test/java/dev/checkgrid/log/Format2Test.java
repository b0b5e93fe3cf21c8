package dev.checkgrid.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Limits;
import java.io.ByteArrayInputStream;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Format2Test {
    private static final Grid PLAIN =
            Grid.builder().columns("A", "B").rows("1", "2").build();

    private static Snapshot replay(String... lines) {
        return LogFormat.readLog(
                        new ByteArrayInputStream(String.join("\n", lines).getBytes(UTF_8)), "log", warning -> {})
                .replay();
    }

    @Test
    void onlyALineThatNeedsFormat2SaysSoAndItIsReadWithOrWithoutThat() {
        Grid counted = PLAIN.toBuilder()
                .count(Count.between(0, 1, Area.column("A")).perRow())
                .absent(Area.all())
                .build();
        assertThat(LogFormat.firstLine(PLAIN)).startsWith("{\"checkgrid\":1,");
        assertThat(LogFormat.firstLine(counted)).isEqualTo("""
                {"checkgrid":2,"grid":{"columns":["A","B"],"rows":["1","2"],"counts":[{"columns":["A"],"per":"row","min":0,"max":1}],"absent":[{}]}}""");
        assertThat(LogFormat.eventLine(Events.redefine(PLAIN), 1)).doesNotContain("checkgrid");
        for (Event event : List.of(
                Events.redefine(counted),
                Events.addColumnsBefore("A", Column.of("C").asTriState(), Column.of("D")),
                Events.removeColumns("A"),
                Events.moveColumnsToEnd("A"),
                Events.setAbsent(Area.row("1"), false),
                Events.batch("Both", Events.toggle("1", "A"), Events.removeColumns("B")),
                Event.of(new Action.Batch(List.of(), null, 3L, null)))) {
            String line = LogFormat.eventLine(event, 1);
            assertThat(line).startsWith("{\"checkgrid\":2,\"seq\":1,").containsOnlyOnce("checkgrid");
            assertThat(LogFormat.parseEventLine(line, 1))
                    .isEqualTo(event)
                    .isEqualTo(LogFormat.parseEventLine(line.replace("\"checkgrid\":2,", ""), 1));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"type":"undo","own":true} | request to a store
            {"type":"batch","events":[{"type":"undo"}]} | cannot hold an undo
            {"type":"batch","events":[{"type":"batch","events":[]}]} | another batch
            {"type":"batch","events":[{"type":"toggle","by":"a"}]} | "by". Put it on the batch
            {"type":"batch"} | "events" is missing
            {"type":"setAbsent","rows":["1"]} | "absent" is missing
            {"type":"removeColumns","columns":[{"id":"A"}]} | are ids, not definitions
            {"type":"redefine","grid":{"columns":["A","B"],"counts":[{"per":"row"}]}} | neither "min" nor "max"
            {"type":"redefine","grid":{"columns":["A","B"],"counts":[{"min":-1}]}} | can never hold
            {"type":"redefine","grid":{"columns":["A","B"],"absent":[{"row":["1"]}]}} | Did you mean "rows"
            {"checkgrid":4,"type":"merge"} | newer than this release
            """)
    void whatIsWrongIsSaidAtItsLine(String line, String cause) {
        assertThatThrownBy(() -> replay(LogFormat.firstLine(PLAIN), line)).hasMessageContainingAll("line 2", cause);
    }

    @Test
    void aBatchAndTheRulesWithTheCountsStopAtTheirLimits() {
        IntFunction<String> batch = size -> "{\"type\":\"batch\",\"events\":["
                + String.join(",", Collections.nCopies(size, "{\"type\":\"toggle\"}")) + "]}";
        assertThat(replay(LogFormat.firstLine(PLAIN), batch.apply(Limits.BATCH)).version())
                .isOne();
        assertThatThrownBy(() -> replay(LogFormat.firstLine(PLAIN), batch.apply(Limits.BATCH + 1)))
                .hasMessageContaining("100,000 events in a batch");
        Grid full = PLAIN.toBuilder()
                .linkColumns("A", "B")
                .counts(Collections.nCopies(Limits.RULES - 1, Count.atMost(4, Area.all())))
                .build();
        assertThat(replay(LogFormat.firstLine(full)).counts()).hasSize(Limits.RULES - 1);
        assertThatThrownBy(() -> full.toBuilder().atMost(4, Area.all()).build())
                .hasMessageContaining("10,000 rules and counts");
    }

    @Test
    void aSnapshotIsWrittenAsReplayPrintsItWithNoBoxForAnAbsentCell() {
        Snapshot grid = Reducer.reduce(
                Reducer.start(PLAIN.toBuilder().absent(Area.cell("2", "A")).build()), Events.toggleColumn("A"));
        assertThat(Snapshots.toText(grid)).isEqualTo("""
                Version 1: Check A for all rows
                         A    B
                [-] All  [x]  [ ]
                [-] 1    [x]  [ ]
                [ ] 2         [ ]
                """);
        assertThat(Snapshots.toJson(grid))
                .startsWith("{\"version\":1,")
                .endsWith(
                        "\"cells\":{\"A\":\"off\",\"B\":\"off\"},\"fixed\":[\"A\"],\"absent\":[\"A\"],\"note\":null}]}");
    }
}
