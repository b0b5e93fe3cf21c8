package dev.checkgrid.internal.grid.rows;

import io.vavr.collection.Vector;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The order of the rows: a persistent tree of doubly linked slots, in which a row is taken out or put in without
 * renumbering any other.
 *
 * <p>Each group's members form a ring with one extra node that marks both ends. Row {@code s} is node {@code 2s + 1},
 * the mark of group {@code s} is node {@code 2s + 2}, and the mark of the top level is node 0.
 */
final class SiblingLinks {
    /** The parent of the rows at the top level. */
    static final int TOP = -1;

    private static final Node UNUSED = new Node(TOP, 0, 0);

    private record Node(int parent, int previous, int next) {}

    private final Vector<Node> nodes;

    /** History keeps many orders, so what is derived from one must give way when memory is short. */
    private volatile SoftReference<@Nullable RowOrder> order = new SoftReference<>(null);

    private SiblingLinks(Vector<Node> nodes) {
        this.nodes = nodes;
    }

    /** Links slots that are numbered in grid order, given the parent of each. */
    static SiblingLinks of(int[] parents) {
        int size = 2 * parents.length + 1;
        int[] previous = IntStream.range(0, size).toArray();
        int[] next = previous.clone();
        for (int slot = 0; slot < parents.length; slot++) {
            int end = end(parents[slot]);
            previous[node(slot)] = previous[end];
            next[node(slot)] = end;
            next[previous[end]] = node(slot);
            previous[end] = node(slot);
        }
        return new SiblingLinks(Vector.tabulate(
                size, i -> next[i] == i ? UNUSED : new Node(i % 2 == 1 ? parents[i / 2] : TOP, previous[i], next[i])));
    }

    int parent(int slot) {
        return nodes.get(node(slot)).parent();
    }

    /** Returns the next row of the same group, or {@link SlotTable#NONE}. */
    int next(int slot) {
        return slot(nodes.get(node(slot)).next());
    }

    /** Returns the first row of a group or of the top level, or {@link SlotTable#NONE}. */
    int first(int group) {
        return slot(nodes.get(end(group)).next());
    }

    /** Visits what a group holds, at any depth, in grid order. */
    void forEachIn(int group, IntConsumer visitor) {
        for (int slot = first(group); slot != SlotTable.NONE; slot = next(slot)) {
            visitor.accept(slot);
            forEachIn(slot, visitor);
        }
    }

    /** Readies a new or removed slot, holding nothing and standing nowhere. */
    SiblingLinks open(int slot) {
        return new SiblingLinks(
                node(slot) < nodes.size() ? nodes.update(end(slot), UNUSED) : nodes.appendAll(List.of(UNUSED, UNUSED)));
    }

    /** Takes a row out, with all that it holds. */
    SiblingLinks unlink(int slot) {
        Node node = nodes.get(node(slot));
        return new SiblingLinks(join(nodes, node.previous(), node.next()));
    }

    /** Puts a row into a group, before a member or, given {@link SlotTable#NONE}, at the end. */
    SiblingLinks link(int slot, int group, int before) {
        int next = before == SlotTable.NONE ? end(group) : node(before);
        int previous = first(group) == SlotTable.NONE ? next : nodes.get(next).previous();
        var placed = nodes.update(node(slot), new Node(group, previous, next));
        return new SiblingLinks(join(join(placed, previous, node(slot)), node(slot), next));
    }

    RowOrder order() {
        RowOrder cached = order.get();
        if (cached == null) {
            cached = new RowOrder(this, nodes.size() / 2);
            order = new SoftReference<>(cached);
        }
        return cached;
    }

    private static Vector<Node> join(Vector<Node> nodes, int first, int second) {
        return nodes.update(first, (Node node) -> new Node(node.parent(), node.previous(), second))
                .update(second, (Node node) -> new Node(node.parent(), first, node.next()));
    }

    private static int node(int slot) {
        return 2 * slot + 1;
    }

    private static int end(int group) {
        return 2 * group + 2;
    }

    private static int slot(int node) {
        return node % 2 == 1 ? node / 2 : SlotTable.NONE;
    }
}
