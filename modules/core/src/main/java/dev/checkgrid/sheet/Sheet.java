package dev.checkgrid.sheet;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Count;
import dev.checkgrid.model.Headers;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.Rule;
import dev.checkgrid.model.State;
import dev.checkgrid.rows.Columns;
import dev.checkgrid.rows.Item;
import dev.checkgrid.rows.RowTree;
import dev.checkgrid.rule.Chain;
import dev.checkgrid.rule.Fact;
import dev.checkgrid.rule.RuleBook;
import dev.checkgrid.text.Refusal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A grid at one moment. Its values satisfy every rule. An edit that changes nothing returns the same sheet. */
public final class Sheet {
    private final Frame frame;
    private final Values values;

    Sheet(Scheme scheme, RowTree rows, Locks locks, Values values) {
        this(new Frame(scheme, rows, locks), values);
    }

    private Sheet(Frame frame, Values values) {
        this.frame = frame;
        this.values = values;
    }

    /**
     * Builds the start of a definition, or throws a {@link Refusal}. Its counts need not hold yet.
     *
     * @param kept whether the rows are kept from an earlier grid, so that a value on an absent cell is dropped, not refused
     */
    public static Sheet of(
            String title,
            Headers headers,
            List<Column> columnList,
            List<Row> rowList,
            List<Rule> rules,
            List<Count> counts,
            List<Area> absent,
            boolean kept) {
        Columns columns = new Columns(columnList);
        RowTree rows = RowTree.of(rowList);
        Scheme scheme = new Scheme(title, headers, columns, new RuleBook(rules, rows, columns), counts);
        Sheet blank = new Sheet(scheme, rows, Locks.none(columns.size()), Values.empty(columns.size()));
        if (blank.frame.counts != null) {
            // This refuses an unknown id.
            blank.frame.counts.get();
        }
        return StartingValues.apply(Absences.define(blank, absent), rowList, kept);
    }

    public Scheme scheme() {
        return frame.scheme;
    }

    public Columns columns() {
        return frame.scheme.columns();
    }

    public RowTree rows() {
        return frame.rows;
    }

    public Locks locks() {
        return frame.locks;
    }

    public Values values() {
        return values;
    }

    public Sheet with(Values other) {
        return other == values ? this : new Sheet(frame, other);
    }

    public Sheet with(RowTree other) {
        return other == frame.rows ? this : new Sheet(frame.scheme, other, frame.locks, values);
    }

    Sheet with(Locks other) {
        return new Sheet(frame.with(other), values);
    }

    /** Begins an edit, in which absent cells take no value. */
    Values.Edit edit() {
        return values.edit(frame);
    }

    /** Returns this sheet, unless the way here from one that kept its counts has broken one. */
    public Sheet keepingCounts(Sheet before) {
        if (frame.counts != null && before != this) {
            frame.counts.get().require(before.sharesFrameWith(this) ? before.values : null, this);
        }
        return this;
    }

    /** Returns each count that does not hold, with its places. */
    public List<CountBook.Breach> breaches() {
        return frame.counts == null ? List.of() : frame.counts.get().breaches(this);
    }

    Sheet finish(Values.Edit edit) {
        return finish(edit.now());
    }

    /** Takes other values, less the latches of columns that are no longer full. */
    Sheet finish(Values edited) {
        if (edited.latches().isEmpty()) {
            return with(edited);
        }
        Values.Edit edit = edited.edit(frame);
        edit.latch(Bits.of(edited.latches().stream().filter(column -> canLatch(edited, column))));
        return with(edit.now());
    }

    /** Fixed cells never move, so comparing counts shows whether the free ones are all on. */
    boolean canLatch(Values with, int column) {
        Bits fixed = frame.locks.fixed().get(column);
        int free = frame.rows.leaves().count() - fixed.count();
        return frame.scheme.headers() == Headers.EXPLICIT
                && free > 0
                && with.on(column).count() - with.on(column).and(fixed).count() == free;
    }

    /** Whether only values can differ between the two. False proves nothing. */
    @SuppressWarnings("ReferenceEquality")
    public boolean sharesFrameWith(Sheet other) {
        return scheme() == other.scheme() && rows() == other.rows() && locks() == other.locks();
    }

    public Bits free(Bits some, int column) {
        return frame.free(some, column);
    }

    Bits present(Bits some, int column) {
        return frame.present(some, column);
    }

    public boolean isFixed(int slot, int column) {
        return frame.locks.fixed().get(column).contains(slot);
    }

    public boolean isLocked(int slot, int column) {
        return (columns().get(column).locked() && !isAbsent(slot, column))
                || frame.locks.listed().get(column).contains(slot);
    }

    public boolean isAbsent(int slot, int column) {
        return frame.locks.absent().get(column).contains(slot);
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
    public Chain lockOf(int slot, int column) {
        return frame.scheme
                .rules()
                .cause(factAt(slot, column), fact -> holds(fact) && isLocked(Fact.slot(fact), Fact.column(fact)))
                .orElseThrow();
    }

    /** Returns the value of a cell, or null if there is no such cell. */
    public @Nullable State find(Cell cell) {
        int slot = frame.rows.findLeaf(cell.row());
        int column = columns().find(cell.column());
        return slot < 0 || column < 0 ? null : values.state(slot, column);
    }

    /** Returns an area without the ids that this sheet lacks. */
    public Area known(Area area) {
        return new Area(known(area.rows(), frame.rows::find), known(area.columns(), columns()::find));
    }

    private static @Nullable List<String> known(@Nullable List<String> ids, ToIntFunction<String> find) {
        return ids == null
                ? null
                : ids.stream().filter(id -> find.applyAsInt(id) >= 0).toList();
    }

    public boolean isAbsent(Cell cell) {
        return find(cell) != null
                && isAbsent(frame.rows.leaf(cell.row()), columns().index(cell.column()));
    }

    public Cell cell(long fact) {
        return Fact.cell(fact, frame.rows, columns());
    }

    /** Returns the rows as a definition, with their present values. */
    public List<Row> toRows() {
        return frame.rows.toRows(slot -> toRow(slot, column -> true));
    }

    /** Returns a row with cells as a definition, with its present values in some columns. */
    public Row toRow(int slot, Predicate<String> columns) {
        Item item = frame.rows.item(slot);
        return new Row(
                item.id(),
                item.label(),
                columnsWith(slot, values::on, columns),
                columnsWith(slot, values::mixed, columns),
                columnsWith(slot, frame.locks.listed()::get, columns),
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
