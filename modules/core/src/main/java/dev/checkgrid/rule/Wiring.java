package dev.checkgrid.rule;

import static dev.checkgrid.text.Text.quote;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.model.Rule;
import dev.checkgrid.rows.Columns;
import dev.checkgrid.rows.RowTree;
import dev.checkgrid.text.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules as a graph: for any fact, the facts that follow from it in one step. Immutable. */
final class Wiring {
    private static final Seat[] NO_SEATS = {};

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
    record Seat(Wire wire, int index) {}

    private final List<Wire> wires;
    private final Seat[][] byColumn;
    private final Map<Long, List<Seat>> byRow = new HashMap<>();
    private final Map<Long, List<Seat>> byCell = new HashMap<>();
    private final Columns columns;

    /** The rows that a row or cell rule names. All other rows follow the column rules alone. */
    final Bits wiredRows;

    final boolean excludes;

    Wiring(List<Wire> wires, Columns columns) {
        this.wires = wires;
        this.columns = columns;
        excludes = wires.stream().anyMatch(wire -> wire.rule.kind() == Rule.Kind.EXCLUSIVE);
        Map<Long, List<Seat>> columnSeats = new HashMap<>();
        for (Wire wire : wires) {
            Map<Long, List<Seat>> seats = switch (wire.scope) {
                case COLUMNS -> columnSeats;
                case ROWS -> byRow;
                case CELLS -> byCell;
            };
            for (int i = 0; i < wire.members.length; i++) {
                seats.computeIfAbsent(wire.members[i], member -> new ArrayList<>(2))
                        .add(new Seat(wire, i));
            }
        }
        byColumn = new Seat[columns.size()][];
        Arrays.setAll(
                byColumn,
                column -> columnSeats
                        .getOrDefault(Fact.of(0, column, false), List.of())
                        .toArray(NO_SEATS));
        wiredRows = Bits.of(
                Stream.concat(byRow.keySet().stream(), byCell.keySet().stream()).mapToInt(Fact::slot));
    }

    static Wire wire(Rule rule, RowTree rows, Columns columns) {
        try {
            if (!rule.columns().isEmpty()) {
                return new Wire(
                        rule,
                        Scope.COLUMNS,
                        rule.columns().stream()
                                .mapToLong(id -> Fact.of(0, twoState(columns, id), false))
                                .toArray());
            }
            if (!rule.rows().isEmpty()) {
                return new Wire(
                        rule,
                        Scope.ROWS,
                        rule.rows().stream()
                                .mapToLong(id -> Fact.of(rows.leaf(id), 0, false))
                                .toArray());
            }
            return new Wire(
                    rule,
                    Scope.CELLS,
                    rule.cells().stream()
                            .mapToLong(cell -> Fact.of(rows.leaf(cell.row()), twoState(columns, cell.column()), false))
                            .toArray());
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
        return wires;
    }

    Wiring only(Scope scope) {
        return new Wiring(wires.stream().filter(wire -> wire.scope == scope).toList(), columns);
    }

    /** Visits the places that a cell holds in the rules. */
    void forEachSeat(long fact, Consumer<Seat> visitor) {
        for (Seat seat : byColumn[Fact.column(fact)]) {
            visitor.accept(seat);
        }
        if (wiredRows.contains(Fact.slot(fact))
                && !columns.get(Fact.column(fact)).triState()) {
            visitAll(byRow.get(Fact.of(Fact.slot(fact), 0, false)), visitor);
            visitAll(byCell.isEmpty() ? null : byCell.get(Fact.with(fact, false)), visitor);
        }
    }

    private static void visitAll(@Nullable List<Seat> seats, Consumer<Seat> visitor) {
        if (seats != null) {
            seats.forEach(visitor);
        }
    }
}
