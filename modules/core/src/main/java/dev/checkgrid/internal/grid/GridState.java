package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rows.Columns;
import dev.checkgrid.internal.grid.rows.RowItem;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.internal.grid.rule.Fact;
import dev.checkgrid.internal.grid.rule.RuleChain;
import dev.checkgrid.internal.grid.rule.RuleSet;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Inheritance;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A grid at one moment. Its values satisfy every rule. An edit that changes nothing returns the same grid. */
public final class GridState {
    private final GridStructure structure;
    private final CellValues values;

    GridState(GridSchema schema, RowTree rows, Locks locks, CellValues values) {
        this(
                new GridStructure(schema, rows, locks),
                values.withRoomForOverrides(!schema.parents().isEmpty()));
    }

    private GridState(GridStructure structure, CellValues values) {
        this.structure = structure;
        this.values = values;
    }

    /**
     * Builds the values that a definition lists and the rules complete, or throws a {@link Refusal}. Its exceptions are
     * overrides, but its heirs are not worked out yet, and its counts need not hold.
     *
     * @param kept whether the rows are kept from an earlier grid, so that a value on an absent cell is dropped, not refused
     */
    public static GridState of(
            String title,
            Headers headers,
            List<Column> columnList,
            List<Row> rowList,
            List<Rule> rules,
            List<Count> counts,
            List<Area> absent,
            List<Inheritance> inherits,
            boolean kept) {
        Columns columns = new Columns(columnList);
        RowTree rows = RowTree.of(rowList);
        RuleSet ruleSet = new RuleSet(rules, rows, columns);
        GridSchema schema =
                new GridSchema(title, headers, columns, ruleSet, counts, Parents.listed(inherits, columns, ruleSet));
        GridState blank = new GridState(schema, rows, Locks.none(columns.size()), CellValues.empty(columns.size()));
        if (blank.structure.counts != null) {
            // This refuses an unknown id.
            blank.structure.counts.get();
        }
        return HeirEdits.withExceptions(
                StartingValues.apply(AbsenceEdits.define(blank, absent), rowList, rows.leaves(), kept), inherits);
    }

    public GridSchema schema() {
        return structure.schema;
    }

    public Columns columns() {
        return structure.schema.columns();
    }

    public RowTree rows() {
        return structure.rows;
    }

    public Locks locks() {
        return structure.locks;
    }

    public CellValues values() {
        return values;
    }

    public GridState with(CellValues other) {
        return other == values ? this : new GridState(structure, other);
    }

    public GridState with(RowTree other) {
        return other == structure.rows ? this : new GridState(structure.schema, other, structure.locks, values);
    }

    GridState with(Locks other) {
        return new GridState(structure.with(other), values);
    }

    /** Begins an edit, in which absent cells take no value. */
    CellValues.Edit edit() {
        return values.edit(structure);
    }

    /** Returns this grid, unless the way here from one that kept its counts has broken one. */
    public GridState keepingCounts(GridState before) {
        if (structure.counts != null && before != this) {
            structure.counts.get().require(before.sharesStructureWith(this) ? before.values : null, this);
        }
        return this;
    }

    /** Returns each count that does not hold, with its places. */
    public List<CountIndex.Breach> breaches() {
        return structure.counts == null ? List.of() : structure.counts.get().breaches(this);
    }

    GridState finish(CellValues.Edit edit) {
        return finish(edit.now());
    }

    /** Takes other values, less the latches of columns that are no longer full. */
    GridState finish(CellValues edited) {
        if (edited.latches().isEmpty()) {
            return with(edited);
        }
        CellValues.Edit edit = edited.edit(structure);
        edit.latch(Bits.of(edited.latches().stream().filter(column -> canLatch(edited, column))));
        return with(edit.now());
    }

    /** Fixed cells never move, so comparing counts shows whether the free ones are all on. */
    boolean canLatch(CellValues with, int column) {
        Bits fixed = structure.locks.fixed().get(column);
        int free = structure.rows.leaves().count() - fixed.count();
        return structure.schema.headers() == Headers.EXPLICIT
                && free > 0
                && with.on(column).count() - with.on(column).and(fixed).count() == free;
    }

