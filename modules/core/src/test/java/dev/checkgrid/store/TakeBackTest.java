package dev.checkgrid.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.model.State;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TakeBackTest {
    private static Grid.Builder roles() {
        return Grid.builder()
                .columns("viewer", "editor", "admin")
                .rows(
                        Row.of("view").withOn("admin"),
                        Row.of("edit").withOn("admin"),
                        Row.of("pay").withOn("admin"))
                .rule(Rule.ofRows(Rule.Kind.REQUIRES, "edit", "view"));
    }

    private GridStore store = GridStore.inMemory(roles().build());

    private void by(String author, Event... events) {
        Stream.of(events)
                .forEach(event -> assertThat(store.dispatch(event.withAuthor(author))
                                .join()
                                .toEither()
                                .isRight())
                        .isTrue());
    }

    private TakenBack takeBack() {
        return store.takeBack(TakeBack.of("eve", Instant.EPOCH).by("ops")).join();
    }

    private List<String> on(String column) {
        return store.snapshot().checked(Area.column(column)).map(Cell::row).toList();
    }

    @Test
    void neitherRepeatingAValueNorAStepThatWasUndoneProtectsIt() {
        by("eve", Events.toggle("pay", "viewer"));
        by("bo", Events.set(Area.row("pay"), State.ON), Events.set(Area.all(), State.OFF), Events.undo());

        assertThat(takeBack().left()).isEmpty();
        assertThat(on("viewer")).isEmpty();
        assertThat(on("editor")).containsExactly("pay");
    }

    @Test
    void aGrantThatAnothersGrantNeedsStaysAndIsListed() {
        by("eve", Events.toggle("view", "editor"), Events.toggle("pay", "editor"));
        by("bo", Events.toggle("edit", "editor"));

        assertThat(takeBack().left())
                .singleElement()
                .asString()
                .startsWith(
                        "view for editor is on. Taking it back would revoke edit for editor, which was set by \"bo\", in version 3");
        assertThat(on("editor")).containsExactly("view", "edit");
    }

    @Test
    void nothingComesBackThroughARuleThatAnotherRevoked() {
        by("eve", Events.toggle("edit", "admin"));
        by("bo", Events.toggle("view", "admin"));

        assertThat(takeBack().left())
                .singleElement()
                .asString()
                .contains("would grant view for admin, which was revoked by \"bo\"");
        assertThat(on("admin")).containsExactly("pay");
    }

    @Test
    void anHeirGetsAnExceptionRatherThanWhatAnotherRevoked() {
        by("bo", Events.inherit("editor", "admin"));
        by("eve", Events.inherit("editor"));
        by("bo", Events.toggle("pay", "editor"));

        assertThat(takeBack().left()).isEmpty();
        assertThat(store.snapshot().parentsOf("editor")).containsExactly("admin");
        assertThat(on("editor")).containsExactly("view", "edit");
    }

    @Test
    void aParentGoesWithAllThatCameThroughItThoughAnotherWasAdded() {
        by("eve", Events.inherit("editor", "admin"));
        by("bo", Events.inherit("editor", "admin", "viewer"), Events.toggle("view", "viewer"));

        takeBack();
        assertThat(store.snapshot().parentsOf("editor")).containsExactly("viewer");
        assertThat(on("editor")).containsExactly("view");
    }

    @Test
    void aRoleThatAnotherHasUsedStaysWithoutTheAuthorsGrants() {
        by(
                "eve",
                Events.addColumns(Column.of("spy"), Column.of("temp")),
                Events.set(Area.row("pay"), State.ON),
                Events.removeColumns("admin"));
        by("bo", Events.toggle("view", "temp"));

        assertThat(takeBack().left())
                .singleElement()
                .asString()
                .startsWith("The column \"temp\" is not removed. It was changed later by \"bo\"");
        assertThat(store.snapshot().columns())
                .extracting(Column::id)
                .containsExactly("viewer", "editor", "admin", "temp");
        assertThat(on("temp")).containsExactly("view");
        assertThat(on("admin")).containsExactly("view", "edit", "pay");
    }

    @Test
    void aNewRoleWithTheIdOfARemovedOneGetsNoneOfItsGrants() {
        by("eve", Events.removeColumns("admin"));
        by("bo", Events.addColumns(Column.of("admin")));

        assertThat(takeBack().left()).first().asString().startsWith("The column \"admin\" does not come back.");
        assertThat(on("admin")).isEmpty();
    }

    @Test
    void aSwapUnderACountGoesBackBesideWhatCannot() {
        store = GridStore.inMemory(
                roles().atLeast(1, Area.row("pay")).atMost(1, Area.row("pay")).build());
        by(
                "eve",
                Events.batch("", Events.toggle("pay", "admin"), Events.toggle("pay", "viewer")),
                Events.toggle("view", "viewer"),
                Events.toggle("view", "editor"));
        by("bo", Events.toggle("edit", "editor"));

        assertThat(takeBack().left())
                .extracting(TakenBack.Leftover::place)
                .containsExactly(Area.cell("view", "editor"));
        assertThat(on("viewer")).isEmpty();
        assertThat(on("admin")).contains("pay");
    }

    @Test
    void theGuardIsAskedAndAForgottenPastIsListed() {
        store = GridStore.builder()
                .guard((event, before, change) -> Optional.of("Not you.").filter(no -> "intern".equals(event.author())))
                .inMemory(roles().build());
        by("eve", Events.toggle("pay", "viewer"), Events.toggle("pay", "editor"));
        store.forget(Forgetting.before(1)).join();

        assertThat(store.takeBack(TakeBack.of("eve", Instant.EPOCH).by("intern"))
                        .join()
                        .outcome()
                        .reason())
                .contains("Not you.");
        assertThat(takeBack().left()).singleElement().asString().startsWith("Nothing up to version 1 is taken back");
        assertThat(on("editor")).isEmpty();
    }

    @Test
    void aGrantThatComesBackWhereAnotherClearedTheRowIsWarnedOf() {
        by("bo", Events.toggle("pay", "editor"));
        by("eve", Events.removeColumns("admin"));
        by("bo", Events.set(Area.row("pay"), State.OFF));

        assertThat(takeBack().warnings())
                .singleElement()
                .asString()
                .startsWith("pay for admin comes back on, though it lies in what was cleared by \"bo\"");
    }

    @Test
    void aLockThatWentWithAReplacedRoleIsListed() {
        store = GridStore.inMemory(
                roles().rows(Row.of("own").withOn("admin").withLocked("admin")).build());
        by("eve", Events.removeColumns("admin"), Events.addColumns(new Column("admin", "admin", false, true)));

        assertThat(takeBack().left()).singleElement().asString().contains("own", "admin", "Only a new definition");
        assertThat(on("admin")).containsExactly("view", "edit", "pay", "own");
    }

    @Test
    void aGrantThatAReleaseGaveANewIdIsNeverSaidToBeRevoked() {
        store.upgrade(Release.of(1, roles().build())).join().orElseThrow();
        by("eve", Events.toggle("pay", "viewer"));
        Grid renamed = Grid.builder()
                .columns("viewer", "editor", "admin")
                .rows("view", "edit", "payout")
                .build();
        store.upgrade(Release.builder(2, renamed).renameRow("pay", "payout").build())
                .join()
                .orElseThrow();

        assertThat(takeBack().left())
                .singleElement()
                .asString()
                .contains("may be on under another id")
                .doesNotContain("was revoked");
    }
}
