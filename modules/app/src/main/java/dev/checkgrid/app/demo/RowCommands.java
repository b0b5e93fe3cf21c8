package dev.checkgrid.app.demo;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.RowInfo;
import io.vavr.control.Try;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What the menus do with the row or the cell that has the focus. */
record RowCommands(Workspace workspace, Dialogs dialogs) {
    private Snapshot snapshot() {
        return workspace.timeline().shown();
    }

    Optional<RowInfo> row() {
        return Optional.ofNullable(workspace.grid().focusedArea().rows())
                .map(rows -> rows.get(0))
                .filter(id -> snapshot().contains(Area.row(id)))
                .map(snapshot()::row);
    }

    Optional<RowInfo> leaf() {
        return row().filter(row -> !row.isGroup());
    }

    Optional<Cell> cell() {
        return leaf().flatMap(row -> Optional.ofNullable(
                        workspace.grid().focusedArea().columns())
                .map(columns -> new Cell(row.id(), columns.get(0))));
    }

    void add(boolean group) {
        Place place = row().map(row -> row.isGroup() && !group ? Place.into(row.id()) : placeAt(row, 1))
                .orElse(Place.end());
        dialogs.ask(group ? "Add a group" : "Add a row", "")
                .filter(label -> !label.isBlank())
                .ifPresent(label -> {
                    String id = Stream.iterate(1, n -> n + 1)
                            .map(n -> n == 1 ? label : label + " " + n)
                            .filter(each -> !snapshot().contains(Area.row(each)))
                            .findFirst()
                            .orElseThrow();
                    sendAndFocus(() -> Events.addRows(place, group ? Row.group(id, label) : Row.of(id, label)), id);
                });
    }

    void rename() {
        row().ifPresent(row -> dialogs.ask("Rename", row.label())
                .ifPresent(label -> sendAndFocus(() -> Events.renameRow(row.id(), label), row.id())));
    }

    void remove() {
        row().ifPresent(row -> workspace.send(Events.removeRows(row.id())));
    }

    void move(boolean up) {
        row().ifPresent(row -> Optional.of(placeAt(row, up ? -1 : 2))
                .filter(place -> !row.id().equals(place.before()))
                .ifPresent(place -> sendAndFocus(() -> Events.moveRows(place, row.id()), row.id())));
    }

    /** Returns the place before the sibling that lies some steps away, or else the end of the group. */
    private Place placeAt(RowInfo row, int steps) {
        List<RowInfo> siblings = snapshot().rows().stream()
                .filter(each -> Objects.equals(each.parent(), row.parent()))
                .toList();
        int index = Math.max(0, siblings.indexOf(row) + steps);
        return index < siblings.size() ? Place.before(siblings.get(index).id()) : new Place(null, row.parent());
    }

    private void sendAndFocus(Supplier<Event> event, String row) {
        Try.ofSupplier(event)
                .onFailure(dialogs::explain)
                .forEach(made ->
                        workspace.send(made).thenRun(() -> workspace.grid().focusRow(row)));
    }
}
