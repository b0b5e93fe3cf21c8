package dev.checkgrid.internal.history;

import dev.checkgrid.Action;
import dev.checkgrid.internal.action.AddressedCells;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.internal.grid.rule.Fact;
import dev.checkgrid.internal.grid.rule.RuleChain;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Consequence;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches a history backwards for the event that gave a cell its value. */
public final class CauseSearch {
    private final Cell cell;
    private final State value;
    private final boolean absent;
    private final boolean override;
    private Version version;
    private GridState grid;

    /** The parts of an {@code Explanation}, which says what each means. */
    public record Result(
            List<VersionedGrid> restoredBy, Optional<VersionedGrid> cause, Cell source, List<Consequence> chain) {}

    CauseSearch(VersionedGrid now, Cell cell) {
        this.cell = cell;
        version = now.head();
        grid = now.grid();
        value = grid.values().state(grid.rows().leaf(cell.row()), grid.columns().index(cell.column()));
        absent = grid.isAbsent(cell);
        override = grid.isOverride(cell);
    }

    Result run() {
        List<VersionedGrid> restoredBy = new ArrayList<>();
        for (Version restored = lastChange(); restored != null; restored = lastChange()) {
            restoredBy.add(reached());
            grid = version.gridOf(restored, grid);
            version = restored;
        }
        long fact = grid.factAt(grid.rows().leaf(cell.row()), grid.columns().index(cell.column()));
        RuleChain chain = grid.schema()
                .rules()
                .cause(
                        fact,
                        named(version.isFirst() ? null : version.event().action())
                                .and(grid::holds))
                .or(() -> byDefinition(fact))
                .filter(any -> !absent)
                .orElse(new RuleChain(fact, List.of()));

        List<Consequence> steps = chain.consequences(grid.rows(), grid.columns()).stream()
                .filter(step -> !grid.isAbsent(step.cell()))
                .toList();
        Optional<VersionedGrid> cause = version.isFirst() ? Optional.empty() : Optional.of(reached());
        return new Result(restoredBy, cause, grid.cell(chain.start()), steps);
    }

    /** Walks back to the last change of the cell. If that restored an earlier version, returns which. */
    private @Nullable Version lastChange() {
        while (!version.isFirst()) {
            GridState before = version.before(grid);
            if (!hasValue(before)) {
                return restored();
            }
            grid = before;
            version = version.previous();
        }
        return null;
    }

    private boolean hasValue(GridState some) {
        return some.find(cell) == value && some.isAbsent(cell) == absent && (!override || some.isOverride(cell));
    }

    private @Nullable Version restored() {
        if (version.event().action() instanceof Action.Revert revert) {
            return version.find(revert.to());
        }
        if (!(version instanceof Step step)) {
            return version.top();
        }
        Step original = version.ledger.originalOf(step);
        Version source = version.ledger.stands(original.number) ? original : original.previous();
        return original != step && hasValue(version.gridOf(source, grid)) ? source : null;
    }

    /** Returns the version that the search has reached. After a run, that is the cause. */
    VersionedGrid reached() {
        return new VersionedGrid(grid, version);
    }

    /** Returns a test for the cells to which the event itself gave their value. */
    private LongPredicate named(@Nullable Action action) {
        Set<Cell> listed = new HashSet<>();
        RowTree.walk(
                action == null || action instanceof Action.Redefine
                        ? version.ledger.definition().rows()
                        : AddressedCells.parts(action).stream()
                                .flatMap(each ->
                                        each instanceof Action.AddRows add ? add.rows().stream() : Stream.empty())
                                .toList(),
                (row, parent) -> row.on().forEach(column -> listed.add(new Cell(row.id(), column))));
        CellSet addressed = action == null ? CellSet.none(grid) : AddressedCells.of(action, grid);
        GridState before = action == null ? grid : version.before(grid);
        boolean clicked = !addressed.isEmpty();
        return fact -> {
            Cell other = grid.cell(fact);
            return (addressed.rows(Fact.column(fact)).contains(Fact.slot(fact))
                            && (action instanceof Action.Paste
                                    || before.find(other) != grid.find(other)
                                    || before.isOverride(other) != grid.isOverride(other)))
                    || (!clicked && grid.isLocked(Fact.slot(fact), Fact.column(fact)))
                    || (Fact.isOn(fact) && listed.contains(other));
        };
    }

    /** A new rule clears a cell because of some other cell, which kept its value. */
    private Optional<RuleChain> byDefinition(long fact) {
        if (version.isFirst()
                || !(version.event().action() instanceof Action.Redefine)
                || version.before(grid).find(cell) == null) {
            return Optional.empty();
        }
        CellSet redefined = reached().lastChange().cells();
        return grid.schema().rules().cause(fact, other -> grid.holds(other) && !redefined.contains(grid.cell(other)));
    }
}
