package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.rule.Fact;
import dev.checkgrid.internal.grid.rule.RuleChain;
import dev.checkgrid.internal.grid.rule.WishSolver;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Fits an application's own values into the start of a definition, and says where and why it departs from them. */
public final class LoadRepair {
    public record Departure(Cell cell, boolean on, Reason reason) {}

    private final GridState start;
    private final boolean granting;
    private final CellSet listed;
    private final List<Departure> unknown;
    private final Map<Cell, Reason> byCounts = new HashMap<>();
    private GridState grid;

    /** Where the rules call for it, cells are checked if it is granting, and else cleared. */
    public LoadRepair(GridState start, Collection<Cell> on, boolean granting) {
        this.start = start;
        this.granting = granting;
        listed = CellSet.of(start, on);
        unknown = on.stream()
                .filter(cell -> start.find(cell) == null)
                .distinct()
                .map(this::unknown)
                .toList();
        CellSet free = CellSet.all(start).minus(CellSet.of(start, start.locks().fixed()::get));
        WishSolver wishes = CellEdits.wishes(start);
        if (!granting) {
            wishes.grant(free.minus(listed)::rows, false);
        }
        wishes.grant(free.and(listed)::rows, true);
        grid = withOn(free, CellSet.of(start, column -> wishes.settled(column, true)));
    }

    private Departure unknown(Cell cell) {
        Area place = start.rows().findLeaf(cell.row()) < 0 ? Area.row(cell.row()) : Area.column(cell.column());
        return new Departure(
                cell,
                false,
                Reason.of(
                                Rejection.Kind.UNKNOWN_ID,
                                "The cell " + cell + " is listed, but there is no " + Reason.name(place)
                                        + " with cells.")
                        .about(List.of(cell))
                        .at(place));
    }

    /** Mixed cells that are not listed stay mixed. */
    private GridState withOn(CellSet among, CellSet on) {
        CellValues.Edit edit = start.edit();
        for (int column = 0; column < start.columns().size(); column++) {
            edit.set(among.rows(column).and(start.values().on(column)), column, State.OFF);
            edit.set(among.rows(column).and(on.rows(column)), column, State.ON);
        }
        return start.finish(edit);
    }

    /** Returns the values as the data has them, whatever the rules and locks say. */
    public GridState asListed() {
        return withOn(CellSet.all(start), listed);
    }

    /** Where an heir differs from its parents, it overrides them. */
    public GridState grid() {
        return HeirEdits.keepingValues(grid, start);
    }

    /** Meets the minimums if it is granting, and else the maximums. */
    public LoadRepair meetingCounts() {
        for (CountIndex.Breach breach : grid.breaches()) {
            if (breach.tooMany() != granting) {
                breach.places()
                        .forEach(place ->
                                meet(new CountIndex.Breach(breach.count(), breach.tooMany(), List.of(place)), place));
            }
        }
        return this;
    }

    private void meet(CountIndex.Breach breach, Area place) {
        List<Cell> candidates = new ArrayList<>(new ResolvedArea(grid, place)
                .cells(column -> grid.free(grid.rows().leaves(), column))
                .toList());
        if (!granting) {
            Collections.reverse(candidates);
        }
        for (Cell cell : candidates) {
            long on = new ResolvedArea(grid, place).count(State.ON);
            if (granting
                    ? on >= breach.count().min().orElse(0)
                    : on <= breach.count().max().orElseThrow()) {
                return;
            }
            GridState next = grid.find(cell) == State.ON == granting
                    ? grid
                    : CellEdits.set(grid, Area.cell(cell.row(), cell.column()), State.of(granting));
            CellSet.changed(grid, next).stream().forEach(changed -> byCounts.put(changed, breach.reason()));
            grid = next;
        }
    }

    public Stream<Departure> departures() {
        CellSet on = CellSet.on(grid);
        return Stream.concat(
                unknown.stream(), on.minus(listed).or(listed.minus(on)).stream().map(this::departure));
    }

    private Departure departure(Cell cell) {
        int slot = grid.rows().leaf(cell.row());
        int column = grid.columns().index(cell.column());
        long fact = grid.factAt(slot, column);
        Reason reason = grid.isFixed(slot, column) ? fixed(slot, column, Fact.isOn(fact)) : byCounts.get(cell);
        return new Departure(cell, Fact.isOn(fact), reason == null ? byRule(fact) : reason);
    }

    private Reason fixed(int slot, int column, boolean on) {
        Reason reason = CellEdits.whyFixed(grid, slot, column);
        return reason.saying("The cell " + reason.cells().get(0) + (on ? " is not listed, but " : " is listed, but ")
                + (grid.isAbsent(slot, column)
                        ? "it is absent."
                        : "the lock on " + reason.cells().get(1) + " holds it " + State.of(on) + "."));
    }

    /** The cause is another cell with the value that the data gave it. */
    private Reason byRule(long fact) {
        RuleChain chain = start.schema()
                .rules()
                .cause(
                        fact,
                        other -> listed.rows(Fact.column(other)).contains(Fact.slot(other)) == Fact.isOn(other)
                                && !grid.isAbsent(Fact.slot(other), Fact.column(other)))
                .orElseThrow();
        Cell cell = grid.cell(fact);
        Cell other = grid.cell(chain.start());
        return Reason.of(
                        Rejection.Kind.RULE,
                        "The cell " + cell + " cannot be " + State.of(!Fact.isOn(fact)) + " while " + other + " is "
                                + State.of(Fact.isOn(chain.start())) + ", because of " + chain.rules() + ".")
                .about(List.of(cell, other))
                .by(chain.lastRule());
    }
}
