package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rule.Fact;
import dev.checkgrid.model.State;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cells with the values that a definition or a paste lists for them. */
final class ListedValues {
    private final GridState grid;
    private final Bits.Builder[] gathered;
    private final @Nullable Bits[] built;

    ListedValues(GridState grid) {
        this.grid = grid;
        gathered = new Bits.Builder[State.values().length * grid.columns().size()];
        Arrays.setAll(gathered, plane -> new Bits.Builder());
        built = new Bits[gathered.length];
    }

    /** Lists a cell. All cells are added before any is read. */
    void add(int slot, int column, State state) {
        if (state == State.MIXED) {
            grid.columns().requireTriState(column);
        }
        gathered[plane(column, state)].add(slot);
    }

    Bits rows(int column, State state) {
        int plane = plane(column, state);
        Bits rows = built[plane];
        if (rows == null) {
            rows = gathered[plane].build();
            built[plane] = rows;
        }
        return rows;
    }

    boolean lists(long fact) {
        return rows(Fact.column(fact), State.of(Fact.isOn(fact))).contains(Fact.slot(fact));
    }

    private static int plane(int column, State state) {
        return 3 * column
                + switch (state) {
                    case OFF -> 0;
                    case MIXED -> 1;
                    case ON -> 2;
                };
    }
}
