package dev.checkgrid.internal.grid.rule;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rows.RowTree;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntFunction;

/**
 * Settles many wishes for cells, each granted with all that it forces unless an earlier one forbids it. Every edit of
 * more than one cell goes through here.
 *
 * <p>Rows that only column rules reach are independent of each other, so they are settled a column at a time, as sets.
 * The few rows that other rules name are walked.
 */
public final class WishSolver {
    private final RuleSet rules;
    private final RowTree rows;
    private final Bits[] on;
    private final Bits[] off;
    private final RuleWalk walk;

    public WishSolver(RuleSet rules, RowTree rows, int columns) {
        this.rules = rules;
        this.rows = rows;
        on = Bits.empties(columns);
        off = Bits.empties(columns);
        walk = new RuleWalk(rules.graph, true);
    }

    /** Grants a lot of wishes, given as rows by column, in grid order. Returns a wish that was forbidden, if any. */
    public OptionalLong grant(IntFunction<Bits> wishes, boolean value) {
        Bits[] lot = new Bits[on.length];
        Arrays.setAll(lot, wishes);
        Bits wired = Bits.EMPTY;
        for (int column = 0; column < lot.length; column++) {
            wired = wired.or(lot[column].and(rules.graph.wiredRows));
            sweep(column, lot[column].minus(rules.graph.wiredRows), value);
        }
        walk(wired, lot, value);
        for (int column = 0; column < lot.length; column++) {
            Bits forbidden = lot[column].and(settled(column, !value));
            if (!forbidden.isEmpty()) {
                return OptionalLong.of(Fact.of(forbidden.toArray()[0], column, value));
            }
        }
        return OptionalLong.empty();
    }

    /** Returns the rows in which a column must have a value. */
    public Bits settled(int column, boolean value) {
        return (value ? on : off)[column];
    }

    private void sweep(int column, Bits wished, boolean value) {
        Bits granted = wished.minus(on[column]).minus(off[column]);
        if (!granted.isEmpty()) {
            for (long fact : rules.withinRow(column, value)) {
                settle(fact, granted);
            }
        }
    }

    private void walk(Bits wired, Bits[] lot, boolean value) {
        int known = walk.size();
        for (int slot : rows.inGridOrder(wired)) {
            for (int column = 0; column < lot.length; column++) {
                if (lot[column].contains(slot) && !walk.reached(Fact.of(slot, column, !value))) {
                    walk.assume(Fact.of(slot, column, value));
                }
            }
        }
        Map<Long, Bits.Builder> reached = new HashMap<>();
        for (int i = known; i < walk.size(); i++) {
            long fact = walk.fact(i);
            reached.computeIfAbsent(Fact.of(0, Fact.column(fact), Fact.isOn(fact)), key -> new Bits.Builder())
                    .add(Fact.slot(fact));
        }
        reached.forEach((fact, slots) -> settle(fact, slots.build()));
    }

    private void settle(long fact, Bits slots) {
        Bits[] side = Fact.isOn(fact) ? on : off;
        side[Fact.column(fact)] = side[Fact.column(fact)].or(slots);
    }
}
