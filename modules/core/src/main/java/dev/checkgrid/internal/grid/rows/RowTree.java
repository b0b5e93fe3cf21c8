package dev.checkgrid.internal.grid.rows;

import static dev.checkgrid.internal.text.Text.quote;

import dev.checkgrid.internal.grid.bits.Bits;
import dev.checkgrid.internal.reason.Reason;
import dev.checkgrid.internal.text.Checks;
import dev.checkgrid.internal.text.Refusal;
import dev.checkgrid.internal.text.Words;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.RowInfo;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The rows and groups of a grid, each in a slot that it keeps wherever it moves. Immutable. */
public final class RowTree {
    private static final int LONG_LIST = 256;

    final SlotTable slots;
    final Vector<RowItem> items;
    final SiblingLinks links;

    /** The slots of the present rows that have cells. */
    final Bits leaves;

    /** The slots of the present groups. */
    final Bits groups;

    final LabelCounts labels;

    RowTree(SlotTable slots, Vector<RowItem> items, SiblingLinks links, Bits leaves, Bits groups, LabelCounts labels) {
        this.labels = labels;
        Checks.atMost(Limits.ROWS, leaves.count(), "rows");
        Checks.atMost(Limits.ROWS, groups.count(), "groups");
        this.slots = slots;
        this.items = items;
        this.links = links;
        this.leaves = leaves;
        this.groups = groups;
    }

    /** Builds the tree of a definition. Its slots are numbered in grid order. */
    public static RowTree of(List<Row> rows) {
        List<RowItem> items = new ArrayList<>();
        List<@Nullable Row> parents = new ArrayList<>();
        Bits.Builder leaves = new Bits.Builder();
        Bits.Builder groups = new Bits.Builder();
        walk(rows, (row, parent) -> {
            (row.rows() == null ? leaves : groups).add(items.size());
            items.add(itemOf(row));
            parents.add(parent);
        });
        IdTable slots = new IdTable(items.stream().map(RowItem::id).toArray(String[]::new));
        var all = Vector.ofAll(items);
        return SharedTrees.of(new RowTree(
                new SlotTable(slots, io.vavr.collection.HashMap.empty()),
                all,
                SiblingLinks.of(parents.stream()
                        .mapToInt(parent -> parent == null ? SiblingLinks.TOP : slots.find(parent.id()))
                        .toArray()),
                leaves.build(),
                groups.build(),
                LabelCounts.of(all)));
    }

    /** Takes a row of a definition, and the group that holds it. */
    public interface Visitor {
        void visit(Row row, @Nullable Row parent);
    }

    /** Visits the rows and groups of a definition in grid order. */
    public static void walk(List<Row> rows, Visitor visitor) {
        walk(rows, null, 0, visitor);
    }

    private static void walk(List<Row> rows, @Nullable Row parent, int depth, Visitor visitor) {
        Checks.atMost(Limits.DEPTH, depth, "groups deep");
        for (Row row : rows) {
            visitor.visit(row, parent);
            if (row.rows() != null) {
                walk(row.rows(), row, depth + 1, visitor);
            }
        }
    }

    static RowItem itemOf(Row row) {
        return new RowItem(row.id(), row.label(), row.rows() != null, row.note());
    }

    static Refusal taken(String id) {
        return new Refusal("The id " + quote(id) + " is already taken by a row or group. Choose another.");
    }

    public Bits leaves() {
        return leaves;
    }

    public boolean isGroup(int slot) {
        return groups.contains(slot);
    }

    public RowItem item(int slot) {
        return items.get(slot);
    }

    /** Returns the slot of a present row or group, or a negative number. */
    public int find(String id) {
        int slot = slots.find(id);
        return slot != SlotTable.NONE && (leaves.contains(slot) || groups.contains(slot)) ? slot : SlotTable.NONE;
    }

    /** Returns the slot of a present row with cells, or a negative number. */
    public int findLeaf(String id) {
        int slot = slots.find(id);
        return slot != SlotTable.NONE && leaves.contains(slot) ? slot : SlotTable.NONE;
    }

    public int slot(String id) {
        int slot = find(id);
        if (slot == SlotTable.NONE) {
            throw Reason.unknown(Area.row(id), id, infos().stream().map(RowInfo::id))
                    .toException();
        }
        return slot;
    }

    public int leaf(String id) {
        int slot = findLeaf(id);
        if (slot == SlotTable.NONE && isGroup(slot(id))) {
            throw new Refusal(quote(id) + " is a group, which has no cells or note of its own. Name its rows instead.");
        }
        return slot;
    }

