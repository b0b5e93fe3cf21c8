package dev.checkgrid;

import static dev.checkgrid.Events.addRows;
import static dev.checkgrid.Events.moveRows;
import static dev.checkgrid.Events.note;
import static dev.checkgrid.Events.redefine;
import static dev.checkgrid.Events.redefineAndDrop;
import static dev.checkgrid.Events.removeRows;
import static dev.checkgrid.Events.renameColumn;
import static dev.checkgrid.Events.renameRow;
import static dev.checkgrid.Events.revert;
import static dev.checkgrid.Events.toggle;
import static dev.checkgrid.Events.toggleRow;
import static dev.checkgrid.Events.undo;
import static dev.checkgrid.Samples.access;
import static dev.checkgrid.Samples.group;
import static dev.checkgrid.Samples.plain;
import static dev.checkgrid.Story.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.model.Column;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.RowInfo;
import java.util.List;
import org.junit.jupiter.api.Test;

class RowEditsTest {
    @Test
    void checksFollowTheirRow() {
        given(plain())
                .when(toggle("1", "A"), addRows(Place.before("1"), Row.of("0")), moveRows(Place.end(), "1"))
                .then("- -. All", ". .. 0", ". .. 2", ". .. 3", "- x. 1")
                .when(undo(), undo())
                .then("- -. All", "- x. 1", ". .. 2", ". .. 3");
    }

    @Test
    void aRowThatComesBackStartsAfresh() {
        Story story = given(plain())
                .when(toggleRow("1"), note("1", Note.of("Old")), removeRows("1"), addRows(Place.end(), Row.of("1")))
                .then(". .. All", ". .. 2", ". .. 3", ". .. 1");
        assertThat(story.now().row("1").note()).isNull();
        story.when(removeRows("1"), addRows(Place.end(), group("1", "4")))
                .then(". .. All", ". .. 2", ". .. 3", ". .. 1", ". ..   4");
    }

    @Test
    void notes() {
        Story story = given(plain())
                .when(
                        note("1", new Note("Until May", Note.Color.BLUE)),
                        note("1", Note.of("Until June")),
                        note("1", Note.of("")))
                .ignores(note("1", new Note("", Note.Color.GREEN)));
        assertThat(story.now().row("1").note()).isNull();
        assertThat(story.when(undo()).now().row("1").note()).isEqualTo(new Note("Until June", Note.Color.YELLOW));
    }

    @Test
    void whatCannotBeDoneIsRejectedByName() {
        given(access())
                .rejects(addRows(Place.end(), Row.of("team")), "team", "taken")
                .rejects(addRows(Place.into("dev"), Row.of("new")), "dev", "no group")
                .rejects(
                        addRows(Place.end(), Row.of("new").withOn("write").withLocked("read")),
                        "new",
                        "read",
                        "write",
                        "requires")
                .rejects(moveRows(Place.before("qa"), "team"), "team", "qa")
                .rejects(note("team", Note.of("Text")), "team", "group")
                .rejects(revert(9), "9")
                .ignores(moveRows(Place.before("guest"), "owner"))
                .ignores(renameRow("dev", "dev"))
                .ignores(renameColumn("read", "read"));
    }

    @Test
    void redefineGrantsNothing() {
        given(plain())
                .when(
                        toggle("1", "B"),
                        toggleRow("2"),
                        redefine(plain().columns("C")
                                .requiresColumns("C", "B", "A")
                                .build()))
                .then("- --. All", ". ... 1", "- xx. 2", ". ... 3")
                .ignores(undo())
                .rejects(revert(2), "redefined", "version 3");
    }

    @Test
    void redefineKeepsUsersRows() {
        given(Grid.builder().columns("A", "B").rows("1"))
                .when(addRows(Place.before("1"), Row.of("2")), toggle("2", "B"))
                .ignores(redefine(Grid.builder().columns("A", "B").build()))
                .when(redefine(Grid.builder()
                        .columns(Column.of("A"), Column.of("B").asLocked(), Column.of("C"))
                        .build()))
                .then("- .-. All", "- .X. 2", ". ._. 1")
                .rejects(
                        redefine(Grid.builder().columns("A", "B", "C").rows("1").build()), "2", "drop")
                .rejects(redefine(Grid.builder().columns("A", "B").build()), "C", "drop")
                .when(redefineAndDrop(Grid.builder().columns("B").rows("2").build()))
                .then("x x All", "x x 2");
    }

    @Test
    void aRowIsNamedWithItsGroupWhileAnotherHasItsLabel() {
        Story story = given(Grid.builder()
                        .columns("A")
                        .rows(Row.group("g", "Orders", Row.of("1", "View")), Row.of("2", "View")))
                .when(toggle("1", "A"), renameRow("2", "Browse"), toggle("1", "A"));
        assertThat(story.now().history().get(1).description()).contains("View", "Orders");
        assertThat(story.now().history().get(3).description()).isEqualTo("Clear View");
    }

    @Test
    void theListOfRowsFindsOnlyWhatItHolds() {
        Story story = given(plain());
        List<RowInfo> before = story.now().rows();
        List<RowInfo> after = story.when(
                        moveRows(Place.end(), "1"), renameRow("2", "Two"), addRows(Place.end(), Row.of("4")))
                .now()
                .rows();
        assertThat(before).extracting(after::indexOf).containsExactly(2, -1, 1);
        assertThat(before.indexOf(after.get(3))).isEqualTo(-1);
    }

    @Test
    void inAGridOfOneColumnAStepNamesOnlyItsRows() {
        Story story = given(Grid.builder()
                        .columns("On")
                        .rows(Row.group("g", "Saving", Row.of("Format")))
                        .rows("Wrap"))
                .when(toggle("g", "On"), Events.toggleColumn("On"));
        assertThat(story.now().history().stream()
                        .map(step ->
                                step.description() + ". " + step.difference().summary()))
                .containsExactly("Check everything under Saving. Granted Format.", "Check everything. Granted Wrap.");
    }
}
