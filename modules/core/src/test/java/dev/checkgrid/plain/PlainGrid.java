package dev.checkgrid.plain;

import static dev.checkgrid.model.State.MIXED;
import static dev.checkgrid.model.State.OFF;
import static dev.checkgrid.model.State.ON;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.model.State;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A grid in plain maps and lists, written from the manual alone. What it rejects, it throws. */
final class PlainGrid {
    Headers headers;
    List<Column> columns;
    List<Rule> rules;
    List<Count> counts;
    PlainRows rows;
    final Map<Cell, State> cells = new HashMap<>();
    final Set<Cell> locks = new HashSet<>();
    final Set<Cell> absent = new HashSet<>();
    final Set<String> latches = new HashSet<>();
    final Map<String, Set<String>> parents = new HashMap<>();
    final Set<Cell> overrides = new HashSet<>();

    PlainGrid(
            Headers headers,
            List<Column> columns,
            List<Row> definitions,
            List<Rule> rules,
            List<Count> counts,
            List<Area> absences) {
        this.counts = counts;
        this.headers = headers;
        this.columns = columns;
        this.rules = rules;
        rows = PlainRows.of(definitions);
        absences.forEach(area -> absent.addAll(in(area)));
        checkNames();
        begin(definitions);
    }

    /** Every id that a rule or count names is there, and every cell could be on. */
    void checkNames() {
        counts.forEach(count -> in(count.area()));
        for (Rule rule : rules) {
            rule.rows().forEach(rows::get);
            rule.cells().forEach(cell -> rows.get(cell.row()));
            Stream.concat(rule.columns().stream(), rule.cells().stream().map(Cell::column))
                    .forEach(id -> require(!column(id).triState()));
        }
        List<String> withSpare =
                Stream.concat(rows.leaves(null).stream(), Stream.of("spare")).toList();
        PlainRules all = PlainRules.of(rules, withSpare, columns);
        withSpare.forEach(row ->
                columns.forEach(column -> require(all.grant(new HashMap<>(), new Cell(row, column.id()), true))));
    }

    PlainGrid(PlainGrid other) {
        headers = other.headers;
        columns = other.columns;
        rules = other.rules;
        rows = other.rows;
        counts = other.counts;
        absent.addAll(other.absent);
        cells.putAll(other.cells);
        locks.addAll(other.locks);
        latches.addAll(other.latches);
        parents.putAll(other.parents);
        overrides.addAll(other.overrides);
    }

    /** Completes the start of a definition. */
    PlainGrid inheriting(List<Inheritance> inherits) {
        overrides.addAll(PlainHeirs.list(this, inherits));
        PlainHeirs.workOut(this, on());
        return this;
    }

    List<Cell> on() {
        return in(Area.all()).stream().filter(cell -> cells.get(cell) == ON).toList();
    }

    static void require(boolean allowed) {
        if (!allowed) {
            throw new IllegalArgumentException();
        }
    }

    /** Gives new rows their starting values, completed by the rules. */
    void begin(List<Row> definitions) {
        list(definitions);
        Map<Cell, Boolean> settled = fixed();
        in(Area.all()).stream()
                .filter(cell -> cells.get(cell) == ON)
                .forEach(cell -> require(wiring().grant(settled, cell, true)));
        take(settled);
    }

    private void list(List<Row> definitions) {
        for (Row row : definitions) {
            if (row.rows() != null) {
                list(row.rows());
            } else {
                row.mixed().forEach(id -> require(column(id).triState()));
                Stream.concat(row.on().stream(), row.locked().stream()).forEach(this::column);
                columns.forEach(column -> cells.put(
                        new Cell(row.id(), column.id()),
                        row.mixed().contains(column.id())
                                ? MIXED
                                : State.of(row.on().contains(column.id()))));
                row.locked().forEach(id -> locks.add(new Cell(row.id(), id)));
                Stream.concat(row.on().stream(), row.mixed().stream())
                        .forEach(id -> require(!absent.contains(new Cell(row.id(), id))));
                locks.removeAll(absent);
            }
        }
    }