    /** Whether only values can differ between the two. False proves nothing. */
    @SuppressWarnings("ReferenceEquality")
    public boolean sharesStructureWith(GridState other) {
        return schema() == other.schema() && rows() == other.rows() && locks() == other.locks();
    }

    public Bits free(Bits some, int column) {
        return structure.free(some, column);
    }

    Bits present(Bits some, int column) {
        return structure.present(some, column);
    }

    public boolean isFixed(int slot, int column) {
        return structure.locks.fixed().get(column).contains(slot);
    }

    public boolean isLocked(int slot, int column) {
        return (columns().get(column).locked() && !isAbsent(slot, column))
                || structure.locks.listed().get(column).contains(slot);
    }

    public boolean isAbsent(int slot, int column) {
        return structure.locks.absent().get(column).contains(slot);
    }

    /** Whether a cell has the value of a fact, mixed counting as off. An absent cell has neither. */
    public boolean holds(long fact) {
        return values.on(Fact.column(fact)).contains(Fact.slot(fact)) == Fact.isOn(fact)
                && !isAbsent(Fact.slot(fact), Fact.column(fact));
    }

    public long factAt(int slot, int column) {
        return Fact.of(slot, column, values.on(column).contains(slot));
    }

    /** Returns the chain from the lock that holds a fixed cell that is not absent. */
    public RuleChain lockOf(int slot, int column) {
        return schema().rules()
                .cause(factAt(slot, column), fact -> holds(fact) && isLocked(Fact.slot(fact), Fact.column(fact)))
                .orElseThrow();
    }

    /** Returns the value of a cell, or null if there is no such cell. */
    public @Nullable State find(Cell cell) {
        return find(cell.row(), cell.column());
    }

    public @Nullable State find(String row, String column) {
        int slot = structure.rows.findLeaf(row);
        int index = columns().find(column);
        return slot < 0 || index < 0 ? null : values.state(slot, index);
    }

    /** Returns an area without the ids that this grid lacks. */
    public Area known(Area area) {
        return new Area(known(area.rows(), structure.rows::find), known(area.columns(), columns()::find));
    }

    private static @Nullable List<String> known(@Nullable List<String> ids, ToIntFunction<String> find) {
        return ids == null
                ? null
                : ids.stream().filter(id -> find.applyAsInt(id) >= 0).toList();
    }

    public boolean isAbsent(Cell cell) {
        return find(cell) != null
                && isAbsent(structure.rows.leaf(cell.row()), columns().index(cell.column()));
    }

    public boolean isOverride(Cell cell) {
        return find(cell) != null
                && values.overrides(columns().index(cell.column())).contains(structure.rows.leaf(cell.row()));
    }

    /** Whether a cell is a free one of an heir, and no override. */
    public boolean follows(int slot, int column) {
        return schema().parents().isHeir(column)
                && !isFixed(slot, column)
                && !values.overrides(column).contains(slot);
    }

    /** Returns the parents of a column in which a row is on. */
    public IntStream offering(int slot, int column) {
        return IntStream.of(schema().parents().of(column))
                .filter(parent -> values.on(parent).contains(slot));
    }

    public Cell cell(long fact) {
        return Fact.cell(fact, structure.rows, columns());
    }

    /** Returns the rows as a definition, with their present values. */
    public List<Row> toRows() {
        return structure.rows.toRows(slot -> toRow(slot, column -> true));
    }

    /** Returns a row with cells as a definition, with its present values in some columns. */
    public Row toRow(int slot, Predicate<String> columns) {
        RowItem item = structure.rows.item(slot);
        return new Row(
                item.id(),
                item.label(),
                columnsWith(slot, values::on, columns),
                columnsWith(slot, values::mixed, columns),
                columnsWith(slot, structure.locks.listed()::get, columns),
                item.note(),
                null);
    }

    private List<String> columnsWith(int slot, IntFunction<Bits> plane, Predicate<String> wanted) {
        return IntStream.range(0, columns().size())
                .filter(column -> plane.apply(column).contains(slot))
                .mapToObj(column -> columns().get(column).id())
                .filter(wanted)
                .toList();
    }
}
