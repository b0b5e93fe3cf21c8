package dev.checkgrid.internal.grid.rows;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the position of an id in a fixed list. Immutable.
 *
 * <p>In a large grid, most of a click is the wait for memory while its row is looked up. A {@link HashMap} waits for its
 * table, then its node, then its boxed value. Here an id and its position lie at the same index of two arrays, so the
 * processor waits for both at once.
 */
final class IdTable {
    /** Ids that find no place this near their hash go into a map, so that equal hashes cannot make a search long. */
    private static final int PROBES = 8;

    /** Enough bits for the most rows and as many groups. */
    private static final int POSITION_MASK = (1 << 21) - 1;

    private static final int FREE = -1;

    private final @Nullable String[] ids;

    /** A position in the low bits. The rest are from the id's hash, and spare a look at most other ids. */
    private final int[] entries;

    private final Map<String, Integer> crowdedOut = new HashMap<>();

    /** Refuses an id that stands twice. */
    IdTable(String[] list) {
        entries = new int[Integer.highestOneBit(3 * list.length + 1)];
        Arrays.fill(entries, FREE);
        for (int position = 0; position < list.length; position++) {
            if (!place(list, position)) {
                throw RowTree.taken(list[position]);
            }
        }
        // The collector tracks each write of a reference into a large array, and does so far more cheaply in order.
        ids = new String[entries.length];
        Arrays.setAll(ids, place -> entries[place] == FREE ? null : list[entries[place] & POSITION_MASK]);
    }

    /** Returns false if the id has a place already. */
    private boolean place(String[] list, int position) {
        String id = list[position];
        int hash = hash(id);
        for (int probe = 0; probe < PROBES; probe++) {
            int place = (hash + probe) & (entries.length - 1);
            int entry = entries[place];
            if (entry == FREE && position < POSITION_MASK) {
                entries[place] = (hash & ~POSITION_MASK) | position;
                return true;
            } else if (entry != FREE && mayBe(entry, hash) && list[entry & POSITION_MASK].equals(id)) {
                return false;
            }
        }
        return crowdedOut.putIfAbsent(id, position) == null;
    }

    private static boolean mayBe(int entry, int hash) {
        return ((entry ^ hash) & ~POSITION_MASK) == 0;
    }

    /** Returns the position of an id, or {@link SlotTable#NONE}. */
    int find(String id) {
        int hash = hash(id);
        for (int probe = 0; probe < PROBES; probe++) {
            int place = (hash + probe) & (ids.length - 1);
            int entry = entries[place];
            String there = ids[place];
            if (there == null) {
                break;
            } else if (mayBe(entry, hash) && there.equals(id)) {
                return entry & POSITION_MASK;
            }
        }
        return crowdedOut.getOrDefault(id, SlotTable.NONE);
    }

    private static int hash(String id) {
        return (int) ((id.hashCode() * 0x9E3779B97F4A7C15L) >>> Integer.SIZE);
    }
}
