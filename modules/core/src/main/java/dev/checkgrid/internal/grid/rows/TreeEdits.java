package dev.checkgrid.internal.grid.rows;

import static dev.checkgrid.internal.text.Text.quote;
import static java.util.Objects.requireNonNullElse;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Note;
import dev.checkgrid.model.Place;
import dev.checkgrid.model.Row;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The changes to a tree of rows. Each returns the same tree if it changes nothing. */
public final class TreeEdits {
    private TreeEdits() {}

    /** A place in slots: a group or the top level, and the member to come before, if any. */
    private record Gap(int group, int before) {
        static Gap of(RowTree tree, Place place) {
            if (place.before() != null) {
                int before = tree.slot(place.before());
                return new Gap(tree.links.parent(before), before);
            }
            if (place.into() == null) {
                return new Gap(SiblingLinks.TOP, SlotTable.NONE);
            }
            int group = tree.slot(place.into());
            if (!tree.isGroup(group)) {
                throw new Refusal(
                        "Rows cannot go into " + quote(place.into()) + ", which is no group. Use before instead.");
            }
            return new Gap(group, SlotTable.NONE);
        }
    }

    public static RowTree add(RowTree tree, List<Row> rows, Place place) {
        Gap gap = Gap.of(tree, place);
        for (Row row : rows) {
            tree = add(tree, row, gap);
        }
        return tree;
    }

    private static RowTree add(RowTree tree, Row row, Gap gap) {
        if (tree.find(row.id()) != SlotTable.NONE) {
            throw RowTree.taken(row.id());
        }
        int former = tree.slots.find(row.id());
        int slot = former == SlotTable.NONE ? tree.items.size() : former;
        RowItem item = RowTree.itemOf(row);
        RowTree grown = new RowTree(
                slot == former ? tree.slots : tree.slots.with(row.id(), slot),
                slot == former ? tree.items.update(slot, item) : tree.items.append(item),
                tree.links.open(slot).link(slot, gap.group(), gap.before()),
                tree.leaves.with(slot, !item.isGroup()),
                tree.groups.with(slot, item.isGroup()),
                tree.labels.plus(item.label(), 1));
        checkDepth(grown, slot);
        for (Row member : requireNonNullElse(row.rows(), List.<Row>of())) {
            grown = add(grown, member, new Gap(slot, SlotTable.NONE));
        }
        return grown;
    }

    public static RowTree remove(RowTree tree, List<String> ids) {
        SiblingLinks links = tree.links;
        Bits gone = Bits.EMPTY;
        for (int slot : outermost(tree, slotsOf(tree, ids)).toArray()) {
            links = links.unlink(slot);
            gone = gone.with(slot, true).or(tree.within(slot));
        }
        LabelCounts labels = tree.labels;
        for (int slot : gone.toArray()) {
            labels = labels.plus(tree.item(slot).label(), -1);
        }
        return gone.isEmpty()
                ? tree
                : new RowTree(tree.slots, tree.items, links, tree.leaves.minus(gone), tree.groups.minus(gone), labels);
    }

    public static RowTree move(RowTree tree, List<String> ids, Place place) {
        Bits named = slotsOf(tree, ids);
        Gap gap = Gap.of(tree, place);
        int target = gap.before() == SlotTable.NONE ? gap.group() : gap.before();
        int blocking = enclosing(tree, target, named);
        if (blocking != SiblingLinks.TOP) {
            throw new Refusal(quote(tree.item(blocking).id()) + " cannot move to "
                    + quote(tree.item(target).id()) + ", a place that moves with it. Choose a place outside it.");
        }
        int[] moving = tree.inGridOrder(outermost(tree, named));
        if (standAt(tree.links, moving, gap)) {
            return tree;
        }
        SiblingLinks links = tree.links;
        for (int slot : moving) {
            links = links.unlink(slot).link(slot, gap.group(), gap.before());
        }
        RowTree moved = new RowTree(tree.slots, tree.items, links, tree.leaves, tree.groups, tree.labels);
        for (int slot : moving) {
            checkDepth(moved, slot);
            links.forEachIn(slot, held -> checkDepth(moved, held));
        }
        return moved;
    }

    public static RowTree rename(RowTree tree, String id, String label) {
        int slot = tree.slot(id);
        RowItem item = tree.item(slot);
        return replace(tree, slot, new RowItem(item.id(), label, item.isGroup(), item.note()));
    }

    public static RowTree note(RowTree tree, String id, @Nullable Note note) {
        int slot = tree.leaf(id);
        RowItem item = tree.item(slot);
        Note kept = note == null || note.text().isEmpty() ? null : note;
        return replace(tree, slot, new RowItem(item.id(), item.label(), false, kept));
    }

    static RowTree replace(RowTree tree, int slot, RowItem item) {
        return item.equals(tree.item(slot))
                ? tree
                : new RowTree(
                        tree.slots,
                        tree.items.update(slot, item),
                        tree.links,
                        tree.leaves,
                        tree.groups,
                        tree.labels.plus(tree.item(slot).label(), -1).plus(item.label(), 1));
    }

    private static Bits slotsOf(RowTree tree, List<String> ids) {
        return Bits.of(ids.stream().mapToInt(tree::slot));
    }

    /** Drops the slots that lie inside another of the set, and so go along with it. */
    private static Bits outermost(RowTree tree, Bits slots) {
        return Bits.of(
                slots.stream().filter(slot -> enclosing(tree, tree.links.parent(slot), slots) == SiblingLinks.TOP));
    }

    /** Returns the member of a set that is or holds a slot, or the top level. */
    private static int enclosing(RowTree tree, int slot, Bits set) {
        while (slot != SiblingLinks.TOP && !set.contains(slot)) {
            slot = tree.links.parent(slot);
        }
        return slot;
    }

    private static boolean standAt(SiblingLinks links, int[] slots, Gap gap) {
        return IntStream.range(0, slots.length)
                .allMatch(i -> links.parent(slots[i]) == gap.group()
                        && links.next(slots[i]) == (i + 1 < slots.length ? slots[i + 1] : gap.before()));
    }

    private static void checkDepth(RowTree tree, int slot) {
        if (tree.isGroup(slot)) {
            Checks.atMost(Limits.DEPTH, tree.depth(slot) + 1L, "groups deep");
        }
    }
}
