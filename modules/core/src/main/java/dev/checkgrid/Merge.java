package dev.checkgrid;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.State;
import dev.checkgrid.reason.Reason;
import dev.checkgrid.sheet.CellSet;
import dev.checkgrid.sheet.Overlay;
import dev.checkgrid.sheet.Sheet;
import dev.checkgrid.text.Refusal;
import dev.checkgrid.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Works out the actions that make, to the present grid, the change from one sheet to another. It throws a
 * {@link Refusal} rather than do more or less than that change, or override what is claimed. For one thread.
 */
final class Merge {
    private final Sheet from;
    private final Sheet to;
    private final Sheet present;
    private final Claims claims;
    private final List<Action> actions = new ArrayList<>();
    private Sheet merged;

    Merge(Sheet from, Sheet to, Sheet present, Claims claims) {
        this.from = from;
        this.to = to;
        this.present = present;
        this.claims = claims;
        merged = present;
    }

    List<Action> actions() {
        CellSet changed = CellSet.changed(from, to).or(CellSet.missing(from, to));
        requireUntouched(changed.minus(CellSet.missing(from, to)));
        if (!from.sharesFrameWith(to)) {
            new FrameMerge(from, to, claims, () -> merged, this::apply).run();
        }
        mergeCells(changed.in(merged));
        requireExact(changed.in(merged));
        return actions;
    }

    private void apply(Action action) {
        merged = Actions.apply(merged, action);
        actions.add(action);
    }

    /** The cells that change or go must be as the change found them, and those that came since must not go with a value. */
    private void requireUntouched(CellSet changing) {
        CellSet going = CellSet.of(present, new Area(FrameMerge.lostRows(from, to), null))
                .or(CellSet.of(present, new Area(null, FrameMerge.lostColumns(from, to))));
        CellSet touched = changing.in(present).or(going);
        CellSet claimed =
                touched.minus(CellSet.missing(from, present)).clusters().and(claims.cells());
        refuseAny(touched.and(CellSet.changed(from, present)).or(claimed));
        refuseAny(changing.minus(CellSet.all(present)));
    }

    /** A cell cannot come back while one that is on needs it, so its cluster is cleared first, and set again after. */
    private void mergeCells(CellSet changed) {
        CellSet returning = changed.and(CellSet.absent(merged)).minus(CellSet.absent(to));
        CellSet cleared = returning
                .clusters()
                .and(CellSet.on(merged))
                .minus(CellSet.of(merged, merged.locks().fixed()::get));
        cleared.toAreas().forEach(area -> apply(new Action.Set(area, State.OFF)));
        returning.toAreas().forEach(area -> apply(new Action.SetAbsent(area, false)));
        changed.and(CellSet.absent(to))
                .minus(CellSet.absent(merged))
                .toAreas()
                .forEach(area -> apply(new Action.SetAbsent(area, true)));
        Actions.setting(changed.in(merged).and(CellSet.changed(to, merged)), to).forEach(this::apply);
        Actions.setting(cleared.in(merged).minus(changed).and(CellSet.changed(present, merged)), present)
                .forEach(this::apply);
    }

    private void requireExact(CellSet changed) {
        refuseAny(CellSet.changed(present, merged)
                .minus(CellSet.missing(present, merged))
                .minus(changed));
        Overlay wanted = new Overlay(to, merged);
        Overlay relocked = new Overlay(from, to);
        CellSet locks = CellSet.of(merged, wanted::changedLocks).and(CellSet.of(to, relocked::changedLocks));
        changed.and(CellSet.changed(to, merged)).or(locks).stream().findFirst().ifPresent(cell -> {
            throw Reason.of(
                            Rejection.Kind.OTHER,
                            "No event can give the cell " + cell + " that value and lock. Only a new definition can.")
                    .about(List.of(cell))
                    .toException();
        });
    }

    private static void refuseAny(CellSet cells) {
        if (!cells.isEmpty()) {
            List<Cell> all = cells.stream().toList();
            throw Reason.of(
                            Rejection.Kind.CONFLICT,
                            "Someone has since changed the cell " + all.get(0)
                                    + (all.size() > 1 ? " and " + Text.number(all.size() - 1) + " more." : "."))
                    .about(all)
                    .toException();
        }
    }
}
