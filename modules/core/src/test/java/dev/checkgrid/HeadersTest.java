package dev.checkgrid;

import static dev.checkgrid.Events.addRows;
import static dev.checkgrid.Events.redo;
import static dev.checkgrid.Events.removeRows;
import static dev.checkgrid.Events.set;
import static dev.checkgrid.Events.toggle;
import static dev.checkgrid.Events.toggleColumn;
import static dev.checkgrid.Events.toggleRow;
import static dev.checkgrid.Events.undo;
import static dev.checkgrid.Samples.area;
import static dev.checkgrid.Samples.pairs;
import static dev.checkgrid.Samples.plain;
import static dev.checkgrid.Story.given;
import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeadersTest {
    @Test
    void pairsExplicit() {
        given(pairs(Headers.EXPLICIT))
                .when(toggleColumn("A"))
                .then("x x. All", "x xx 1", "x xx 2")
                .when(toggle("1", "B"))
                .then(". .. All", ". .. 1", "x xx 2")
                .when(undo())
                .then("x x. All", "x xx 1", "x xx 2")
                .when(redo(), toggle("1", "A"))
                .then("x .. All", "x xx 1", "x xx 2")
                .when(toggleColumn("B"))
                .then("x .x All", "x xx 1", "x xx 2")
                .when(toggleColumn("A"))
                .then("x xx All", "x xx 1", "x xx 2")
                .when(toggleColumn("B"))
                .then(". .. All", ". .. 1", ". .. 2");
    }

    @Test
    void pairsTriState() {
        given(pairs(Headers.TRI_STATE))
                .when(toggleColumn("A"))
                .then("x xx All", "x xx 1", "x xx 2")
                .when(toggle("1", "B"))
                .then("- -- All", ". .. 1", "x xx 2")
                .when(toggleColumn("B"))
                .then("x xx All", "x xx 1", "x xx 2")
                .when(toggle(Area.all()))
                .then(". .. All", ". .. 1", ". .. 2");
    }

    @Test
    void neitherTheCornerNorAListOfRowsSetsALatch() {
        given(pairs(Headers.EXPLICIT))
                .when(toggle(Area.all()))
                .then("x .. All", "x xx 1", "x xx 2")
                .when(undo(), toggle(area("1 2", "A")))
                .then("x .. All", "x xx 1", "x xx 2")
                .when(set(area(null, "A B"), ON))
                .then("x xx All", "x xx 1", "x xx 2");
    }

    @Test
    void aNewRowOrNoRowDropsALatch() {
        given(pairs(Headers.EXPLICIT))
                .when(toggleColumn("A"), addRows(Place.end(), Row.of("3").withOn("B")))
                .then("x x. All", "x xx 1", "x xx 2", "x xx 3")
                .when(addRows(Place.end(), Row.of("4")), removeRows("4", "3"))
                .then("x .. All", "x xx 1", "x xx 2")
                .when(toggleColumn("A"), removeRows("1", "2"))
                .then(". .. All");
    }

    @Test
    void lockedCellsNeverStickAHeader() {
        given(Grid.builder()
                        .columns("A")
                        .rows(
                                Row.of("never").withLocked("A"),
                                Row.of("always").withOn("A").withLocked("A"),
                                Row.of("free")))
                .when(toggleColumn("A"))
                .then("x x All", ". _ never", "x X always", "x x free")
                .when(toggleColumn("A"))
                .then("- - All", ". _ never", "x X always", ". . free")
                .ignores(toggleRow("never"));
    }

    @Test
    void anEmptiedGridClearsItsHeaders() {
        Story story = given(plain())
                .when(toggle(Area.all()), removeRows("1", "2", "3"))
                .then(". .. All")
                .ignores(toggle(Area.all()));
        assertThat(story.now().hasFreeCell(Area.all())).isFalse();
        story.when(undo()).then("x xx All", "x xx 1", "x xx 2", "x xx 3");
    }

    @Test
    void allUnderAFilterKeepsHiddenRows() {
        Story story = given(plain()).when(toggle("2", "A"));
        assertThat(story.now().header(area("1 3", "A"))).isEqualTo(OFF);
        story.when(toggle(area("1 3", "A")))
                .then("- x. All", "- x. 1", "- x. 2", "- x. 3")
                .when(toggle(area("1 3", "A")))
                .then("- -. All", ". .. 1", "- x. 2", ". .. 3");
    }

    @Test
    void edgesOfAnArea() {
        given(Grid.builder().columns(Column.of("A").asTriState()).rows("1", "2"))
                .when(toggleRow("1"), toggle("2", "A"))
                .then("- - All", "x x 1", "- - 2")
                .ignores(toggle(new Area(List.of(), null)))
                .ignores(toggle(new Area(null, List.of())))
                .when(toggle(area("2 2", "A")), toggle(area("1 1", "A")))
                .then("- - All", ". . 1", "x x 2")
                .ignores(redo());
    }
}
