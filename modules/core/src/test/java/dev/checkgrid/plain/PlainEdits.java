package dev.checkgrid.plain;

import static dev.checkgrid.model.State.MIXED;
import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;
import static dev.checkgrid.plain.PlainGrid.require;

import dev.checkgrid.Action;
import dev.checkgrid.Grid;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What each edit does to a plain grid. */
final class PlainEdits {
    private PlainEdits() {}

    static PlainGrid apply(PlainGrid before, Action action) {
        PlainGrid grid = new PlainGrid(before);
        if (action instanceof Action.Set set) {
            set(grid, set.area(), set.value());
        } else if (action instanceof Action.Toggle toggle) {
            toggle(grid, before, toggle.area());
        } else if (action instanceof Action.Paste paste) {
            paste(grid, paste);
        } else if (action instanceof Action.AddRows add) {
            grid.rows = grid.rows.add(add.rows(), add.place());
            grid.begin(add.rows());
        } else if (action instanceof Action.RemoveRows remove) {
            grid.rows = grid.rows.remove(remove.rows());
            grid.rules.stream()
                    .flatMap(rule -> Stream.concat(
                            rule.rows().stream(), rule.cells().stream().map(Cell::row)))
                    .forEach(grid.rows::get);
        } else if (action instanceof Action.MoveRows move) {
            grid.rows = grid.rows.move(move.rows(), move.place());
        } else if (action instanceof Action.RenameRow rename) {
            grid.rows = grid.rows.edit(
                    rename.row(), rename.label(), grid.rows.get(rename.row()).note());
        } else if (action instanceof Action.RenameColumn rename) {
            Column old = grid.column(rename.column());
            grid.columns = grid.columns.stream()
                    .map(column -> column.equals(old)
                            ? new Column(old.id(), rename.label(), old.triState(), old.locked())
                            : column)
                    .toList();
        } else if (action instanceof Action.SetNote note) {
            require(!grid.rows.get(note.row()).isGroup());
            grid.rows = grid.rows.edit(
                    note.row(),
                    grid.rows.get(note.row()).label(),
                    note.note().text().isEmpty() ? null : note.note());
        } else if (action instanceof Action.AddColumns add) {
            grid.columns = insert(grid, grid.columns, add.columns(), add.before());
            for (Cell cell : grid.in(Area.all())) {
                grid.cells.putIfAbsent(cell, OFF);
            }
        } else if (action instanceof Action.RemoveColumns remove) {
            remove.columns().forEach(grid::column);
            grid.columns = grid.columns.stream()
                    .filter(column -> !remove.columns().contains(column.id()))
                    .toList();
            require(!grid.columns.isEmpty());
        } else if (action instanceof Action.MoveColumns move) {
            List<Column> moved = grid.columnsOf(new Area(null, move.columns()));
            grid.columns = insert(
                    grid,
                    grid.columns.stream()
                            .filter(column -> !moved.contains(column))
                            .toList(),
                    moved,
                    move.before());
        } else if (action instanceof Action.SetAbsent set) {
            setAbsent(grid, set);
        } else if (action instanceof Action.Batch batch) {
            for (Action part : batch.actions()) {
                grid = apply(grid, part);
            }
        } else if (action instanceof Action.Redefine redefine) {
            grid = redefine(before, redefine.grid(), redefine.drop());
        }
        if (!(action instanceof Action.Toggle || action instanceof Action.Set)) {
            grid.checkNames();
        }
        if (!(action instanceof Action.Batch || action instanceof Action.Redefine)) {
            PlainHeirs.after(action, before, grid);
        }
        return grid.tidy();
    }

    private static List<Column> insert(PlainGrid grid, List<Column> columns, List<Column> more, String before) {
        List<Column> all = new ArrayList<>(columns);
        int place = before == null ? all.size() : all.indexOf(grid.column(before));
        require(place >= 0);
        all.addAll(place, more);
        require(all.stream().map(Column::id).distinct().count() == all.size());
        return all;
    }

    private static void setAbsent(PlainGrid grid, Action.SetAbsent set) {
        Map<Cell, Boolean> fixed = grid.fixed();
        for (Cell cell : grid.in(set.area())) {
            if (set.absent() && !grid.absent.contains(cell)) {
                require(!grid.isLocked(cell) && !fixed.getOrDefault(cell, false));
                grid.absent.add(cell);
                grid.cells.put(cell, OFF);
            } else if (!set.absent() && grid.absent.remove(cell)) {
                Map<Cell, Boolean> cleared = new HashMap<>();
                grid.wiring().grant(cleared, cell, false);
                require(cleared.keySet().stream().noneMatch(other -> grid.cells.get(other) == ON));
            }
        }
    }

    private static boolean isSingle(PlainGrid grid, Area area) {
        return area.rows() != null
                && area.columns() != null
                && Set.copyOf(area.rows()).size() == 1
                && Set.copyOf(area.columns()).size() == 1
                && !grid.rows.get(area.rows().get(0)).isGroup();
    }

    private static void toggle(PlainGrid grid, PlainGrid before, Area area) {
        if (isSingle(grid, area)) {
            Cell cell = grid.in(area).get(0);
            State now = grid.cells.get(cell);
            set(grid, area, now == OFF && grid.column(cell.column()).triState() ? MIXED : State.of(now != ON));
        } else {
            set(grid, area, ON);
            if (grid.tidy().sameAs(before)) {
                set(grid, area, OFF);
            }
        }
    }

