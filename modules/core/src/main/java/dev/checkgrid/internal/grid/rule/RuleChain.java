package dev.checkgrid.internal.grid.rule;

import static java.util.stream.Collectors.joining;

import dev.checkgrid.internal.grid.rows.Columns;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Consequence;
import dev.checkgrid.model.Rule;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How one fact leads to another, rule by rule. With no hops, it starts and ends at the same fact. */
public record RuleChain(long start, List<Hop> hops) {
    record Hop(Rule rule, long fact) {}

    /** If a leads to b, then the opposite of b leads to the opposite of a, by the same rules. */
    RuleChain contrapositive() {
        List<Hop> back = new ArrayList<>();
        for (int i = hops.size() - 1; i >= 0; i--) {
            long from = i == 0 ? start : hops.get(i - 1).fact();
            back.add(new Hop(hops.get(i).rule(), Fact.opposite(from)));
        }
        long end = hops.isEmpty() ? start : hops.get(hops.size() - 1).fact();
        return new RuleChain(Fact.opposite(end), back);
    }

    public List<Consequence> consequences(RowTree rows, Columns columns) {
        return hops.stream()
                .map(hop -> new Consequence(
                        hop.rule(), Fact.cell(hop.fact(), rows, columns), State.of(Fact.isOn(hop.fact()))))
                .toList();
    }

    /** Returns the last rule on the way, if there is any. */
    public Optional<Rule> lastRule() {
        return hops.stream().map(Hop::rule).reduce((earlier, later) -> later);
    }

    /** Names the rules on the way, for a message. */
    public String rules() {
        String first = hops.stream().limit(4).map(hop -> hop.rule().toString()).collect(joining(", then "));
        return hops.size() > 4 ? first + " and " + Text.number(hops.size() - 4) + " more rules" : first;
    }
}
