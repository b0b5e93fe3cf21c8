package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rule.Fact;
import dev.checkgrid.internal.grid.rule.RuleChain;
import dev.checkgrid.internal.grid.rule.WishSolver;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.stream.IntStream;

/** Takes boxes away, and brings them back. */
public final class AbsenceEdits {
    private AbsenceEdits() {}

    /** For a grid that has no values or locks yet. */
    static GridState define(GridState blank, List<Area> areas) {
        if (areas.isEmpty()) {
            return blank;
        }
        Bits[] absent = Bits.empties(blank.columns().size());
        for (Area area : areas) {
            try {
                ResolvedArea resolved = new ResolvedArea(blank, area);
                IntStream.of(resolved.columns).forEach(column -> absent[column] = absent[column].or(resolved.rows));
            } catch (Refusal refusal) {
                throw new Refusal("In the absent cells: " + refusal.getMessage());
            }
        }
        return blank.with(blank.locks().withAbsent(CellSet.of(blank, column -> absent[column])));
    }

    public static GridState set(GridState grid, Area area, boolean absent) {
        ResolvedArea resolved = new ResolvedArea(grid, area);
        CellSet cells = CellSet.of(grid, resolved::rowsIn);
        CellSet changing = absent ? cells.minus(CellSet.absent(grid)) : cells.and(CellSet.absent(grid));
        return changing.isEmpty() ? grid : absent ? takeAway(grid, changing) : bringBack(grid, changing);
    }

    private static GridState takeAway(GridState grid, CellSet cells) {
        CellValues.Edit edit = grid.edit();
        for (int column = 0; column < grid.columns().size(); column++) {
            Bits locked = grid.columns().get(column).locked()
                    ? cells.rows(column)
                    : grid.locks().listed().get(column);
            Bits staying = cells.rows(column)
                    .and(locked.or(
                            grid.locks().held().get(column).and(grid.values().on(column))));
            if (!staying.isEmpty()) {
                throw CellEdits.whyFixed(grid, staying.toArray()[0], column).toException();
            }
            edit.set(cells.rows(column), column, State.OFF);
        }
        return grid.with(grid.locks().withAbsent(CellSet.absent(grid).or(cells)))
                .finish(edit);
    }

    /** In a locked column they come back locked off, and so hold whatever needs them. */
    private static GridState bringBack(GridState grid, CellSet cells) {
        WishSolver off = CellEdits.wishes(grid);
        off.grant(cells::rows, false);
        CellSet.of(grid, column -> off.settled(column, false)).and(CellSet.on(grid)).stream()
                .findFirst()
                .ifPresent(on -> {
                    throw needed(grid, on, cells).toException();
                });
        WishSolver locked = CellEdits.wishes(grid);
        locked.grant(column -> grid.columns().get(column).locked() ? cells.rows(column) : Bits.EMPTY, false);
        Locks locks = grid.locks()
                .withAbsent(CellSet.absent(grid).minus(cells))
                .plus(column -> Bits.EMPTY, column -> locked.settled(column, false));
        return grid.with(locks).finish(grid.edit());
    }

    private static Reason needed(GridState grid, Cell on, CellSet returning) {
        RuleChain chain = grid.schema()
                .rules()
                .cause(
                        Fact.of(grid.rows().leaf(on.row()), grid.columns().index(on.column()), false),
                        fact -> !Fact.isOn(fact)
                                && returning.rows(Fact.column(fact)).contains(Fact.slot(fact)))
                .orElseThrow();
        Cell needed = grid.cell(chain.start());
        return Reason.of(
                        Rejection.Kind.RULE,
                        "The cell " + needed + " cannot come back off while " + on + " is on, because of "
                                + chain.rules() + ". Clear that cell first.")
                .about(List.of(needed, on))
                .by(chain.lastRule());
    }
}
