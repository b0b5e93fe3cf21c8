package dev.checkgrid.internal.history;

import dev.checkgrid.internal.action.AddressedCells;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.rule.Fact;
import dev.checkgrid.internal.grid.rule.RuleChain;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Consequence;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;

/** Follows the value of a cell up through its column's parents, to the cell that an event named, and finds that event. */
public final class InheritedCause {
    /** The rules on the way down from the cell that has been reached. */
    private final List<Consequence> chain = new ArrayList<>();

    private final GridState now;
    private VersionedGrid at;
    private Cell cell;

    private InheritedCause(VersionedGrid now, Cell cell) {
        this.now = now.grid();
        at = now;
        this.cell = cell;
    }

    public static CauseSearch.Result find(VersionedGrid now, Cell cell) {
        return new InheritedCause(now, cell).run();
    }

    private CauseSearch.Result run() {
        List<VersionedGrid> restoredBy = new ArrayList<>();
        while (true) {
            if (!climbToOffer()) {
                CauseSearch search = new CauseSearch(at, cell);
                CauseSearch.Result found = search.run();
                restoredBy.addAll(found.restoredBy());
                at = search.reached();
                if (!found.chain().isEmpty() || !(climbToOffer() || climbToLoss() || crossToException())) {
                    chain.addAll(0, found.chain());
                    return new CauseSearch.Result(restoredBy, found.cause(), found.source(), chain);
                }
            }
        }
    }

    private int slot() {
        return at.grid().rows().leaf(cell.row());
    }

    private int column() {
        return at.grid().columns().index(cell.column());
    }

    /** A cell that follows is on because a parent offers it, or offers a cell that needs it. */
    private boolean climbToOffer() {
        GridState grid = at.grid();
        int column = column();
        if (!grid.follows(slot(), column) || grid.find(cell) != State.ON) {
            return false;
        }
        cross(fact -> Fact.isOn(fact)
                && grid.offering(Fact.slot(fact), column).findAny().isPresent());
        cell = grid.cell(
                Fact.of(slot(), grid.offering(slot(), column).findFirst().orElseThrow(), true));
        return true;
    }

    /** A cell that follows has gone off along with a parent's. */
    private boolean climbToLoss() {
        GridState grid = at.grid();
        if (at.head().isFirst() || !grid.follows(slot(), column())) {
            return false;
        }
        GridState before = at.head().before(grid);
        Optional<Cell> lost = grid.schema().parents().idsOf(cell.column()).stream()
                .map(parent -> new Cell(cell.row(), parent))
                .filter(parent -> before.find(parent) == State.ON && grid.find(parent) == State.OFF)
                .findFirst();
        lost.ifPresent(parent -> cell = parent);
        return lost.isPresent();
    }

    /** An exception that no event addressed was made because an earlier override holds it through the rules, if that still stands. */
    private boolean crossToException() {
        GridState grid = at.grid();
        if (at.head().isFirst()
                || !grid.isOverride(cell)
                || grid.find(cell) == State.ON
                || AddressedCells.of(at.head().event().action(), grid).contains(cell)) {
            return false;
        }
        GridState before = at.head().before(grid);
        return cross(fact -> {
            Cell other = grid.cell(fact);
            return !other.equals(cell)
                    && before.isOverride(other)
                    && now.isOverride(other)
                    && now.find(other) == grid.find(other)
                    && before.find(other) == grid.find(other);
        });
    }

    /** Goes on from the nearest cell of the same column that passes a test and forces this one's value, if there is one. */
    private boolean cross(LongPredicate test) {
        GridState grid = at.grid();
        Optional<RuleChain> found =
                grid.schema().rules().cause(grid.factAt(slot(), column()), fact -> grid.holds(fact) && test.test(fact));
        found.ifPresent(way -> {
            chain.addAll(
                    0,
                    way.consequences(grid.rows(), grid.columns()).stream()
                            .filter(step -> !grid.isAbsent(step.cell()))
                            .toList());
            cell = grid.cell(way.start());
        });
        return found.isPresent();
    }
}
