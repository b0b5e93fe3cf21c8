package dev.checkgrid.internal.grid.rule;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rows.Columns;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The rules of a grid, checked and ready to run. Immutable. */
public final class RuleSet {
    private final List<Rule> rules;
    final RuleGraph graph;
    final RuleGraph columnGraph;

    /** The column rules, closed: for the fact of a column in slot 0, all the facts that follow within a row. */
    private final long[][] closure;

    /**
     * Checks and compiles rules.
     *
     * @throws Refusal if a rule names what it may not, or some cell could never be on
     */
    public RuleSet(List<Rule> rules, RowTree rows, Columns columns) {
        Checks.atMost(Limits.RULES, rules.size(), "rules");
        this.rules = List.copyOf(rules);
        graph = new RuleGraph(
                rules.stream()
                        .distinct()
                        .map(rule -> RuleGraph.wire(rule, rows, columns))
                        .toList(),
                columns);
        ImpossibleCells.refuse(graph, rows, columns);
        columnGraph = graph.only(RuleGraph.Scope.COLUMNS);
        closure = new long[2 * columns.size()][];
        Arrays.setAll(
                closure, fact -> new RuleWalk(columnGraph, true).assume(fact).facts());
    }

    public List<Rule> list() {
        return rules;
    }

    /** Whether any rule is exclusive. Without one, no wish for on can forbid another. */
    public boolean excludes() {
        return graph.excludes;
    }

    /** Returns a fact and all that follows from it. Only a row that a row or cell rule names takes a walk. */
    public long[] forcedBy(long fact) {
        int slot = Fact.slot(fact);
        if (graph.wiredRows.contains(slot)) {
            return consequences(fact).facts();
        }
        long[] facts = withinRow(Fact.column(fact), Fact.isOn(fact)).clone();
        for (int i = 0; i < facts.length; i++) {
            facts[i] = Fact.of(slot, Fact.column(facts[i]), Fact.isOn(facts[i]));
        }
        return facts;
    }

    /** Walks from a fact to all that follows from it. */
    private RuleWalk consequences(long fact) {
        return new RuleWalk(graph, true).assume(fact);
    }

    /** Returns the rows that a row or cell rule names. */
    public Bits namedRows() {
        return graph.wiredRows;
    }

    /** The rows of one column that must be on, and those that must be off. A row can be in both. */
    public record Forced(Bits on, Bits off) {}

    /** Returns some values in a column that only row rules reach, with all that each of them forces. */
    public Forced forcedDown(int column, Bits on, Bits off) {
        Bits wiredOn = on.and(graph.wiredRows);
        Bits wiredOff = off.and(graph.wiredRows);
        if (wiredOn.isEmpty() && wiredOff.isEmpty()) {
            return new Forced(on, off);
        }
        RuleWalk walk = new RuleWalk(graph, true);
        wiredOn.stream().forEach(slot -> walk.assume(Fact.of(slot, column, true)));
        wiredOff.stream().forEach(slot -> walk.assume(Fact.of(slot, column, false)));
        long[] facts = walk.facts();
        return new Forced(
                on.or(Bits.of(LongStream.of(facts).filter(Fact::isOn).mapToInt(Fact::slot))),
                off.or(Bits.of(
                        LongStream.of(facts).filter(fact -> !Fact.isOn(fact)).mapToInt(Fact::slot))));
    }

    /** Returns some rows with all that rules connect them to, in a column that only row rules reach. */
    public Bits withConnectedRows(Bits rows, int column) {
        LongStream wired = rows.and(graph.wiredRows).stream().mapToLong(slot -> Fact.of(slot, column, false));
        return rows.or(Bits.of(Clusters.connected(graph, wired).stream().mapToInt(Fact::slot)));
    }

    long[] withinRow(int column, boolean on) {
        return closure[(int) Fact.of(0, column, on)];
    }

    /** Finds the shortest chain by which one of the given facts forces a fact. */
    public Optional<RuleChain> cause(long fact, LongPredicate given) {
        RuleWalk denial = consequences(Fact.opposite(fact));
        return IntStream.range(0, denial.size())
                .filter(i -> given.test(Fact.opposite(denial.fact(i))))
                .mapToObj(i -> denial.chainTo(i).contrapositive())
                .findFirst();
    }

    /** Refuses the removal of rows that a rule names. */
    public void requireUnnamed(Bits removed, RowTree rows) {
        removed.and(graph.wiredRows).stream().findFirst().ifPresent(slot -> {
            String id = rows.item(slot).id();
            requireUnnamed(Area.row(id), id, Rule::rows, Cell::row);
        });
    }

    /** Refuses the removal of a column that a rule names. */
    public void requireUnnamed(String column) {
        requireUnnamed(Area.column(column), column, Rule::columns, Cell::column);
    }

    private void requireUnnamed(Area place, String id, Function<Rule, List<String>> ids, Function<Cell, String> idOf) {
        for (Rule rule : rules) {
            if (ids.apply(rule).contains(id) || rule.cells().stream().map(idOf).anyMatch(id::equals)) {
                throw Reason.inUse(place, "rule", rule).by(Optional.of(rule)).toException();
            }
        }
    }
}
