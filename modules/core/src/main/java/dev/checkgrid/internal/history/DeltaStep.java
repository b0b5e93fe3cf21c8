package dev.checkgrid.internal.history;

import dev.checkgrid.Action;
import dev.checkgrid.Event;
import dev.checkgrid.internal.grid.CellSet;
import dev.checkgrid.internal.grid.CellValues;
import dev.checkgrid.internal.grid.GridState;
import dev.checkgrid.internal.grid.rows.RowTree;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.State;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A step that keeps only the few bits that it flipped. */
public abstract sealed class DeltaStep extends Step {
    private final long[] flips;

    private DeltaStep(Version previous, UndoLedger ledger, long[] flips) {
        super(previous, ledger, previous.top().depth + 1);
        this.flips = flips;
    }

    static DeltaStep of(Version previous, UndoLedger ledger, Event event, GridState grid, long[] flips) {
        Area area = event.action() instanceof Action.Toggle toggle
                ? toggle.area()
                : event.action() instanceof Action.Set set ? set.area() : Area.all();
        List<String> rows = area.rows();
        List<String> columns = area.columns();
        if (rows == null || rows.size() != 1 || columns == null || columns.size() != 1 || !Click.canHold(event)) {
            return new Edit(previous, ledger, flips, event);
        }
        String column = grid.columns().get(grid.columns().index(columns.get(0))).id();
        return new Click(previous, flips, event, grid.rows(), grid.rows().slot(rows.get(0)), column);
    }

    /** Whether it changed any of some cells of its grids. */
    public final boolean changesAny(CellSet cells) {
        int columns = cells.grid().columns().size();
        for (long flip : flips) {
            int column = CellValues.columnOf(flip, columns);
            if (column >= 0 && cells.rows(column).contains((int) flip)) {
                return true;
            }
        }
        return false;
    }

    /** Adds the cells that it changed to some of a grid with its rows and columns. */
    public final void addChanged(CellSet.Builder cells, int columns) {
        for (long flip : flips) {
            if (CellValues.columnOf(flip, columns) >= 0) {
                cells.add((int) flip, CellValues.columnOf(flip, columns));
            }
        }
    }

    @Override
    public final GridState before(GridState after) {
        return after.with(after.values().flip(flips));
    }

    @Override
    public final GridState after(GridState before) {
        return before(before);
    }

    @Override
    public final GridState result() {
        List<long[]> sinceKeyframe = new ArrayList<>();
        Step step = this;
        while (step instanceof DeltaStep delta) {
            sinceKeyframe.add(delta.flips);
            step = delta.below();
        }
        GridState kept = step.result();
        return kept.with(kept.values().flipAll(sinceKeyframe));
    }

    private static final class Edit extends DeltaStep {
        private final Event event;

        Edit(Version previous, UndoLedger ledger, long[] flips, Event event) {
            super(previous, ledger, flips);
            this.event = event;
        }

        @Override
        public Event event() {
            return event;
        }
    }

    /** The commonest event, taken apart: it shares its ids with the grid, and keeps no object of its own. */
    public static final class Click extends DeltaStep {
        private static final long NO_TIME = Long.MIN_VALUE;

        private final RowTree rows;
        public final int slot;
        public final String column;
        private final @Nullable State value;
        private final @Nullable String by;
        private final long millis;

        Click(Version previous, long[] flips, Event event, RowTree rows, int slot, String column) {
            super(previous, previous.ledger, flips);
            this.rows = rows;
            this.slot = slot;
            this.column = column;
            value = event.action() instanceof Action.Set set ? set.value() : null;
            by = event.author();
            millis = event.time() == null ? NO_TIME : event.time().toEpochMilli();
        }

        @Override
        public @Nullable String author() {
            return by;
        }

        /** A click on a group's header has the slot of that group. */
        public boolean isOnCell() {
            return !rows.isGroup(slot);
        }

        static boolean canHold(Event event) {
            Instant at = event.time();
            return event.meta().isEmpty()
                    && (at == null
                            || (Math.abs(at.getEpochSecond()) < Long.MAX_VALUE / 1_000
                                    && at.getNano() % 1_000_000 == 0));
        }

        @Override
        public Event event() {
            Area area = Area.cell(rows.item(slot).id(), column);
            Action action = value == null ? new Action.Toggle(area) : new Action.Set(area, value);
            return new Event(action, millis == NO_TIME ? null : Instant.ofEpochMilli(millis), by, Map.of());
        }
    }
}
