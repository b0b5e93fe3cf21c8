package dev.checkgrid.store;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.checkgrid.Difference;
import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Numbered releases, in a log whose rows are permissions and whose columns are roles. */
class ReleaseTest {
    private final Journal journal = Journal.inMemory();

    @AutoClose
    private GridStore store = GridStore.open(journal, shipped().build());

    private static Grid.Builder shipped() {
        return Grid.builder()
                .columns("admin", "editor")
                .rows(Row.of("view").withOn("admin", "editor"), Row.of("edit").withOn("admin"));
    }

    private void send(Event... events) {
        Stream.of(events)
                .forEach(event ->
                        assertThat(store.dispatch(event).join().isApplied()).isTrue());
    }

    private Upgrade upgrade(long number, Grid.Builder definition) {
        return store.upgrade(Release.of(number, definition.build())).join();
    }

    private Upgrade upgrade(Release.Builder release) {
        return store.upgrade(release.build()).join();
    }

    private void restart() {
        store.close();
        store = GridStore.open(journal);
    }

    private String grid() {
        Snapshot now = store.snapshot();
        return now.columns().stream().map(Column::label).collect(joining(" "))
                + now.rows().stream()
                        .map(row -> " | " + ">".repeat(row.depth()) + row.label()
                                + (row.isGroup()
                                        ? ""
                                        : now.columns().stream()
                                                .map(column -> now.isAbsent(row.id(), column.id())
                                                        ? "_"
                                                        : now.isOn(row.id(), column.id()) ? "x" : ".")
                                                .collect(joining("", " ", ""))))
                        .collect(joining());
    }

    @Test
    void aForgottenLogKnowsAnOldAbsenceThatNamesARowWhichHasGone() {
        Area absent = new Area(List.of("old", "pay"), List.of("editor"));
        send(
                Events.redefine(shipped().rows("old", "pay").absent(absent).build()),
                Events.removeRows("old"),
                Events.setAbsent(Area.cell("pay", "editor"), false),
                Events.toggle("pay", "editor"));
        store.forget(Forgetting.before(store.snapshot().version())).join();

        upgrade(1, Grid.builder().columns("admin", "editor").absent(absent)).orElseThrow();

        assertThat(store.snapshot().isOn("pay", "editor")).isTrue();
    }

    @Test
    void anOldNodeAndThenANewOneChangeNothing() {
        Grid.Builder next = shipped().rows(Row.of("refund").withOn("editor"));
        upgrade(1, shipped());
        assertThat(upgrade(2, next)).hasToString("Release 2: add refund; 1 granted");
        send(Events.addColumns(Column.of("mine")), Events.toggle("refund", "editor"), Events.toggle("refund", "mine"));
        restart();
        assertThat(List.of(upgrade(1, shipped()), upgrade(2, next))).noneMatch(Upgrade::isRecorded);
        assertThat(grid()).isEqualTo("admin editor mine | view xx. | edit x.. | refund ..x");
        assertThat(store.snapshot().canUndo()).isTrue();
    }

    @Test
    void aReleaseThatChangesNothingIsRecordedAndKeepsUndo() {
        Grid.Builder next = shipped().columns("auditor").rows(Row.of("audit").withOn("auditor"));
        send(Events.addColumns(Column.of("auditor")), Events.addRows(Place.end(), Row.of("audit")));
        Upgrade upgrade = upgrade(1, next);
        assertThat(upgrade).hasToString("Release 1: no change").matches(Upgrade::isRecorded);
        assertThat(upgrade.outcome().kind()).isEqualTo(Outcome.Kind.UNCHANGED);
        send(Events.undo(), Events.removeColumns("auditor"));
        restart();
        upgrade(1, next);
        upgrade(2, next.title("New"));
        assertThat(grid()).isEqualTo("admin editor | view xx | edit x.");
    }

    @Test
    void aNumberStandsForOneDefinition() {
        upgrade(1, shipped());
        upgrade(2, shipped().title("Two"));
        assertThatThrownBy(upgrade(1, shipped().title("Other"))::orElseThrow)
                .hasMessageContainingAll("Release 1", "another definition", "above 2");
        assertThat(store.snapshot().version()).isEqualTo(2);
    }

    @Test
    void aBoxThatUsersBroughtBackKeepsItsGrant() {
        upgrade(1, shipped().absent(Area.cell("edit", "editor")));
        send(Events.setAbsent(Area.cell("edit", "editor"), false), Events.toggle("edit", "editor"));
        upgrade(2, shipped().absent(Area.cell("edit", "editor")).title("New"));
        assertThat(grid()).isEqualTo("admin editor | view xx | edit xx");
    }

