package dev.checkgrid.presenter.content;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.checkgrid.Difference;
import dev.checkgrid.Snapshot;
import dev.checkgrid.internal.read.Box;
import dev.checkgrid.internal.read.Reads;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.State;
import dev.checkgrid.presenter.content.ShownColumns.Heading;
import dev.checkgrid.view.ViewSettings;
import dev.checkgrid.view.ViewState;
import io.vavr.Lazy;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A snapshot as it is shown. It says where a target stands and what its box shows. Immutable, and each way of deriving
 * another keeps whatever still holds.
 */
public final class Content {
    private static final int CHANGES_TO_LOOK_AT = 2_000;

    private final Snapshot snapshot;
    private final Snapshot baseline;
    private final ViewSettings settings;
    private final Search search;
    private final ShownRows rows;
    private final ShownColumns columns;
    private final Lazy<Difference> changes;

    private Content(
            Snapshot snapshot,
            Snapshot baseline,
            ViewSettings settings,
            Search search,
            ShownRows rows,
            ShownColumns columns) {
        this.snapshot = snapshot;
        this.baseline = baseline;
        this.settings = settings;
        this.search = search;
        this.rows = rows;
        this.columns = columns;
        changes = Lazy.of(() -> snapshot.differenceFrom(baseline));
    }

    public static Content of(Snapshot snapshot, ViewState state) {
        return of(snapshot, snapshot, state, ViewSettings.none());
    }

    /** The baseline is what changed rows are changed from. */
    public static Content of(Snapshot snapshot, Snapshot baseline, ViewState state, ViewSettings settings) {
        return of(snapshot, baseline, state, settings, new RowIndex(snapshot));
    }

    private static Content of(
            Snapshot snapshot, Snapshot baseline, ViewState state, ViewSettings settings, RowIndex index) {
        List<Heading> all = Heading.allOf(snapshot, settings);
        List<Heading> chosen = all.stream()
                .filter(column -> state.columns().contains(column.id()))
                .toList();
        Search search = new Search(state.search(), index, chosen.isEmpty() ? all : chosen);
        ShownColumns columns = new ShownColumns(search.columns(), all.size());
        BitSet matches = new RowFilter(state.filter(), snapshot, baseline, index, columns).apply(search.rows());
        return new Content(snapshot, baseline, settings, search, new ShownRows(index, state, matches), columns);
    }

    /** Keeps the arrangement of the rows if only cells differ, and they pass the filter as before. */
    public Content with(Snapshot next, Snapshot nextBaseline) {
        Difference difference = next.differenceFrom(snapshot);
        if (!difference.keepsLayout()) {
            return of(next, nextBaseline, rows.state(), settings);
        }
        RowFilter filter = new RowFilter(rows.state().filter(), next, nextBaseline, rows.index(), columns);
        boolean same = rows.state().filter() == ViewState.Filter.ALL
                || (nextBaseline == baseline && filter.agreesWith(rows, search.rows(), difference));
        return new Content(
                next,
                nextBaseline,
                settings,
                search,
                same ? rows : new ShownRows(rows.index(), rows.state(), filter.apply(search.rows())),
                columns);
    }

    public Content with(ViewState state) {
        return of(snapshot, baseline, state, settings, rows.index());
    }