    /** Returns the rows with cells that some ids stand for; null stands for all. */
    public Bits leavesOf(@Nullable List<String> ids) {
        if (ids == null) {
            return leaves;
        }
        return ids.size() < LONG_LIST ? gather(ids) : links.order().rowsOf(ids, this::gather);
    }

    private Bits gather(List<String> ids) {
        Bits.Builder named = new Bits.Builder();
        Bits held = Bits.EMPTY;
        for (String id : ids) {
            int slot = slot(id);
            if (isGroup(slot)) {
                held = held.or(
                        links.order().membersOf(slot, group -> within(group).and(leaves)));
            } else {
                named.add(slot);
            }
        }
        return held.or(named.build());
    }

    /** Returns all that a group holds, at any depth. */
    Bits within(int group) {
        Bits.Builder held = new Bits.Builder();
        links.forEachIn(group, held::add);
        return held.build();
    }

    public int[] inGridOrder(Bits some) {
        return some.count() < 2 ? some.toArray() : links.order().inGridOrder(some.stream());
    }

    /** Returns the slots of all rows and groups. */
    public int[] slotsInGridOrder() {
        return links.order().slots();
    }

    /** Returns how many rows and groups stand above a slot. */
    public int positionOf(int slot) {
        return links.order().positionOf(slot);
    }

    public RowInfo info(int slot) {
        RowItem item = item(slot);
        int parent = links.parent(slot);
        return new RowInfo(
                item.id(),
                item.label(),
                item.isGroup(),
                parent == SiblingLinks.TOP ? null : item(parent).id(),
                depth(slot),
                item.note());
    }

    /** Returns every row and group, in grid order, as a list that makes its elements on demand. */
    public List<RowInfo> infos() {
        return new RowList(this, links.order());
    }

    /** Returns a row's label, or its id if that is blank, with the groups that tell it from its namesakes: View in Orders. */
    public String nameOf(String id, UnaryOperator<String> shown) {
        String name = null;
        for (int slot = slot(id); ; slot = links.parent(slot)) {
            String label = item(slot).label();
            String part = shown.apply(label.isBlank() ? item(slot).id() : label);
            name = name == null ? part : Words.of("row.in", name, part);
            if (links.parent(slot) == SiblingLinks.TOP || label.isBlank() || !labels.repeats(label)) {
                return name;
            }
        }
    }

    /** Returns the number of groups around a slot. */
    int depth(int slot) {
        int depth = 0;
        for (int around = links.parent(slot); around != SiblingLinks.TOP; around = links.parent(around)) {
            depth++;
        }
        return depth;
    }

    /** Writes the tree out as a definition, given the definition of each row with cells. */
    public List<Row> toRows(IntFunction<Row> leaf) {
        return toRows(SiblingLinks.TOP, leaf);
    }

    private List<Row> toRows(int group, IntFunction<Row> leaf) {
        List<Row> rows = new ArrayList<>();
        for (int slot = links.first(group); slot != SlotTable.NONE; slot = links.next(slot)) {
            rows.add(
                    isGroup(slot)
                            ? Row.group(item(slot).id(), item(slot).label(), toRows(slot, leaf))
                            : leaf.apply(slot));
        }
        return rows;
    }

    /** Returns what a group or, given null, the top level holds directly, in order. */
    public List<String> childrenOf(@Nullable String group) {
        List<String> ids = new ArrayList<>();
        for (int slot = links.first(group == null ? SiblingLinks.TOP : slot(group));
                slot != SlotTable.NONE;
                slot = links.next(slot)) {
            ids.add(item(slot).id());
        }
        return ids;
    }

    /** Returns the ids of some rows, in grid order. */
    public List<String> idsOf(Bits some) {
        return Arrays.stream(inGridOrder(some))
                .mapToObj(slot -> item(slot).id())
                .toList();
    }

    /** Returns a function that finds rows with cells of another tree in this one, and drops the rest. */
    @SuppressWarnings("ReferenceEquality")
    public UnaryOperator<Bits> translatorFrom(RowTree other) {
        if (other.leaves == leaves && other.slots == slots) {
            return UnaryOperator.identity();
        }
        if (slots.agreesWith(other.slots)) {
            return bits -> bits.and(leaves);
        }
        int[] here =
                other.items.toJavaStream().mapToInt(item -> findLeaf(item.id())).toArray();
        return bits -> Bits.of(bits.stream().map(slot -> here[slot]).filter(slot -> slot != SlotTable.NONE));
    }

    /** Whether both have the same rows, order, labels and notes, whatever their slots. */
    public boolean sameAs(RowTree other) {
        return this == other || infos().equals(other.infos());
    }
}