    private static void set(PlainGrid grid, Area area, State value) {
        List<Cell> free = grid.free(area);
        require(value != MIXED || grid.columnsOf(area).stream().allMatch(Column::triState));
        require(!isSingle(grid, area)
                || !free.isEmpty()
                || grid.cells.get(grid.in(area).get(0)) == value);
        Map<Cell, Boolean> settled = grid.fixed();
        PlainRules wiring = grid.wiring();
        free.stream()
                .sorted(Comparator.comparing(cell -> grid.cells.get(cell) != ON))
                .toList()
                .forEach(cell -> {
                    if (wiring.grant(settled, cell, value == ON)) {
                        grid.cells.put(cell, value);
                    }
                });
        grid.take(settled);
        if (value == ON && area.rows() == null && area.columns() != null) {
            grid.latches.addAll(area.columns());
        }
    }

    private static void paste(PlainGrid grid, Action.Paste paste) {
        List<Cell> free = grid.free(Area.all());
        Map<Cell, Boolean> settled = grid.fixed();
        paste.columns().forEach(grid::column);
        for (int r = 0; r < paste.rows().size(); r++) {
            require(!grid.rows.get(paste.rows().get(r)).isGroup());
            for (int c = 0; c < paste.columns().size(); c++) {
                Cell cell = new Cell(paste.rows().get(r), paste.columns().get(c));
                paste.values()
                        .get(r)
                        .get(c)
                        .filter(value -> value != OFF || !grid.absent.contains(cell))
                        .ifPresent(value -> {
                            require(value != MIXED || grid.column(cell.column()).triState());
                            require(free.contains(cell) || grid.cells.get(cell) == value);
                            require(grid.wiring().grant(settled, cell, value == ON));
                            grid.cells.put(cell, value);
                        });
            }
        }
        grid.take(settled);
    }

    private static PlainGrid redefine(PlainGrid old, Grid definition, boolean drop) {
        List<Area> absences = new ArrayList<>(definition.absent());
        List<Row> rows = definition.rows();
        if (!definition.listsRows()) {
            old.absent.stream()
                    .filter(cell -> definition.columns().stream()
                            .anyMatch(column -> column.id().equals(cell.column())))
                    .forEach(cell -> absences.add(Area.cell(cell.row(), cell.column())));
            Set<Cell> absent = new PlainGrid(
                            definition.headers(),
                            definition.columns(),
                            old.rows.toRows(null, row -> Row.of(row.id())),
                            List.of(),
                            List.of(),
                            absences)
                    .absent;
            rows = old.rows.toRows(
                    null,
                    row -> kept(
                            old,
                            row,
                            definition.columns().stream()
                                    .filter(column -> !absent.contains(new Cell(row.id(), column.id())))
                                    .toList()));
        }
        PlainGrid grid = new PlainGrid(
                definition.headers(), definition.columns(), rows, definition.rules(), definition.counts(), absences);
        Set<Cell> except = PlainHeirs.list(grid, definition.inherits());
        List<Cell> startingOn = grid.on();
        Map<Cell, State> surviving = new HashMap<>(old.cells);
        surviving.keySet().removeAll(old.absent);
        require(drop
                || (old.rows.list().stream()
                                .allMatch(row -> grid.rows.find(row.id()).isPresent())
                        && grid.columns.stream()
                                .map(Column::id)
                                .toList()
                                .containsAll(
                                        old.columns.stream().map(Column::id).toList())));
        old.rows
                .list()
                .forEach(was -> grid.rows
                        .find(was.id())
                        .ifPresent(is -> grid.rows = grid.rows.edit(is.id(), is.label(), was.note())));
        List<Cell> free = grid.free(Area.all());
        Map<Cell, Boolean> settled = grid.fixed();
        PlainRules wiring = grid.wiring();
        free.stream()
                .filter(cell -> surviving.getOrDefault(cell, ON) != ON)
                .forEach(cell -> wiring.grant(settled, cell, false));
        free.stream().filter(cell -> old.cells.get(cell) == ON).forEach(cell -> wiring.grant(settled, cell, true));
        free.stream()
                .filter(cell -> !surviving.containsKey(cell) && grid.cells.get(cell) == ON)
                .forEach(cell -> wiring.grant(settled, cell, true));
        for (Cell cell : free) {
            boolean mixed = surviving.getOrDefault(cell, grid.cells.get(cell)) == MIXED
                    && grid.column(cell.column()).triState();
            grid.cells.put(cell, mixed ? MIXED : State.of(settled.getOrDefault(cell, false)));
        }
        PlainHeirs.redefine(old, grid, startingOn, except);
        grid.latches.addAll(old.latches);
        return grid;
    }

    private static Row kept(PlainGrid old, RowInfo row, List<Column> columns) {
        Function<Column, Cell> cell = column -> new Cell(row.id(), column.id());
        Function<Predicate<Column>, List<String>> locked = test -> columns.stream()
                .filter(column -> column.locked() || old.locks.contains(cell.apply(column)))
                .filter(test)
                .map(Column::id)
                .toList();
        return new Row(
                row.id(),
                row.label(),
                locked.apply(column -> old.cells.get(cell.apply(column)) == ON),
                locked.apply(column -> column.triState() && old.cells.get(cell.apply(column)) == MIXED),
                locked.apply(column -> old.locks.contains(cell.apply(column))),
                row.note(),
                null);
    }
}