    @Test
    void whereBothChangedTheSameTheReleaseWinsAndSaysSo() {
        upgrade(1, shipped());
        send(Events.renameColumn("admin", "Boss"), Events.renameRow("view", "Look"), Events.removeRows("edit"));
        Upgrade upgrade = upgrade(
                2,
                Grid.builder()
                        .columns(Column.of("admin", "Owner"), Column.of("editor"))
                        .rows(Row.of("view"), Row.of("edit").withOn("admin"))
                        .rule(Rule.ofRows(Rule.Kind.REQUIRES, "edit", "view")));
        assertThat(grid()).isEqualTo("Owner editor | Look xx | edit ..");
        assertThat(upgrade.overridden())
                .containsExactly(
                        new Difference.Change(Difference.Subject.ROW, "edit", null, null, "edit"),
                        new Difference.Change(Difference.Subject.COLUMN_LABEL, null, "admin", "Boss", "Owner"));
    }

    @Test
    void nothingIsLostUnlessItIsRetired() {
        Grid without = Grid.builder().columns("admin").rows("view", "edit").build();
        assertThat(upgrade(Release.builder(1, without)).outcome().reason().orElseThrow())
                .contains("leaves out the column \"editor\"");
        assertThat(store.previewUpgrade(Release.builder(1, without)
                                .retireColumns("editor")
                                .build())
                        .difference()
                        .revoked())
                .containsExactly(new Cell("view", "editor"));
        upgrade(Release.builder(1, without).keepUnlisted());
        upgrade(2, without.toBuilder().title("The editor is the users' own by now"));
        assertThat(grid()).isEqualTo("admin editor | view xx | edit x.");
    }

    private static Release.Builder fourth() {
        return Release.builder(
                        4,
                        Grid.builder()
                                .columns("owner", "editor")
                                .rows("view", "create", "delete")
                                .build())
                .in(4)
                .retireRows("change")
                .renameColumn("admin", "owner")
                .in(2)
                .renameRow("edit", "change")
                .in(3)
                .startRowFrom("create", "change")
                .startRowFrom("delete", "create");
    }

    @Test
    void aLogThatSkippedReleasesTakesTheirStepsInOrder() {
        upgrade(1, shipped());
        send(Events.addColumns(Column.of("mine")), Events.toggle("edit", "mine"));
        upgrade(fourth());
        assertThat(grid()).isEqualTo("owner editor mine | view xx. | create x.x | delete x.x");
    }

    @Test
    void aLogThatBeginsWithALateDefinitionTakesNoStep() {
        Release release = fourth().build();
        store.close();
        store = GridStore.inMemory(release.definition());
        send(Events.toggle("create", "owner"));
        assertThat(store.upgrade(release).join()).hasToString("Release 4: no change");
    }

    @Test
    void aRenameOntoAnIdOfTheUsersIsRefused() {
        send(Events.addRows(Place.end(), Row.of("change")));
        assertThat(upgrade(fourth()).outcome().reason().orElseThrow())
                .contains("\"edit\" to \"change\", an id that is taken");
    }

    @Test
    void aNewRuleDoesNotGrantACellBecauseItHasANewId() {
        Grid next = Grid.builder()
                .columns("admin", "editor")
                .rows("view", "change")
                .rule(Rule.ofRows(Rule.Kind.REQUIRES, "view", "change"))
                .build();
        assertThat(upgrade(Release.builder(1, next).renameRow("edit", "change"))
                        .outcome()
                        .rejection()
                        .orElseThrow()
                        .cells())
                .containsExactly(new Cell("change", "editor"));
    }

    @Test
    void aReleaseWithoutRowsLeavesThemToTheUsers() {
        send(Events.addRows(Place.end(), Row.of("mine").withOn("editor")));
        upgrade(Release.builder(
                        1, Grid.builder().columns("admin", "author", "writer").build())
                .renameColumn("editor", "writer")
                .startColumnFrom("author", "writer"));
        assertThat(grid()).isEqualTo("admin author writer | view xxx | edit x.. | mine .xx");
    }

    @Test
    void aGroupThatUsersPutIntoAnotherComesOutWhenTheReleaseNestsThemTheOtherWay() {
        upgrade(1, shipped().rows(Row.group("a", "a"), Row.group("b", "b")));
        send(Events.moveRows(Place.into("b"), "a"));
        assertThat(upgrade(2, shipped().rows(Row.group("a", "a", Row.group("b", "b"))))
                        .overridden())
                .singleElement()
                .returns("a", Difference.Change::row);
        assertThat(grid()).endsWith("| a | >b");
    }

