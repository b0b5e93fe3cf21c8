package dev.checkgrid.internal.grid.rule;

import static java.util.stream.Collectors.toCollection;

import dev.checkgrid.internal.grid.bits.Bits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Finds the cells that rules connect with some others, in either direction and through any more. */
public final class Clusters {
    private Clusters() {}

    /** Takes and returns rows by column. Rows that only column rules reach are spread a column at a time. */
    public static Bits[] around(RuleSet rules, Bits[] cells) {
        RuleGraph graph = rules.graph;
        Bits[] whole = Bits.empties(cells.length);
        for (int column = 0; column < cells.length; column++) {
            Bits plain = cells[column].minus(graph.wiredRows).minus(whole[column]);
            if (!plain.isEmpty()) {
                for (long fact : connected(rules.columnGraph, LongStream.of(Fact.of(0, column, false)))) {
                    whole[Fact.column(fact)] = whole[Fact.column(fact)].or(plain);
                }
            }
        }
        LongStream wired = IntStream.range(0, cells.length)
                .boxed()
                .flatMapToLong(column ->
                        cells[column].and(graph.wiredRows).stream().mapToLong(slot -> Fact.of(slot, column, false)));
        for (long fact : connected(graph, wired)) {
            whole[Fact.column(fact)] = whole[Fact.column(fact)].with(Fact.slot(fact), true);
        }
        return whole;
    }

    /** Each member meets its neighbours in a rule, and they pass it on. */
    static Set<Long> connected(RuleGraph graph, LongStream seeds) {
        Set<Long> reached = seeds.boxed().collect(toCollection(HashSet::new));
        Deque<Long> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            long fact = open.pop();
            graph.forEachMembership(
                    fact,
                    membership -> IntStream.of(membership.index() - 1, membership.index() + 1)
                            .filter(index -> index >= 0 && index < membership.wire().members.length)
                            .mapToLong(index -> membership.wire().member(index, fact, false))
                            .filter(reached::add)
                            .forEach(open::push));
        }
        return reached;
    }
}
