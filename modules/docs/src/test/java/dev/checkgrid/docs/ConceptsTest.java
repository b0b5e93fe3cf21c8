package dev.checkgrid.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Row;
import dev.checkgrid.store.GridStore;
import java.io.IOException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each picture on the page of concepts is what its click does. */
class ConceptsTest {
    private static Grid.Builder chain(Row row) {
        return Grid.builder().columns("View", "Edit", "Admin").rows(row).requiresColumns("Admin", "Edit", "View");
    }

    private static Grid.Builder family(Row row) {
        return Grid.builder().columns("Clerk", "Manager").rows(row).inherit("Manager", "Clerk");
    }

    @Test
    void thePicturesAreTrue() throws IOException {
        assertThat(Manual.blocks("concepts.md", "text"))
                .containsExactly(
                        picture(chain(Row.of("Orders")), Events.toggle("Orders", "Admin")),
                        picture(chain(Row.of("Orders").withOn("Admin")), Events.toggle("Orders", "Edit")),
                        picture(
                                Grid.builder()
                                        .columns("Mail", "Push")
                                        .rows("Alerts")
                                        .linkColumns("Mail", "Push"),
                                Events.toggle("Alerts", "Mail")),
                        picture(
                                Grid.builder()
                                        .columns("Request", "Approve")
                                        .rows(Row.of("Payments").withOn("Request"))
                                        .exclusiveColumns("Request", "Approve"),
                                Events.toggle("Payments", "Approve")),
                        picture(
                                Grid.builder()
                                        .columns("Mail", "Push")
                                        .rows(Row.of("Alerts").withOn("Mail"))
                                        .atLeast(1, Area.row("Alerts")),
                                Events.toggle("Alerts", "Mail")),
                        picture(
                                Grid.builder()
                                        .columns("View", "Edit")
                                        .rows(
                                                Row.of("Orders").withOn("Edit").withLocked("Edit"),
                                                Row.of("Reports").withOn("Edit"))
                                        .requiresColumns("Edit", "View"),
                                Events.toggleColumn("View")),
                        picture(
                                chain(Row.of("Reports")).absent(Area.cell("Reports", "Edit")),
                                Events.toggle("Reports", "Admin")),
                        picture(family(Row.of("Refund")), Events.toggle("Refund", "Clerk")),
                        picture(family(Row.of("Refund").withOn("Clerk")), Events.toggle("Refund", "Manager")));
    }

    private static String picture(Grid.Builder grid, Event click) {
        GridStore store = GridStore.inMemory(grid.build());
        Snapshot before = store.snapshot();
        Snapshot after = store.dispatch(click).join().snapshot();
        String line = "%-"
                + (before.rows().stream()
                                .mapToInt(row -> row.id().length())
                                .max()
                                .orElseThrow()
                        + 2) + "s%s%-5s%s";
        String names = side(before, column -> column);
        return Stream.concat(
                        Stream.of(line.formatted("", names, "", names)),
                        before.rows().stream()
                                .map(row -> line.formatted(
                                        row.id(),
                                        side(before, column -> box(before, row.id(), column)),
                                        row.equals(before.rows().get(0)) ? "->" : "",
                                        side(after, column -> box(after, row.id(), column)))))
                .map(text -> text.stripTrailing() + "\n")
                .collect(joining());
    }

    private static String side(Snapshot grid, UnaryOperator<String> text) {
        return grid.columns().stream()
                .map(column -> "%-9s".formatted(text.apply(column.id())))
                .collect(joining());
    }

    private static String box(Snapshot grid, String row, String column) {
        String box =
                (grid.lockOf(row, column).isPresent() ? "(%s)" : "[%s]").formatted(grid.isOn(row, column) ? "x" : " ");
        String sign = grid.isOverride(row, column)
                ? " *"
                : grid.inheritedFrom(row, column).isEmpty() ? "" : " ^";
        return grid.isAbsent(row, column) ? "" : box + sign;
    }
}
