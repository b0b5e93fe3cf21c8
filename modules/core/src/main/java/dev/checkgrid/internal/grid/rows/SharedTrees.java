package dev.checkgrid.internal.grid.rows;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Lets the definitions of many tenants share one tree of rows, apart from the labels and notes that differ. Safe from any thread. */
final class SharedTrees {
    /** The last tree for each hash of its ids. One that is pushed out is only shared less. */
    private static final Map<Integer, WeakReference<RowTree>> KNOWN = Collections.synchronizedMap(new HashMap<>());

    private static final int PLACES = 256;

    private SharedTrees() {}

    /** Takes the new tree of a definition, and returns one that has the same rows in the same slots. */
    static RowTree of(RowTree tree) {
        int size = tree.items.size();
        if (size == 0 || size > Interner.MOST_PARTS) {
            return tree;
        }
        int place = Math.floorMod(tree.items.map(RowItem::id).hashCode(), PLACES);
        WeakReference<RowTree> found = KNOWN.get(place);
        RowTree known = found == null ? null : found.get();
        if (known == null || !hasSameShape(known, tree)) {
            KNOWN.put(place, new WeakReference<>(tree));
            return tree;
        }
        for (int slot = 0; slot < size; slot++) {
            known = TreeEdits.replace(known, slot, tree.item(slot));
        }
        return known;
    }

    private static boolean hasSameShape(RowTree one, RowTree other) {
        return one.items.size() == other.items.size()
                && IntStream.range(0, one.items.size())
                        .allMatch(slot ->
                                one.item(slot).id().equals(other.item(slot).id())
                                        && one.isGroup(slot) == other.isGroup(slot)
                                        && one.links.parent(slot) == other.links.parent(slot));
    }
}
