package dev.checkgrid;

import static dev.checkgrid.Events.moveRows;
import static dev.checkgrid.Events.removeRows;
import static dev.checkgrid.Events.set;
import static dev.checkgrid.Events.toggle;
import static dev.checkgrid.Events.toggleColumn;
import static dev.checkgrid.Events.toggleRow;
import static dev.checkgrid.Events.undo;
import static dev.checkgrid.Samples.access;
import static dev.checkgrid.Samples.area;
import static dev.checkgrid.Samples.group;
import static dev.checkgrid.Samples.ids;
import static dev.checkgrid.Samples.paste;
import static dev.checkgrid.Samples.plain;
import static dev.checkgrid.Story.given;
import static dev.checkgrid.model.Rule.Kind.EXCLUSIVE;
import static dev.checkgrid.model.Rule.Kind.LINK;
import static dev.checkgrid.model.Rule.Kind.REQUIRES;
import static dev.checkgrid.model.State.MIXED;
import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Rule;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RulesTest {
    @Test
    void requiresRunsBothWays() {
        given(access())
                .when(toggle("dev", "admin"))
                .then("- --- All", "- XX. owner", ". .__ guest", "- --- team", "x xxx   dev", ". ...   qa")
                .when(toggle("dev", "read"), toggleColumn("admin"))
                .then("- -xx All", "x XXx owner", ". .__ guest", "x xxx team", "x xxx   dev", "x xxx   qa")
                .when(toggleColumn("read"), toggleColumn("read"))
                .then("- --- All", "x XXx owner", ". .__ guest", ". ... team", ". ...   dev", ". ...   qa");
    }

    @Test
    void oneChoicePerRow() {
        given(Grid.builder().columns("none", "view", "edit").rows("1", "2").exclusiveColumns("none", "view", "edit"))
                .when(toggleColumn("view"), toggle("1", "edit"))
                .then("- .-- All", "- ..x 1", "- .x. 2")
                .when(toggleRow("1"))
                .then("- .-. All", ". ... 1", "- .x. 2")
                .when(toggle(Area.all()))
                .then("- --. All", "- x.. 1", "- .x. 2");
    }

    @Test
    void theFirstInGridOrderWinsAsTheRowsStandNow() {
        given(plain().rule(Rule.ofRows(EXCLUSIVE, "1", "2", "3")))
                .when(moveRows(Place.before("1"), "3"), toggle(area("1 2 3", "A")))
                .then("- -. All", "- x. 3", ". .. 1", ". .. 2");
    }

    @Test
    void theSameItemInTwoGroups() {
        given(Grid.builder()
                        .columns("A")
                        .rows(group("g", "g.x", "g.y"), group("h", "h.x"))
                        .rule(Rule.ofRows(LINK, "g.x", "h.x")))
                .when(toggle("h", "A"))
                .then("- - All", "- - g", "x x   g.x", ". .   g.y", "x x h", "x x   h.x")
                .rejects(removeRows("h"), "h.x", "link");
    }

    @Test
    void rulesChainAcrossScopesAndPassOverTriStateColumns() {
        given(plain().columns(Column.of("T").asTriState())
                        .linkColumns("A", "B")
                        .rule(Rule.ofRows(REQUIRES, "1", "2"))
                        .rule(Rule.ofCells(EXCLUSIVE, new Cell("2", "B"), new Cell("3", "A"))))
                .when(toggle("3", "B"), toggleRow("1"))
                .then("- --- All", "x xxx 1", "- xx. 2", ". ... 3");
    }

    @Test
    void aChainOfTenThousandRulesNeedsNoStack() {
        Grid.Builder grid = Grid.builder().columns("A").rows(ids("r", 10_001));
        IntStream.range(0, 10_000).forEach(i -> grid.rule(Rule.ofRows(REQUIRES, "r" + i, "r" + (i + 1))));
        Story story = given(grid).when(toggle("r0", "A"));
        assertThat(story.now().count("A")).isEqualTo(10_001);
        assertThat(story.now().why("r10000", "A").chain()).hasSize(10_000);
        assertThat(story.when(toggle("r10000", "A")).now().count("A")).isZero();
    }

    @Test
    void aFixedCellNamesItsLock() {
        Story story = given(access())
                .rejects(toggle("guest", "write"), "guest", "write", "is locked off")
                .rejects(toggle("guest", "admin"), "admin", "held off by the lock on", "write", "requires")
                .rejects(set("owner", "read", OFF), "held on")
                .ignores(set("owner", "read", ON));
        assertThat(story.now().lockOf("owner", "read")).contains(new Cell("owner", "write"));
        assertThat(story.now().lockOf("owner", "write")).contains(new Cell("owner", "write"));
        assertThat(story.now().lockOf("owner", "admin")).isEmpty();
    }

    @Test
    void aPasteIsOneStepAndAllOrNothing() {
        given(access())
                .when(paste(area("dev qa", "read admin"), "?x", "x."))
                .then("- --- All", "- XX. owner", ". .__ guest", "- x-- team", "x xxx   dev", "- x..   qa")
                .rejects(paste(area("dev", "read admin"), ".x"), "contradicts", "read", "admin", "requires")
                .rejects(paste(area("qa guest", "write"), "x", "x"), "guest", "locked")
                .rejects(paste(area("team", "read"), "x"), "team", "group")
                .rejects(paste(area("dev", "read"), "-"), "read", "mixed")
                .when(undo())
                .then("- --. All", "- XX. owner", ". .__ guest", ". ... team", ". ...   dev", ". ...   qa");
    }

    @Test
    void aMisspeltIdGetsTheNearestOne() {
        given(access())
                .rejects(toggle("Dev", "read"), "Dev", "dev")
                .rejects(toggle("dev", "raed"), "raed", "read")
                .rejects(set(Area.column("read"), MIXED), "read", "tri-state");
    }
}
