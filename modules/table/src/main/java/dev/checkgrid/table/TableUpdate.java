package dev.checkgrid.table;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.Event;
import dev.checkgrid.Events;
import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.State;
import dev.checkgrid.table.NameMatch.Item;
import dev.checkgrid.table.guess.Findings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays a table over a grid. The rule: afterwards each cell of the table has the table's value, or nothing changes. */
final class TableUpdate {
    private static final int MOST_LISTED = 100;

    private final Snapshot grid;
    private final Snapshot table;
    private final NameMatch rows;
    private final NameMatch columns;
    private final @Nullable Set<Cell> listed;

    /** Whether the table has the grid's rows across. */
    private final boolean turned;

    /** Throws a {@link Refusal} that lists each name which is unknown or ambiguous. */
    TableUpdate(Grid read, Findings findings, Snapshot grid) {
        this.grid = grid;
        table = Reducer.start(read);
        NameMatch down = new NameMatch("row", rowsOf(table), findings.givenRowIds, rowsOf(grid), findings.isExported);
        NameMatch across = new NameMatch(
                "column", columnsOf(table), findings.givenColumnIds, columnsOf(grid), findings.isExported);
        NameMatch turnedDown = new NameMatch("column", rowsOf(table), findings.givenRowIds, columnsOf(grid), false);
        NameMatch turnedAcross = new NameMatch("row", columnsOf(table), findings.givenColumnIds, rowsOf(grid), false);
        turned = turnedDown.ids.size() + turnedAcross.ids.size() > down.ids.size() + across.ids.size();
        rows = turned ? turnedAcross : down;
        columns = turned ? turnedDown : across;
        listed = findings.listed;
        int faults = columns.faultCount() + rows.faultCount();
        if (faults > 0) {
            throw new Refusal(Stream.concat(columns.faults(), rows.faults())
                            .limit(MOST_LISTED)
                            .collect(joining("\n  ", "Nothing was changed, because of these names:\n  ", "\n"))
                    + (faults > MOST_LISTED ? "  and " + Text.number(faults - MOST_LISTED) + " more\n" : "")
                    + (turned ? "The table was read as turned: its lines are the grid's columns. " : "")
                    + "An update adds no row or column. Correct each name, or leave out a line of the table with --skip-row N"
                    + " and a column of it with --note-column NAME.");
        }
    }

    private static List<Item> rowsOf(Snapshot snapshot) {
        return snapshot.rows().stream()
                .filter(row -> !row.isGroup())
                .map(row -> new Item(
                        row.id(),
                        row.label(),
                        Stream.iterate(
                                        row.parent(),
                                        Objects::nonNull,
                                        id -> snapshot.row(id).parent())
                                .map(id -> snapshot.row(id).label())
                                .toList()))
                .toList();
    }

    private static List<Item> columnsOf(Snapshot snapshot) {
        return snapshot.columns().stream()
                .map(column -> new Item(column.id(), column.label(), List.of()))
                .toList();
    }

    /**
     * It lists the cells that differ, and then any that a rule or a parent would take along against the table. If that is
     * rejected, the cause may be an heir that was taken along past a count, so every cell that follows a parent is listed too.
     */
    Event toEvent() {
        Map<Cell, State> wishes = new LinkedHashMap<>();
        BiPredicate<Cell, State> needed = differsIn(grid);
        while (add(needed, wishes)) {
            needed = Reducer.attempt(grid, Events.set(wishes))
                    .map(TableUpdate::differsIn)
                    .getOrElse((cell, value) -> grid.follows(cell.row(), cell.column()));
        }
        return Events.set(wishes);
    }

    private static BiPredicate<Cell, State> differsIn(Snapshot snapshot) {
        return (cell, value) -> snapshot.cell(cell.row(), cell.column()) != value;
    }

    private boolean add(BiPredicate<Cell, State> needed, Map<Cell, State> wishes) {
        int before = wishes.size();
        rows.ids.forEach((rowInTable, row) -> columns.ids.forEach((columnInTable, column) -> {
            Cell inTable = turned ? new Cell(columnInTable, rowInTable) : new Cell(rowInTable, columnInTable);
            Cell cell = new Cell(row, column);
            State value = table.cell(inTable.row(), inTable.column());
            if (needed.test(cell, value) && (listed == null || listed.contains(inTable))) {
                wishes.put(cell, value);
            }
        }));
        return wishes.size() > before;
    }

    List<String> warnings() {
        return Stream.of(Map.entry("rows", rows.unnamed()), Map.entry("columns", columns.unnamed()))
                .filter(side -> !side.getValue().isEmpty())
                .map(side -> "The table lacks these " + side.getKey()
                        + ", which change only through a rule or a parent: " + Text.quoteAll(side.getValue()) + ".")
                .toList();
    }
}
