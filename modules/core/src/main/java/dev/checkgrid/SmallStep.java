package dev.checkgrid;

import dev.checkgrid.model.Area;
import dev.checkgrid.model.State;
import dev.checkgrid.rows.RowTree;
import dev.checkgrid.sheet.CellSet;
import dev.checkgrid.sheet.Sheet;
import dev.checkgrid.sheet.Values;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A step that keeps only the few bits that it flipped. */
abstract sealed class SmallStep extends Step {
    private final long[] flips;

    private SmallStep(Version previous, Era era, long[] flips) {
        super(previous, era, previous.top().depth + 1);
        this.flips = flips;
    }

    static SmallStep of(Version previous, Era era, Event event, Sheet sheet, long[] flips) {
        Area area = event.action() instanceof Action.Toggle toggle
                ? toggle.area()
                : event.action() instanceof Action.Set set ? set.area() : Area.all();
        List<String> rows = area.rows();
        List<String> columns = area.columns();
        if (rows == null || rows.size() != 1 || columns == null || columns.size() != 1 || !Click.canHold(event)) {
            return new Edit(previous, era, flips, event);
        }
        String column =
                sheet.columns().get(sheet.columns().index(columns.get(0))).id();
        return new Click(previous, flips, event, sheet.rows(), sheet.rows().slot(rows.get(0)), column);
    }

    /** Whether it changed any of some cells of its sheets. */
    final boolean changesAny(CellSet cells) {
        int columns = cells.sheet().columns().size();
        for (long flip : flips) {
            int plane = Values.plane(flip);
            if (plane < 2 * columns
                    && cells.rows(plane < columns ? plane : plane - columns).contains((int) flip)) {
                return true;
            }
        }
        return false;
    }

    @Override
    final Sheet before(Sheet after) {
        return after.with(after.values().flip(flips));
    }

    @Override
    final Sheet after(Sheet before) {
        return before(before);
    }

    @Override
    final Sheet result() {
        List<long[]> sinceKept = new ArrayList<>();
        Step step = this;
        while (step instanceof SmallStep small) {
            sinceKept.add(small.flips);
            step = small.below();
        }
        Sheet kept = step.result();
        return kept.with(kept.values().flipAll(sinceKept));
    }

    private static final class Edit extends SmallStep {
        private final Event event;

        Edit(Version previous, Era era, long[] flips, Event event) {
            super(previous, era, flips);
            this.event = event;
        }

        @Override
        Event event() {
            return event;
        }
    }

    /** The commonest event, taken apart: it shares its ids with the grid, and keeps no object of its own. */
    static final class Click extends SmallStep {
        private static final long NO_TIME = Long.MIN_VALUE;

        private final RowTree rows;
        final int slot;
        final String column;
        private final @Nullable State value;
        private final @Nullable String by;
        private final long millis;

        Click(Version previous, long[] flips, Event event, RowTree rows, int slot, String column) {
            super(previous, previous.era, flips);
            this.rows = rows;
            this.slot = slot;
            this.column = column;
            value = event.action() instanceof Action.Set set ? set.value() : null;
            by = event.author();
            millis = event.time() == null ? NO_TIME : event.time().toEpochMilli();
        }

        @Override
        @Nullable
        String author() {
            return by;
        }

        /** A click on a group's header has the slot of that group. */
        boolean isOnCell() {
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
        Event event() {
            Area area = Area.cell(rows.item(slot).id(), column);
            Action action = value == null ? new Action.Toggle(area) : new Action.Set(area, value);
            return new Event(action, millis == NO_TIME ? null : Instant.ofEpochMilli(millis), by, Map.of());
        }
    }
}
