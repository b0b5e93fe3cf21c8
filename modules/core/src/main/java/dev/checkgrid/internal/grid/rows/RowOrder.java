package dev.checkgrid.internal.grid.rows;

import dev.checkgrid.internal.grid.bits.Bits;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One order of the rows, laid flat, with a memory of the sets of rows that were asked for. Safe from any thread. */
final class RowOrder {
    private static final int REMEMBERED_LISTS = 128;

    private final int[] order;
    private final int[] positions;
    private final Map<Integer, Bits> groups = new ConcurrentHashMap<>();
    private final IdentityHashMap<List<String>, Bits> lists = new IdentityHashMap<>();

    RowOrder(SiblingLinks links, int slots) {
        IntStream.Builder all = IntStream.builder();
        links.forEachIn(SiblingLinks.TOP, all);
        order = all.build().toArray();
        positions = new int[slots];
        for (int position = 0; position < order.length; position++) {
            positions[order[position]] = position;
        }
    }

    int size() {
        return order.length;
    }

    int[] slots() {
        return order.clone();
    }

    int slotAt(int position) {
        return order[position];
    }

    int positionOf(int slot) {
        return positions[slot];
    }

    int[] inGridOrder(IntStream slots) {
        return slots.map(slot -> positions[slot]).sorted().map(this::slotAt).toArray();
    }

    Bits membersOf(int group, Function<Integer, Bits> gather) {
        return groups.computeIfAbsent(group, gather);
    }

    /** A filtered view asks for the headers of one long, immutable list again and again. */
    synchronized Bits rowsOf(List<String> ids, Function<List<String>, Bits> gather) {
        if (lists.size() > REMEMBERED_LISTS) {
            lists.clear();
        }
        return lists.computeIfAbsent(ids, gather);
    }
}
