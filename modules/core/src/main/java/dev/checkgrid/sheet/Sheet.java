package dev.checkgrid.sheet;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A grid at one moment. Its values satisfy every rule. An edit that changes nothing returns the same sheet. */
public final class Sheet {
    private final Scheme scheme;
    private final RowTree rows;
    private final Locks locks;
    private final Values values;

    Sheet(Scheme scheme, RowTree rows, Locks locks, Values values) {
        this.scheme = scheme;
        this.rows = rows;
        this.locks = locks;
        this.values = values;
    }

    /** Builds the start of a definition, or throws a {@link Refusal}. */
    public static Sheet of(
            String title, Headers headers, List<Column> columnList, List<Row> rowList, List<Rule> rules) {
        Columns columns = new Columns(columnList);
        RowTree rows = RowTree.of(rowList);
        Scheme scheme = new Scheme(title, headers, columns, new RuleBook(rules, rows, columns));
        return StartingValues.apply(
                new Sheet(scheme, rows, Locks.none(columns.size()), Values.empty(columns.size())), rowList);
    }

    public Scheme scheme() {
        return scheme;
    }

    public Columns columns() {
        return scheme.columns();
    }

    public RowTree rows() {
        return rows;
    }

    public Locks locks() {
        return locks;
    }

    public Values values() {
        return values;
    }

    public Sheet with(Values other) {
        return other == values ? this : new Sheet(scheme, rows, locks, other);
    }

    public Sheet with(RowTree other) {
        return other == rows ? this : new Sheet(scheme, other, locks, values);
    }

    /** Ends an edit: drops the latches of columns that are no longer full, and takes the values. */
    Sheet finish(Values.Draft draft) {
        Bits latches = draft.now().latches();
        if (!latches.isEmpty()) {
            draft.latch(Bits.of(latches.stream().filter(column -> canLatch(draft.now(), column))));
        }
        return with(draft.done());
    }

    /** Fixed cells never move, so comparing counts shows whether the free ones are all on. */
    boolean canLatch(Values with, int column) {
        Bits fixed = locks.fixed().get(column);
        int free = rows.leaves().count() - fixed.count();
        return scheme.headers() == Headers.EXPLICIT
                && free > 0
                && with.on(column).count() - with.on(column).and(fixed).count() == free;
    }

    /** Whether only values can differ between the two. False proves nothing. */
    @SuppressWarnings("ReferenceEquality")
    public boolean sharesFrameWith(Sheet other) {
        return scheme == other.scheme && rows == other.rows && locks == other.locks;
    }

    public Bits free(Bits some, int column) {
        return some.minus(locks.fixed().get(column));
    }

    public boolean isFixed(int slot, int column) {
        return locks.fixed().get(column).contains(slot);
    }

    public boolean isLocked(int slot, int column) {
        return columns().get(column).locked() || locks.listed().get(column).contains(slot);
    }

    /** Whether a cell has the value of a fact, mixed counting as off. */
    public boolean holds(long fact) {
        return values.on(Fact.column(fact)).contains(Fact.slot(fact)) == Fact.isOn(fact);
    }

    public long factAt(int slot, int column) {
        return Fact.of(slot, column, values.on(column).contains(slot));
    }

    /** Returns the chain from the lock that holds a fixed cell. */
    public Chain lockOf(int slot, int column) {
        return scheme.rules()
                .cause(factAt(slot, column), fact -> holds(fact) && isLocked(Fact.slot(fact), Fact.column(fact)))
                .orElseThrow();
    }

    /** Returns the value of a cell, or null if there is no such cell. */
    public @Nullable State find(Cell cell) {
        int slot = rows.findLeaf(cell.row());
        int column = columns().find(cell.column());
        return slot < 0 || column < 0 ? null : values.state(slot, column);
    }

    public Cell cell(long fact) {
        return Fact.cell(fact, rows, columns());
    }

    /** Returns the rows as a definition, with their present values. */
    public List<Row> toRows() {
        return rows.toRows(slot -> {
            Item item = rows.item(slot);
            return new Row(
                    item.id(),
                    item.label(),
                    columnsWith(slot, values::on),
                    columnsWith(slot, values::mixed),
                    columnsWith(slot, locks.listed()::get),
                    item.note(),
                    null);
        });
    }

    private List<String> columnsWith(int slot, IntFunction<Bits> plane) {
        return IntStream.range(0, columns().size())
                .filter(column -> plane.apply(column).contains(slot))
                .mapToObj(column -> columns().get(column).id())
                .toList();
    }
}
