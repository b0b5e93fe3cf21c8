package dev.checkgrid.sheet;

import static dev.checkgrid.text.Text.quote;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import dev.checkgrid.rows.RowTree;
import dev.checkgrid.rule.Chain;
import dev.checkgrid.rule.Fact;
import dev.checkgrid.rule.Wishes;
import dev.checkgrid.text.Checks;
import dev.checkgrid.text.Refusal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives new rows their listed values and locks, and lets the rules complete them. */
final class StartingValues {
    private final Sheet sheet;
    private final Listing listing;
    private final Bits[] listedLocks;
    private final Bits added;

    /** Whether a value on an absent cell is dropped, not refused. */
    private final boolean kept;

    /** The rows are already in the sheet's tree, with every cell off. */
    static Sheet apply(Sheet sheet, List<Row> rows, boolean kept) {
        Checks.atMost(
                Limits.CELLS,
                (long) sheet.rows().leaves().count() * sheet.columns().size(),
                "cells");
        return new StartingValues(sheet, rows, kept).complete();
    }

    private StartingValues(Sheet sheet, List<Row> rows, boolean kept) {
        this.kept = kept;
        this.sheet = sheet;
        listing = new Listing(sheet);
        Bits.Builder slots = new Bits.Builder();
        List<Bits.Builder> locks =
                Stream.generate(Bits.Builder::new).limit(sheet.columns().size()).toList();
        RowTree.walk(rows, (row, parent) -> {
            if (row.rows() == null) {
                int slot = sheet.rows().leaf(row.id());
                slots.add(slot);
                list(row, slot, locks);
            }
        });
        added = slots.build();
        listedLocks = IntStream.range(0, locks.size())
                .mapToObj(column -> present(locks.get(column).build(), column))
                .toArray(Bits[]::new);
    }

    private void list(Row row, int slot, List<Bits.Builder> locks) {
        try {
            row.on().forEach(id -> list(slot, sheet.columns().index(id), State.ON));
            row.mixed().forEach(id -> list(slot, sheet.columns().index(id), State.MIXED));
            row.locked().forEach(id -> locks.get(sheet.columns().index(id)).add(slot));
        } catch (Refusal refusal) {
            throw new Refusal("In the row " + quote(row.id()) + ": " + refusal.getMessage());
        }
    }

    private void list(int slot, int column, State value) {
        if (!sheet.isAbsent(slot, column)) {
            listing.add(slot, column, value);
        } else if (!kept) {
            throw new Refusal("The cell " + sheet.cell(Fact.of(slot, column, true)) + " is absent, and is listed as "
                    + value + ". Leave it out of one of the two.");
        }
    }

    private Bits present(Bits rows, int column) {
        return rows.minus(sheet.locks().absent().get(column));
    }

    private Sheet complete() {
        Wishes wishes = new Wishes(sheet.scheme().rules(), sheet.rows(), listedLocks.length);
        wishes.grant(column -> locked(column).minus(listedOn(column)), false);
        wishes.grant(column -> locked(column).and(listedOn(column)), true).ifPresent(this::refuse);
        Locks locks = sheet.locks()
                .plus(
                        column -> listedLocks[column],
                        column -> wishes.settled(column, true).or(wishes.settled(column, false)));
        wishes.grant(this::listedOn, true).ifPresent(this::refuse);

        Values.Edit edit = sheet.edit();
        edit.set(wishes);
        for (int column = 0; column < listedLocks.length; column++) {
            Bits mixed = listing.rows(column, State.MIXED);
            if (mixed.intersects(listedOn(column))) {
                int slot = mixed.and(listedOn(column)).toArray()[0];
                throw new Refusal("The cell " + sheet.cell(Fact.of(slot, column, true))
                        + " is listed as both on and mixed. List it once.");
            }
            edit.set(mixed, column, State.MIXED);
        }
        return sheet.with(locks).finish(edit);
    }

    private Bits listedOn(int column) {
        return listing.rows(column, State.ON);
    }

    private Bits locked(int column) {
        return sheet.columns().get(column).locked() ? present(added, column) : listedLocks[column];
    }

    private boolean isGiven(long fact) {
        return Fact.isOn(fact)
                ? listing.lists(fact)
                : locked(Fact.column(fact)).contains(Fact.slot(fact)) && !listing.lists(Fact.opposite(fact));
    }

    private void refuse(long on) {
        Chain chain =
                sheet.scheme().rules().cause(Fact.opposite(on), this::isGiven).orElseThrow();
        throw new Refusal("The cell " + sheet.cell(on) + " cannot start on while " + sheet.cell(chain.start())
                + (Fact.isOn(chain.start()) ? " starts on" : " is locked off") + ", because of " + chain.rules()
                + ". Change a starting value, a lock or the rule.");
    }
}