    void take(Map<Cell, Boolean> settled) {
        settled.forEach((cell, on) ->
                cells.put(cell, !on && cells.get(cell) == MIXED ? MIXED : State.of(on && !absent.contains(cell))));
    }

    List<Cell> present(Area area) {
        return in(area).stream().filter(cell -> !absent.contains(cell)).toList();
    }

    boolean meetsCounts() {
        return counts.stream().allMatch(count -> {
            List<Cell> counted = present(count.area());
            Collection<List<Cell>> places = count.per() == Count.Per.AREA
                    ? List.of(counted)
                    : counted.stream()
                            .collect(Collectors.groupingBy(count.per() == Count.Per.ROW ? Cell::row : Cell::column))
                            .values();
            return places.stream()
                    .map(place ->
                            place.stream().filter(cell -> cells.get(cell) == ON).count())
                    .allMatch(on ->
                            on >= count.min().orElse(0) && on <= count.max().orElse(on));
        });
    }

    Column column(String id) {
        return columns.stream()
                .filter(column -> column.id().equals(id))
                .findFirst()
                .orElseThrow(IllegalArgumentException::new);
    }

    PlainRules wiring() {
        return PlainRules.of(rules, rows.leaves(null), columns);
    }

    boolean isLocked(Cell cell) {
        return !absent.contains(cell)
                && (locks.contains(cell) || column(cell.column()).locked());
    }

    Map<Cell, Boolean> fixed() {
        Map<Cell, Boolean> fixed = new HashMap<>();
        PlainRules wiring = wiring();
        in(Area.all()).stream()
                .filter(this::isLocked)
                .forEach(cell -> require(wiring.grant(fixed, cell, cells.get(cell) == ON)));
        return fixed;
    }

    List<Column> columnsOf(Area area) {
        requireNonNullElse(area.columns(), List.<String>of()).forEach(this::column);
        return columns.stream()
                .filter(column -> area.columns() == null || area.columns().contains(column.id()))
                .toList();
    }

    List<Cell> in(Area area) {
        List<Column> some = columnsOf(area);
        return rows.leaves(area.rows()).stream()
                .flatMap(row -> some.stream().map(column -> new Cell(row, column.id())))
                .toList();
    }

    List<Cell> free(Area area) {
        Set<Cell> fixed = fixed().keySet();
        return present(area).stream().filter(cell -> !fixed.contains(cell)).toList();
    }

    boolean allOn(List<Cell> some) {
        return !some.isEmpty() && some.stream().allMatch(cell -> cells.get(cell) == ON);
    }

    State header(Area area) {
        if (headers == Headers.EXPLICIT
                && area.rows() == null
                && area.columns() != null
                && columnsOf(area).size() == 1) {
            return State.of(latches.contains(area.columns().get(0)));
        }
        List<Cell> free = free(area);
        if (allOn(free.isEmpty() ? present(area) : free)) {
            return ON;
        }
        return headers == Headers.TRI_STATE && in(area).stream().anyMatch(cell -> cells.get(cell) != OFF) ? MIXED : OFF;
    }

    /** Drops what belonged to rows that are gone, and the latches that no longer hold. */
    PlainGrid tidy() {
        cells.keySet().retainAll(in(Area.all()));
        locks.retainAll(cells.keySet());
        absent.retainAll(cells.keySet());
        latches.retainAll(columns.stream()
                .map(Column::id)
                .filter(id -> headers == Headers.EXPLICIT && allOn(free(Area.column(id))))
                .toList());
        return this;
    }

    boolean sameAs(PlainGrid other) {
        return List.of(headers, columns, rules, rows, cells, locks, latches, counts, absent, parents, overrides)
                .equals(List.of(
                        other.headers,
                        other.columns,
                        other.rules,
                        other.rows,
                        other.cells,
                        other.locks,
                        other.latches,
                        other.counts,
                        other.absent,
                        other.parents,
                        other.overrides));
    }
}
