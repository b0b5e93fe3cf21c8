package dev.checkgrid.internal.action;

import dev.checkgrid.Action;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Cell;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The batches that copy a column or a row as a new one. */
public final class CopyActions {
    private CopyActions() {}

    public static Action ofColumn(GridState grid, String id, String newId, String label) {
        int index = grid.columns().index(id);
        Column source = grid.columns().get(index);
        String next = index + 1 < grid.columns().size()
                ? grid.columns().get(index + 1).id()
                : null;
        List<Action> actions = new ArrayList<>(
                List.of(new Action.AddColumns(List.of(new Column(newId, label, source.triState(), false)), next)));
        BiConsumer<Bits, Function<Area, Action>> copy = (rows, action) -> {
            if (!rows.isEmpty()) {
                actions.add(action.apply(new Area(grid.rows().idsOf(rows), List.of(newId))));
            }
        };
        copy.accept(grid.locks().absent().get(index), area -> new Action.SetAbsent(area, true));
        if (grid.schema().parents().isHeir(index)) {
            Bits pinned = departing(grid, index);
            Bits on = grid.values().on(index);
            actions.add(new Action.SetParents(newId, grid.schema().parents().idsOf(id)));
            actions.addAll(OverrideActions.pinning(
                    newId, grid.rows().idsOf(pinned.and(on)), grid.rows().idsOf(pinned.minus(on))));
            actions.addAll(OverrideActions.following(
                    newId, grid.rows().idsOf(grid.schema().rules().namedRows().minus(pinned))));
        } else {
            copy.accept(grid.values().on(index), area -> new Action.Set(area, State.ON));
            copy.accept(grid.values().mixed(index), area -> new Action.Set(area, State.MIXED));
        }
        return named(actions, Text.name(id, source.label()), Text.name(newId, label));
    }

    /** Returns the rows in which a copy of an heir, having no locks, must override its parents. */
    private static Bits departing(GridState grid, int heir) {
        Bits offered = IntStream.of(grid.schema().parents().of(heir))
                .mapToObj(grid.values()::on)
                .reduce(Bits.EMPTY, Bits::or);
        return grid.values()
                .on(heir)
                .xor(offered)
                .and(grid.locks().held().get(heir))
                .minus(grid.locks().absent().get(heir))
                .or(grid.values().overrides(heir));
    }

    public static Action ofRow(GridState grid, String id, String newId, String label) {
        int slot = grid.rows().leaf(id);
        Row source = grid.toRow(slot, column -> true);
        String parent = grid.rows().info(slot).parent();
        List<String> siblings = grid.rows().childrenOf(parent);
        int next = siblings.indexOf(id) + 1;
        List<String> absent = grid.columns().list().stream()
                .map(Column::id)
                .filter(column -> grid.isAbsent(new Cell(id, column)))
                .toList();
        List<Action> actions = new ArrayList<>(List.of(new Action.AddRows(
                List.of(new Row(newId, label, source.on(), source.mixed(), List.of(), null, null)),
                next < siblings.size() ? Place.before(siblings.get(next)) : new Place(null, parent))));
        if (!absent.isEmpty()) {
            actions.add(new Action.SetAbsent(new Area(List.of(newId), absent), true));
        }
        for (int heir : grid.schema().parents().heirs()) {
            String column = grid.columns().get(heir).id();
            List<String> row = List.of(newId);
            boolean on = grid.values().on(heir).contains(slot);
            boolean departs = grid.values().overrides(heir).contains(slot)
                    || on != grid.offering(slot, heir).findAny().isPresent();
            if (departs && !grid.isAbsent(slot, heir)) {
                actions.addAll(OverrideActions.pinning(column, on ? row : List.of(), on ? List.of() : row));
            }
        }
        return named(actions, Text.name(id, source.label()), Text.name(newId, label));
    }

    private static Action named(List<Action> actions, String source, String copy) {
        return new Action.Batch(actions, Words.of("event.copy", source, copy), null, null);
    }
}
