package dev.checkgrid.internal.release;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.checkgrid.Grid;
import dev.checkgrid.internal.Bridge;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the definition that takes the present grid to a release. Its title, rules, counts and locks are the release's, and
 * its rows, columns, absences and parents are merged. It lists a value only where a redefinition would not carry that over by itself.
 */
final class DefinitionMerge {
    private final GridState present;
    private final Grid release;
    private final AxisMerge rows;
    private final AxisMerge columns;
    private final Map<Optional<Line>, List<Line>> members;
    private final List<Line> columnLines;

    /** The release's starting values and locks. It has no rows if the release leaves them out. */
    private final GridState start;

    private final CellSet absent;
    final InheritanceMerge inheritance;

    DefinitionMerge(GridState present, Grid release, AxisMerge rows, AxisMerge columns, Outline last) {
        this.present = present;
        this.release = release;
        this.rows = rows;
        this.columns = columns;
        members = rows.arrangement();
        columnLines = columns.arrangement().getOrDefault(Optional.empty(), List.of());
        start = Bridge.get()
                .listedBy(
                        release.listsRows()
                                ? release
                                : Grid.builder().columns(release.columns()).build());
        GridState blank = Bridge.get()
                .unwrap(Grid.builder()
                        .columns(columnList())
                        .rows(rowList(null, line -> Row.of(line.id)))
                        .build());
        absent = absences(blank, last.absent());
        inheritance = inheritance(last.inherits());
    }

    /** A parent that is retired keeps its old id here, and so is dropped. */
    private InheritanceMerge inheritance(List<Inheritance> last) {
        Map<String, String> ids = newIds(columnLines);
        Map<String, List<String>> chosen = new LinkedHashMap<>();
        columnLines.stream()
                .filter(line -> line.presentId != null)
                .forEach(line -> chosen.put(
                        line.id,
                        present.schema().parents().idsOf(requireNonNull(line.presentId)).stream()
                                .map(parent -> ids.getOrDefault(parent, parent))
                                .toList()));
        return new InheritanceMerge(
                chosen,
                last.stream()
                        .flatMap(heir -> columns.idAfterSteps(heir.column()).stream()
                                .map(id -> new Inheritance(
                                        id,
                                        requireNonNull(mapped(
                                                heir.parents(),
                                                parent -> columns.idAfterSteps(parent)
                                                        .or(() -> Optional.of(parent)))),
                                        requireNonNull(mapped(heir.except(), rows::idAfterSteps)))))
                        .toList(),
                release.inherits(),
                frame());
    }

    /** A new cell is absent if the release says so. Any other changes only if the release says otherwise than the last one. */
    private CellSet absences(GridState blank, List<Area> lastAbsent) {
        List<Line> lines = members.values().stream().flatMap(List::stream).toList();
        Map<String, String> rowIds = newIds(lines);
        Map<String, String> columnIds = newIds(columnLines);
        CellSet carried = CellSet.of(
                blank,
                new Area(
                        lines.stream()
                                .filter(line -> line.presentId != null && !line.isGroup)
                                .map(line -> line.id)
                                .toList(),
                        List.copyOf(columnIds.values())));
        CellSet now = cells(
                blank,
                CellSet.absent(present).toAreas(),
                id -> Optional.ofNullable(rowIds.get(id)),
                id -> Optional.ofNullable(columnIds.get(id)));
        CellSet last = cells(blank, lastAbsent, rows::idAfterSteps, columns::idAfterSteps)
                .and(carried);
        CellSet next = cells(blank, release.absent(), Optional::of, Optional::of);
        return now.minus(last.minus(next)).or(next.minus(last));
    }

    private static Map<String, String> newIds(List<Line> lines) {
        return lines.stream()
                .filter(line -> line.presentId != null)
                .collect(toMap(line -> requireNonNull(line.presentId), line -> line.id));
    }

    private static CellSet cells(
            GridState grid,
            List<Area> areas,
            Function<String, Optional<String>> rowId,
            Function<String, Optional<String>> columnId) {
        return areas.stream()
                .map(area -> CellSet.of(grid, new Area(mapped(area.rows(), rowId), mapped(area.columns(), columnId))))
                .reduce(CellSet.none(grid), CellSet::or);
    }

    private static @Nullable List<String> mapped(@Nullable List<String> ids, Function<String, Optional<String>> newId) {
        return ids == null
                ? null
                : ids.stream().flatMap(id -> newId.apply(id).stream()).toList();
    }

    Grid withRows() {
        Grid plain = frame().toBuilder()
                .rows(rowList(null, this::row))
                .absent(absent.toAreas())
                .build();
        return plain.toBuilder()
                .inherits(inheritance.toDefinition(
                        heir -> exceptions(heir, Bridge.get().unwrap(plain))))
                .build();
    }

    /**
     * An exception that the application lists applies once: when it is new, or its cell is. One that users have made goes
     * along to a cell with a new id, and to a new row that starts from it.
     */
    private List<String> exceptions(String heir, GridState listed) {
        Line column = columnLines.stream()
                .filter(line -> line.id.equals(heir))
                .findFirst()
                .orElseThrow();
        CellSet shipped = CellSet.of(listed, new Area(inheritance.shippedExceptions(heir), List.of(heir)));
        CellSet last = CellSet.of(listed, new Area(inheritance.lastExceptions(heir), List.of(heir)));
        return leaves().filter(row -> {
                    Cell cell = new Cell(row.id, heir);
                    Optional<Cell> was = presentCell(row, column);
                    return listed.find(cell) != State.ON
                            && ((shipped.contains(cell) && (was.isEmpty() || !last.contains(cell)))
                                    || (!was.equals(Optional.of(cell)) && isException(row, column)));
                })
                .map(row -> row.id)
                .toList();
    }

