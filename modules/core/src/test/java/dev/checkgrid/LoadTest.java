package dev.checkgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Row;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which cells a load repairs, and what it says of them. */
class LoadTest {
    private static Grid.Builder admins() {
        return Grid.builder().columns("admin").rows("a", "b", "c", "d");
    }

    private static List<Cell> admin(String... rows) {
        return Stream.of(rows).map(row -> new Cell(row, "admin")).toList();
    }

    @Test
    void revokingClearsTheLastCellsAndNoMoreThanTheMaximumNeeds() {
        Load load = Load.revoking(admins().atMost(2, Area.column("admin")).build(), admin("a", "b", "c", "d"));
        assertThat(load.repairs()).extracting(Load.Repair::cell).isEqualTo(admin("c", "d"));
        assertThat(Reducer.start(load.grid()).checked(Area.all())).containsExactlyElementsOf(admin("a", "b"));
    }

    @Test
    void grantingChecksTheFirstCellsAndNoMoreThanTheMinimumNeeds() {
        Load load = Load.granting(admins().atLeast(3, Area.column("admin")).build(), admin("d"));
        assertThat(load.repairs()).extracting(Load.Repair::cell).isEqualTo(admin("a", "b"));
        assertThat(Reducer.start(load.grid()).checked(Area.all())).containsExactlyElementsOf(admin("a", "b", "d"));
    }

    @Test
    void aRepairSaysWhichWayALockWentAndWhichIdIsUnknown() {
        Grid locked = Grid.builder()
                .columns("admin")
                .rows(
                        Row.of("a").withOn("admin").withLocked("admin"),
                        Row.of("b").withLocked("admin"))
                .build();
        assertThat(Load.revoking(locked, List.of(new Cell("a", "gone"), new Cell("b", "admin")))
                        .repairs())
                .extracting(repair -> repair.reason().message())
                .containsExactly(
                        "The cell \"a\"/\"gone\" is listed, but there is no column \"gone\" with cells.",
                        "The cell \"a\"/\"admin\" is not listed, but the lock on \"a\"/\"admin\" holds it on.",
                        "The cell \"b\"/\"admin\" is listed, but the lock on \"b\"/\"admin\" holds it off.");
    }

    @Test
    void aRefusalListsAHundredFaultsAndKeepsThemAll() {
        assertThatExceptionOfType(Load.RefusedException.class)
                .isThrownBy(() -> Load.exactly(admins().build(), admin(Samples.ids("gone", 100))))
                .withMessageEndingWith("\"gone99\" with cells.");
        assertThatExceptionOfType(Load.RefusedException.class)
                .isThrownBy(() -> Load.exactly(admins().build(), admin(Samples.ids("gone", 101))))
                .withMessageEndingWith("\"gone99\" with cells.\n- …")
                .satisfies(refusal -> assertThat(refusal.faults()).hasSize(101));
    }
}
