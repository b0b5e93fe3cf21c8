package dev.checkgrid.sheet;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.model.State;
import dev.checkgrid.rule.Fact;
import dev.checkgrid.rule.Wishes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a click can change, as planes of bits: for each column the rows that are on, for each column the rows that
 * are mixed, and last the columns whose header is latched. Immutable.
 */
public final class Values {
    private final Bits[] planes;

    // If these values were made by flips: from which planes, and by which. That saves comparing the two.
    private final Bits @Nullable [] madeFrom;
    private final long @Nullable [] madeBy;

    private Values(Bits[] planes, Bits @Nullable [] madeFrom, long @Nullable [] madeBy) {
        this.planes = planes;
        this.madeFrom = madeFrom;
        this.madeBy = madeBy;
    }

    private Values(Bits[] planes) {
        this(planes, null, null);
    }

    static Values empty(int columns) {
        return new Values(Bits.empties(2 * columns + 1));
    }

    public Bits on(int column) {
        return planes[column];
    }

    public Bits mixed(int column) {
        return planes[planes.length / 2 + column];
    }

    public Bits latches() {
        return planes[planes.length - 1];
    }

    public State state(int slot, int column) {
        return on(column).contains(slot) ? State.ON : mixed(column).contains(slot) ? State.MIXED : State.OFF;
    }

    Edit edit(Frame frame) {
        return new Edit(this, frame);
    }

    /** Returns these values under other columns, given the former index of each, or a negative number for a new one. */
    Values rearranged(int[] formers) {
        Bits[] moved = Bits.empties(2 * formers.length + 1);
        for (int column = 0; column < formers.length; column++) {
            if (formers[column] >= 0) {
                moved[column] = on(formers[column]);
                moved[formers.length + column] = mixed(formers[column]);
                moved[moved.length - 1] =
                        moved[moved.length - 1].with(column, latches().contains(formers[column]));
            }
        }
        return new Values(moved);
    }

    /** Returns the bits in which other values differ, or null if they are more than {@code most}. */
    public long @Nullable [] flipsTo(Values other, int most) {
        if (other.madeBy != null && other.madeFrom == planes) {
            return other.madeBy.length > most ? null : other.madeBy;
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
    Values with(State value, long[] facts, List<Bits> absent) {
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
            flips.add(planes.length / 2 + Fact.column(facts[0]), Fact.slot(facts[0]));
        }
        return flips.size == 0 ? this : flip(flips.toArray());
    }

    /**
     * Applies the flips of one step, and keeps their array, which nobody may change. The same flips take the step back.
     * Linked columns that share a set go on sharing one.
     */
    public Values flip(long[] flips) {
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
        return new Values(flipped, planes, flips);
    }

    /** Applies the flips of many steps at once, in any order. */
    public Values flipAll(List<long[]> steps) {
        Bits.Builder[] sums = new Bits.Builder[planes.length];
        Arrays.setAll(sums, plane -> new Bits.Builder());
        for (long[] flips : steps) {
            for (long flip : flips) {
                sums[plane(flip)].flip((int) flip);
            }
        }
        Bits[] flipped = new Bits[planes.length];
        Arrays.setAll(flipped, plane -> planes[plane].xor(sums[plane].build()));
        return new Values(flipped);
    }

    /** Returns the plane of a flip: a column for on, the same plus the number of columns for mixed, then the latches. */
    public static int plane(long flip) {
        return (int) (flip >>> Integer.SIZE);
    }

    /** Gathers flips, each a plane in the high half of a {@code long} and a bit in the low half. */
    private static final class FlipList {
        private long[] list = new long[2];
        private int size;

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
        private final Values base;
        private final Frame frame;
        private Values now;

        private Edit(Values base, Frame frame) {
            this.frame = frame;
            this.base = base;
            now = base;
        }

        Values now() {
            return now;
        }

        /** Gives a value to some rows of a column. Absent cells stay off. */
        void set(Bits wished, int column, State state) {
            Bits rows = frame.present(wished, column);
            Bits on = now.on(column);
            Bits mixed = now.mixed(column);
            put(column, state == State.ON ? on.or(rows) : on.minus(rows));
            put(base.planes.length / 2 + column, state == State.MIXED ? mixed.or(rows) : mixed.minus(rows));
        }

        void set(Wishes wishes) {
            for (int column = 0; column < base.planes.length / 2; column++) {
                set(wishes.settled(column, true), column, State.ON);
                set(wishes.settled(column, false), column, State.OFF);
            }
        }

        void latch(Bits columns) {
            if (!columns.sameAs(now.latches())) {
                put(base.planes.length - 1, columns);
            }
        }

        private void put(int plane, Bits bits) {
            if (bits != now.planes[plane]) {
                now = now == base ? new Values(base.planes.clone()) : now;
                now.planes[plane] = bits;
            }
        }
    }
}
