package dev.checkgrid.rule;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Rule;
import dev.checkgrid.reason.Reason;
import dev.checkgrid.rows.Columns;
import dev.checkgrid.rows.RowTree;
import dev.checkgrid.text.Checks;
import dev.checkgrid.text.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/** The rules of a grid, checked and ready to run. Immutable. */
public final class RuleBook {
    private final List<Rule> rules;
    final Wiring wiring;
    final Wiring columnWiring;

    /** The column rules, closed: for the fact of a column in slot 0, all the facts that follow within a row. */
    private final long[][] closure;

    /**
     * Checks and compiles rules.
     *
     * @throws Refusal if a rule names what it may not, or some cell could never be on
     */
    public RuleBook(List<Rule> rules, RowTree rows, Columns columns) {
        Checks.atMost(Limits.RULES, rules.size(), "rules");
        this.rules = List.copyOf(rules);
        wiring = new Wiring(
                rules.stream()
                        .distinct()
                        .map(rule -> Wiring.wire(rule, rows, columns))
                        .toList(),
                columns);
        DeadCells.refuse(wiring, rows, columns);
        columnWiring = wiring.only(Wiring.Scope.COLUMNS);
        closure = new long[2 * columns.size()][];
        Arrays.setAll(closure, fact -> new Walk(columnWiring, true).assume(fact).facts());
    }

    public List<Rule> list() {
        return rules;
    }

    /** Whether any rule is exclusive. Without one, no wish for on can forbid another. */
    public boolean excludes() {
        return wiring.excludes;
    }

    /** Returns a fact and all that follows from it. Only a row that a row or cell rule names takes a walk. */
    public long[] forcedBy(long fact) {
        int slot = Fact.slot(fact);
        if (wiring.wiredRows.contains(slot)) {
            return consequences(fact).facts();
        }
        long[] facts = withinRow(Fact.column(fact), Fact.isOn(fact)).clone();
        for (int i = 0; i < facts.length; i++) {
            facts[i] = Fact.of(slot, Fact.column(facts[i]), Fact.isOn(facts[i]));
        }
        return facts;
    }

    /** Walks from a fact to all that follows from it. */
    private Walk consequences(long fact) {
        return new Walk(wiring, true).assume(fact);
    }

    long[] withinRow(int column, boolean on) {
        return closure[(int) Fact.of(0, column, on)];
    }

    /** Finds the shortest chain by which one of the given facts forces a fact. */
    public Optional<Chain> cause(long fact, LongPredicate given) {
        Walk denial = consequences(Fact.opposite(fact));
        return IntStream.range(0, denial.size())
                .filter(i -> given.test(Fact.opposite(denial.fact(i))))
                .mapToObj(i -> denial.chainTo(i).contrapositive())
                .findFirst();
    }

    /** Refuses the removal of rows that a rule names. */
    public void requireUnnamed(Bits removed, RowTree rows) {
        removed.and(wiring.wiredRows).stream().findFirst().ifPresent(slot -> {
            String id = rows.item(slot).id();
            Rule naming = rules.stream()
                    .filter(rule -> rule.rows().contains(id)
                            || rule.cells().stream().anyMatch(cell -> cell.row().equals(id)))
                    .findFirst()
                    .orElseThrow();
            throw Reason.inUse(Area.row(id), "rule", naming).by(naming).toException();
        });
    }

    /** Refuses the removal of a column that a rule names. */
    public void requireUnnamed(String column) {
        for (Rule rule : rules) {
            if (rule.columns().contains(column)
                    || rule.cells().stream().anyMatch(cell -> cell.column().equals(column))) {
                throw Reason.inUse(Area.column(column), "rule", rule).by(rule).toException();
            }
        }
    }
}
