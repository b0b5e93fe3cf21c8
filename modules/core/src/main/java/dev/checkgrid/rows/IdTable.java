package dev.checkgrid.rows;

import java.util.HashMap;
import java.util.Map;

/**
 * Finds the position of an id in a fixed list. Immutable.
 *
 * <p>In a large grid, most of a click is the wait for memory while its row is looked up. A {@link HashMap} waits three
 * times, for its table, its node and its boxed value; this waits once.
 */
final class IdTable {
    /** Ids that find no place this near their hash go into a map, so that equal hashes cannot make a search long. */
    private static final int PROBES = 8;

    private final String[] ids;

    /** An id's hash in the high half, and its position plus one in the low half; zero is an empty place. */
    private final long[] places;

    private final Map<String, Integer> crowdedOut = new HashMap<>();

    /** Refuses an id that stands twice. */
    IdTable(String[] ids) {
        this.ids = ids;
        places = new long[Integer.highestOneBit(3 * ids.length + 1)];
        for (int position = 0; position < ids.length; position++) {
            if (find(ids[position]) != Slots.NONE) {
                throw RowTree.taken(ids[position]);
            }
            put(ids[position], position);
        }
    }

    private void put(String id, int position) {
        for (int probe = 0; probe < PROBES; probe++) {
            int place = place(id, probe);
            if (places[place] == 0) {
                places[place] = ((long) id.hashCode() << Integer.SIZE) | (position + 1);
                return;
            }
        }
        crowdedOut.put(id, position);
    }

    /** Returns the position of an id, or {@link Slots#NONE}. */
    int find(String id) {
        for (int probe = 0; probe < PROBES; probe++) {
            long entry = places[place(id, probe)];
            int position = (int) entry - 1;
            if (entry == 0 || (entry >> Integer.SIZE == id.hashCode() && ids[position].equals(id))) {
                return position;
            }
        }
        return crowdedOut.getOrDefault(id, Slots.NONE);
    }

    private int place(String id, int probe) {
        return ((int) ((id.hashCode() * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) + probe) & (places.length - 1);
    }
}