    @Test
    @SuppressWarnings("deprecation")
    void theFirstReleaseAfterUnnumberedOnesTakesNoUsersChangeForTheApplications() {
        send(
                Events.addColumns(Column.of("mine")),
                Events.renameColumn("admin", "Boss"),
                Events.removeColumns("editor"));
        send(Events.setAbsent(Area.cell("edit", "mine"), true));
        Grid.Builder next = shipped().rows("refund");
        store.redefineKeepingColumns(next.build()).join();
        assertThat(upgrade(Release.builder(1, next.build()).keepUnlisted())).hasToString("Release 1: no change");
    }

    @Test
    @SuppressWarnings("deprecation")
    void theUnnumberedMethodsTakeEachDefinitionOnce() {
        Grid first = shipped().build();
        Grid second = shipped().rows(Row.of("refund").withOn("editor")).build();
        Grid third = second.toBuilder().columns("auditor").build();
        store.redefineAndDropIfChanged(second).join();
        send(Events.addColumns(Column.of("auditor")));
        assertThat(store.redefineAndDropKeepingColumns(third).join().kind()).isEqualTo(Outcome.Kind.UNCHANGED);
        send(
                Events.removeColumns("auditor"),
                Events.toggle("refund", "editor"),
                Events.addRows(Place.end(), Row.of("mine")));
        restart();
        long version = store.snapshot().version();
        for (Grid again : List.of(first, second, third)) {
            store.redefineAndDropIfChanged(again).join();
            store.redefineAndDropKeepingColumns(again).join();
        }
        assertThat(store.snapshot().version()).isEqualTo(version);
    }

    /** Logs hold these, so a later release must make and read the same. */
    @Test
    void theRecordOfAReleaseIsFrozen() {
        send(Events.renameRow("view", "Mine"));
        upgrade(
                7,
                shipped()
                        .rows(Row.group("g", "A: b", Row.of("x").withLocked("admin")))
                        .atMost(1, Area.row("x"))
                        .absent(Area.cell("x", "editor"))
                        .rule(Rule.ofRows(Rule.Kind.REQUIRES, "edit", "view"))
                        .title("T"));
        assertThat(store.snapshot().history().get(2).event().meta())
                .isEqualTo(Map.of(
                        "checkgrid.release",
                        "7",
                        "checkgrid.release.digest",
                        "c5b58b7dcaefbe1efe7e8081",
                        "checkgrid.release.withoutUsers",
                        "0-1 row:view:view: 3-6"));
    }

    @Test
    void anIdThatAStepHasFreedIsNeverShippedAgain() {
        Grid again = shipped().rows("change").build();
        assertThatIllegalArgumentException()
                .isThrownBy(Release.builder(3, again).in(2).retireRows("edit")::build)
                .withMessageContaining("an id of its own");
        assertThatIllegalArgumentException()
                .isThrownBy(Release.builder(3, again).in(2).renameRow("edit", "change")::build)
                .withMessageContaining("an id of its own");

        upgrade(1, shipped());
        upgrade(Release.builder(3, shipped().build())
                        .in(2)
                        .renameRow("edit", "change")
                        .in(3)
                        .renameRow("change", "edit"))
                .orElseThrow();
        assertThat(grid()).isEqualTo("admin editor | view xx | edit x.");
    }

    @Test
    void aSplitGrantsNothingWhereItsSourceWasRevoked() {
        upgrade(1, shipped());
        send(Events.toggle("edit", "admin"), Events.toggle("edit", "editor"));
        upgrade(Release.builder(
                        2, shipped().rows(Row.of("refund").withOn("admin")).build())
                .startRowFrom("refund", "edit"));

        assertThat(grid()).endsWith("edit .x | refund .x");
    }

    @Test
    void startingAShippedRowFromANewOneIsRefusedAsTheWrongWayRound() {
        Release swapped = Release.builder(2, shipped().rows("refund").build())
                .startRowFrom("edit", "refund")
                .build();
        assertThat(store.previewUpgrade(swapped).outcome().reason().orElseThrow())
                .contains("Name the new one first");
        upgrade(1, shipped());
        assertThat(store.upgrade(swapped).join().outcome().reason().orElseThrow())
                .contains("Name the new one first");
        assertThat(store.snapshot().version()).isOne();
    }

    @Test
    void retiringARowThatOnlyUsersHadIsReported() {
        upgrade(1, shipped());
        send(Events.addRows(Place.end(), Row.of("fax")));

        assertThat(upgrade(Release.builder(2, shipped().build()).retireRows("fax"))
                        .overridden())
                .containsExactly(new Difference.Change(Difference.Subject.ROW, "fax", null, "fax", null));
    }

    @Test
    @SuppressWarnings("deprecation")
    void aDefinitionWithoutANumberNeverRollsBackALogThatHasTakenARelease() {
        upgrade(3, shipped().rows("refund"));
        store.redefineAndDropIfChanged(shipped().rows("fax").build()).join();

        assertThat(grid()).endsWith("refund ..");
    }
}
