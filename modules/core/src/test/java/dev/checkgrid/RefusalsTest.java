package dev.checkgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A refusal names the very ids and rules at fault. */
class RefusalsTest {
    private static Grid.Builder grid() {
        return Grid.builder().columns("A", "B", "C").rows("1", "2", "3");
    }

    private static String reason(Grid grid, Event event) {
        return Reducer.attempt(Reducer.start(grid), event).getLeft();
    }

    private static Row nested(String name, int depth) {
        return depth == 0 ? Row.of(name + 0) : Row.group(name + depth, "", nested(name, depth - 1));
    }

    @Test
    void aCellThatCouldNeverBeOnIsNamedInItsScope() {
        Cell one = new Cell("1", "A");
        Cell two = new Cell("2", "B");
        assertThatThrownBy(grid().requiresColumns("A", "B").exclusiveColumns("A", "B")::build)
                .hasMessageStartingWith("The column \"A\" could never be on")
                .hasMessageContaining("exclusive(columns \"A\", \"B\")");
        assertThatThrownBy(grid().rule(Rule.ofRows(Rule.Kind.REQUIRES, "1", "2"))
                        .rule(Rule.ofRows(Rule.Kind.EXCLUSIVE, "1", "2"))::build)
                .hasMessageStartingWith("The row \"1\" could never be on")
                .hasMessageContaining("exclusive(rows \"1\", \"2\")");
        assertThatThrownBy(grid().rule(Rule.ofCells(Rule.Kind.REQUIRES, one, two))
                        .rule(Rule.ofCells(Rule.Kind.EXCLUSIVE, one, two))::build)
                .hasMessageStartingWith("The cell " + one + " could never be on")
                .hasMessageContaining("exclusive(cells " + one + ", " + two + ")");
    }

    @Test
    void aLockedCellThatStartsOnMustHaveWhatItNeeds() {
        assertThatThrownBy(grid().requiresColumns("A", "B")
                        .rows(Row.of("4").withOn("A").withLocked("A", "B"))::build)
                .hasMessageContaining("cannot start on while \"4\"/\"B\" is locked off");
    }

    @Test
    void aRemovalNamesTheRuleInItsWay() {
        Rule cells = Rule.ofCells(Rule.Kind.LINK, new Cell("1", "A"), new Cell("1", "B"));
        Rule rows = Rule.ofRows(Rule.Kind.LINK, "2", "3");
        Grid grid = grid().linkColumns("B", "C").rule(cells).rule(rows).build();
        assertThat(reason(grid, Events.removeRows("1"))).contains(cells.toString());
        assertThat(reason(grid, Events.removeRows("3"))).contains(rows.toString());
    }

    @Test
    void aLongChainToALockIsCutShort() {
        Grid.Builder grid = Grid.builder().columns("A").rows(Row.of("0").withLocked("A"));
        IntStream.rangeClosed(1, 6)
                .forEach(i -> grid.rows("" + i).rule(Rule.ofRows(Rule.Kind.LINK, "" + (i - 1), "" + i)));
        assertThat(reason(grid.build(), Events.toggle("6", "A"))).contains("and 2 more rules");
        assertThat(reason(grid.build(), Events.toggle("4", "A"))).doesNotContain("more rules");
    }

    @Test
    void noEventNestsGroupsPastTheLimit() {
        Grid grid = Grid.builder()
                .columns("A")
                .rows(nested("a", Limits.DEPTH - 1), nested("b", 2))
                .build();
        assertThat(Stream.of(Events.addRows(Place.into("a1"), nested("c", 1)), Events.moveRows(Place.into("a1"), "b1")))
                .allMatch(event -> Reducer.attempt(Reducer.start(grid), event).isRight());
        assertThat(Stream.of(Events.addRows(Place.into("a1"), nested("c", 2)), Events.moveRows(Place.into("a1"), "b2")))
                .allMatch(event -> reason(grid, event).contains("32 groups deep"));
    }
}
