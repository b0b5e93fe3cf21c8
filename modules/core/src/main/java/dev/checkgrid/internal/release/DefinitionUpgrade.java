package dev.checkgrid.internal.release;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.Grid;
import dev.checkgrid.internal.action.ActionApplier;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.history.VersionedGrid;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a definition without a number comes to when it is sent at start-up. A log takes each one once. */
public final class DefinitionUpgrade {
    private DefinitionUpgrade() {}

    /**
     * Returns the event to log, even if it changes nothing, or nothing if the log has had this definition or a numbered release. Judged against
     * the present grid, it would take back at some later start what users have done since.
     */
    public static Optional<Event> toLog(VersionedGrid now, Event sent, boolean keepingColumns) {
        Action.Redefine shipped = (Action.Redefine) sent.action();
        Grid definition = shipped.grid();
        PastDefinitions past = new PastDefinitions(
                now.head(),
                NameMapping.revealing(() -> Stream.concat(NameMapping.in(definition), NameMapping.in(now.grid()))));
        Function<PastDefinitions.Moment, Action> over = moment ->
                keepingColumns ? new Action.Redefine(withColumnsOf(moment, definition), shipped.drop()) : shipped;
        String digest = Digest.of(definition);
        // One that adds nothing to the grid that a definition left counts as that definition.
        boolean known = new ReleaseLog(past).last() > 0
                || past.digests().anyMatch(digest::equals)
                || past.moments()
                        .anyMatch(then -> Reason.attempt(() -> ActionApplier.apply(then.grid(), over.apply(then)))
                                .contains(then.grid()));
        if (known) {
            return Optional.empty();
        }
        Event event = new Event(over.apply(past.now(now.grid())), sent.time(), sent.author(), sent.meta())
                .withMeta(PastDefinitions.DIGEST, digest);
        String inherits = Outline.ofInheritance(definition.inherits()).relativeTo(Outline.NONE);
        return Optional.of(inherits.isEmpty() ? event : event.withMeta(PastDefinitions.INHERITS, inherits));
    }

    /** The present columns stay. One of the definition's joins them if it was never defined before, or is needed. */
    private static Grid withColumnsOf(PastDefinitions.Moment now, Grid shipped) {
        GridState present = now.grid();
        Set<String> before = now.definitions().stream()
                .flatMap(grid -> grid.columns().stream())
                .map(Column::id)
                .collect(toSet());
        Set<String> needed = Axis.COLUMNS.namedByRulesAndCounts(shipped);
        Map<String, Column> own = shipped.columns().stream().collect(toMap(Column::id, column -> column));
        List<Column> columns = Stream.concat(
                        present.columns().list().stream().map(column -> {
                            Column kind = own.getOrDefault(column.id(), column);
                            return new Column(column.id(), column.label(), kind.triState(), kind.locked());
                        }),
                        shipped.columns().stream()
                                .filter(column -> present.columns().find(column.id()) < 0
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
            CellSet.absent(present).toAreas().stream()
                    .map(area -> new Area(
                            only(requireNonNull(area.rows()), leaves), only(requireNonNull(area.columns()), kept)))
                    .filter(area -> !requireNonNull(area.columns()).isEmpty())
                    .forEach(grid::absent);
        }
        return withParentsOf(now, shipped, grid.build());
    }

    /** Only an exception that is new in the definition applies. */
    private static Grid withParentsOf(PastDefinitions.Moment now, Grid shipped, Grid merged) {
        Map<String, List<String>> chosen = now.grid().columns().list().stream()
                .collect(toMap(
                        Column::id, column -> now.grid().schema().parents().idsOf(column.id())));
        InheritanceMerge merge = new InheritanceMerge(chosen, now.inherits(), shipped.inherits(), merged);
        return merged.toBuilder()
                .inherits(merge.toDefinition(heir -> merge.shippedExceptions(heir).stream()
                        .filter(row -> !merge.lastExceptions(heir).contains(row))
                        .toList()))
                .build();
    }

    /** Returns rows without their mentions of columns that are gone or cells that are absent, and notes the ids of those with cells. */
    private static List<Row> rows(List<Row> rows, Set<String> columns, Set<String> leaves, GridState present) {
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

    private static List<String> withBox(Row row, List<String> columns, GridState present) {
        return columns.stream()
                .filter(column -> !present.isAbsent(new Cell(row.id(), column)))
                .toList();
    }

    private static List<String> only(List<String> ids, Set<String> wanted) {
        return ids.stream().filter(wanted::contains).toList();
    }
}