    public Content with(ViewSettings next) {
        return of(snapshot, baseline, rows.state(), next, rows.index());
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public Snapshot baseline() {
        return baseline;
    }

    public ViewSettings settings() {
        return settings;
    }

    public ShownRows rows() {
        return rows;
    }

    public ShownColumns columns() {
        return columns;
    }

    /** Returns the filters to choose from. That for overrides is last, and is offered only where it can be of use. */
    public List<ViewState.Filter> filters() {
        return Stream.of(ViewState.Filter.values())
                .filter(filter -> filter != ViewState.Filter.OVERRIDES
                        || filter == rows.state().filter()
                        || Reads.inherits(snapshot))
                .toList();
    }

    public List<String> suggestions() {
        return search.suggestions();
    }

    /** Returns how many rows and columns are left, or empty text if all are. */
    public String count() {
        return Stream.of(rows.count(), columns.count())
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
    }

    /** Returns where a target stands, unless it is gone, filtered out or folded away. */
    public Optional<Spot> find(Target target) {
        int line = target.row() == null ? Spot.HEADER : rows.lineOf(target.row());
        int column = target.column() == null ? Spot.HEADER : columns.indexOf(target.column());
        if ((line < 0 && target.row() != null) || (column < 0 && target.column() != null)) {
            return Optional.empty();
        }
        return target.band()
                ? columns.bandAt(column).map(band -> new Spot(Spot.BAND, band.first()))
                : Optional.of(new Spot(line, column));
    }

    public boolean shows(Target target) {
        return find(target).isPresent();
    }

    public boolean contains(Spot spot) {
        return spot.line() == Spot.BAND
                ? columns.bandAt(spot.column()).isPresent()
                : clamp(spot.line(), spot.column()).equals(spot);
    }

    public Spot clamp(int line, int column) {
        return new Spot(
                Math.max(Spot.HEADER, Math.min(line, rows.size() - 1)),
                Math.max(Spot.HEADER, Math.min(column, columns.size() - 1)));
    }

    /** Returns the band over a column, or else its header. */
    public Spot topOf(int column) {
        return columns.bandAt(column)
                .map(band -> new Spot(Spot.BAND, band.first()))
                .orElseGet(() -> clamp(Spot.HEADER, column));
    }

    /** Returns the last column that a spot spans. */
    public int endOf(Spot spot) {
        return spot.line() == Spot.BAND
                ? columns.bandAt(spot.column()).orElseThrow().last()
                : spot.column();
    }

    public Target targetAt(Spot spot) {
        return new Target(
                spot.isInHeader() ? null : rows.get(spot.line()).id(),
                spot.isLabel() ? null : columns.get(spot.column()).id(),
                spot.line() == Spot.BAND);
    }

    /** Returns the first cell, or with no such row on show the last line, in a column. */
    public Target firstCell(int column) {
        int line = (int) IntStream.range(0, rows.size())
                .takeWhile(each -> rows.get(each).isGroup())
                .count();
        return targetAt(clamp(line, column));
    }

    /** Returns the first cells, rows and columns that a change is about, shown or not. */
    public static Stream<Target> changedBy(Difference change) {
        return Stream.concat(
                        change.cells().map(cell -> Target.of(cell.cell())),
                        change.others().map(other -> new Target(other.row(), other.column())))
                .limit(CHANGES_TO_LOOK_AT);
    }

    // The methods below take a target that is shown.

    /** Returns the cells that a target's box sums up and sets: those on show, or folded away. */
    public Area areaOf(Target target) {
        return new Area(rows.rowsOf(target.row()), columns.columnsOf(target));
    }

    public Optional<RowInfo> rowOf(Target target) {
        return Optional.ofNullable(target.row()).map(snapshot::row);
    }

    public Optional<Cell> cellOf(Target target) {
        return target.row() != null && target.column() != null && Reads.isLeaf(snapshot, target.row())
                ? Optional.of(new Cell(target.row(), target.column()))
                : Optional.empty();
    }

    /** Returns what a target's box shows. That of a group is absent if the group has only absent cells in its column. */
    public Box boxOf(Target target) {
        return cellOf(target)
                .map(cell -> Reads.boxOf(snapshot, cell.row(), cell.column()))
                .orElseGet(() -> {
                    Box header = Reads.headerOf(snapshot, areaOf(target));
                    boolean absent = header.isFixed()
                            && target.row() != null
                            && target.column() != null
                            && snapshot.count(target.area(), State.OFF) > 0
                            && !Reads.hasCell(snapshot, target.area());
                    return new Box(header.state(), header.isFixed(), absent);
                });
    }

    public State stateOf(Target target) {
        return boxOf(target).state();
    }

    /** Returns what a box will show after a click, given what it shows before. A mixed header could go either way. */
    public State afterClick(Target target, State before) {
        boolean cell = cellOf(target).isPresent();
        if (boxOf(target).isFixed() || (before == State.MIXED && !cell)) {
            return before;
        }
        return before == State.OFF
                        && cell
                        && snapshot.column(requireNonNull(target.column())).triState()
                ? State.MIXED
                : State.of(before != State.ON);
    }

    /** Whether a cell has another value or override than in the baseline, or a row or column is new or has another label or other parents. */
    public boolean isChanged(Target target) {
        if (snapshot == baseline || target.band() || (target.row() != null && target.column() != null)) {
            return snapshot != baseline
                    && cellOf(target)
                            .filter(cell ->
                                    changes.get().changes(cell) || boxOf(target).isOverride() != wasOverride(cell))
                            .isPresent();
        }
        Function<Snapshot, String> label = grid -> target.row() != null
                ? grid.row(target.row()).label()
                : target.column() != null
                        ? grid.column(target.column()).label() + new TreeSet<>(grid.parentsOf(target.column()))
                        : "";
        return !baseline.contains(target.area()) || !label.apply(baseline).equals(label.apply(snapshot));
    }

    private boolean wasOverride(Cell cell) {
        return Reads.inherits(baseline)
                && baseline.contains(Area.cell(cell.row(), cell.column()))
                && baseline.overrides(Area.cell(cell.row(), cell.column()))
                        .findAny()
                        .isPresent();
    }
}
