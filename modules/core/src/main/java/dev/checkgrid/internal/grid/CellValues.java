package dev.checkgrid.internal.grid;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.grid.rule.Fact;
import dev.checkgrid.internal.grid.rule.WishSolver;
import dev.checkgrid.model.State;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a click can change, as planes of bits: for each column the rows that are on, for each column the rows that
 * are mixed, the columns whose header is latched and, if any column inherits, for each column its overrides. Immutable.
 */
public final class CellValues {
    private final int columns;
    private final Bits[] planes;

    // If these values were made by flips: from which planes, and by which. That saves comparing the two.
    private final Bits @Nullable [] madeFrom;
    private final long @Nullable [] madeBy;

    private CellValues(int columns, Bits[] planes, Bits @Nullable [] madeFrom, long @Nullable [] madeBy) {
        this.columns = columns;
        this.planes = planes;
        this.madeFrom = madeFrom;
        this.madeBy = madeBy;
    }

    private CellValues(int columns, Bits[] planes) {
        this(columns, planes, null, null);
    }

    static CellValues empty(int columns) {
        return new CellValues(columns, Bits.empties(2 * columns + 1));
    }

    /** Returns these values with or without planes for overrides. A grid in which nothing inherits does not pay for them. */
    CellValues withRoomForOverrides(boolean room) {
        Bits[] sized = Bits.empties((room ? 3 : 2) * columns + 1);
        System.arraycopy(planes, 0, sized, 0, Math.min(planes.length, sized.length));
        return sized.length == planes.length ? this : new CellValues(columns, sized);
    }

    public Bits on(int column) {
        return planes[column];
    }

    public Bits mixed(int column) {
        return planes[columns + column];
    }

    public Bits latches() {
        return planes[2 * columns];
    }

    public Bits overrides(int column) {
        return overridePlane(column) < planes.length ? planes[overridePlane(column)] : Bits.EMPTY;
    }

    int overridePlane(int column) {
        return 2 * columns + 1 + column;
    }

    public State state(int slot, int column) {
        return on(column).contains(slot) ? State.ON : mixed(column).contains(slot) ? State.MIXED : State.OFF;
    }

    Edit edit(GridStructure structure) {
        return new Edit(this, structure);
    }

    /** Returns these values under other columns, given the former index of each, or a negative number for a new one. */
    CellValues rearranged(int[] formers) {
        Bits[] moved = Bits.empties(3 * formers.length + 1);
        int latches = 2 * formers.length;
        for (int column = 0; column < formers.length; column++) {
            if (formers[column] >= 0) {
                moved[column] = on(formers[column]);
                moved[formers.length + column] = mixed(formers[column]);
                moved[latches] = moved[latches].with(column, latches().contains(formers[column]));
                moved[latches + 1 + column] = overrides(formers[column]);
            }
        }
        return new CellValues(formers.length, moved);
    }

    /** Takes values of the same columns. */
    public Bits rowsDifferingFrom(CellValues other) {
        Bits rows = Bits.EMPTY;
        for (int column = 0; column < columns; column++) {
            rows = rows.or(on(column).xor(other.on(column)))
                    .or(mixed(column).xor(other.mixed(column)))
                    .or(overrides(column).xor(other.overrides(column)));
        }
        return rows;
    }

    /** Returns the bits in which other values differ, or null if they are more than {@code most}. */
    public long @Nullable [] flipsTo(CellValues other, int most) {
        if (other.madeBy != null && other.madeFrom == planes) {
            return other.madeBy.length > most ? null : other.madeBy;
        } else if (madeBy != null && madeFrom == other.planes) {
            return madeBy.length > most ? null : madeBy;
        }
        FlipList flips = new FlipList();
        for (int i = 0; i < planes.length && flips.size <= most; i++) {
            int plane = i;
            planes[plane].whileDifferent(other.planes[plane], bit -> flips.add(plane, bit) <= most);
        }
        return flips.size > most ? null : flips.toArray();
    }

    /**
     * Gives one cell a value, and makes true the facts that follow from it. The first fact is its own, and none stands
     * twice. Rules never reach a tri-state column, so no other mixed cell is in the way.
     */
    CellValues with(State value, long[] facts, List<Bits> absent) {
        FlipList flips = new FlipList();
        for (long fact : facts) {
            int column = Fact.column(fact);
            int slot = Fact.slot(fact);
            if (on(column).contains(slot) != Fact.isOn(fact)
                    && !absent.get(column).contains(slot)) {
                flips.add(column, slot);
            }
        }
        if (mixed(Fact.column(facts[0])).contains(Fact.slot(facts[0])) != (value == State.MIXED)) {
            flips.add(columns + Fact.column(facts[0]), Fact.slot(facts[0]));
        }
        return flips.size == 0 ? this : flip(flips.toArray());
    }

