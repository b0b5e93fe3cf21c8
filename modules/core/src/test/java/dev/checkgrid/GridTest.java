package dev.checkgrid;

import static dev.checkgrid.Samples.area;
import static dev.checkgrid.Samples.group;
import static dev.checkgrid.Samples.paste;
import static dev.checkgrid.Samples.plain;
import static dev.checkgrid.model.Rule.Kind.EXCLUSIVE;
import static dev.checkgrid.model.Rule.Kind.LINK;
import static dev.checkgrid.model.Rule.Kind.REQUIRES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class GridTest {
    private static void refuses(Supplier<Grid.Builder> grid, String... mentions) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> grid.get().build())
                .withMessageContainingAll(mentions);
    }

    @Test
    void repeatedAndUnknownIdsAreRefused() {
        refuses(Grid::builder, "no columns");
        refuses(() -> plain().columns("A"), "A");
        refuses(() -> plain().rows(group("g", "2")), "2", "taken");
        refuses(() -> plain().rows(""), "empty");
        refuses(() -> plain().linkColumns("A", "Z"), "link", "Z");
        refuses(() -> plain().linkColumns("A", "A"), "each once");
        refuses(() -> plain().linkColumns("A"), "two or more");
        refuses(() -> plain().rows(Row.of("4").withOn("Z")), "4", "Z");
        refuses(() -> plain().rows(Row.of("4").withMixed("A")), "A", "mixed");
        refuses(() -> plain().rows(group("g")).rule(Rule.ofRows(LINK, "1", "g")), "g", "group");
        refuses(() -> plain().rows(group("g").withOn("A")), "g", "no cells");
        refuses(() -> plain().columns(Column.of("T").asTriState()).linkColumns("A", "T"), "T", "tri-state");
        refuses(() -> plain().rule(new Rule(LINK, List.of("A", "B"), List.of("1", "2"), List.of())), "mixes scopes");
    }

    @Test
    void aCellThatCouldNeverBeOnIsRefusedEvenWithoutRows() {
        refuses(
                () -> Grid.builder()
                        .columns("left", "right")
                        .linkColumns("left", "right")
                        .exclusiveColumns("left", "right"),
                "left",
                "right",
                "link",
                "exclusive");
        refuses(
                () -> plain().rule(Rule.ofRows(REQUIRES, "1", "2"))
                        .rule(Rule.ofCells(EXCLUSIVE, new Cell("1", "B"), new Cell("2", "B"))),
                "requires",
                "exclusive");
    }

    @Test
    void startingValuesThatContradictTheRulesAreRefused() {
        refuses(() -> plain().exclusiveColumns("A", "B").rows(Row.of("4").withOn("A", "B")), "4", "exclusive");
        refuses(() -> plain().linkColumns("A", "B").rows(Row.of("4").withOn("A").withLocked("A", "B")), "4", "link");
    }

    @Test
    void definitionsWithTheSamePartsAreEqual() {
        assertThat(plain().build())
                .isEqualTo(plain().build())
                .hasSameHashCodeAs(plain().build())
                .isNotIn(
                        plain().title("T").build(),
                        plain().headers(Headers.EXPLICIT).build(),
                        plain().columns("C").build(),
                        plain().rows("4").build(),
                        plain().linkColumns("A", "B").build());
        assertThat(Grid.builder().columns("A").build())
                .isNotEqualTo(Grid.builder().columns("A").rows(List.of()).build());
    }

    @Test
    void anEventKeepsItsOwnCopyOfWhatItWasGiven() {
        List<String> rows = new ArrayList<>(List.of("1"));
        Event event = Events.toggle(new Area(rows, null)).withMeta("b", "1").withMeta("a", "2");
        rows.clear();
        assertThat(event.action()).isEqualTo(new Action.Toggle(Area.row("1")));
        assertThat(event.meta().keySet()).containsExactly("b", "a");
    }

    @Test
    void aMalformedEventCannotBeMade() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> paste(area("1 1", "A"), "x", "x"))
                .withMessageContaining("rows of a paste");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> paste(area("1", "A A"), "xx"))
                .withMessageContaining("columns of a paste");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> paste(area("1", "A"), "xx"))
                .withMessageContaining("one value per column");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Events.undo().withMeta("\uD800", ""))
                .withMessageContaining("half a surrogate pair");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Place("1", "g"))
                .withMessageContaining("one of them");
    }
}
