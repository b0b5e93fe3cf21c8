package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rows.RowItem;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.internal.grid.rows.TreeEdits;
import dev.checkgrid.internal.grid.rule.WishSolver;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Column;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.model.State;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Carries a grid's values over to a new definition. A new rule may clear an old cell, but only a lock or a parent can check one. */
public final class Redefinition {
    private Redefinition() {}

    /** Returns the present rows as rows of a new definition, in which only locked cells list their values. */
    public static List<Row> keptRows(GridState present, List<Column> columns) {
        List<Column> kept = columns.stream()
                .filter(column -> present.columns().find(column.id()) >= 0)
                .toList();
        return present.rows().toRows(slot -> {
            List<String> on = new ArrayList<>();
            List<String> mixed = new ArrayList<>();
            List<String> locked = new ArrayList<>();
            for (Column column : kept) {
                int index = present.columns().index(column.id());
                boolean listed = present.locks().listed().get(index).contains(slot);
                State value = listed || column.locked() ? present.values().state(slot, index) : State.OFF;
                if (listed) {
                    locked.add(column.id());
                }
                if (value == State.ON || (value == State.MIXED && column.triState())) {
                    (value == State.ON ? on : mixed).add(column.id());
                }
            }
            RowItem item = present.rows().item(slot);
            return new Row(item.id(), item.label(), on, mixed, locked, item.note(), null);
        });
    }

    /** Returns the present absences in the columns of a new definition. */
    public static List<Area> keptAbsences(GridState present, List<Column> columns) {
        return CellSet.absent(present)
                .and(CellSet.of(
                        present, new Area(null, columns.stream().map(Column::id).toList())))
                .toAreas();
    }

    /** Merges the present grid into the values that a new definition lists. */
    public static GridState apply(GridState present, GridState start, boolean drop) {
        if (!drop) {
            refuseLosses(present, start);
        }
        GridState merged = withCells(present, start.with(withNotes(present.rows(), start.rows())));
        return GridAlignment.same(present, merged) ? present : merged;
    }

    private static void refuseLosses(GridState present, GridState start) {
        List<String> rows = present.rows().infos().stream()
                .filter(row -> (row.isGroup()
                                ? start.rows().find(row.id())
                                : start.rows().findLeaf(row.id()))
                        < 0)
                .map(RowInfo::id)
                .toList();
        List<String> columns = present.columns().list().stream()
                .map(Column::id)
                .filter(id -> start.columns().find(id) < 0)
                .toList();
        if (!rows.isEmpty() || !columns.isEmpty()) {
            String lost = (rows.isEmpty() ? "" : "the rows " + Text.quoteAll(rows))
                    + (rows.isEmpty() || columns.isEmpty() ? "" : " and ")
                    + (columns.isEmpty() ? "" : "the columns " + Text.quoteAll(columns));
            throw new Refusal(
                    "The new definition would lose " + lost
                            + ". Keep them, or say \"drop\": true (in Java, the same method with AndDrop, such as redefineAndDrop).");
        }
    }

    private static RowTree withNotes(RowTree present, RowTree rows) {
        for (int slot : present.leaves().toArray()) {
            RowItem item = present.item(slot);
            if (rows.findLeaf(item.id()) >= 0) {
                rows = TreeEdits.note(rows, item.id(), item.note());
            }
        }
        return rows;
    }

    private static GridState withCells(GridState present, GridState start) {
        GridAlignment old = new GridAlignment(present, start);
        int columns = start.columns().size();
        List<Bits> surviving = IntStream.range(0, columns)
                .mapToObj(column -> start.free(old.shared(column).minus(old.absent(column)), column))
                .toList();
        WishSolver wishes = new WishSolver(start.schema().rules(), start.rows(), columns);
        wishes.grant(column -> surviving.get(column).minus(old.on(column)), false);
        wishes.grant(column -> surviving.get(column).and(old.on(column)), true);
        wishes.grant(column -> start.free(start.values().on(column), column).minus(surviving.get(column)), true);

        CellValues.Edit edit = start.edit();
        for (int column = 0; column < columns; column++) {
            edit.set(start.free(start.values().on(column), column).or(surviving.get(column)), column, State.OFF);
            edit.set(wishes.settled(column, true), column, State.ON);
            if (start.columns().get(column).triState()) {
                edit.set(surviving.get(column).and(old.mixed(column)), column, State.MIXED);
            }
        }
        return withHeirs(start.with(edit.now()), start, old, surviving);
    }

    private static GridState withHeirs(GridState carried, GridState start, GridAlignment old, List<Bits> surviving) {
        IntFunction<Bits> on = carried.values()::on;
        IntFunction<Bits> except = start.values()::overrides;
        GridState result = new HeirUpdate(carried)
                .run(
                        column -> true,
                        column -> start.values()
                                .on(column)
                                .minus(surviving.get(column))
                                .or(old.isHeir(column) ? Bits.EMPTY : surviving.get(column))
                                .and(on.apply(column))
                                .or(surviving.get(column).and(old.fixed(column))),
                        column -> old.overrides(column)
                                .minus(old.on(column).xor(on.apply(column)))
                                .or(except.apply(column).minus(on.apply(column))),
                        Bits.of(IntStream.range(0, surviving.size()).filter(old::isLatched)));
        CellValues.Edit edit = result.edit();
        for (int heir : start.schema().parents().heirs()) {
            Bits now = result.values().on(heir);
            edit.replace(
                    heir,
                    now,
                    result.values().overrides(heir).or(except.apply(heir).minus(now)));
        }
        return result.with(edit.now());
    }
}
