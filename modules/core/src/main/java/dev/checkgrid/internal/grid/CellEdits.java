package dev.checkgrid.internal.grid;

import static java.util.Objects.requireNonNull;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rule.Fact;
import dev.checkgrid.internal.grid.rule.RuleChain;
import dev.checkgrid.internal.grid.rule.WishSolver;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.State;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Set, toggle and paste. */
public final class CellEdits {
    private CellEdits() {}

    public static GridState set(GridState grid, Area area, State value) {
        int slot = ResolvedArea.singleSlot(grid, area);
        return slot >= 0
                ? set(grid, slot, column(grid, area), value)
                : set(grid, area, new ResolvedArea(grid, area), value);
    }

    public static GridState toggle(GridState grid, Area area) {
        int slot = ResolvedArea.singleSlot(grid, area);
        if (slot >= 0) {
            int column = column(grid, area);
            return set(
                    grid,
                    slot,
                    column,
                    switch (grid.values().state(slot, column)) {
                        case OFF -> grid.columns().get(column).triState() ? State.MIXED : State.ON;
                        case MIXED -> State.ON;
                        case ON -> State.OFF;
                    });
        }
        ResolvedArea resolved = new ResolvedArea(grid, area);
        GridState checked = set(grid, area, resolved, State.ON);
        return checked != grid ? checked : set(grid, area, resolved, State.OFF);
    }

    private static int column(GridState grid, Area single) {
        return grid.columns().index(requireNonNull(single.columns()).get(0));
    }

    /** A free cell can always take either value, so one walk does it, with nothing to settle. */
    private static GridState set(GridState grid, int slot, int column, State value) {
        if (value == State.MIXED) {
            grid.columns().requireTriState(column);
        }
        if (grid.isFixed(slot, column)) {
            requireValue(grid, slot, column, value);
            return grid;
        }
        long[] forced = grid.schema().rules().forcedBy(Fact.of(slot, column, value == State.ON));
        return grid.finish(grid.values().with(value, forced, grid.locks().absent()));
    }

    private static GridState set(GridState grid, Area area, ResolvedArea resolved, State value) {
        CellValues.Edit edit = grid.edit();
        if (value == State.MIXED) {
            for (int column : resolved.columns) {
                grid.columns().requireTriState(column);
                edit.set(resolved.free(column), column, State.MIXED);
            }
            return grid.finish(edit);
        }
        WishSolver wishes = wishes(grid);
        if (value == State.ON && grid.schema().rules().excludes()) {
            wishes.grant(column -> resolved.free(column).and(grid.values().on(column)), true);
        }
        wishes.grant(resolved::free, value == State.ON);
        edit.set(wishes);
        if (value == State.ON && area.rows() == null && area.columns() != null) {
            Bits latched = Bits.of(Arrays.stream(resolved.columns).filter(column -> grid.canLatch(edit.now(), column)));
            edit.latch(edit.now().latches().or(latched));
        }
        return grid.finish(edit);
    }

    public static GridState paste(
            GridState grid, List<String> rows, List<String> columns, List<List<Optional<State>>> values) {
        ListedValues listing = new ListedValues(grid);
        int[] indexes = columns.stream().mapToInt(grid.columns()::index).toArray();
        for (int r = 0; r < rows.size(); r++) {
            int slot = grid.rows().leaf(rows.get(r));
            for (int c = 0; c < indexes.length; c++) {
                int column = indexes[c];
                values.get(r).get(c).ifPresent(value -> {
                    if (value != State.OFF || !grid.isAbsent(slot, column)) {
                        listing.add(slot, column, value);
                    }
                    if (grid.isFixed(slot, column)) {
                        requireValue(grid, slot, column, value);
                    }
                });
            }
        }
        WishSolver wishes = wishes(grid);
        wishes.grant(column -> listing.rows(column, State.OFF), false);
        wishes.grant(column -> listing.rows(column, State.ON), true).ifPresent(on -> {
            RuleChain chain = grid.schema()
                    .rules()
                    .cause(Fact.opposite(on), listing::lists)
                    .orElseThrow();
            throw Reason.of(
                            Rejection.Kind.RULE,
                            "The paste contradicts itself: " + grid.cell(on) + " cannot be on while "
                                    + grid.cell(chain.start()) + " is " + State.of(Fact.isOn(chain.start()))
                                    + ", because of "
                                    + chain.rules() + ". Change one of the two values.")
                    .about(List.of(grid.cell(on), grid.cell(chain.start())))
                    .by(chain.lastRule())
                    .toException();
        });
        CellValues.Edit edit = grid.edit();
        edit.set(wishes);
        for (int column : indexes) {
            edit.set(listing.rows(column, State.MIXED), column, State.MIXED);
        }
        return grid.finish(edit);
    }

    static WishSolver wishes(GridState grid) {
        return new WishSolver(grid.schema().rules(), grid.rows(), grid.columns().size());
    }

    private static void requireValue(GridState grid, int slot, int column, State value) {
        if (grid.values().state(slot, column) != value) {
            throw whyFixed(grid, slot, column).toException();
        }
    }

    static Reason whyFixed(GridState grid, int slot, int column) {
        Cell cell = grid.cell(Fact.of(slot, column, false));
        if (grid.isAbsent(slot, column)) {
            return Reason.of(
                            Rejection.Kind.ABSENT,
                            "The cell " + cell
                                    + " is absent, so it takes no value. Bring it back with setAbsent first.")
                    .about(List.of(cell));
        }
        RuleChain lock = grid.lockOf(slot, column);
        State value = grid.values().state(slot, column);
        String held = lock.hops().isEmpty()
                ? " is locked " + value
                : " is held " + value + " by the lock on " + grid.cell(lock.start()) + ", through " + lock.rules();
        return Reason.of(Rejection.Kind.FIXED, "The cell " + cell + held + ". Only a new definition can free it.")
                .about(List.of(cell, grid.cell(lock.start())))
                .by(lock.lastRule());
    }
}
