package dev.checkgrid.internal.grid.rule;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rows.Columns;
import dev.checkgrid.internal.grid.rows.Interner;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules as a graph: for any fact, the facts that follow from it in one step. Immutable. */
final class RuleGraph {
    private static final Membership[] NO_MEMBERSHIPS = {};

    enum Scope {
        COLUMNS,
        ROWS,
        CELLS
    }

    /** A rule with its members as off-facts, in which the part that the scope leaves open is zero. */
    static final class Wire {
        final Rule rule;
        final Scope scope;
        final long[] members;

        Wire(Rule rule, Scope scope, long[] members) {
            this.rule = rule;
            this.scope = scope;
            this.members = members;
        }

        /** Returns a member's fact in the same row or column as another fact. */
        long member(int index, long beside, boolean on) {
            long member = members[index];
            return Fact.of(
                    Fact.slot(scope == Scope.COLUMNS ? beside : member),
                    Fact.column(scope == Scope.ROWS ? beside : member),
                    on);
        }
    }

    /** A member's place in a rule. */
    record Membership(Wire wire, int index) {}

    /** Where each member stands. It does not depend on the other columns, so grids that differ in those share it. */
    private static final class Wiring {
        final List<Wire> wires;
        final Map<Scope, Map<Long, List<Membership>>> members = new EnumMap<>(Scope.class);

        Wiring(List<Wire> wires) {
            this.wires = wires;
            for (Wire wire : wires) {
                for (int i = 0; i < wire.members.length; i++) {
                    members.computeIfAbsent(wire.scope, scope -> new HashMap<>())
                            .computeIfAbsent(wire.members[i], member -> new ArrayList<>(2))
                            .add(new Membership(wire, i));
                }
            }
        }

        Map<Long, List<Membership>> of(Scope scope) {
            return members.getOrDefault(scope, Map.of());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Wiring wiring
                    && wires.size() == wiring.wires.size()
                    && IntStream.range(0, wires.size())
                            .allMatch(i -> wires.get(i).rule.equals(wiring.wires.get(i).rule)
                                    && Arrays.equals(wires.get(i).members, wiring.wires.get(i).members));
        }

        @Override
        public int hashCode() {
            return wires.stream()
                    .mapToInt(wire -> wire.rule.hashCode() ^ Arrays.hashCode(wire.members))
                    .reduce(0, (sum, next) -> 31 * sum + next);
        }
    }

    private static final Interner<Wiring> WIRINGS = new Interner<>();

    private final Wiring wiring;
    private final Membership[][] byColumn;
    private final Map<Long, List<Membership>> byRow;
    private final Map<Long, List<Membership>> byCell;
    private final Columns columns;

    /** The rows that a row or cell rule names. All other rows follow the column rules alone. */
    final Bits wiredRows;

    final boolean excludes;

    RuleGraph(List<Wire> wires, Columns columns) {
        this.columns = columns;
        wiring = WIRINGS.intern(new Wiring(wires));
        excludes = wires.stream().anyMatch(wire -> wire.rule.kind() == Rule.Kind.EXCLUSIVE);
        byRow = wiring.of(Scope.ROWS);
        byCell = wiring.of(Scope.CELLS);
        byColumn = new Membership[columns.size()][];
        Arrays.setAll(
                byColumn,
                column -> wiring.of(Scope.COLUMNS)
                        .getOrDefault(Fact.of(0, column, false), List.of())
                        .toArray(NO_MEMBERSHIPS));
        wiredRows = Bits.of(
                Stream.concat(byRow.keySet().stream(), byCell.keySet().stream()).mapToInt(Fact::slot));
    }

    static Wire wire(Rule rule, RowTree rows, Columns columns) {
        try {
            Scope scope =
                    !rule.columns().isEmpty() ? Scope.COLUMNS : rule.rows().isEmpty() ? Scope.CELLS : Scope.ROWS;
            LongStream members = switch (scope) {
                case COLUMNS -> rule.columns().stream().mapToLong(id -> Fact.of(0, twoState(columns, id), false));
                case ROWS -> rule.rows().stream().mapToLong(id -> Fact.of(rows.leaf(id), 0, false));
                case CELLS ->
                    rule.cells().stream()
                            .mapToLong(cell -> Fact.of(rows.leaf(cell.row()), twoState(columns, cell.column()), false));
            };
            return new Wire(rule, scope, members.toArray());
        } catch (Refusal refusal) {
            throw new Refusal("In the rule " + rule + ": " + refusal.getMessage());
        }
    }

    private static int twoState(Columns columns, String id) {
        int index = columns.index(id);
        if (columns.get(index).triState()) {
            throw new Refusal("The column " + quote(id) + " is tri-state, which rules cannot reach. Leave it out.");
        }
        return index;
    }

    List<Wire> wires() {
        return wiring.wires;
    }

    RuleGraph only(Scope scope) {
        return new RuleGraph(
                wiring.wires.stream().filter(wire -> wire.scope == scope).toList(), columns);
    }

    /** Visits the places that a cell holds in the rules. */
    void forEachMembership(long fact, Consumer<Membership> visitor) {
        for (Membership membership : byColumn[Fact.column(fact)]) {
            visitor.accept(membership);
        }
        if (wiredRows.contains(Fact.slot(fact))
                && !columns.get(Fact.column(fact)).triState()) {
            visitAll(byRow.get(Fact.of(Fact.slot(fact), 0, false)), visitor);
            visitAll(byCell.isEmpty() ? null : byCell.get(Fact.with(fact, false)), visitor);
        }
    }

    private static void visitAll(@Nullable List<Membership> memberships, Consumer<Membership> visitor) {
        if (memberships != null) {
            memberships.forEach(visitor);
        }
    }
}