    /**
     * Applies the flips of one step, and keeps their array, which nobody may change. The same flips take the step back.
     * Linked columns that share a set go on sharing one.
     */
    public CellValues flip(long[] flips) {
        Bits[] flipped = planes.clone();
        Bits lastBefore = null;
        Bits lastAfter = Bits.EMPTY;
        int lastBit = -1;
        for (long flip : flips) {
            Bits before = flipped[plane(flip)];
            if (before != lastBefore || (int) flip != lastBit) {
                lastBefore = before;
                lastBit = (int) flip;
                lastAfter = before.flip(lastBit);
            }
            flipped[plane(flip)] = lastAfter;
        }
        return new CellValues(columns, flipped, planes, flips);
    }

    /** Applies the flips of many steps at once, in any order. */
    public CellValues flipAll(List<long[]> steps) {
        Bits.Builder[] sums = new Bits.Builder[planes.length];
        Arrays.setAll(sums, plane -> new Bits.Builder());
        for (long[] flips : steps) {
            for (long flip : flips) {
                sums[plane(flip)].flip((int) flip);
            }
        }
        Bits[] flipped = new Bits[planes.length];
        Arrays.setAll(flipped, plane -> planes[plane].xor(sums[plane].build()));
        return new CellValues(columns, flipped);
    }

    /** Returns the plane of a flip: a column for on, the same plus the number of columns for mixed, then the latches and the overrides. */
    public static int plane(long flip) {
        return (int) (flip >>> Integer.SIZE);
    }

    /** Returns the column of the cell that a flip is about, in a grid of so many, or a negative number for a latch. */
    public static int columnOf(long flip, int columns) {
        int plane = plane(flip);
        return plane < 2 * columns ? plane % columns : plane - 2 * columns - 1;
    }

    /** Gathers flips, each a plane in the high half of a {@code long} and a bit in the low half. */
    static final class FlipList {
        private long[] list;
        private int size;

        FlipList() {
            list = new long[2];
        }

        FlipList(long[] first, int room) {
            list = Arrays.copyOf(first, first.length + room);
            size = first.length;
        }

        int add(int plane, int bit) {
            if (size == list.length) {
                list = Arrays.copyOf(list, 2 * size);
            }
            list[size] = ((long) plane << Integer.SIZE) | bit;
            return ++size;
        }

        long[] toArray() {
            return size == list.length ? list : Arrays.copyOf(list, size);
        }
    }

    /** Values being edited, by one thread. If nothing changes, it gives back the values that it began with. */
    static final class Edit {
        private final CellValues base;
        private final GridStructure structure;
        private CellValues now;

        private Edit(CellValues base, GridStructure structure) {
            this.structure = structure;
            this.base = base;
            now = base;
        }

        CellValues now() {
            return now;
        }

        /** Gives a value to some rows of a column. Absent cells stay off. */
        void set(Bits wished, int column, State state) {
            Bits rows = structure.present(wished, column);
            Bits on = now.on(column);
            Bits mixed = now.mixed(column);
            put(column, state == State.ON ? on.or(rows) : on.minus(rows));
            put(base.columns + column, state == State.MIXED ? mixed.or(rows) : mixed.minus(rows));
        }

        void set(WishSolver wishes) {
            for (int column = 0; column < base.columns; column++) {
                set(wishes.settled(column, true), column, State.ON);
                set(wishes.settled(column, false), column, State.OFF);
            }
        }

        /** Sets all of a column that inherits, or did. */
        void replace(int heir, Bits on, Bits overrides) {
            put(heir, on);
            put(base.overridePlane(heir), overrides);
        }

        void latch(Bits columns) {
            if (!columns.sameAs(now.latches())) {
                put(2 * base.columns, columns);
            }
        }

        private void put(int plane, Bits bits) {
            if (bits != now.planes[plane]) {
                now = now == base ? new CellValues(base.columns, base.planes.clone()) : now;
                now.planes[plane] = bits;
            }
        }
    }
}
