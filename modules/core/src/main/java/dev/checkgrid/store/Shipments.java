package dev.checkgrid.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.Reducer;
import dev.checkgrid.Snapshot;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Row;
import io.vavr.control.Try;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What an application's definition comes to when it is sent at start-up. */
final class Shipments {
    private Shipments() {}

    /**
     * Returns nothing if the definition adds nothing to the last one in the log. One that only differs in its starting
     * values, or in leaving the rows out, changes nothing and so is never logged. Judged against the present grid, it
     * would take back at some later start what users have done since.
     */
    static Optional<Action> toSend(Snapshot now, Action.Redefine shipped, boolean keepingColumns) {
        Function<Snapshot, Action> over = grid ->
                keepingColumns ? new Action.Redefine(withColumnsOf(grid, shipped.grid()), shipped.drop()) : shipped;
        Snapshot lastDefined = now.at(now.history().earliestRevert());
        boolean nothingNew = shipped.grid().equals(now.history().definition())
                || Try.of(() -> over.apply(lastDefined))
                        .exists(again ->
                                Reducer.attempt(lastDefined, Event.of(again)).exists(next -> !Referee.isApplied(next)));
        return nothingNew ? Optional.empty() : Optional.of(over.apply(now));
    }

    /** The present columns stay. One of the definition's joins them if it was never defined before, or is needed. */
    private static Grid withColumnsOf(Snapshot present, Grid shipped) {
        Set<String> before = everDefined(present);
        Set<String> needed = namedByRulesAndCounts(shipped);
        Map<String, Column> own = shipped.columns().stream().collect(toMap(Column::id, column -> column));
        List<Column> columns = Stream.concat(
                        present.columns().stream().map(column -> {
                            Column kind = own.getOrDefault(column.id(), column);
                            return new Column(column.id(), column.label(), kind.triState(), kind.locked());
                        }),
                        shipped.columns().stream()
                                .filter(column -> !present.contains(Area.column(column.id()))
                                        && (!before.contains(column.id()) || needed.contains(column.id()))))
                .toList();
        Set<String> kept = columns.stream().map(Column::id).collect(toSet());
        Grid.Builder grid = Grid.builder()
                .title(shipped.title())
                .headers(shipped.headers())
                .columns(columns)
                .rules(shipped.rules())
                .counts(shipped.counts());
        shipped.absent()
                .forEach(area ->
                        grid.absent(new Area(area.rows(), area.columns() == null ? null : only(area.columns(), kept))));
        if (shipped.listsRows()) {
            Set<String> leaves = new HashSet<>();
            grid.rows(rows(shipped.rows(), kept, leaves, present));
            present.toGrid().absent().stream()
                    .map(area -> new Area(
                            only(requireNonNull(area.rows()), leaves), only(requireNonNull(area.columns()), kept)))
                    .filter(area -> !requireNonNull(area.columns()).isEmpty())
                    .forEach(grid::absent);
        }
        return grid.build();
    }

    private static Set<String> everDefined(Snapshot now) {
        Set<String> ids = new HashSet<>();
        for (long version = now.version();
                version >= 0;
                version = now.at(version).history().earliestRevert() - 1) {
            now.at(version).history().definition().columns().forEach(column -> ids.add(column.id()));
        }
        return ids;
    }

    private static Set<String> namedByRulesAndCounts(Grid grid) {
        return Stream.concat(
                        grid.rules().stream()
                                .flatMap(rule -> Stream.concat(
                                        rule.columns().stream(),
                                        rule.cells().stream().map(Cell::column))),
                        grid.counts().stream()
                                .flatMap(count -> Stream.ofNullable(count.area().columns())
                                        .flatMap(List::stream)))
                .collect(toSet());
    }

    /** Returns rows without their mentions of columns that are gone or cells that are absent, and notes the ids of those with cells. */
    private static List<Row> rows(List<Row> rows, Set<String> columns, Set<String> leaves, Snapshot present) {
        rows.stream().filter(row -> row.rows() == null).forEach(row -> leaves.add(row.id()));
        return rows.stream()
                .map(row -> row.rows() == null
                        ? new Row(
                                row.id(),
                                row.label(),
                                withBox(row, only(row.on(), columns), present),
                                withBox(row, only(row.mixed(), columns), present),
                                only(row.locked(), columns),
                                row.note(),
                                null)
                        : Row.group(row.id(), row.label(), rows(row.rows(), columns, leaves, present)))
                .toList();
    }

    private static List<String> withBox(Row row, List<String> columns, Snapshot present) {
        return columns.stream()
                .filter(column -> !present.contains(Area.cell(row.id(), column))
                        || present.row(row.id()).isGroup()
                        || !present.isAbsent(row.id(), column))
                .toList();
    }

    private static List<String> only(List<String> ids, Set<String> wanted) {
        return ids.stream().filter(wanted::contains).toList();
    }
}
