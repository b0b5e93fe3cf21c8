package dev.checkgrid;

import static dev.checkgrid.Events.addRows;
import static dev.checkgrid.Events.redefine;
import static dev.checkgrid.Events.redo;
import static dev.checkgrid.Events.revert;
import static dev.checkgrid.Events.toggle;
import static dev.checkgrid.Events.toggleColumn;
import static dev.checkgrid.Events.undo;
import static dev.checkgrid.Samples.access;
import static dev.checkgrid.Samples.area;
import static dev.checkgrid.Samples.paste;
import static dev.checkgrid.Samples.plain;
import static dev.checkgrid.Story.given;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import org.junit.jupiter.api.Test;

class WhyTest {
    private static String why(Story story, String row, String column) {
        Explanation why = story.now().why(row, column);
        return why.restoredBy().stream().map(entry -> entry.version() + " < ").collect(joining())
                + why.cause().map(History.Entry::version).orElse(0L) + ": "
                + why.source().row() + "/" + why.source().column()
                + why.chain().stream()
                        .map(step -> " " + step.rule().kind() + " "
                                + step.cell().row() + "/" + step.cell().column() + "=" + step.value())
                        .collect(joining());
    }

    @Test
    void itGivesEachRuleFromTheClickedCell() {
        Story story = given(
                        access().rule(Rule.ofCells(Rule.Kind.LINK, new Cell("dev", "read"), new Cell("qa", "read"))))
                .when(toggle("dev", "admin"), toggle("guest", "read"));
        assertThat(why(story, "qa", "read")).isEqualTo("1: dev/admin requires dev/read=on link qa/read=on");
        assertThat(why(story, "dev", "admin")).isEqualTo("1: dev/admin");
        assertThat(why(story.when(toggle("qa", "read")), "dev", "write"))
                .isEqualTo("3: qa/read link dev/read=off requires dev/write=off");
    }

    @Test
    void itSeesThroughUndoRedoAndRevert() {
        Story story = given(access()).when(toggleColumn("write"), toggle("dev", "read"), undo());
        assertThat(why(story, "dev", "read")).isEqualTo("3 < 1: dev/write requires dev/read=on");
        assertThat(why(story.when(redo()), "dev", "read")).isEqualTo("4 < 2: dev/read");
        assertThat(why(story.when(revert(3)), "dev", "read")).isEqualTo("5 < 3 < 1: dev/write requires dev/read=on");
    }

    @Test
    void itKnowsDefinitionsPastesAndNewRows() {
        Story story = given(access())
                .when(
                        paste(area("qa", "read admin"), "?x"),
                        addRows(Place.end(), Row.of("new").withOn("write")));
        assertThat(why(story, "owner", "read")).isEqualTo("0: owner/write requires owner/read=on");
        assertThat(why(story, "guest", "admin")).isEqualTo("0: guest/write requires guest/admin=off");
        assertThat(why(story, "dev", "read")).isEqualTo("0: dev/read");
        assertThat(why(story, "qa", "read")).isEqualTo("1: qa/admin requires qa/read=on");
        assertThat(why(story, "new", "read")).isEqualTo("2: new/write requires new/read=on");
    }

    @Test
    void itNamesTheNewRuleThatClearedACell() {
        Story story = given(plain())
                .when(
                        toggle("1", "B"),
                        redefine(plain().requiresColumns("B", "A").build()));
        assertThat(why(story, "1", "B")).isEqualTo("2: 1/A requires 1/B=off");
    }
}
