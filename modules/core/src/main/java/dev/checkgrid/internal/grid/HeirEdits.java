package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rule.Fact;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Text;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Inheritance;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The events of inheritance, and what the other events give to heirs. Each returns the same grid if it changes nothing. */
public final class HeirEdits {
    /** An edit that flips more bits than this has the heirs worked out in every row. */
    private static final int FEW_FLIPS = 64;

    private HeirEdits() {}

    public static GridState setParents(GridState grid, String id, List<String> ids) {
        GridSchema schema = grid.schema();
        int heir = grid.columns().index(id);
        Parents parents = schema.parents().with(id, ids, grid.columns(), schema.rules());
        if (parents.sameAs(schema.parents())) {
            return grid;
        }
        CellValues.Edit edit = grid.edit();
        if (ids.isEmpty()) {
            edit.replace(heir, grid.values().on(heir), Bits.EMPTY);
        }
        GridState next = new GridState(schema.with(parents), grid.rows(), grid.locks(), edit.now());
        Bits given = schema.parents().isHeir(heir) ? Bits.EMPTY : grid.values().on(heir);
        return new HeirUpdate(next)
                .run(
                        column -> column == heir,
                        column -> column == heir ? given : Bits.EMPTY,
                        next.values()::overrides,
                        grid.values().latches());
    }

    public static GridState setOverride(GridState grid, Area area, boolean override) {
        ResolvedArea cells = new ResolvedArea(grid, area);
        CellValues values = grid.values();
        return new HeirUpdate(grid)
                .run(
                        column -> !cells.rowsIn(column).isEmpty(),
                        column -> Bits.EMPTY,
                        column -> override
                                ? values.overrides(column).or(cells.rowsIn(column))
                                : values.overrides(column).minus(cells.rowsIn(column)),
                        values.latches());
    }

    /** Completes a set or a toggle, given the grid that it would leave if nothing inherited. */
    public static GridState afterEdit(GridState before, GridState edited, Area area) {
        if (edited == before || before.schema().parents().isEmpty()) {
            return edited;
        }
        int slot = ResolvedArea.singleSlot(before, area);
        long[] flips = slot < 0 || before.schema().rules().namedRows().contains(slot)
                ? null
                : before.values().flipsTo(edited.values(), FEW_FLIPS);
        return flips != null
                ? HeirUpdate.afterClick(before, flips, slot)
                : afterEdit(before, edited, () -> CellSet.of(before, area));
    }

    /** The same for any edit of values, given the cells that it addresses. An override whose value it changes ends. */
    public static GridState afterEdit(GridState before, GridState edited, Supplier<CellSet> addressed) {
        if (edited == before || before.schema().parents().isEmpty()) {
            return edited;
        }
        CellValues was = before.values();
        CellValues is = edited.values();
        return new HeirUpdate(edited, scopeOf(before, edited))
                .run(
                        column -> was.on(column) != is.on(column),
                        addressed.get()::rows,
                        column -> unchanged(was.overrides(column), was.on(column), is.on(column)),
                        is.latches());
    }

    private static Bits unchanged(Bits rows, Bits was, Bits is) {
        return was == is ? rows : rows.minus(rows.and(was).xor(rows.and(is)));
    }

    private static Bits scopeOf(GridState before, GridState edited) {
        long[] flips = before.values().flipsTo(edited.values(), FEW_FLIPS);
        return flips == null
                ? before.rows().leaves()
                : before.schema()
                        .rules()
                        .withConnectedRows(
                                Bits.of(LongStream.of(flips)
                                        .filter(flip -> CellValues.plane(flip)
                                                < before.columns().size())
                                        .mapToInt(flip -> (int) flip)),
                                before.schema().parents().heirs()[0]);
    }

    /** Completes the adding of rows, whose cells that start on are given. */
    public static GridState afterAdding(GridState before, GridState grown) {
        if (grown == before || before.schema().parents().isEmpty()) {
            return grown;
        }
        return new HeirUpdate(grown, grown.rows().leaves().minus(before.rows().leaves()))
                .run(
                        column -> true,
                        grown.values()::on,
                        column -> Bits.EMPTY,
                        before.values().latches());
    }

    /** Completes a change of absences. A cell that comes back is given, so it stays off. */
    public static GridState afterAbsence(GridState before, GridState edited) {
        if (edited == before || before.schema().parents().isEmpty()) {
            return edited;
        }
        return new HeirUpdate(edited)
                .run(
                        column -> true,
                        CellSet.absent(before)::rows,
                        edited.values()::overrides,
                        before.values().latches());
    }

    /** Marks a definition's exceptions as overrides, in its starting values. */
    static GridState withExceptions(GridState listed, List<Inheritance> inherits) {
        CellValues.Edit edit = listed.edit();
        for (Inheritance each : inherits) {
            try {
                int heir = listed.columns().index(each.column());
                Bits rows = listed.rows().leavesOf(each.except());
                Bits on = listed.values().on(heir);
                rows.and(on).stream().findFirst().ifPresent(slot -> {
                    throw new Refusal(
                            "The cell " + listed.cell(Fact.of(slot, heir, true))
                                    + " starts on, as it is listed or because a rule or lock needs it, so it cannot be an exception. Leave out the exception, or what turns the cell on.");
                });
                edit.replace(heir, on, listed.free(rows, heir));
            } catch (Refusal refusal) {
                throw new Refusal(
                        "In the exceptions of the column " + Text.quote(each.column()) + ": " + refusal.getMessage());
            }
        }
        return listed.with(edit.now());
    }

    /** Returns the start of a definition, given the values that it lists and the rules complete. */
    public static GridState start(GridState listed) {
        return new HeirUpdate(listed).run(column -> true, listed.values()::on, listed.values()::overrides, Bits.EMPTY);
    }

    /** Keeps every value. Cells that depart from their parents become overrides, and the exceptions of its start stay while they are off. */
    static GridState keepingValues(GridState grid, GridState start) {
        CellValues values = grid.values();
        return new HeirUpdate(grid)
                .run(
                        column -> true,
                        column -> grid.rows().leaves(),
                        column -> values.overrides(column)
                                .minus(start.values().on(column))
                                .minus(values.on(column)),
                        values.latches());
    }

    /** Returns what a definition needs to list for a grid's parents, and for its overrides that are off. */
    public static List<Inheritance> toDefinition(GridState grid) {
        return IntStream.range(0, grid.columns().size())
                .filter(grid.schema().parents()::isHeir)
                .mapToObj(heir -> new Inheritance(
                        grid.columns().get(heir).id(),
                        grid.schema().parents().idsOf(grid.columns().get(heir).id()),
                        grid.rows()
                                .idsOf(grid.values()
                                        .overrides(heir)
                                        .minus(grid.values().on(heir)))))
                .toList();
    }
}
