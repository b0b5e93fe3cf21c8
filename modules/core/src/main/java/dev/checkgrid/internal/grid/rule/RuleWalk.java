package dev.checkgrid.internal.grid.rule;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.model.Rule;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows the rules cell by cell, breadth first and without recursion, and remembers how it reached each fact. A fact
 * is reached once, however many calls lead to it.
 */
public final class RuleWalk {
    private static final int NONE = -1;

    private final RuleGraph graph;
    private final boolean excludes;

    // The facts in the order reached, with the index of the one that each follows from, and by which rule.
    private long[] facts = new long[4];
    private int[] causes = new int[4];
    private @Nullable Rule[] rules = new Rule[4];
    private int size;

    /** An open hash table of indexes into the facts, plus one. */
    private int[] table = new int[8];

    /** With {@code excludes} false, exclusive rules clear nothing. */
    RuleWalk(RuleGraph graph, boolean excludes) {
        this.graph = graph;
        this.excludes = excludes;
    }

    /** Takes a fact as true, with all that it forces. */
    public RuleWalk assume(long fact) {
        int next = size;
        reach(fact, NONE, null);
        for (; next < size; next++) {
            int cause = next;
            graph.forEachMembership(facts[cause], membership -> follow(cause, membership.wire(), membership.index()));
        }
        return this;
    }

    private void follow(int cause, RuleGraph.Wire wire, int index) {
        long fact = facts[cause];
        boolean on = Fact.isOn(fact);
        Rule.Kind kind = wire.rule.kind();
        if (kind == Rule.Kind.EXCLUSIVE) {
            for (int other = 0; on && excludes && other < wire.members.length; other++) {
                if (other != index) {
                    reach(wire.member(other, fact, false), cause, wire.rule);
                }
            }
            return;
        }
        // Neighbours are enough: they pass it on.
        if ((on || kind == Rule.Kind.LINK) && index + 1 < wire.members.length) {
            reach(wire.member(index + 1, fact, on), cause, wire.rule);
        }
        if ((!on || kind == Rule.Kind.LINK) && index > 0) {
            reach(wire.member(index - 1, fact, on), cause, wire.rule);
        }
    }

    public int size() {
        return size;
    }

    public long fact(int index) {
        return facts[index];
    }

    long[] facts() {
        return Arrays.copyOf(facts, size);
    }

    boolean reached(long fact) {
        return table[bucket(fact)] != 0;
    }

    /** Returns the way from an assumed fact to the fact at an index. */
    RuleChain chainTo(int index) {
        Deque<RuleChain.Hop> hops = new ArrayDeque<>();
        for (; causes[index] != NONE; index = causes[index]) {
            Rule rule = requireNonNull(rules[index]);
            // A member that only hands a value on within one rule is no news, and is left out.
            if (hops.isEmpty() || !hops.getFirst().rule().equals(rule)) {
                hops.addFirst(new RuleChain.Hop(rule, facts[index]));
            }
        }
        return new RuleChain(facts[index], List.copyOf(hops));
    }

    private void reach(long fact, int cause, @Nullable Rule rule) {
        if (size == facts.length) {
            grow();
        }
        int bucket = bucket(fact);
        if (table[bucket] == 0) {
            facts[size] = fact;
            causes[size] = cause;
            rules[size] = rule;
            table[bucket] = ++size;
        }
    }

    private int bucket(long fact) {
        int mask = table.length - 1;
        int bucket = (int) ((fact * 0x9E3779B97F4A7C15L) >>> 32) & mask;
        while (table[bucket] != 0 && facts[table[bucket] - 1] != fact) {
            bucket = (bucket + 1) & mask;
        }
        return bucket;
    }

    private void grow() {
        facts = Arrays.copyOf(facts, 2 * size);
        causes = Arrays.copyOf(causes, 2 * size);
        rules = Arrays.copyOf(rules, 2 * size);
        table = new int[4 * size];
        for (int i = 0; i < size; i++) {
            table[bucket(facts[i])] = i + 1;
        }
    }
}
