package dev.checkgrid.internal.grid;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.internal.grid.rule.Fact;
import dev.checkgrid.internal.grid.rule.RuleChain;
import dev.checkgrid.internal.grid.rule.WishSolver;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives new rows their listed values and locks, and lets the rules complete them. */
final class StartingValues {
    private final GridState grid;
    private final ListedValues listing;
    private final Bits[] listedLocks;
    private final Bits added;

    /** Whether a value on an absent cell is dropped, not refused. */
    private final boolean kept;

    /** The rows are already in the grid's tree, with every cell off, in the slots that are added. */
    static GridState apply(GridState grid, List<Row> rows, Bits added, boolean kept) {
        Checks.atMost(
                Limits.CELLS,
                (long) grid.rows().leaves().count() * grid.columns().size(),
                "cells");
        return new StartingValues(grid, rows, added, kept).complete();
    }

    private StartingValues(GridState grid, List<Row> rows, Bits added, boolean kept) {
        this.kept = kept;
        this.added = added;
        this.grid = grid;
        listing = new ListedValues(grid);
        List<Bits.Builder> locks =
                Stream.generate(Bits.Builder::new).limit(grid.columns().size()).toList();
        RowTree.walk(rows, (row, parent) -> {
            if (!(row.on().isEmpty() && row.mixed().isEmpty() && row.locked().isEmpty())) {
                list(row, grid.rows().leaf(row.id()), locks);
            }
        });
        listedLocks = IntStream.range(0, locks.size())
                .mapToObj(column -> present(locks.get(column).build(), column))
                .toArray(Bits[]::new);
    }

    private void list(Row row, int slot, List<Bits.Builder> locks) {
        try {
            row.on().forEach(id -> list(slot, grid.columns().index(id), State.ON));
            row.mixed().forEach(id -> list(slot, grid.columns().index(id), State.MIXED));
            row.locked().forEach(id -> locks.get(grid.columns().index(id)).add(slot));
        } catch (Refusal refusal) {
            throw new Refusal("In the row " + quote(row.id()) + ": " + refusal.getMessage());
        }
    }

    private void list(int slot, int column, State value) {
        if (!grid.isAbsent(slot, column)) {
            listing.add(slot, column, value);
        } else if (!kept) {
            throw new Refusal("The cell " + grid.cell(Fact.of(slot, column, true)) + " is absent, and is listed as "
                    + value + ". Leave it out of one of the two.");
        }
    }

    private Bits present(Bits rows, int column) {
        return rows.minus(grid.locks().absent().get(column));
    }

    private GridState complete() {
        WishSolver wishes = new WishSolver(grid.schema().rules(), grid.rows(), listedLocks.length);
        wishes.grant(column -> locked(column).minus(listedOn(column)), false);
        wishes.grant(column -> locked(column).and(listedOn(column)), true).ifPresent(this::refuse);
        Locks locks = grid.locks()
                .plus(
                        column -> listedLocks[column],
                        column -> wishes.settled(column, true).or(wishes.settled(column, false)));
        wishes.grant(this::listedOn, true).ifPresent(this::refuse);

        CellValues.Edit edit = grid.edit();
        edit.set(wishes);
        for (int column = 0; column < listedLocks.length; column++) {
            Bits mixed = listing.rows(column, State.MIXED);
            if (mixed.intersects(listedOn(column))) {
                int slot = mixed.and(listedOn(column)).toArray()[0];
                throw new Refusal("The cell " + grid.cell(Fact.of(slot, column, true))
                        + " is listed as both on and mixed. List it once.");
            }
            edit.set(mixed, column, State.MIXED);
        }
        return grid.with(locks).finish(edit);
    }

    private Bits listedOn(int column) {
        return listing.rows(column, State.ON);
    }

    private Bits locked(int column) {
        return grid.columns().get(column).locked() ? present(added, column) : listedLocks[column];
    }

    private boolean isGiven(long fact) {
        return Fact.isOn(fact)
                ? listing.lists(fact)
                : locked(Fact.column(fact)).contains(Fact.slot(fact)) && !listing.lists(Fact.opposite(fact));
    }

    private void refuse(long on) {
        RuleChain chain =
                grid.schema().rules().cause(Fact.opposite(on), this::isGiven).orElseThrow();
        throw new Refusal("The cell " + grid.cell(on) + " cannot start on while " + grid.cell(chain.start())
                + (Fact.isOn(chain.start()) ? " starts on" : " is locked off") + ", because of " + chain.rules()
                + ". Change a starting value, a lock or the rule.");
    }
}
