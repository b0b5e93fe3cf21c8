package dev.checkgrid;

import static dev.checkgrid.Events.addRows;
import static dev.checkgrid.Events.moveRows;
import static dev.checkgrid.Events.note;
import static dev.checkgrid.Events.redefineAndDrop;
import static dev.checkgrid.Events.removeRows;
import static dev.checkgrid.Events.renameColumn;
import static dev.checkgrid.Events.renameRow;
import static dev.checkgrid.Events.toggle;
import static dev.checkgrid.Events.toggleColumn;
import static dev.checkgrid.Samples.access;
import static dev.checkgrid.Samples.plain;
import static dev.checkgrid.Story.given;
import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DifferenceTest {
    private static Stream<String> others(Snapshot now) {
        return now.differenceFrom(now.at(0))
                .others()
                .map(change -> Stream.of(change.subject(), change.row(), change.column(), change.from(), change.to())
                        .map(part -> Objects.toString(part, "~"))
                        .collect(joining("|")));
    }

    @Test
    void aPreviewShowsTheChainReactionAndSendsNothing() {
        Snapshot now = given(access()).now();
        Difference preview = now.preview(toggle("dev", "write")).get();
        assertThat(preview.cells())
                .containsExactly(
                        new Difference.CellChange(new Cell("dev", "read"), OFF, ON),
                        new Difference.CellChange(new Cell("dev", "write"), OFF, ON));
        assertThat(preview.cellCount()).isEqualTo(2);
        assertThat(preview.keepsLayout()).isTrue();
        assertThat(Stream.of(Area.row("team"), Area.row("qa"), Area.column("admin"), Area.row("gone"))
                        .map(preview::touches))
                .containsExactly(true, false, false, false);
        assertThat(now.preview(toggle("guest", "write")).getLeft()).contains("locked");
    }

    @Test
    void rowsLabelsNotesAndLatchesAreListed() {
        Snapshot now = given(plain().rows("4").headers(Headers.EXPLICIT))
                .when(
                        removeRows("2"),
                        addRows(Place.end(), Row.of("5")),
                        moveRows(Place.end(), "1"),
                        renameRow("3", "Three"),
                        renameColumn("B", "Bee"),
                        note("4", Note.of("Hi")),
                        toggleColumn("A"))
                .now();
        assertThat(others(now))
                .containsExactlyInAnyOrder(
                        "row|2|~|2|~",
                        "row|5|~|~|5",
                        "row-place|1|~|position 1|position 4",
                        "row-label|3|~|3|Three",
                        "column-label|~|B|B|Bee",
                        "note|4|~|~|Hi (yellow)",
                        "latch|~|A|off|on");
        Difference renamed = now.history().get(4).difference();
        assertThat(Stream.of(Area.all(), Area.row("3"), Area.row("4"), Area.column("A"))
                        .map(renamed::touches))
                .containsExactly(true, true, false, false);
        assertThat(now.history().get(2).difference().touches(Area.cell("5", "A")))
                .isTrue();
    }

    @Test
    void aRedefinitionIsListedPartByPart() {
        Snapshot now = given(
                        Grid.builder().columns("A", "B", "C", "D").rows("1").linkColumns("A", "B"))
                .when(redefineAndDrop(Grid.builder()
                        .title("New")
                        .headers(Headers.TWO_STATE)
                        .columns(Column.of("B"), Column.of("C").asTriState(), Column.of("A"), Column.of("E"))
                        .rows(Row.of("1").withLocked("A"))
                        .build()))
                .now();
        assertThat(others(now))
                .containsExactlyInAnyOrder(
                        "title|~|~||New",
                        "headers|~|~|tri-state|two-state",
                        "rule|~|~|" + now.at(0).rules().get(0) + "|~",
                        "column|~|D|D|~",
                        "column|~|E|~|E",
                        "column-setup|~|C|two-state|tri-state",
                        "column-setup|~|A|position 1|position 3",
                        "lock|1|A|~|locked");
    }
}