    private boolean isException(Line row, Line column) {
        return presentCell(row, column)
                .map(was -> present.isOverride(was) && present.find(was) == State.OFF)
                .orElseGet(() ->
                        row.presentId == null && row.sources.stream().anyMatch(source -> isException(source, column)));
    }

    private Stream<Line> leaves() {
        return members.values().stream()
                .flatMap(List::stream)
                .filter(line -> !line.isGroup)
                .sorted(Comparator.comparing(line -> line.id));
    }

    /** This is far shorter in the log, and does the same unless the rows, their locks or their absences change. */
    Grid withoutRows() {
        return frame().toBuilder()
                .inherits(inheritance.toDefinition(heir -> List.of()))
                .build();
    }

    private Grid frame() {
        return Grid.builder()
                .title(release.title())
                .headers(release.headers())
                .columns(columnList())
                .rules(release.rules())
                .counts(release.counts())
                .build();
    }

    private List<Column> columnList() {
        return columnLines.stream()
                .map(line -> {
                    Column kind = kindOf(line);
                    return new Column(line.id, line.label, kind.triState(), kind.locked());
                })
                .toList();
    }

    private Column kindOf(Line column) {
        GridState source = columns.isShipped(column) ? start : present;
        return source.columns()
                .get(source.columns().index(source == start ? column.id : requireNonNull(column.presentId)));
    }

    private List<Row> rowList(@Nullable Line group, Function<Line, Row> leaf) {
        return members.getOrDefault(Optional.ofNullable(group), List.of()).stream()
                .map(line -> line.isGroup ? Row.group(line.id, line.label, rowList(line, leaf)) : leaf.apply(line))
                .toList();
    }

    private Row row(Line row) {
        Map<State, List<String>> listed = new EnumMap<>(State.class);
        List<String> locked = new ArrayList<>();
        for (Line column : columnLines) {
            Cell cell = new Cell(row.id, column.id);
            Optional<Cell> was = presentCell(row, column);
            boolean shipped = rows.isShipped(row) && columns.isShipped(column);
            boolean lockedByRow = shipped
                    ? listsLock(start, cell)
                    : was.filter(it -> listsLock(present, it)).isPresent();
            boolean isLocked = lockedByRow || kindOf(column).locked();
            if (!absent.contains(cell) && (isLocked || !was.equals(Optional.of(cell)))) {
                State value = isLocked && shipped ? requireNonNull(start.find(cell)) : valueOf(row, column);
                listed.computeIfAbsent(
                                value == State.MIXED && !kindOf(column).triState() ? State.OFF : value,
                                key -> new ArrayList<>())
                        .add(column.id);
                if (lockedByRow) {
                    locked.add(column.id);
                }
            }
        }
        GridState noted = row.presentId == null ? start : present;
        Note note = row.id.equals(row.presentId)
                ? null
                : noted.rows()
                        .item(noted.rows().leaf(requireNonNullElse(row.presentId, row.id)))
                        .note();
        return new Row(
                row.id,
                row.label,
                listed.getOrDefault(State.ON, List.of()),
                listed.getOrDefault(State.MIXED, List.of()),
                locked,
                note,
                null);
    }

    private static boolean listsLock(GridState grid, Cell cell) {
        return grid.locks()
                .listed()
                .get(grid.columns().index(cell.column()))
                .contains(grid.rows().leaf(cell.row()));
    }

    /** Returns the cell of the present grid that becomes this one, if there is one and it has a box. */
    private Optional<Cell> presentCell(Line row, Line column) {
        return row.presentId == null || column.presentId == null
                ? Optional.empty()
                : Optional.of(new Cell(row.presentId, column.presentId))
                        .filter(cell -> present.find(cell) != null && !present.isAbsent(cell));
    }

    /** What users had removed comes back off. A new cell is on wherever one of its sources is or, with none, as the release lists it. */
    private State valueOf(Line row, Line column) {
        Optional<Cell> was = presentCell(row, column);
        if (was.isPresent() || row.wasRemoved() || column.wasRemoved()) {
            return was.map(present::find).orElse(State.OFF);
        }
        List<Line> rowSources = row.presentId == null ? row.sources : List.of();
        List<Line> columnSources = column.presentId == null ? column.sources : List.of();
        if (rowSources.stream().anyMatch(source -> isOn(source, column))
                || columnSources.stream().anyMatch(source -> isOn(row, source))) {
            return State.ON;
        }
        // Where users have had their say on a source, the release's starting value would undo a revocation.
        boolean decided = (column.isKnown() && rowSources.stream().anyMatch(Line::isKnown))
                || (row.isKnown() && columnSources.stream().anyMatch(Line::isKnown));
        return decided ? State.OFF : requireNonNullElse(start.find(new Cell(row.id, column.id)), State.OFF);
    }

    /** A source that users have made absent is off, whatever it once started as. */
    private boolean isOn(Line row, Line column) {
        return (row.presentId == null
                        || column.presentId == null
                        || presentCell(row, column).isPresent())
                && valueOf(row, column) == State.ON;
    }

    /** Returns the cells that are carried over under a new id. */
    Stream<RenamedCell> renamedCells() {
        return leaves().flatMap(row -> columnLines.stream()
                .filter(column -> !row.id.equals(row.presentId) || !column.id.equals(column.presentId))
                .flatMap(column -> presentCell(row, column).stream()
                        .map(was -> new RenamedCell(was, new Cell(row.id, column.id)))));
    }
}
