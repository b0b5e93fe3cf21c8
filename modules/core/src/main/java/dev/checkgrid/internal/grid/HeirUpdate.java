package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rule.RuleSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * Works out the heirs, parents first, once an event has been worked out as if nothing inherited. Afterwards each free cell
 * of an heir is an override, or has the value that its parents offer, or is needed by one that they offer. For one thread.
 */
final class HeirUpdate {
    private final GridState grid;
    private final Bits scope;
    private final CellValues.Edit edit;

    /** Takes the rows to look at, which include all that rules connect them with. */
    HeirUpdate(GridState grid, Bits scope) {
        this.grid = grid;
        this.scope = scope;
        edit = grid.edit();
    }

    HeirUpdate(GridState grid) {
        this(grid, grid.rows().leaves());
    }

    /**
     * Returns the grid with its heirs worked out.
     *
     * @param stale the columns that the event has changed; the others are looked at only if a parent changes
     * @param given by column, the cells that keep their values this once
     * @param overrides by column, the overrides to begin with
     * @param latches those that stay if their columns end up full
     */
    GridState run(IntPredicate stale, IntFunction<Bits> given, IntFunction<Bits> overrides, Bits latches) {
        Parents parents = grid.schema().parents();
        for (int heir : parents.heirs()) {
            boolean due = stale.test(heir);
            for (int parent : parents.of(heir)) {
                due |= stale.test(parent)
                        || edit.now().on(parent) != grid.values().on(parent);
            }
            if (due) {
                workOut(heir, inScope(given.apply(heir)), grid.free(inScope(overrides.apply(heir)), heir));
            }
        }
        edit.latch(latches);
        return grid.finish(edit);
    }

    private void workOut(int heir, Bits given, Bits overrides) {
        RuleSet rules = grid.schema().rules();
        Bits on = inScope(grid.values().on(heir));
        Bits offered = Bits.EMPTY;
        for (int parent : grid.schema().parents().of(heir)) {
            offered = offered.or(inScope(edit.now().on(parent)));
        }
        offered = grid.present(offered, heir);
        Bits held = grid.present(inScope(grid.locks().held().get(heir)).or(given), heir)
                .or(overrides);

        Bits keptOn = on.and(held).or(on.and(offered));
        Bits open = offered.minus(rules.forcedDown(heir, keptOn, held.minus(on)).off());
        Bits taken = open.minus(rules.forcedDown(heir, open, Bits.EMPTY).off());
        Bits now = grid.present(
                rules.forcedDown(heir, taken.or(keptOn), Bits.EMPTY).on(), heir);

        Bits departing = grid.free(now.xor(offered).minus(overrides), heir);
        if (!departing.isEmpty()) {
            departing = departing.minus(
                    rules.forcedDown(heir, now.and(offered), Bits.EMPTY).on());
        }
        edit.replace(
                heir,
                merged(grid.values().on(heir), on, now),
                merged(grid.values().overrides(heir), inScope(grid.values().overrides(heir)), overrides.or(departing)));
    }

    private Bits inScope(Bits rows) {
        return scope == grid.rows().leaves() ? rows : rows.and(scope);
    }

    /** Returns a set with one part in place of another, and the same set if they are equal. */
    private static Bits merged(Bits whole, Bits part, Bits replacement) {
        Bits change = part.xor(replacement);
        return change.isEmpty() ? whole : whole == part ? replacement : whole.xor(change);
    }

    /** The same for one cell in a row that no rule names, where each heir needs only a look at its parents. */
    static GridState afterClick(GridState before, long[] flips, int slot) {
        CellValues values = before.values();
        Parents parents = before.schema().parents();
        boolean[] flipped = new boolean[before.columns().size()];
        CellValues.FlipList all = new CellValues.FlipList(flips, parents.heirs().length + 1);
        for (long flip : flips) {
            if (CellValues.plane(flip) < flipped.length) {
                flipped[CellValues.plane(flip)] = true;
            }
        }
        for (int heir : parents.heirs()) {
            boolean due = flipped[heir];
            boolean offered = false;
            for (int parent : parents.of(heir)) {
                due |= flipped[parent];
                offered |= values.on(parent).contains(slot) != flipped[parent];
            }
            if (due && !before.isFixed(slot, heir)) {
                boolean wasOverride = values.overrides(heir).contains(slot);
                boolean departs = (values.on(heir).contains(slot) != flipped[heir]) != offered;
                if (flipped[heir] && wasOverride != departs) {
                    all.add(values.overridePlane(heir), slot);
                } else if (!flipped[heir] && !wasOverride && departs) {
                    flipped[heir] = true;
                    all.add(heir, slot);
                }
            }
        }
        return before.finish(values.flip(all.toArray()));
    }
}
