package dev.checkgrid.rows;

import static dev.checkgrid.text.Text.quote;

import dev.checkgrid.bits.Bits;
import dev.checkgrid.model.Area;
import dev.checkgrid.model.Limits;
import dev.checkgrid.model.Rejection;
import dev.checkgrid.model.Row;
import dev.checkgrid.model.RowInfo;
import dev.checkgrid.reason.Reason;
import dev.checkgrid.text.Checks;
import dev.checkgrid.text.Refusal;
import dev.checkgrid.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows and groups of a grid, each in a slot that it keeps wherever it moves. Immutable. */
public final class RowTree {
    private static final int LONG_LIST = 256;

    final Slots slots;
    final io.vavr.collection.Vector<Item> items;
    final Links links;

    /** The slots of the present rows that have cells. */
    final Bits leaves;

    /** The slots of the present groups. */
    final Bits groups;

    final LabelCounts labels;

    RowTree(
            Slots slots,
            io.vavr.collection.Vector<Item> items,
            Links links,
            Bits leaves,
            Bits groups,
            LabelCounts labels) {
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
        List<Item> items = new ArrayList<>();
        List<@Nullable Row> parents = new ArrayList<>();
        Bits.Builder leaves = new Bits.Builder();
        Bits.Builder groups = new Bits.Builder();
        walk(rows, (row, parent) -> {
            (row.rows() == null ? leaves : groups).add(items.size());
            items.add(itemOf(row));
            parents.add(parent);
        });
        IdTable slots = new IdTable(items.stream().map(Item::id).toArray(String[]::new));
        var all = io.vavr.collection.Vector.ofAll(items);
        return new RowTree(
                new Slots(slots, io.vavr.collection.HashMap.empty()),
                all,
                Links.of(parents.stream()
                        .mapToInt(parent -> parent == null ? Links.TOP : slots.find(parent.id()))
                        .toArray()),
                leaves.build(),
                groups.build(),
                LabelCounts.of(all));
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

    static Item itemOf(Row row) {
        return new Item(row.id(), row.label(), row.rows() != null, row.note());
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

    public Item item(int slot) {
        return items.get(slot);
    }

    /** Returns the slot of a present row or group, or a negative number. */
    public int find(String id) {
        int slot = slots.find(id);
        return slot != Slots.NONE && (leaves.contains(slot) || groups.contains(slot)) ? slot : Slots.NONE;
    }

    /** Returns the slot of a present row with cells, or a negative number. */
    public int findLeaf(String id) {
        int slot = slots.find(id);
        return slot != Slots.NONE && leaves.contains(slot) ? slot : Slots.NONE;
    }

    public int slot(String id) {
        int slot = find(id);
        if (slot == Slots.NONE) {
            throw Reason.of(
                            Rejection.Kind.UNKNOWN_ID,
                            "There is no row " + quote(id) + "."
                                    + Text.suggestion(
                                            id,
                                            inGridOrder()
                                                    .mapToObj(
                                                            other -> item(other).id())))
                    .at(Area.row(id))
                    .toException();
        }
        return slot;
    }

    public int leaf(String id) {
        int slot = slot(id);
        if (isGroup(slot)) {
            throw new Refusal(quote(id) + " is a group, which has no cells or note of its own. Name its rows instead.");
        }
        return slot;
    }

    /** Returns the rows with cells that some ids stand for; null stands for all. */
    public Bits leavesOf(@Nullable List<String> ids) {
        if (ids == null) {
            return leaves;
        }
        return ids.size() < LONG_LIST ? gather(ids) : links.outline().rowsOf(ids, this::gather);
    }

    private Bits gather(List<String> ids) {
        Bits.Builder named = new Bits.Builder();
        Bits held = Bits.EMPTY;
        for (String id : ids) {
            int slot = slot(id);
            if (isGroup(slot)) {
                held = held.or(
                        links.outline().membersOf(slot, group -> within(group).and(leaves)));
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

    /** Returns every row and group. */
    public IntStream inGridOrder() {
        Outline outline = links.outline();
        return IntStream.range(0, outline.size()).map(outline::slotAt);
    }

    public int[] inGridOrder(Bits some) {
        return some.count() < 2 ? some.toArray() : links.outline().inGridOrder(some.stream());
    }

    public RowInfo info(int slot) {
        Item item = item(slot);
        int parent = links.parent(slot);
        return new RowInfo(
                item.id(),
                item.label(),
                item.isGroup(),
                parent == Links.TOP ? null : item(parent).id(),
                depth(slot),
                item.note());
    }

    /** Returns every row and group, in grid order, as a list that makes its elements on demand. */
    public List<RowInfo> infos() {
        return new RowList(this);
    }

    /** Returns a row's label, or its id if that is blank, and then those of the groups that tell it from its namesakes. */
    public List<String> namesOf(int slot) {
        List<String> names = new ArrayList<>();
        for (int each = slot; ; each = links.parent(each)) {
            String label = item(each).label();
            names.add(label.isBlank() ? item(each).id() : label);
            if (links.parent(each) == Links.TOP || label.isBlank() || !labels.repeats(label)) {
                return names;
            }
        }
    }

    /** Returns the number of groups around a slot. */
    int depth(int slot) {
        int depth = 0;
        for (int around = links.parent(slot); around != Links.TOP; around = links.parent(around)) {
            depth++;
        }
        return depth;
    }

    /** Writes the tree out as a definition, given the definition of each row with cells. */
    public List<Row> toRows(IntFunction<Row> leaf) {
        return toRows(Links.TOP, leaf);
    }

    private List<Row> toRows(int group, IntFunction<Row> leaf) {
        List<Row> rows = new ArrayList<>();
        for (int slot = links.first(group); slot != Slots.NONE; slot = links.next(slot)) {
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
        for (int slot = links.first(group == null ? Links.TOP : slot(group));
                slot != Slots.NONE;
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
        return bits -> Bits.of(bits.stream().map(slot -> here[slot]).filter(slot -> slot != Slots.NONE));
    }

    /** Whether both have the same rows, order, labels and notes, whatever their slots. */
    public boolean sameAs(RowTree other) {
        return this == other || infos().equals(other.infos());
    }
}
