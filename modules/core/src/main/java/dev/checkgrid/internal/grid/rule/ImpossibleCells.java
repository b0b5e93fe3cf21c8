package dev.checkgrid.internal.grid.rule;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.internal.grid.rows.Columns;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Rule;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Refuses rules under which a cell could never be on, because it needs two members of one exclusive rule.
 *
 * <p>Away from cell rules, what a cell needs is a set of rows times a set of columns. So it is enough to try the column
 * rules in one row, the row rules in one column, and the cells that lead to a member of a cell rule.
 */
final class ImpossibleCells {
    private ImpossibleCells() {}

    static void refuse(RuleGraph graph, RowTree rows, Columns columns) {
        if (!graph.excludes) {
            return;
        }
        check(
                graph.only(RuleGraph.Scope.COLUMNS),
                members(graph, RuleGraph.Scope.COLUMNS),
                fact -> "column " + quote(columns.get(Fact.column(fact)).id()));
        IntStream.range(0, columns.size())
                .filter(column -> !columns.get(column).triState())
                .findFirst()
                .ifPresent(column -> check(
                        graph.only(RuleGraph.Scope.ROWS),
                        members(graph, RuleGraph.Scope.ROWS).map(member -> Fact.of(Fact.slot(member), column, false)),
                        fact -> "row " + quote(rows.item(Fact.slot(fact)).id())));
        check(graph, members(graph, RuleGraph.Scope.CELLS), fact -> "cell " + Fact.cell(fact, rows, columns));
    }

    private static LongStream members(RuleGraph graph, RuleGraph.Scope scope) {
        return graph.wires().stream()
                .filter(wire -> wire.scope == scope)
                .flatMapToLong(wire -> Arrays.stream(wire.members));
    }

    /** Tries every cell that needs a seed. The farthest go first, since a sound cell vouches for all that it needs. */
    private static void check(RuleGraph graph, LongStream seeds, LongFunction<String> name) {
        RuleWalk needing = new RuleWalk(graph, false);
        RuleWalk sound = new RuleWalk(graph, false);
        seeds.forEach(seed -> {
            int known = needing.size();
            for (int i = needing.assume(seed).size() - 1; i >= known; i--) {
                long on = Fact.opposite(needing.fact(i));
                if (!sound.reached(on)) {
                    check(graph, on, name);
                    sound.assume(on);
                }
            }
        });
    }

    /** One exclusive rule in one row or column. */
    private record Choice(RuleGraph.Wire wire, long firstMember) {}

    private static void check(RuleGraph graph, long on, LongFunction<String> name) {
        RuleWalk needed = new RuleWalk(graph, false).assume(on);
        Map<Choice, Integer> chosen = new HashMap<>();
        IntStream.range(0, needed.size())
                .forEach(index -> graph.forEachMembership(needed.fact(index), membership -> {
                    RuleGraph.Wire wire = membership.wire();
                    Integer rival = wire.rule.kind() == Rule.Kind.EXCLUSIVE
                            ? chosen.put(new Choice(wire, wire.member(0, needed.fact(index), true)), index)
                            : null;
                    if (rival != null) {
                        throw new Refusal("The " + name.apply(on) + " could never be on: it needs both the "
                                + name.apply(needed.fact(rival)) + " and the " + name.apply(needed.fact(index))
                                + " through " + needed.chainTo(index).rules() + ", and " + wire.rule
                                + " forbids that. Change one of these rules.");
                    }
                }));
    }
}
