package dev.checkgrid.internal.merge;

import dev.checkgrid.Action;
import dev.checkgrid.internal.action.ActionApplier;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.GridAlignment;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Rejection;
import java.util.ArrayList;
import java.util.List;

/**
 * Works out the actions that make, to the present grid, the change from one grid to another. It throws a
 * {@link Refusal} rather than do more or less than that change, or override what is claimed. For one thread.
 */
final class Rebase {
    private final GridState from;
    private final GridState to;
    private final GridState present;
    private final OthersEdits claims;
    private final List<Action> actions = new ArrayList<>();
    private GridState merged;

    Rebase(GridState from, GridState to, GridState present, OthersEdits claims) {
        this.from = from;
        this.to = to;
        this.present = present;
        this.claims = claims;
        merged = present;
    }

    List<Action> actions() {
        CellSet changed = CellSet.changed(from, to).or(CellSet.missing(from, to));
        requireUntouched(changed.minus(CellSet.missing(from, to)));
        if (!from.sharesStructureWith(to)) {
            new StructureRebase(from, to, claims, () -> merged, this::apply, (place, action) -> refuse(place)).run();
        }
        new Restoration(() -> merged, this::apply)
                .withAbsences(changed.in(merged), underNewParents(from, to, present), to, present);
        requireExact(changed.in(merged));
        return actions;
    }

    private void apply(Action action) {
        merged = ActionApplier.apply(merged, action);
        actions.add(action);
    }

    /** The cells that change or go must be as the change found them, and those that came since must not go with a value. */
    private void requireUntouched(CellSet changing) {
        CellSet touched = changing.in(present).or(going(from, to, present));
        CellSet claimed =
                touched.minus(CellSet.missing(from, present)).clusters().and(claims.cells());
        refuseAny(touched.and(CellSet.changed(from, present)).or(claimed));
        refuseAny(changing.minus(CellSet.all(present)));
    }

    /** Returns the present cells of the rows and columns that a change removes. */
    static CellSet going(GridState from, GridState to, GridState present) {
        return CellSet.of(present, new Area(StructureRebase.lostRows(from, to), null))
                .or(CellSet.of(present, new Area(null, StructureRebase.lostColumns(from, to))));
    }

    /** Returns the cells of the columns whose parents a change sets, but for those that others have changed since. */
    static CellSet underNewParents(GridState from, GridState to, GridState present) {
        return CellSet.of(to, new Area(null, StructureRebase.withNewParents(from, to)))
                .minus(CellSet.changed(from, present));
    }

    private void requireExact(CellSet changed) {
        refuseAny(CellSet.changed(present, merged)
                .minus(CellSet.missing(present, merged))
                .minus(changed));
        GridAlignment wanted = new GridAlignment(to, merged);
        GridAlignment relocked = new GridAlignment(from, to);
        CellSet locks = CellSet.of(merged, wanted::changedLocks).and(CellSet.of(to, relocked::changedLocks));
        CellSet following = CellSet.following(merged).and(CellSet.following(to));
        changed.and(CellSet.changed(to, merged)).minus(following).or(locks).stream()
                .findFirst()
                .ifPresent(cell -> {
                    throw Reason.of(
                                    Rejection.Kind.OTHER,
                                    "No event can give the cell " + cell
                                            + " that value and lock. Only a new definition can.")
                            .about(List.of(cell))
                            .toException();
                });
    }

    private static void refuse(Area place) {
        throw Reason.of(Rejection.Kind.CONFLICT, "Someone has since changed the " + Reason.name(place) + ".")
                .at(place)
                .toException();
    }

    /** Returns the grid that the actions lead to. */
    GridState result() {
        return merged;
    }

    static void refuseAny(CellSet cells) {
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
