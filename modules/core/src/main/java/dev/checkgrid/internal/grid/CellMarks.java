package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rule.WishSolver;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.State;
import java.util.List;
import java.util.stream.IntStream;

/** The values and overrides of a grid as text: {@code .} is off, {@code x} on, {@code ~} mixed, and {@code +} and {@code -} override. */
public final class CellMarks {
    private CellMarks() {}

    /** Returns for each column a mark for each row, in grid order. */
    public static List<String> of(GridState grid) {
        int[] slots = grid.rows().inGridOrder(grid.rows().leaves());
        return IntStream.range(0, grid.columns().size())
                .mapToObj(column -> {
                    StringBuilder marks = new StringBuilder(slots.length);
                    for (int slot : slots) {
                        boolean override = grid.values().overrides(column).contains(slot);
                        marks.append(
                                switch (grid.values().state(slot, column)) {
                                    case ON -> override ? '+' : 'x';
                                    case OFF -> override ? '-' : '.';
                                    case MIXED -> '~';
                                });
                    }
                    return marks.toString();
                })
                .toList();
    }

    /** Gives a grid such marks and some latches. It refuses those that no events could have led to. */
    public static GridState apply(GridState grid, List<String> marks, List<String> latched) {
        int[] slots = grid.rows().inGridOrder(grid.rows().leaves());
        require(
                marks.size() == grid.columns().size()
                        && marks.stream().allMatch(column -> column.length() == slots.length),
                "do not match its rows and columns");
        CellValues.Edit edit = grid.edit();
        for (int column = 0; column < marks.size(); column++) {
            read(marks.get(column), slots, column, grid, edit);
        }
        edit.latch(Bits.of(latched.stream().mapToInt(grid.columns()::index)));
        GridState marked = grid.finish(edit);
        CellSet on = CellSet.on(marked);
        WishSolver wishes = CellEdits.wishes(grid);
        wishes.grant(CellSet.all(grid).minus(on).minus(CellSet.absent(grid))::rows, false);
        require(wishes.grant(on::rows, true).isEmpty(), "break a rule");
        require(
                GridChange.of(grid, marked)
                        .cells()
                        .and(CellSet.of(grid, grid.locks().fixed()::get))
                        .isEmpty(),
                "change a locked cell");
        GridState followed = new HeirUpdate(marked)
                .run(
                        column -> true,
                        column -> Bits.EMPTY,
                        marked.values()::overrides,
                        marked.values().latches());
        require(followed == marked, "do not follow the parents");
        return marked;
    }

    private static void read(String marks, int[] slots, int column, GridState grid, CellValues.Edit edit) {
        Bits.Builder on = new Bits.Builder();
        Bits.Builder mixed = new Bits.Builder();
        Bits.Builder overrides = new Bits.Builder();
        boolean heir = grid.schema().parents().isHeir(column);
        String possible = heir ? ".x+-" : grid.columns().get(column).triState() ? ".x~" : ".x";
        for (int row = 0; row < slots.length; row++) {
            char mark = marks.charAt(row);
            require(
                    mark == '.' || (possible.indexOf(mark) >= 0 && !grid.isAbsent(slots[row], column)),
                    "have a mark that its cell cannot take");
            if (mark == 'x' || mark == '+' || mark == '~') {
                (mark == '~' ? mixed : on).add(slots[row]);
            }
            if (mark == '+' || mark == '-') {
                overrides.add(slots[row]);
            }
        }
        edit.set(grid.rows().leaves(), column, State.OFF);
        edit.set(on.build(), column, State.ON);
        edit.set(mixed.build(), column, State.MIXED);
        if (heir) {
            edit.replace(column, edit.now().on(column), overrides.build());
        }
    }

    private static void require(boolean sound, String fault) {
        if (!sound) {
            throw new Refusal("The cells of the first version " + fault + ". Restore the line from a backup.");
        }
    }
}
